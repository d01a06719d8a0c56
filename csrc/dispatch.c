/* Which kernels this build has, and which this CPU runs. */
#include "kernel.h"
#include "rfc.h"

#ifdef __x86_64__
#include <cpuid.h>

static int has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

static int vector_kernels(void) {
    /* The registers that the operating system must save, as bits of XCR0. */
    enum { SAVES_YMM = 0x06, SAVES_ZMM = 0xe6 };
    unsigned eax = 0;
    unsigned ebx = 0;
    unsigned ecx = 0;
    unsigned edx = 0;
    if (!__get_cpuid(1, &eax, &ebx, &ecx, &edx) ||
        !has_all(ecx, bit_OSXSAVE | bit_AVX | bit_POPCNT) ||
        !__get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx)) {
        return 0;
    }
    unsigned saved = 0;
    __asm__("xgetbv" : "=a"(saved), "=d"(edx) : "c"(0));
    if (!has_all(saved, SAVES_YMM) || !has_all(ebx, bit_AVX2 | bit_BMI | bit_BMI2)) {
        return 0;
    }
    int avx512 = has_all(saved, SAVES_ZMM) && has_all(ebx, bit_AVX512F | bit_AVX512BW);
    return 1 << RFC_KERNEL_AVX2 | avx512 << RFC_KERNEL_AVX512;
}
#elif defined(__aarch64__)
static int vector_kernels(void) { return 1 << RFC_KERNEL_NEON; }
#else
static int vector_kernels(void) { return 0; }
#endif

int rfc_supported_kernels(void) {
#ifdef RFC_EMULATE_AVX512
    return 1 << RFC_KERNEL_PORTABLE | 1 << RFC_KERNEL_AVX512 | vector_kernels();
#else
    return 1 << RFC_KERNEL_PORTABLE | vector_kernels();
#endif
}

int rfc_fastest_kernel(void) { return 31 - __builtin_clz((unsigned)rfc_supported_kernels()); }

const kernel *rfc_kernel_by_id(int id) {
    switch (id) {
    case RFC_KERNEL_PORTABLE:
        return &rfc_kernel_portable;
#ifdef __x86_64__
    case RFC_KERNEL_AVX2:
        return &rfc_kernel_avx2;
    case RFC_KERNEL_AVX512:
        return &rfc_kernel_avx512;
#elif defined(__aarch64__)
    case RFC_KERNEL_NEON:
        return &rfc_kernel_neon;
#endif
    default:
        return NULL;
    }
}
