# Set-up shared by the scripts. The caller sets $root to the checkout. Messages go to standard error.

maven_version=3.9.16
cache=${XDG_CACHE_HOME:-${HOME:-$root/.build}/.cache}/gearwright
# The product runs from a copy, so that cleaning or a failed build never leaves half of one.
product=$root/.build/product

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
  (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
    "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" && tar -xzf ./*.tar.gz) >&2 </dev/null ||
    die "Maven $maven_version could not be fetched"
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
  touch "$root/.build/started"
}

unlock_build() {
  rm -f "$root/.build/lock"
  trap - EXIT
}

product_is_current() {
  [ -f "$product/built" ] && [ -z "$(cd "$root" && find pom.xml bundles features target-platform releng/*.product \
    \( -name target -o -name src-gen -o -name '.*' \) -prune -o -type f -newer "$product/built" -print | head -n 1)" ]
}

install_product() {
  case $(uname -sm) in
    'Linux x86_64') platform=linux/gtk/x86_64 ;;
    'Darwin arm64') platform=macosx/cocoa/aarch64 ;;
    'Darwin x86_64') platform=macosx/cocoa/x86_64 ;;
    # Commands need no native code, so any platform's jars serve them.
    *) platform=linux/gtk/x86_64 ;;
  esac
  launcher=$(find "$root/releng/org.gearwright.product/target/products/gearwright/$platform" -type f -name gearwright)
  rm -rf "$product" "$product.new"
  cp -R "$(dirname "$launcher")" "$product.new"
  mv "$root/.build/started" "$product.new/built"
  mv "$product.new" "$product"
}

build_product() {
  lock_build
  if ! product_is_current; then
    need_maven
    echo "Building Gearwright. The first build downloads about 300 MB and takes a few minutes." >&2
    (cd "$root" && "$maven" -B -ntp clean verify) >"$root/.build/build.log" 2>&1 </dev/null || {
      tail -n 30 "$root/.build/build.log" >&2
      die "the build failed; see $root/.build/build.log"
    }
    install_product
  fi
  unlock_build
}
