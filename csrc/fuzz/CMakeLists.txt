# Takes a name and its sources. Without libFuzzer, the program replays the inputs that it is given.
function(rfc_add_fuzzer name)
  if(RFC_FUZZ)
    add_executable(${name} ${ARGN})
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_executable(${name} EXCLUDE_FROM_ALL ${ARGN} replay.c)
  endif()
  target_link_libraries(${name} PRIVATE rfc_test_support)
endfunction()

rfc_add_fuzzer(fuzz_core fuzz_core.c lists.c residues.c totals.c trial.c values.c)
rfc_add_fuzzer(fuzz_text fuzz_text.c)
