/* The extensions that a CPU must have for each x86-64 kernel: all that the kernel's flags in
 * Kernels.cmake allow a compiler, named or implied. test/check-extensions reads these lists. */
#ifndef RFC_X86_EXTENSIONS_H
#define RFC_X86_EXTENSIONS_H

#include <cpuid.h>

#include "rfc.h"

enum {
    AVX2_LEAF_1 = bit_SSE3 | bit_SSSE3 | bit_SSE4_1 | bit_SSE4_2 | bit_POPCNT | bit_XSAVE | bit_AVX,
    AVX2_LEAF_7 = bit_AVX2 | bit_BMI | bit_BMI2,
    AVX512_LEAF_1 = bit_FMA | bit_F16C,
    /* The registers that the operating system must save, as bits of XCR0. */
    SAVES_YMM = 0x06,
    SAVES_ZMM = 0xe6
};
static const unsigned AVX512_LEAF_7 = bit_AVX512F | bit_AVX512BW | bit_AVX512DQ | bit_AVX512VL;

static inline int has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

/* Takes ECX of CPUID's leaf 1, EBX of its leaf 7, and XCR0. Returns a bit for each kernel. */
static inline int x86_kernels(unsigned leaf_1, unsigned leaf_7, unsigned saved) {
    int avx2 =
        has_all(leaf_1, AVX2_LEAF_1) && has_all(leaf_7, AVX2_LEAF_7) && has_all(saved, SAVES_YMM);
    int avx512 = avx2 && has_all(leaf_1, AVX512_LEAF_1) && has_all(leaf_7, AVX512_LEAF_7) &&
                 has_all(saved, SAVES_ZMM);
    return avx2 << RFC_KERNEL_AVX2 | avx512 << RFC_KERNEL_AVX512;
}

#endif
