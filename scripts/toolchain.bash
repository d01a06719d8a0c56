# Finds the tools that the scripts need. Source it with `root` set to the checkout.
# shellcheck shell=bash

fail() {
  echo "rainflow: $*" >&2
  exit 1
}

# shellcheck source=src/cli/main/dist/lib/find-java.sh
source "${root:?}/src/cli/main/dist/lib/find-java.sh"

# Sets jdk and java_major.
find_jdk() {
  find_java javac || exit 1
}

require_build_tools() {
  command -v mvn >/dev/null || fail "install Maven (apt install maven, or brew install maven)"
  command -v cmake >/dev/null || fail "install CMake 3.18 or later (apt install cmake, or brew install cmake)"
  [[ -n ${CC:-} ]] || command -v cc >/dev/null || command -v gcc >/dev/null || command -v clang >/dev/null ||
    fail "install a C compiler, GCC or Clang (apt install gcc, or xcode-select --install)"
  [[ -n ${CMAKE_GENERATOR:-} ]] || command -v make >/dev/null || command -v gmake >/dev/null ||
    fail "install make (apt install make, or xcode-select --install)"
}

# Runs Maven on the JDK that find_jdk found. The options keep old versions of Maven quiet on it.
maven() {
  local quiet="--enable-native-access=ALL-UNNAMED"
  if ((java_major >= 23)); then
    quiet+=" --sun-misc-unsafe-memory-access=allow"
  fi
  JAVA_HOME=$jdk MAVEN_OPTS="$quiet -XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" \
    mvn --batch-mode --no-transfer-progress --file "${root:?}/pom.xml" "$@"
}
