/* The text kernel for any CPU: it compares eight bytes in a word, and reads numbers one by one. */
#include "../kernel.h"
#include "text_kernel.h"

static const uint64_t EACH_BYTE = 0x0101010101010101;

/* Sets the top bit of each byte that is not zero. */
ALWAYS_INLINE uint64_t nonzero(uint64_t bytes) {
    return ((bytes & EACH_BYTE * 0x7f) + EACH_BYTE * 0x7f) | bytes;
}

ALWAYS_INLINE uint64_t bytes_equal(const uint8_t *at, int one, int other) {
    uint64_t bits = 0;
    for (int i = 0; i < WORD; i += 8) {
        uint64_t bytes = eight_bytes(at + i);
        uint64_t neither = nonzero(bytes ^ EACH_BYTE * (uint64_t)one) &
                           nonzero(bytes ^ EACH_BYTE * (uint64_t)other);
        /* The product gathers the lowest bit of each byte in the highest byte. */
        bits |= ((~neither >> 7 & EACH_BYTE) * 0x0102040810204080) >> 56 << i;
    }
    return bits;
}

ALWAYS_INLINE int32_t lowest_bit(uint64_t bits) {
    return __builtin_ctzll(bits | (uint64_t)1 << (WORD - 1));
}

#include "index_cells.h"

const text_kernel rfc_text_portable = {index_cells, NULL};
