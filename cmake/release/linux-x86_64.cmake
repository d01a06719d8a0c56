# Linux on x86-64. The library needs no C library, so it serves glibc and musl.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
set(RFC_ZIG_TARGET x86_64-linux-none)
# A call to memset or its kin fails the link. zig would supply them, but its memset is a byte loop.
set(CMAKE_SHARED_LINKER_FLAGS_INIT "-s -rtlib=none -Wl,-z,defs")
include(${CMAKE_CURRENT_LIST_DIR}/../Zig.cmake)
