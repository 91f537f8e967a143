# The Windows part of packaging/build, for Git Bash. Untested.
name=Panelbench separator=';' library_suffix=dll library_folder=bin
# Git Bash does not translate a list of paths for Windows programs.
root=$(cygpath -m "$root") folder=$(cygpath -m "$folder") work=$(cygpath -m "$work") dist=$(cygpath -m "$dist")

with_display() { "$@"; }

build_image() {
  run_jpackage --type app-image --icon icons/panelbench.ico --add-launcher panelbench-cli=packaging/windows/console.properties
}

build_installer() {
  # The upgrade code must never change: it is how a later version replaces this one.
  jpackage --type msi --name "$name" "${about[@]}" --dest "$dist" --app-image "$dist/$name" \
    --license-file LICENSE --file-associations packaging/project-file.properties \
    --win-menu --win-menu-group "$name" --win-dir-chooser --win-upgrade-uuid e9b60392-753f-41f6-82ef-93eb5dec9ea1
}
