# Lays out the command, the same for a checkout and for a release.
# shellcheck shell=bash

# Takes SQLite's jar, and a folder such as linux-x86_64. With its library there, it needs no temporary folder.
add_sqlite() (
  local name=${2##*/} system
  case $name in
    linux-*) system=Linux ;;
    macos-*) system=Mac ;;
    *) system=Windows ;;
  esac
  cd "$2" || exit
  "${jdk:?}/bin/jar" --extract --file "$1" "org/sqlite/native/$system/${name#*-}/"
  if [[ -d org ]]; then
    mv org/sqlite/native/*/*/* .
    rm -r org
  fi
)

# Takes a checkout in which Maven has packaged src/cli, and the folder to fill.
lay_out_command() {
  local cli=$1/src/cli library platform
  mkdir -p "$2"
  cp -R "$cli"/main/dist/{bin,lib} "$cli/target/rainflow-cli.jar" "$cli/target/lib" "$2"
  for library in "$1"/src/core/target/classes/dev/rainflow/internal/*/*rfc.*; do
    platform=${library%/*}
    platform=$2/lib/native/${platform##*/}
    mkdir -p "$platform"
    cp "$library" "$platform"
    add_sqlite "$(cd "$2" && echo "$PWD"/lib/sqlite-jdbc-*.jar)" "$platform"
    chmod 755 "$platform"/*
  done
  # It names the class cache. The JVM checks only a jar's size and time, and releases share their time.
  cat "$2"/{rainflow-cli.jar,lib/rainflow-*.jar,lib/jvm.options} | cksum | tr ' ' - >"$2/lib/build-id"
}
