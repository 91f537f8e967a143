<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-panelbench-project">
    <comment>Panelbench project</comment>
    <sub-class-of type="application/json"/>
    <icon name="panelbench"/>
    <glob pattern="*.panelbench"/>
  </mime-type>
</mime-info>
