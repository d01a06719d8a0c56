# Gets programs for 64-bit Arm Linux, to run under qemu-user. Source it after common.bash.
# shellcheck shell=bash

# Sets arm_root to a folder with musl and a JDK. They are from Debian 13, the first with a JDK that
# is new enough, and are only unpacked: the machine's own packages and lists stay as they are.
unpack_arm_root() {
  local apt=${work:?}/apt mirror file packages=(musl openjdk-25-jre-headless libc6 libstdc++6 libgcc-s1 zlib1g)
  arm_root=${XDG_CACHE_HOME:-$HOME/.cache}/rainflow-ci/arm64
  [[ $(cat "$arm_root/.made-from" 2>/dev/null) != "${packages[*]}" ]] || return 0
  apt-get update -qq
  # shellcheck disable=SC2016
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
  rm -rf "$arm_root"
  mkdir -p "$apt/lists/partial" "$arm_root"
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >"$apt/sources.list"
  local options=(-qq -o "Dir::Etc::SourceList=$apt/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$apt/lists" -o Dir::State::Status=/dev/null -o "Dir::Cache=$apt"
    -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o APT::Sandbox::User=root)
  apt-get "${options[@]}" update
  (cd "$apt" && apt-get "${options[@]}" download "${packages[@]}")
  for file in "$apt"/*.deb; do
    dpkg --extract "$file" "$arm_root"
  done
  ln -s usr/lib "$arm_root/lib"
  # The JDK's settings are links into /etc.
  while IFS= read -r -d '' file; do
    ln -s -f -n "$arm_root$(readlink "$file")" "$file"
  done < <(find "$arm_root" -lname '/*' -print0)
  echo "${packages[*]}" >"$arm_root/.made-from"
}

arm_java() {
  qemu-aarch64 -cpu cortex-a53 -L "$arm_root" "$arm_root/usr/lib/jvm/java-25-openjdk-arm64/bin/java" "$@"
}
