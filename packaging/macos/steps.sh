# The macOS part of packaging/build. Untested.
name=Panelbench separator=: library_suffix=dylib library_folder=lib

with_display() { "$@"; }

# The bundle declares its own file types, so the installer is made afresh, not from the image.
bundle=(--icon icons/panelbench.icns --mac-package-identifier org.panelbench)

build_image() { run_jpackage --type app-image "${bundle[@]}"; }

build_installer() {
  run_jpackage --type dmg "${bundle[@]}" --license-file LICENSE --file-associations packaging/project-file.properties
}
