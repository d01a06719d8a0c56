/* Reads numbers of one format, in a third of the steps that any others need. Four whole parts fill
 * one vector and their fractions another, each last digit first. In a lane of 64 bits, adding 1
 * carries through a run of matching bytes, and so finds the byte after it. */
#ifndef RFC_TEXT_AVX2_FIXED_NUMBERS_H
#define RFC_TEXT_AVX2_FIXED_NUMBERS_H

#include "avx2_steps.h"
#include "number_format.h"

/* The vectors that a format needs. Characters have their bits flipped so that '0' is zero. */
typedef struct format_vectors {
    __m256i flip;
    __m256i order;
    __m256i greatest; /* of each byte of the fraction, whose last byte is the mark */
    __m256i blank;
    __m256i before;
    __m256i unit;
    __m256d divisor;
} format_vectors;

ALWAYS_INLINE __m256i in_halves(uint64_t low, uint64_t high) {
    return _mm256_setr_epi64x((long long)low, (long long)high, (long long)low, (long long)high);
}

ALWAYS_INLINE format_vectors vectors_of(number_format format) {
    const uint64_t zeros = EACH_BYTE * '0';
    const uint64_t reversal = 0x0001020304050607;
    const uint64_t last = (uint64_t)0xff << 56;
    uint64_t digits = ((uint64_t)1 << 8 * format.decimals) - 1;
    uint64_t order = ((reversal + EACH_BYTE * (uint64_t)(format.decimals + 1)) & digits) | ~digits;
    format_vectors vectors;
    vectors.flip = in_halves(zeros, zeros << 8 | (uint64_t)format.mark);
    vectors.order =
        in_halves(reversal, format.decimals > 0 ? (order & ~last) | (uint64_t)8 << 56 : order);
    vectors.greatest = _mm256_set1_epi64x((long long)(EACH_BYTE * 9 & digits));
    /* If a blank ends the cell before, none is passed over: no cell holds this byte. */
    vectors.blank = _mm256_set1_epi8((char)((format.before == ' ' ? '\n' : ' ') ^ '0'));
    vectors.before = _mm256_set1_epi8((char)(format.before ^ '0'));
    vectors.unit = _mm256_set1_epi64x(format.unit);
    vectors.divisor = _mm256_set1_pd(format.unit);
    return vectors;
}

/* Takes the places of four marks, and gives the numbers as if they had none. */
ALWAYS_INLINE int read_digits(const uint8_t *const marks[CELL_GROUP], const format_vectors *format,
                              __m256d *values) {
    __m256i even =
        _mm256_shuffle_epi8(load_halves(marks[0] - 8, marks[2] - 8) ^ format->flip, format->order);
    __m256i odd =
        _mm256_shuffle_epi8(load_halves(marks[1] - 8, marks[3] - 8) ^ format->flip, format->order);
    __m256i whole = _mm256_unpacklo_epi64(even, odd);
    __m256i fraction = _mm256_unpackhi_epi64(even, odd);

    __m256i one = _mm256_set1_epi64x(1);
    __m256i digit = equal(_mm256_subs_epu8(whole, _mm256_set1_epi8(9)), 0);
    __m256i carried = _mm256_add_epi64(digit, one);
    __m256i after_digits = _mm256_andnot_si256(digit, carried);
    __m256i minus = equal(whole, '-' ^ '0') & after_digits;
    __m256i after_sign = _mm256_slli_epi64(minus, 8) | (after_digits ^ minus);
    __m256i blank = _mm256_cmpeq_epi8(whole, format->blank);
    __m256i at_start =
        _mm256_add_epi64(blank, after_sign) & _mm256_cmpeq_epi8(whole, format->before);
    __m256i faults = _mm256_cmpeq_epi64(at_start, _mm256_setzero_si256()) | (after_digits & one) |
                     _mm256_subs_epu8(fraction, format->greatest);

    __m256i parts =
        _mm256_madd_epi16(_mm256_packus_epi32(in_fours(_mm256_andnot_si256(carried, digit) & whole),
                                              in_fours(fraction)),
                          _mm256_set1_epi32(10000 << 16 | 1));
    parts = _mm256_shuffle_epi32(parts, _MM_SHUFFLE(3, 1, 2, 0));
    *values = signed_doubles(
        _mm256_add_epi64(_mm256_mul_epu32(parts, format->unit), _mm256_srli_epi64(parts, 32)),
        minus);
    return _mm256_testz_si256(faults, faults);
}

ALWAYS_INLINE int read_exponents(const uint8_t *const marks[CELL_GROUP], number_format format,
                                 __m256d *values) {
    int letter = format.tail - EXPONENT_CHARS;
    __m128i chars =
        _mm_setr_epi32((int)eight_bytes(marks[0] + letter), (int)eight_bytes(marks[1] + letter),
                       (int)eight_bytes(marks[2] + letter), (int)eight_bytes(marks[3] + letter));
    /* This leaves 0 of any letter, 0 of a plus and 2 of a minus, and the digits' values. */
    chars = _mm_sub_epi8(chars | _mm_set1_epi32(0x21),
                         _mm_set1_epi32('e' | '+' << 8 | '0' << 16 | '0' << 24));
    __m128i faults =
        _mm_subs_epu8(chars, _mm_set1_epi32(0x09090200)) | (chars & _mm_set1_epi32(0x100));
    __m128i sizes =
        _mm_srli_epi32(_mm_maddubs_epi16(chars, _mm_set1_epi32(10 << 16 | 1 << 24)), 16);
    __m128i powers =
        _mm_sub_epi32(_mm_sign_epi32(sizes, _mm_slli_epi32(chars, 22) | _mm_set1_epi32(1)),
                      _mm_set1_epi32(format.decimals));
    return _mm_testz_si128(faults, faults) &&
           scale(*values, _mm_cvtsi128_si32(powers), _mm_extract_epi32(powers, 1),
                 _mm_extract_epi32(powers, 2), _mm_extract_epi32(powers, 3), values);
}

ALWAYS_INLINE size_t read_fixed_groups(column_cells cells, size_t row, number_format format,
                                       int with_exponents, double *values) {
    format_vectors vectors = vectors_of(format);
    size_t last_group = cells.count - CELL_GROUP;
    for (; row < cells.count; row += CELL_GROUP) {
        size_t first = row < last_group ? row : last_group;
        const uint8_t *const marks[CELL_GROUP] = {
            cell_end(&cells, first) - format.tail, cell_end(&cells, first + 1) - format.tail,
            cell_end(&cells, first + 2) - format.tail, cell_end(&cells, first + 3) - format.tail};
        __m256d group;
        if (!read_digits(marks, &vectors, &group) ||
            (with_exponents && !read_exponents(marks, format, &group))) {
            return row;
        }
        if (values != NULL) {
            _mm256_storeu_pd(values + first,
                             with_exponents ? group : _mm256_div_pd(group, vectors.divisor));
        }
    }
    return cells.count;
}

#endif
