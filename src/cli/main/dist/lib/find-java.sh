# Finds Java 22 or later. It reads release files, which is far quicker than starting each Java.
# shellcheck shell=sh

# Takes a folder and the tool that it must have. Keeps it if it is the newest so far.
consider_java() {
  if [ -x "$1/bin/$2" ] && [ -r "$1/release" ]; then
    while IFS='="' read -r release_key _ release_value _; do
      if [ "$release_key" = JAVA_VERSION ]; then
        release_value=${release_value#1.}
        release_value=${release_value%%[!0-9]*}
        if [ "${release_value:-0}" -gt "$java_major" ]; then
          jdk=$1 java_major=$release_value
        fi
        break
      fi
    done <"$1/release"
  fi
}

# Takes java or javac. Sets jdk and java_major: JAVA_HOME if it will do, or else the newest in the
# usual places, or else the one on PATH. If none will do, it says so and fails.
find_java() {
  jdk='' java_major=0
  [ -z "${JAVA_HOME:-}" ] || consider_java "$JAVA_HOME" "$1"
  [ "$java_major" -lt 22 ] || return 0

  for java_place in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* "${HOME:-}"/.asdf/installs/java/* \
    "${HOME:-}"/.local/share/mise/installs/java/* "${CONDA_PREFIX:-}/lib/jvm"; do
    consider_java "$java_place" "$1"
  done
  [ "$java_major" -lt 22 ] || return 0

  if java_place=$(command -v java); then
    java_place=$(readlink -f "$java_place" 2>/dev/null) || true
    java_place=${java_place%/bin/java}
    # A version manager's shim has to be asked.
    [ -r "$java_place/release" ] ||
      java_place=$(java -XshowSettings:properties -version 2>&1 </dev/null | sed -n 's/^ *java\.home = //p') || true
    consider_java "$java_place" "$1"
  fi
  [ "$java_major" -lt 22 ] || return 0

  [ "$1" = javac ] && java_place='a JDK' || java_place=Java
  printf 'rainflow: install %s 22 or later (https://adoptium.net), or point JAVA_HOME at it%s\n' \
    "$java_place" "${jdk:+; the newest found is $java_major, in $jdk}" >&2
  return 1
}
