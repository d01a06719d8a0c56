# The commands that differ for zig. CMake reads this after its own rules for the platform.
set(CMAKE_C_CREATE_STATIC_LIBRARY "<CMAKE_AR> ar qcs <TARGET> <OBJECTS>")
if(WIN32)
  set(CMAKE_C_STANDARD_LIBRARIES_INIT "")
  set(CMAKE_C_USE_RESPONSE_FILE_FOR_OBJECTS OFF)
  set(CMAKE_C_CREATE_SHARED_LIBRARY
      "<CMAKE_C_COMPILER> <LANGUAGE_COMPILE_FLAGS> <LINK_FLAGS> -shared -o <TARGET> -Wl,--out-implib,<TARGET_IMPLIB> <OBJECTS>")
elseif(APPLE)
  # CMake knows of this flag only on a Mac. Without it, a library is named by its path in the build.
  set(CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG "-Wl,-rpath,")
endif()
