cmake_minimum_required(VERSION 3.18)
project(examples LANGUAGES C)
find_package(rfc 0.1 REQUIRED)

add_executable(count count.c)
target_link_libraries(count PRIVATE rfc::rfc)

add_executable(stream stream.c)
target_link_libraries(stream PRIVATE rfc::rfc $<$<BOOL:${UNIX}>:m>)
