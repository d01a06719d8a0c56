/* A CPU that lacks any one extension of a kernel does not get that kernel. */
#include "support.h"

#ifdef __x86_64__
#include "../x86_extensions.h"

enum { NONE = 0, AVX2 = 1 << RFC_KERNEL_AVX2, BOTH = AVX2 | 1 << RFC_KERNEL_AVX512 };
enum { LEAF_1, LEAF_7, XCR0 };

static const struct {
    const char *name;
    int word;
    int bit;
    int kernels_without;
} features[] = {
    {"SSE3", LEAF_1, 0, NONE},          {"SSSE3", LEAF_1, 9, NONE},
    {"SSE4.1", LEAF_1, 19, NONE},       {"SSE4.2", LEAF_1, 20, NONE},
    {"POPCNT", LEAF_1, 23, NONE},       {"XSAVE", LEAF_1, 26, NONE},
    {"AVX", LEAF_1, 28, NONE},          {"BMI1", LEAF_7, 3, NONE},
    {"AVX2", LEAF_7, 5, NONE},          {"BMI2", LEAF_7, 8, NONE},
    {"saved XMM", XCR0, 1, NONE},       {"saved YMM", XCR0, 2, NONE},
    {"FMA", LEAF_1, 12, AVX2},          {"F16C", LEAF_1, 29, AVX2},
    {"AVX-512 F", LEAF_7, 16, AVX2},    {"AVX-512 BW", LEAF_7, 30, AVX2},
    {"AVX-512 VL", LEAF_7, 31, AVX2},   {"saved masks", XCR0, 5, AVX2},
    {"saved ZMM 0-15", XCR0, 6, AVX2},  {"saved ZMM 16-31", XCR0, 7, AVX2},
    {"AVX-512 DQ", LEAF_7, 17, AVX2},   {"AES", LEAF_1, 25, BOTH},
    {"AVX-512 IFMA", LEAF_7, 21, BOTH},
};

int main(void) {
    for (size_t i = 0; i < LENGTH(features); i++) {
        unsigned cpu[] = {~0U, ~0U, ~0U};
        cpu[features[i].word] ^= 1U << features[i].bit;
        describe("without %s", features[i].name);
        CHECK(x86_kernels(cpu[LEAF_1], cpu[LEAF_7], cpu[XCR0]) == features[i].kernels_without);
    }
    return 0;
}
#else
int main(void) {
    describe("another CPU than x86-64");
    CHECK((rfc_supported_kernels() & (1 << RFC_KERNEL_AVX2 | 1 << RFC_KERNEL_AVX512)) == 0);
    return 0;
}
#endif
