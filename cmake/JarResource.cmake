# `cmake --install --component jar` puts the library where NativeLibrary.java looks for it.

function(rfc_install_as_jar_resource target)
  string(TOLOWER "${CMAKE_SYSTEM_NAME}" system)
  string(REPLACE darwin macos system "${system}")
  if(RFC_IS_X86_64)
    set(cpu x86_64)
  elseif(RFC_IS_AARCH64)
    set(cpu aarch64)
  else()
    string(TOLOWER "${CMAKE_SYSTEM_PROCESSOR}" cpu)
  endif()
  # System.mapLibraryName gives a name without a version.
  if(WIN32)
    set(prefix "")
  else()
    set(prefix lib)
  endif()
  install(FILES $<TARGET_FILE:${target}>
          DESTINATION dev/rainflow/internal/${system}-${cpu}
          RENAME ${prefix}${target}${CMAKE_SHARED_LIBRARY_SUFFIX}
          COMPONENT jar EXCLUDE_FROM_ALL)
endfunction()
