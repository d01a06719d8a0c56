# The command in the surroundings that containers and clusters give it. Source it after common.bash.
# shellcheck shell=bash

# Takes the launcher, the ASTM example, and an empty folder to work in.
check_environments() (
  local rainflow=$1 setting variable options classes pid
  cd "$3" || exit
  cp "$2" süd.csv
  export RAINFLOW_CACHE=$PWD/cache
  unset LC_ALL LC_CTYPE

  # Takes settings of the environment.
  counts() {
    env "$@" "$rainflow" del süd.csv -m 4 --format csv >out 2>errors || fail "with $*: $(cat out errors)"
    if [[ $(wc -l <out) != 2 ]] || ! grep -q '^süd.csv,.*,9\.5874106050' out; then
      fail "with $*: $(cat out)"
    fi
  }

  step "Locales that are not installed"
  counts LANG=xx_XX.UTF-8 JAVA_TOOL_OPTIONS=-Xmx24m
  counts LC_ALL=xx_XX
  counts LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8
  counts LANG=C.utf8 LC_TIME=xx_XX.UTF-8
  printf 'south\n0\n1\n' >a_süd.csv
  printf 'sod\n0\n2\n' >a_söd.csv
  for setting in a_süd.csv a_söd.csv; do
    touch -r süd.csv "$setting"
    LANG=xx_XX.UTF-8 "$rainflow" archive add store "$setting" --rate 1 --start 2024-01-01 --format csv >out
    grep -q "^$setting," out || fail "$setting was not added: $(cat out)"
  done

  step "Options for every JVM"
  for variable in JAVA_TOOL_OPTIONS _JAVA_OPTIONS RAINFLOW_JAVA_OPTIONS; do
    counts "$variable=-XX:+UseG1GC -Xmx16m"
  done
  for setting in -XX:+UseParallelGC -XX:+UseZGC -Xms512m -Xshare:off; do
    counts "JDK_JAVA_OPTIONS=$setting"
  done

  step "No temporary folder, and a kill"
  RAINFLOW_JAVA_OPTIONS=-Djava.io.tmpdir=absent "$rainflow" archive list store >out 2>&1 || fail "$(cat out)"
  mkdir temporary
  mkfifo pipe
  RAINFLOW_JAVA_OPTIONS=-Djava.io.tmpdir=temporary "$rainflow" archive add killed - --rate 1 --start 2024-01-01 <>pipe &
  pid=$!
  while [[ ! -s killed ]] && kill -0 "$pid"; do sleep 0.1; done
  kill -KILL "$pid"
  wait "$pid" 2>/dev/null || true
  [[ -z $(find temporary -iname '*sqlite*') ]] || fail "a kill left $(ls temporary)"

  step "A damaged class cache"
  options=$(find cache -name '*.options')
  classes=$options.jsa
  [[ -s $classes ]] || fail "a small -Xmx in the first run kept the cache from being made"
  damage() {
    head -c $(($(wc -c <"$classes") - 65536)) /dev/zero | tr '\0' x | dd of="$classes" bs=64K seek=1 conv=notrunc status=none
  }
  damage
  counts
  echo 'x"y' >"$options"
  counts
  # As a failing disk does it, without a new time.
  damage
  touch -r "$options" "$classes"
  if ! "$rainflow" del süd.csv >out 2>errors; then
    grep -q 'class cache' errors || fail "a crash gave no hint: $(cat out errors)"
  fi
  counts
)
