/* Decodes runs of samples. Each type, byte order and dense stride gets a loop of its own, which the
 * compiler can turn into vector code. */
#ifndef RFC_DECODING_H
#define RFC_DECODING_H

#include "../decode.h"
#include "shuffles.h"

/* Compilers make poor work of three-byte samples. This spreads four to the tops of four words, and
 * leaves those at the end, where 16 bytes cannot be read. Returns how many it has done. */
ALWAYS_INLINE size_t decode_packed(const char *from, size_t count, char *to, int type,
                                   int swapped) {
    typedef int32_t words __attribute__((vector_size(16), aligned(4), may_alias));
    size_t done = 0;
#pragma GCC unroll 4
    for (; done + 6 <= count; done += 4) {
        bytes_16 v = *(const bytes_16 *)(from + 3 * done);
        v = swapped ? SHUFFLE(v, v, 2, 2, 1, 0, 5, 5, 4, 3, 8, 8, 7, 6, 11, 11, 10, 9)
                    : SHUFFLE(v, v, 0, 0, 1, 2, 3, 3, 4, 5, 6, 6, 7, 8, 9, 9, 10, 11);
        *(words *)(to + 4 * done) = (words)v >> 8 & (type == RFC_INT24 ? -1 : 0xffffff);
    }
    return done;
}

ALWAYS_INLINE void decode_run(const char *restrict from, size_t count, char *restrict to,
                              size_t stride, int type, int swapped) {
    size_t width = stored_width(decoded_type(type));
    if (stride == stored_width(type)) {
        size_t done = stored_width(type) == 3 ? decode_packed(from, count, to, type, swapped) : 0;
        for (size_t i = done; i < count; i++) {
            decode_one(from + i * stored_width(type), type, swapped, to + i * width);
        }
        return;
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++) {
        decode_one(from + i * stride, type, swapped, to + i * width);
    }
}

#define DECODE_CASE(type)                                 \
    case type:                                            \
        if (swapped) {                                    \
            decode_run(from, count, to, stride, type, 1); \
        } else {                                          \
            decode_run(from, count, to, stride, type, 0); \
        }                                                 \
        break;

/* NOLINTNEXTLINE(readability-function-cognitive-complexity): it counts each case of the macro. */
static void decode(const encoding *e, const char *from, size_t count, void *to) {
    size_t stride = e->stride;
    int swapped = e->is_swapped;
    switch (e->type) {
        EACH_STORED_TYPE(DECODE_CASE)
    default:
        break;
    }
}

#endif
