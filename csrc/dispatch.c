/* Which kernels this build has, and which this CPU runs. */
#include "kernel.h"
#include "rfc.h"

#ifdef __x86_64__
#include "x86_extensions.h"

static int vector_kernels(void) {
    unsigned leaf_1 = 0;
    unsigned leaf_7 = 0;
    unsigned saved = 0;
    unsigned unused[3];
    if (!__get_cpuid(1, unused, unused + 1, &leaf_1, unused + 2) || !has_all(leaf_1, bit_OSXSAVE) ||
        !__get_cpuid_count(7, 0, unused, &leaf_7, unused + 1, unused + 2)) {
        return 0;
    }
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(unused[0]) : "c"(0));
    return x86_kernels(leaf_1, leaf_7, saved);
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
