# Finds or installs what the checkout needs of the machine. Sourced by ./forces, which sets $build.

MAVEN_VERSION=3.9.16

# Debian's package names.
RUN_PACKAGES=(libusrsctp2 libvectorscan5)
FONT_PACKAGES=(fontconfig fonts-dejavu-core)
DESKTOP_PACKAGES=(libgtk-3-0 "${FONT_PACKAGES[@]}")
ARCHIVE_PACKAGES=(unzip)
TEST_PACKAGES=(xvfb xauth openbox xdotool imagemagick tcpdump libxml2-utils iproute2 iputils-ping nftables ethtool
  gcc libc6-dev libvectorscan-dev libsctp1 qemu-system-x86 kmod busybox-static strongswan-swanctl strongswan-charon libstrongswan-standard-plugins)

die() {
  echo "forces: $*" >&2
  exit 3
}

has_display() {
  [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] || [ "$(uname -s)" = Darwin ]
}

is_debian() {
  command -v dpkg-query >/dev/null && command -v apt-get >/dev/null
}

may_install() {
  [ "$(id -u)" = 0 ] || sudo -n true 2>/dev/null
}

# Newer releases carry some libraries under a name that ends in t64.
is_installed() {
  [[ $(dpkg-query --show --showformat='${db:Status-Status} ' "$1" "$1t64" 2>/dev/null) =~ (^|\ )installed ]]
}

# Installs those of the packages that are missing. Elsewhere than on Debian, the program that misses one names it.
need_packages() {
  is_debian || return 0
  local name missing=() as_root=(env DEBIAN_FRONTEND=noninteractive)
  for name in "$@"; do
    is_installed "$name" || missing+=("$name")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  may_install || die "some packages are missing; run: sudo apt-get install ${missing[*]}"
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  echo "forces: installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update >"$build/install.log" 2>&1 || true
  "${as_root[@]}" apt-get install --yes --no-install-recommends "${missing[@]}" >>"$build/install.log" 2>&1 ||
    die "could not install ${missing[*]}; the log is $build/install.log"
}

# Makes a package's library loadable, if it can. An ordinary user gets it unpacked into the build folder.
# Usage: get_library PACKAGE FILE
get_library() {
  if ! is_debian || is_installed "$1"; then
    return 0
  fi
  local folder=$build/$1 library
  if [ ! -d "$folder/usr" ] && ! may_install; then
    mkdir -p "$folder"
    (cd "$folder" && apt-get download "$1" && dpkg-deb --extract ./*.deb .) >/dev/null 2>&1 || true
  fi
  library=$(find "$folder" -name "$2" 2>/dev/null || true)
  if [ -n "$library" ]; then
    export LD_LIBRARY_PATH=${library%/*}${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
  else
    (need_packages "$1")
  fi
}

need_usrsctp() {
  get_library libusrsctp2 libusrsctp.so.2
}

# Patterns run without it, slowly, so a system that has no such package is asked only once. Installing it would remove
# Hyperscan, which serves as well.
want_vectorscan() {
  if [ -e "$build/no-vectorscan" ] || { is_debian && is_installed libhyperscan5; }; then
    return 0
  fi
  get_library libvectorscan5 libhs.so.5 || touch "$build/no-vectorscan"
}

use_first_jdk() {
  local home on_path
  on_path=$(readlink -f "$(command -v javac)" 2>/dev/null || true)
  for home in "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /opt/java/* "${HOME:-}"/.jdks/* \
    "${HOME:-}"/.sdkman/candidates/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    if [ -x "$home/bin/javac" ] && grep -qs '^JAVA_VERSION="25[."]' "$home/release"; then
      export JAVA_HOME=$home
      return 0
    fi
  done
  return 1
}

find_jdk() {
  use_first_jdk && return 0
  if is_debian; then
    if [ "$(id -u)" = 0 ]; then apt-get update >/dev/null 2>&1 || true; fi
    if apt-cache show openjdk-25-jdk >/dev/null 2>&1; then need_packages openjdk-25-jdk; fi
  fi
  use_first_jdk || die "no JDK 25 found; install one (Eclipse Temurin 25, say) and set JAVA_HOME to it"
}

# Sets $mvn. Tycho needs Maven 3.9; any older Maven can fetch it, through the user's own repository settings.
find_maven() {
  mvn=$build/apache-maven-$MAVEN_VERSION/bin/mvn
  [ ! -x "$mvn" ] || return 0
  command -v mvn >/dev/null || need_packages maven
  command -v mvn >/dev/null || die "no Maven found; install any version of it"
  local empty
  empty=$(mktemp -d)
  (cd "$empty" && mvn --batch-mode org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
    "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin") >"$build/install.log" 2>&1 ||
    die "could not fetch Maven $MAVEN_VERSION; the log is $build/install.log"
  tar -xzf "$empty"/apache-maven-*.tar.gz -C "$build"
  rm -rf "$empty"
}
