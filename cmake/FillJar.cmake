# cmake -DFROM=folder -DTO=folder -P FillJar.cmake
# Makes the native libraries in a jar's folder of classes exactly those of another folder.

set(libraries "dev/rainflow/internal/*-*/*")
get_filename_component(FROM "${FROM}" ABSOLUTE)
# Brackets in a folder's name would be read as part of the pattern.
string(REGEX REPLACE "([[*?])" "[\\1]" from_pattern "${FROM}")
string(REGEX REPLACE "([[*?])" "[\\1]" to_pattern "${TO}")
file(GLOB wanted RELATIVE "${FROM}" "${from_pattern}/${libraries}")
file(GLOB present RELATIVE "${TO}" "${to_pattern}/${libraries}")
if(NOT wanted)
  message(FATAL_ERROR "${FROM} has no ${libraries}; scripts/build-natives writes such a folder.")
endif()

# Maven packs the jar again only if a file is newer than it, so a removal renews the others too.
if(NOT present STREQUAL wanted)
  foreach(library IN LISTS present)
    get_filename_component(platform "${TO}/${library}" DIRECTORY)
    file(REMOVE_RECURSE "${platform}")
  endforeach()
endif()
foreach(library IN LISTS wanted)
  configure_file("${FROM}/${library}" "${TO}/${library}" COPYONLY)
endforeach()
