# What the checks in this folder share. They are for Debian, and install what they need, so they need root.
# shellcheck shell=bash
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cd "$root"
# shellcheck source=scripts/toolchain.bash
source scripts/toolchain.bash
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

step() {
  printf '\n==== %s\n' "$*"
}

need_packages() {
  local states
  if ! states=$(dpkg-query --show --showformat '${db:Status-Status}\n' "$@" 2>/dev/null) ||
    grep -qvx installed <<<"$states"; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
  fi
}

# Takes a name, and packages from conda-forge with any options. Prints the folder that has them.
conda_env() {
  local prefix=${XDG_CACHE_HOME:-$HOME/.cache}/rainflow-ci/$1
  if [[ $(cat "$prefix/.made-from" 2>/dev/null) != "${*:2}" ]]; then
    command -v micromamba >/dev/null || fail "install micromamba, which gets ${*:2} from conda-forge"
    rm -rf "$prefix"
    micromamba create -y -q -p "$prefix" -c conda-forge "${@:2}" >&2 || fail "cannot install ${*:2}"
    echo "${*:2}" >"$prefix/.made-from"
  fi
  echo "$prefix"
}

need_packages gcc libc6-dev make cmake maven git
if ! (find_jdk) 2>/dev/null; then
  JAVA_HOME=$(conda_env jdk 'openjdk>=25')/lib/jvm
  # That JDK brings certificates of its own, in place of the machine's.
  export JAVA_HOME MAVEN_OPTS="-Djavax.net.ssl.trustStore=/etc/ssl/certs/java/cacerts ${MAVEN_OPTS:-}"
fi
find_jdk
