/* What the two ways of reading four numbers at a time share. Both make an integer below 2^52 and
 * multiply or divide it by an exact power of ten, so one operation rounds it correctly. */
#ifndef RFC_TEXT_AVX2_STEPS_H
#define RFC_TEXT_AVX2_STEPS_H

#include <immintrin.h>

#include "../kernel.h"
#include "text_kernel.h"

ALWAYS_INLINE uint32_t bits_of(__m256i mask) { return (uint32_t)_mm256_movemask_epi8(mask); }

ALWAYS_INLINE __m256i equal(__m256i bytes, int c) {
    return _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8((char)c));
}

ALWAYS_INLINE __m256i load_halves(const void *low, const void *high) {
    return _mm256_inserti128_si256(_mm256_castsi128_si256(_mm_loadu_si128(low)),
                                   _mm_loadu_si128(high), 1);
}

/* Takes digits, the last first, and returns each four as an integer of 32 bits. */
ALWAYS_INLINE __m256i in_fours(__m256i digits) {
    return _mm256_madd_epi16(_mm256_maddubs_epi16(digits, _mm256_set1_epi16(10 << 8 | 1)),
                             _mm256_set1_epi32(100 << 16 | 1));
}

/* A number is negative if any bit of its lane of `minus` is set. */
ALWAYS_INLINE __m256d signed_doubles(__m256i sizes, __m256i minus) {
    /* Below 2^52, an integer is the fraction of the double that is 2^52 greater. */
    __m256d bias = _mm256_set1_pd(0x1p52);
    __m256d values = _mm256_sub_pd(_mm256_or_pd(_mm256_castsi256_pd(sizes), bias), bias);
    __m256d positive = _mm256_castsi256_pd(_mm256_cmpeq_epi64(minus, _mm256_setzero_si256()));
    return _mm256_or_pd(values, _mm256_andnot_pd(positive, _mm256_set1_pd(-0.0)));
}

/* Multiplies by four powers of ten, unless one is not exact. */
ALWAYS_INLINE int scale(__m256d whole, int a, int b, int c, int d, __m256d *values) {
    if (!(is_exact_power(a) & is_exact_power(b) & is_exact_power(c) & is_exact_power(d))) {
        return 0;
    }
    __m256d up = _mm256_setr_pd(ten_to(a), ten_to(b), ten_to(c), ten_to(d));
    __m256d down = _mm256_setr_pd(ten_to(-a), ten_to(-b), ten_to(-c), ten_to(-d));
    *values = _mm256_div_pd(_mm256_mul_pd(whole, up), down);
    return 1;
}

#endif
