# Adds the target CPU's vector kernels. Only their own files get its flags, so the library still
# loads on an older CPU. x86_extensions.h must ask the CPU for all that these flags allow.

include(CheckSymbolExists)
check_symbol_exists(__x86_64__ "" RFC_IS_X86_64)
check_symbol_exists(__aarch64__ "" RFC_IS_AARCH64)

function(rfc_add_vector_kernels target)
  if(RFC_IS_X86_64)
    target_sources(${target} PRIVATE kernel/avx2.c kernel/avx512.c text/text_avx2.c)
    set(avx2 -mavx2 -mbmi -mbmi2 -mpopcnt)
    # GCC does not align Windows' stack for the vectors that it keeps there (GCC bug 54412).
    if(WIN32 AND CMAKE_C_COMPILER_ID STREQUAL GNU)
      list(APPEND avx2 -Wa,-muse-unaligned-vector-move)
    endif()
    set(avx512 ${avx2} -mavx512f -mavx512bw -mavx512dq -mavx512vl)
    # zig turns off whatever is not named, and Clang 18 to 20 count 512-bit registers as a feature.
    if(RFC_ZIG)
      list(APPEND avx512 -mevex512)
    endif()
    if(RFC_EMULATE_AVX512)
      target_compile_definitions(${target} PRIVATE RFC_EMULATE_AVX512)
      set(avx512 -mssse3 -Wno-psabi)
    endif()
    set_source_files_properties(kernel/avx2.c text/text_avx2.c PROPERTIES COMPILE_OPTIONS "${avx2}")
    set_source_files_properties(kernel/avx512.c PROPERTIES COMPILE_OPTIONS "${avx512}")
  elseif(RFC_IS_AARCH64)
    target_sources(${target} PRIVATE kernel/neon.c)
  endif()
endfunction()
