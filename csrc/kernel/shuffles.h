/* Constant shuffles of 16 bytes, in the notation of GCC and Clang. */
#ifndef RFC_SHUFFLES_H
#define RFC_SHUFFLES_H

#include <stdint.h>

typedef uint8_t bytes_16 __attribute__((vector_size(16), aligned(1), may_alias));

#if defined(__clang__) || __GNUC__ >= 12
#define SHUFFLE(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define SHUFFLE(a, b, ...) __builtin_shuffle(a, b, (bytes_16){__VA_ARGS__})
#endif

/* Lists f(i, w, h) for each byte i of the result: the byte of `a`, or from 16 of `b`, to take. */
#define EACH_BYTE(f, w, h)                                                                      \
    f(0, w, h), f(1, w, h), f(2, w, h), f(3, w, h), f(4, w, h), f(5, w, h), f(6, w, h),         \
        f(7, w, h), f(8, w, h), f(9, w, h), f(10, w, h), f(11, w, h), f(12, w, h), f(13, w, h), \
        f(14, w, h), f(15, w, h)

#endif
