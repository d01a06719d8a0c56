# Linux on 64-bit Arm, with glibc or musl, and pages of up to 64 KiB.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)
set(RFC_ZIG_TARGET aarch64-linux-none)
# A call to memset or its kin fails the link. zig would supply them, but its memset is a byte loop.
set(CMAKE_SHARED_LINKER_FLAGS_INIT "-s -rtlib=none -Wl,-z,defs -Wl,-z,max-page-size=65536")
include(${CMAKE_CURRENT_LIST_DIR}/../Zig.cmake)
