# Checks on the files that scripts/build-natives writes. Source it after common.bash.
# shellcheck shell=bash

# Takes a complaint, a text, and patterns that must each match a line of it.
expect() {
  local pattern
  for pattern in "${@:3}"; do
    grep -q -E -e "$pattern" <<<"$2" || fail "$1: nothing matches '$pattern'"
  done
}

# Takes a complaint, a text, and a pattern that must match no line of it.
forbid() {
  if grep -E -e "$3" <<<"$2"; then
    fail "$1: it has the lines above"
  fi
}

# Takes a library, and the names that it exports.
check_exports() {
  diff <(sed -n -E 's/^RFC_API [a-z ]+ (rfc_\w+)\(.*/\1/p' csrc/include/rfc.h csrc/private/*.h | sort) <(sort <<<"$2") ||
    fail "$1 does not export exactly what the headers declare"
}

# Takes a library, its machine, and the largest page that it must allow.
check_elf() {
  local headers alignment
  headers=$(llvm-readelf --file-header --program-headers --dynamic "$1")
  expect "$1" "$headers" 'Type: +DYN' "Machine: .*$2" 'GNU_STACK .* RW ' GNU_EH_FRAME GNU_RELRO
  forbid "$1" "$headers" 'NEEDED|TEXTREL|R(UN)?PATH|RWE| TLS '
  while read -r alignment; do
    ((alignment >= $3)) || fail "$1 does not load with pages of $3 bytes"
  done < <(awk '$1 == "LOAD" { print $NF }' <<<"$headers")
  # This lists undefined symbols too.
  check_exports "$1" "$(llvm-nm --dynamic --just-symbol-name "$1")"
}

# Takes a library, its machine, and the oldest macOS that it must allow.
check_mach_o() {
  local headers
  headers=$(llvm-objdump --macho --private-headers "$1")
  expect "$1" "$headers" "MH_MAGIC_64 +$2 .* DYLIB " "^ *(minos|version) $3\$" 'sectname __unwind_info'
  forbid "$1" "$(grep '^ *name ' <<<"$headers" | grep -v -E '/usr/lib/(dyld|libSystem\.B\.dylib) |@rpath/librfc\.')" .
  forbid "$1" "$(llvm-nm --undefined-only "$1" | grep -v -x -E 'dyld_stub_binder|___bzero')" .
  # The linker adds two names of its own to every library.
  check_exports "$1" "$(llvm-nm --extern-only --defined-only --just-symbol-name "$1" |
    grep -v -x -E '___dso_handle|__mh_dylib_header' | cut -c 2-)"
}

# Apple silicon kills a process that maps a page whose hash is not the one in the code directory.
check_signature() {
  local offset
  offset=$(llvm-objdump --macho --private-headers "$1" | awk '/LC_CODE_SIGNATURE/ { found = 1 } found && /dataoff/ { print $2; found = 0 }')
  [[ -n $offset ]] || fail "$1 is not signed"
  # shellcheck disable=SC2016
  perl -MDigest::SHA=sha256 -0777 -s -n -e '
    my $directory = substr $_, $signature + unpack "x16 N", substr $_, $signature;
    my ($magic, $flags, $hashes, $pages, $limit, $page_bits) = unpack "N x8 N N x8 N N x3 C", $directory;
    exit 1 unless $magic == 0xfade0c02 && $flags & 2 && $limit == $signature && $pages << $page_bits >= $limit;
    for my $page (0 .. $pages - 1) {
      my $bytes = substr substr($_, 0, $limit), $page << $page_bits, 1 << $page_bits;
      exit 1 unless sha256($bytes) eq substr $directory, $hashes + 32 * $page, 32;
    }' -- -signature="$offset" "$1" || fail "$1 has no valid ad-hoc signature"
}

check_dll() {
  local headers
  headers=$(llvm-readobj --file-headers "$1")
  expect "$1" "$headers" MACHINE_AMD64 IMAGE_FILE_DLL DYNAMIC_BASE NX_COMPAT 'ImportTableSize: 0x0$' \
    'ExceptionTableSize: 0x[1-9A-F]'
  check_exports "$1" "$(llvm-readobj --coff-exports "$1" | awk '$1 == "Name:" { print $2 }')"
}
