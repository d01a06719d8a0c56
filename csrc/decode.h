/* How each stored type becomes one of the four that the kernels count, in the same order. */
#ifndef RFC_DECODE_H
#define RFC_DECODE_H

#include "kernel.h"

#define EACH_STORED_TYPE(apply)                                                                 \
    apply(RFC_FLOAT64) apply(RFC_FLOAT32) apply(RFC_INT32) apply(RFC_INT16) apply(RFC_INT8)     \
        apply(RFC_UINT8) apply(RFC_UINT16) apply(RFC_INT24) apply(RFC_UINT24) apply(RFC_UINT32) \
            apply(RFC_INT64) apply(RFC_UINT64)

ALWAYS_INLINE size_t stored_width(int type) {
    static const unsigned char widths[] = {
        [RFC_FLOAT64] = 8, [RFC_FLOAT32] = 4, [RFC_INT32] = 4,  [RFC_INT16] = 2,
        [RFC_INT8] = 1,    [RFC_UINT8] = 1,   [RFC_UINT16] = 2, [RFC_INT24] = 3,
        [RFC_UINT24] = 3,  [RFC_UINT32] = 4,  [RFC_INT64] = 8,  [RFC_UINT64] = 8};
    return widths[type];
}

ALWAYS_INLINE int decoded_type(int type) {
    static const unsigned char types[] = {
        [RFC_FLOAT64] = RFC_FLOAT64, [RFC_FLOAT32] = RFC_FLOAT32, [RFC_INT32] = RFC_INT32,
        [RFC_INT16] = RFC_INT16,     [RFC_INT8] = RFC_INT16,      [RFC_UINT8] = RFC_INT16,
        [RFC_UINT16] = RFC_INT32,    [RFC_INT24] = RFC_INT32,     [RFC_UINT24] = RFC_INT32,
        [RFC_UINT32] = RFC_INT32,    [RFC_INT64] = RFC_FLOAT64,   [RFC_UINT64] = RFC_FLOAT64};
    return types[type];
}

#define LOADER(bits)                                                          \
    ALWAYS_INLINE uint##bits##_t load_##bits(const char *from, int swapped) { \
        uint##bits##_t value = 0;                                             \
        __builtin_memcpy(&value, from, sizeof value);                         \
        return swapped ? __builtin_bswap##bits(value) : value;                \
    }
LOADER(16)
LOADER(32)
LOADER(64)

/* Returns the three bytes at the top of a word. */
ALWAYS_INLINE uint32_t load_24(const char *from, int swapped) {
    const unsigned char *bytes = (const unsigned char *)from;
    return (uint32_t)bytes[swapped ? 0 : 2] << 24 | (uint32_t)bytes[1] << 16 |
           (uint32_t)bytes[swapped ? 2 : 0] << 8;
}

/* Rounds once, as a cast does. Each half is set into a double's bits, which vector units can do. */
ALWAYS_INLINE double nearest_double(uint64_t bits, int is_signed) {
    uint64_t high_bits = bits >> 32 ^ (is_signed ? 0x4530000080000000 : 0x4530000000000000);
    uint64_t low_bits = (bits & 0xffffffff) | 0x4330000000000000;
    double high = 0;
    double low = 0;
    __builtin_memcpy(&high, &high_bits, sizeof high);
    __builtin_memcpy(&low, &low_bits, sizeof low);
    return (high - (0x1p84 + 0x1p52 + (is_signed ? 0x1p63 : 0))) + low;
}

/* An unsigned 32-bit sample comes out too low by 2^31, which the scaling's bias puts back. */
ALWAYS_INLINE void decode_one(const char *from, int type, int swapped, void *to) {
    switch (type) {
    case RFC_FLOAT64:
        *(uint64_t *)to = load_64(from, swapped);
        break;
    case RFC_FLOAT32:
    case RFC_INT32:
        *(uint32_t *)to = load_32(from, swapped);
        break;
    case RFC_INT16:
        *(uint16_t *)to = load_16(from, swapped);
        break;
    case RFC_INT8:
        *(int16_t *)to = (int16_t)((*(const unsigned char *)from ^ 0x80) - 0x80);
        break;
    case RFC_UINT8:
        *(int16_t *)to = *(const unsigned char *)from;
        break;
    case RFC_UINT16:
        *(int32_t *)to = load_16(from, swapped);
        break;
    case RFC_INT24:
        *(int32_t *)to = (int32_t)load_24(from, swapped) >> 8;
        break;
    case RFC_UINT24:
        *(uint32_t *)to = load_24(from, swapped) >> 8;
        break;
    case RFC_UINT32:
        *(uint32_t *)to = load_32(from, swapped) ^ 0x80000000;
        break;
    default:
        *(double *)to = nearest_double(load_64(from, swapped), type == RFC_INT64);
    }
}

#endif
