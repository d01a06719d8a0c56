# Windows on x86-64. The DLL imports nothing, so it needs no C runtime.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(RFC_ZIG_TARGET x86_64-windows-gnu)
set(CMAKE_SHARED_LINKER_FLAGS_INIT -s)
include(${CMAKE_CURRENT_LIST_DIR}/../Zig.cmake)
