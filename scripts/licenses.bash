# Gathers what the licences of the bundled libraries require.
# shellcheck shell=bash

# Takes src/cli after a build with the profile "release", and the folder to fill.
gather_licenses() {
  local list=$1/target/licenses/THIRD-PARTY.txt texts=$1/target/licenses/META-INF/licenses
  local file jar name part license copyright text
  mkdir -p "$2"
  {
    echo "The libraries in lib. The folder named for each has its notices; Apache-2.0.txt is that licence."
    sed -n 's/^ *(/(/p' "$list"
  } >"$2/THIRD-PARTY.txt"
  cp "$texts/apache_v2/license.txt" "$2/Apache-2.0.txt"

  for jar in "$1"/target/lib/*.jar; do
    name=${jar##*/}
    name=${name%%-[0-9]*}
    [[ $name != rainflow-* ]] || continue
    copy_notices "$jar" "$2/$name"
    while IFS=$'\t' read -r file part license copyright; do
      [[ $file == "$name" ]] || continue
      case $license in
        MIT) text=mit ;;
        BSD-2-Clause) text=bsd_2 ;;
        BSD-3-Clause) text=bsd_3 ;;
        *) fail "notices.tsv: there is no text for the licence $license" ;;
      esac
      mkdir -p "$2/$name"
      sed -e "s/\${copyright.years}, \${copyright.holder}/$copyright/" -e "s/\${organizationName}/copyright holder/" \
        "$texts/$text/license.txt.ftl" >"$2/$name/LICENSE-$part.txt"
    done <"$1/main/release/notices.tsv"
    [[ -d $2/$name ]] || grep -q "^ *(Apache-2.0) .*:$name:" "$list" ||
      fail "${jar##*/} holds no licence; add its notice to src/cli/main/release/notices.tsv"
  done
}

# Takes a jar and a folder, which is made only if the jar has notices.
copy_notices() {
  local entries entry scratch
  entries=$("${jdk:?}/bin/jar" --list --file "$1")
  while IFS= read -r entry; do
    mkdir -p "$2"
    scratch=$(mktemp -d)
    (cd "$scratch" && "$jdk/bin/jar" --extract --file "$1" "$entry")
    mv "$scratch/$entry" "$2"
    rm -r "$scratch"
  done < <(grep -E '(LICEN[CS]E|NOTICE|COPYING)[^/]*$' <<<"$entries" | grep -v '\.class$')
}
