# Runs Windows programs under Wine. Source it after common.bash, and call start_wine once.
# shellcheck shell=bash

# Makes a fresh Windows that ends with the script, and sets windows_jdk to a JDK for it.
start_wine() {
  need_packages wine wine64
  # shellcheck disable=SC2034
  windows_jdk=$(conda_env windows-jdk --platform win-64 --no-deps openjdk=24)/Library/lib/jvm
  # The overrides keep Wine from offering to download Mono and Gecko, and from adding to the menus.
  export WINEPREFIX=${work:?}/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
  export LC_ALL=C.UTF-8
  unset DISPLAY WAYLAND_DISPLAY
  trap 'wineserver --kill || true; wineserver --wait; rm -rf "$work"' EXIT
  mkdir "$WINEPREFIX"
  # Started by a program, Wine's own processes would hold that program's output open.
  { wineserver --persistent && wine wineboot --init && wine winecfg -v win10; } >"$work/wine.log" 2>&1 </dev/null ||
    fail "Wine does not start: $(cat "$work/wine.log")"
  # The provider SUN seeds random numbers by a call that crashes Wine 8, so it swaps places.
  # It does so in the JDK's own file, since the class cache is trained without a user's options.
  sed -i -E 's/^(security\.provider\.1)=.*/\1=SunMSCAPI/; s/^(security\.provider\.12)=.*/\1=SUN/' \
    "$windows_jdk/conf/security/java.security"
}

# Prints an absolute path as Windows programs see it.
windows_path() {
  echo "Z:${1//\//\\}"
}

# The JVM would warn on standard output of a call that Wine lacks, and hangs there if it crashes.
windows_java() {
  timeout --kill-after=10 20m wine "$windows_jdk/bin/java.exe" -XX:-PrintWarnings \
    -XX:ErrorFile="$(windows_path "$work/crash.log")" "$@"
}
