# Set-up shared by the scripts. The caller sets $root to the checkout. Messages go to standard error.

maven_version=3.9.16
cache=${XDG_CACHE_HOME:-${HOME:-$root/.build}/.cache}/gearwright
# The product runs from a copy, so that cleaning or a failed build never leaves half of one.
product=$root/.build/product
products=$root/releng/org.gearwright.product/target/products/gearwright

die() {
  echo "gearwright: $*" >&2
  exit 3
}

has() { command -v "$1" >/dev/null 2>&1; }

as_root() { if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo -n "$@"; fi; }

# Prints the Debian packages that give something, if this system lacks it.
lacking() {
  case $1 in
    gtk) PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep -q 'libgtk-3\.so' || echo libgtk-3-0 ;;
    fonts) [ -n "$(find /usr/share/fonts -name '*.[ot]t[fc]' 2>/dev/null | head -n 1)" ] || echo fonts-dejavu-core ;;
    chinese-font) [ -n "$(find /usr/share/fonts -name 'DroidSansFallbackFull.ttf' 2>/dev/null)" ] || echo fonts-droid-fallback ;;
    xvfb-run) has xvfb-run && has xauth || echo xvfb xauth ;;
    cc) has cc && [ -f /usr/include/math.h ] || echo gcc libc6-dev ;;
    lib*) dpkg -s "$1" >/dev/null 2>&1 || echo "$1" ;;
    *) has "$1" || echo "$1" ;;
  esac
}

# Says what is lacking, and installs it as root or where sudo needs no password.
need_packages() {
  [ "$(uname)" = Linux ] || return 0
  missing=$(for need in "$@"; do lacking "$need"; done | tr '\n' ' ')
  [ -n "$missing" ] || return 0
  echo "These system packages are missing (Debian names): $missing" >&2
  has apt-get || die "install them with this system's package manager, then run this again"
  as_root true 2>/dev/null || die "install them with: sudo apt-get install $missing"
  echo "Installing them." >&2
  { as_root apt-get -qq update &&
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends install $missing; } >&2 </dev/null ||
    die "apt-get could not install: $missing"
}

# Tycho needs Maven 3.9. Whatever Maven is installed fetches it, so that the user's mirror and proxy apply.
need_maven() {
  maven=$cache/apache-maven-$maven_version/bin/mvn
  [ ! -x "$maven" ] || return 0
  has mvn || die "Maven (any version) and a JDK 17 or later are needed to build"
  echo "Fetching Maven $maven_version." >&2
  mkdir -p "$cache"
  # Outside the checkout, where the older Maven would try to load Tycho.
  download=$(mktemp -d)
  # Debian's Maven prints colour codes even in batch mode, so its words are shown only on failure, and without them.
  (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
    "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" && tar -xzf ./*.tar.gz) >"$download/log" 2>&1 </dev/null || {
    sed "s/$(printf '\033')\[[0-9;]*m//g" "$download/log" >&2
    rm -rf "$download"
    die "Maven $maven_version could not be fetched"
  }
  [ -x "$maven" ] || mv "$download/apache-maven-$maven_version" "$cache/"
  rm -rf "$download"
}

# LinuxCNC's interpreter checks our programs. Its package would pull in over 100 others, so it is only unpacked.
need_rs274() {
  PATH=$PATH:$cache/rs274/bin
  if ! has rs274; then
    echo "rs274 is missing (Debian package linuxcnc-uspace). Unpacking it into $cache/rs274." >&2
    download=$(mktemp -d)
    if has apt-get && (cd "$download" && { apt-get -qq download linuxcnc-uspace ||
      { as_root apt-get -qq update && apt-get -qq download linuxcnc-uspace; }; }) >&2; then
      mkdir -p "$cache/rs274/bin"
      dpkg -x "$download"/*.deb "$cache/rs274"
      dpkg -f "$download"/*.deb Depends | tr ',' '\n' |
        awk '$1 ~ /^lib(boost-python[0-9.]+|python3\.[0-9]+|edit[0-9]|tirpc[0-9])(t64)?$/ { print $1 }' >"$cache/rs274/libraries"
      printf '#!/bin/sh\nLD_LIBRARY_PATH="%s/usr/lib" exec "%s/usr/bin/rs274" "$@"\n' "$cache/rs274" "$cache/rs274" >"$cache/rs274/bin/rs274"
      chmod +x "$cache/rs274/bin/rs274"
    elif [ -n "${CI:-}" ]; then
      die "rs274 cannot be installed"
    else
      echo "It cannot be fetched here, so the tests that need it will be skipped." >&2
    fi
    rm -rf "$download"
  fi
  if [ "$(command -v rs274)" = "$cache/rs274/bin/rs274" ]; then need_packages $(cat "$cache/rs274/libraries"); fi
}

# One build at a time in a checkout. The lock is a link that names its owner's process.
lock_build() {
  mkdir -p "$root/.build" || die "cannot write to $root"
  until ln -s "$$" "$root/.build/lock" 2>/dev/null; do
    [ -w "$root/.build" ] || die "cannot write to $root/.build"
    if kill -0 "$(readlink "$root/.build/lock")" 2>/dev/null; then sleep 1; else rm -f "$root/.build/lock"; fi
  done
  trap unlock_build EXIT
  # Taken before the build, so that an edit during it is seen by the next.
  list_sources >"$root/.build/sources"
}

unlock_build() {
  rm -f "$root/.build/lock"
  trap - EXIT
}

# Applies find's arguments to the files and folders that the product is made from.
find_sources() {
  (cd "$root" && find pom.xml .mvn/* bundles features target-platform releng/*.product releng/emf releng/compiler.prefs \
    \( -name '.*' -o -name '*~' -o -name pom.tycho \) -prune -o \
    \( -name target -o -name src-gen -o -name bin \) ! -path 'bundles/*/*/*' -prune -o "$@")
}

# Checksums, since times would rebuild after a mere checkout.
list_sources() { find_sources -type f -exec cksum {} + | LC_ALL=C sort -k 3; }

# Reading every source would slow each command's start, so it is done only if one has been touched since the last time.
product_is_current() {
  if [ -f "$product/checked" ] && [ -z "$(find_sources -cnewer "$product/checked" -print)" ]; then return 0; fi
  began=$product/checked.$$
  rm -f "$product/checked" 2>/dev/null && touch "$began" 2>/dev/null || true
  list_sources | cmp -s - "$product/sources" && verdict=0 || verdict=1
  # Until the file system's clock has moved on, a later edit would not look newer.
  if [ $verdict = 0 ] && touch "$began.end" 2>/dev/null && [ -n "$(find "$began.end" -newer "$began")" ]; then
    mv -f "$began" "$product/checked"
  fi
  rm -f "$began" "$began.end"
  return $verdict
}

# Sets $os, $ws and $arch in Eclipse's words, and $one_system to the options that build for them alone.
find_system() {
  case $(uname -sm) in
    'Darwin arm64') os=macosx ws=cocoa arch=aarch64 ;;
    'Darwin x86_64') os=macosx ws=cocoa arch=x86_64 ;;
    # Commands need no native code, so any platform's jars serve them.
    *) os=linux ws=gtk arch=x86_64 ;;
  esac
  one_system="-Dsystem.os=$os -Dsystem.ws=$ws -Dsystem.arch=$arch"
}

install_product() {
  find_system
  launcher=$(find "$products/$os/$ws/$arch" -type f -name gearwright)
  rm -rf "$product" "$product.new" "$root/.build/tests/current" "$root/.build/generated"
  cp -R "$(dirname "$launcher")" "$product.new"
  mkdir "$root/.build/generated"
  for generated in "$root"/bundles/*/src-gen; do
    cp -R "$generated" "$root/.build/generated/$(basename "${generated%/*}")"
  done
  set -- "$root"/bundles/*/target/tools.classpath
  cp "$1" "$root/.build/tools.classpath"
  cp "$root/.build/sources" "$products/sources"
  cp "$root/.build/sources" "$product.new/sources"
  mv "$product.new" "$product"
}

logged_maven() {
  need_maven
  (cd "$root" && "$maven" -B -ntp "$@") >"$root/.build/build.log" 2>&1 </dev/null || {
    tail -n 30 "$root/.build/build.log" >&2
    die "the build failed; see $root/.build/build.log"
  }
}

# Arguments go to Maven. The caller holds the lock.
clean_build() {
  echo "Building Gearwright, which takes a few minutes. The first build downloads about 300 MB." >&2
  logged_maven clean verify "$@"
  install_product
}

short_java() { "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "$@"; }

# True if the file holds a class path, and Maven's repository still has all of its jars.
has_jars() { [ -s "$1" ] && tr ':' '\0' <"$1" | xargs -0 ls >/dev/null 2>&1; }

# Brings the product's jars up to date without Maven. Returns 1 if the change needs Maven. The caller holds the lock.
rebuild() {
  [ -f "$product/sources" ] && has_jars "$root/.build/tools.classpath" || return 1
  tools=$(cat "$root/.build/tools.classpath")
  rebuilder=$root/.build/rebuilder
  if ! cat "$root"/releng/rebuild/*.java | cmp -s - "$rebuilder/source"; then
    rm -rf "$rebuilder"
    "${JAVA_HOME:+$JAVA_HOME/bin/}javac" -encoding UTF-8 -proc:none -cp "$tools" -d "$rebuilder" "$root"/releng/rebuild/*.java >&2 ||
      die "releng/rebuild does not compile"
    cat "$root"/releng/rebuild/*.java >"$rebuilder/source"
  fi
  short_java -cp "$rebuilder:$tools" Rebuild "$root" "$tools" >&2 </dev/null || case $? in
    4) return 1 ;;
    *) die "the build failed" ;;
  esac
}

# The caller holds the lock.
update_product() {
  cmp -s "$root/.build/sources" "$product/sources" || rebuild || {
    find_system
    clean_build $one_system
  }
}
