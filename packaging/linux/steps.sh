# The Linux part of packaging/build.
name=panelbench separator=: library_suffix=so library_folder=lib
need xvfb-run
if $installer; then need dpkg-deb dpkg-shlibdeps; fi

with_display() { xvfb-run --auto-servernum --server-args '-screen 0 1280x720x24 -nolisten tcp' "$@"; }

build_image() {
  run_jpackage --type app-image --icon icons/panelbench-256.png
  # jpackage's launcher searches the package database at each start, and knows neither JAVA_OPTS nor the C locale.
  rm "$dist"/panelbench/lib/{libapplauncher.so,app/panelbench.cfg}
  install -m 755 packaging/bin/panelbench "$dist/panelbench/bin"
}

# jpackage's own .deb adds its menu entry from scripts that fail without a desktop. Here dpkg owns every file.
build_installer() {
  local tree=$work/debian/panelbench size architecture depends
  local share=$tree/usr/share
  mkdir -p "$tree"/{DEBIAN,opt,usr/bin} "$share/doc/panelbench"
  cp -a "$dist/panelbench" "$tree/opt"
  ln -s /opt/panelbench/bin/panelbench "$tree/usr/bin"
  install -D -m 644 packaging/linux/panelbench.desktop -t "$share/applications"
  install -D -m 644 packaging/linux/panelbench.xml -t "$share/mime/packages"
  install -D -m 644 icons/panelbench.svg -t "$share/icons/hicolor/scalable/apps"
  for size in 16 32 64 128 256; do
    install -D -m 644 "icons/panelbench-$size.png" "$share/icons/hicolor/${size}x$size/apps/panelbench.png"
  done
  cat "$folder"/{LICENSE,third-party-notices.txt} >"$share/doc/panelbench/copyright"
  chmod -R u+w,go=rX "$tree"

  touch "$work/debian/control"
  local runtime=$tree/opt/panelbench/lib/runtime
  depends=$(cd "$work" && dpkg-shlibdeps -O --warnings=0 -l"$runtime/lib" -l"$runtime/lib/server" \
    "$runtime"/lib/{,server/}*.so 2> >(grep -v "can't extract name and version" >&2))
  architecture=$(dpkg --print-architecture)
  sed -e "s/@VERSION@/$version/; s/@ARCHITECTURE@/$architecture/; s/@SIZE@/$(du -sk "$tree" | cut -f1)/" \
    -e "s/@LIBRARIES@/${depends#*=}/" packaging/linux/control >"$tree/DEBIAN/control"
  dpkg-deb --root-owner-group -Zgzip --build "$tree" "$dist/panelbench_${version}_$architecture.deb" >/dev/null
}
