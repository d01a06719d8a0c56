/* Decodes runs of samples. Each type, byte order and dense stride gets a loop of its own, which the
 * compiler can turn into vector code. */
#ifndef RFC_DECODING_H
#define RFC_DECODING_H

#include "../decode.h"

ALWAYS_INLINE void decode_run(const char *restrict from, size_t count, char *restrict to,
                              size_t stride, int type, int swapped) {
    size_t width = stored_width(decoded_type(type));
    if (stride == stored_width(type)) {
        for (size_t i = 0; i < count; i++) {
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
