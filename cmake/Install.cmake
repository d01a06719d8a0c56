# `cmake --install` gives C users the header, the library, a CMake package and a pkg-config file.
# Each finds the others by a relative path, so the installed tree can be moved.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

function(rfc_install_for_c target)
  set(header ${PROJECT_SOURCE_DIR}/include/rfc.h)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
  file(STRINGS ${header} abi_version REGEX "RFC_ABI_VERSION = [0-9]+")
  string(REGEX MATCH "[0-9]+" abi_version "${abi_version}")
  set_target_properties(${target} PROPERTIES SOVERSION ${abi_version} PUBLIC_HEADER ${header})
  if(WIN32)
    set_target_properties(${target} PROPERTIES PREFIX "")
  endif()

  set(package ${CMAKE_INSTALL_LIBDIR}/cmake/rfc)
  install(TARGETS ${target} EXPORT rfc INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT rfc NAMESPACE rfc:: FILE rfcConfig.cmake DESTINATION ${package})
  write_basic_package_version_file(rfcConfigVersion.cmake COMPATIBILITY SameMajorVersion)
  install(FILES ${PROJECT_BINARY_DIR}/rfcConfigVersion.cmake DESTINATION ${package})

  file(RELATIVE_PATH pc_to_include
       ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/rfc.pc.in rfc.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/rfc.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()
