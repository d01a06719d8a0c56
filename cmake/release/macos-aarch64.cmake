# macOS 11 or later on Apple silicon. The linker adds the ad-hoc signature that it demands.
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_PROCESSOR arm64)
set(RFC_ZIG_TARGET aarch64-macos.11.0-none)
set(CMAKE_SHARED_LINKER_FLAGS_INIT -s)
# CMake insists on this tool, and would use it only to change a path that is never set.
set(CMAKE_INSTALL_NAME_TOOL false CACHE FILEPATH "")
include(${CMAKE_CURRENT_LIST_DIR}/../Zig.cmake)
