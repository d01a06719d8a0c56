# What the toolchain files in release/ share. Each sets RFC_ZIG_TARGET, and then includes this.
cmake_minimum_required(VERSION 3.19)

if(NOT RFC_ZIG AND NOT "$ENV{ZIG}" STREQUAL "")
  find_program(RFC_ZIG "$ENV{ZIG}" REQUIRED)
endif()
find_program(RFC_ZIG zig REQUIRED)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES RFC_ZIG)

# The oldest CPU of the kind, whatever this machine has. Kernels.cmake adds to it file by file.
set(CMAKE_C_COMPILER "${RFC_ZIG}" cc -target ${RFC_ZIG_TARGET} -mcpu=baseline -nostdlib)
# Left alone, zig would trap on undefined behaviour, write paths into debug information, and spend a
# register on the frame. Unwind tables let a profiler or a crash report walk the stack instead.
set(CMAKE_C_FLAGS_INIT
    "-ffreestanding -fno-sanitize=all -fno-stack-protector -g0 -fasynchronous-unwind-tables")
if(NOT CMAKE_SYSTEM_NAME STREQUAL Darwin)
  string(APPEND CMAKE_C_FLAGS_INIT " -fomit-frame-pointer")
endif()

# Without a C library no program links, so there are no tests, and CMake's trials make archives.
set(RFC_FREESTANDING ON)
set(RFC_BUILD_TESTS OFF CACHE BOOL "Build the C tests")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_AR "${RFC_ZIG}" CACHE FILEPATH "")
set(CMAKE_LINK_DEPENDS_USE_LINKER OFF)
set(CMAKE_USER_MAKE_RULES_OVERRIDE_C ${CMAKE_CURRENT_LIST_DIR}/ZigRules.cmake)
