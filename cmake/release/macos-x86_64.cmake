# macOS 10.13 or later on Intel.
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
set(RFC_ZIG_TARGET x86_64-macos.10.13-none)
set(CMAKE_SHARED_LINKER_FLAGS_INIT -s)
# CMake insists on this tool, and would use it only to change a path that is never set.
set(CMAKE_INSTALL_NAME_TOOL false CACHE FILEPATH "")
include(${CMAKE_CURRENT_LIST_DIR}/../Zig.cmake)
