# Gives the checks of a release one to work on. Source it after common.bash.
# shellcheck shell=bash

# Takes a folder that scripts/package has filled, or else makes one. Sets release to it.
get_release() {
  release=${1:-${work:?}/release}
  if (($# == 0)); then
    ZIG=$(conda_env zig zig=0.15)/bin/zig scripts/package "$release"
  fi
}

# Takes the folder to unpack in, and sets app to the installation.
unpack_release() {
  mkdir -p "$1"
  tar -x -f "$release"/rainflow-*.tar.gz -C "$1"
  # shellcheck disable=SC2034
  app=$(echo "$1"/rainflow-*)
}

# Takes a file and a text that it must hold.
expect() {
  grep -q -F -e "$2" "$1" || fail "expected '$2' in:"$'\n'"$(tail -n 40 "$1")"
}
