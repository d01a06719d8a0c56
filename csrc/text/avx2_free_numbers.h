/* Reads numbers of up to 15 characters before any exponent, wherever each has its mark. A cell is
 * put in half a vector, last character first, with its bits flipped so that a blank is zero. */
#ifndef RFC_TEXT_AVX2_FREE_NUMBERS_H
#define RFC_TEXT_AVX2_FREE_NUMBERS_H

#include "avx2_steps.h"

enum { LONGEST = 15 };

/* From byte 16 - n on, this is the shuffle that reverses n bytes and clears the others. */
static const _Alignas(32) int8_t reversed[32] = {15, 14, 13, 12, 11, 10, 9,  8,  7,  6,  5,
                                                 4,  3,  2,  1,  0,  -1, -1, -1, -1, -1, -1,
                                                 -1, -1, -1, -1, -1, -1, -1, -1, -1, -1};

/* By the place of the mark, the shuffle that takes it out. LONGEST stands for no mark. */
#define SKIP(place, i) ((i) + ((i) >= (place) && (i) < LONGEST))
#define WITHOUT(p)                                                                          \
    {                                                                                       \
        SKIP(p, 0), SKIP(p, 1), SKIP(p, 2), SKIP(p, 3), SKIP(p, 4), SKIP(p, 5), SKIP(p, 6), \
            SKIP(p, 7), SKIP(p, 8), SKIP(p, 9), SKIP(p, 10), SKIP(p, 11), SKIP(p, 12),      \
            SKIP(p, 13), SKIP(p, 14), LONGEST                                               \
    }
static const _Alignas(16) int8_t without_mark[LONGEST + 1][16] = {
    WITHOUT(0),  WITHOUT(1),  WITHOUT(2),  WITHOUT(3), WITHOUT(4),  WITHOUT(5),
    WITHOUT(6),  WITHOUT(7),  WITHOUT(8),  WITHOUT(9), WITHOUT(10), WITHOUT(11),
    WITHOUT(12), WITHOUT(13), WITHOUT(14), WITHOUT(15)};

static const double divisors[LONGEST + 1] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                             1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1};

/* A cell without its exponent. */
typedef struct mantissa {
    const uint8_t *start;
    size_t length;
    int exponent;
} mantissa;

typedef struct cell_pair {
    __m256i digits; /* in fours, as 32-bit integers */
    __m256i minus;  /* has a byte set in the half of a negative number */
    size_t marks[2];
    uint32_t faults;
} cell_pair;

/* A cell that is too long becomes empty, which is a fault. */
ALWAYS_INLINE mantissa locate(const uint8_t *text, const int32_t *end, int with_exponents) {
    mantissa cell = {text + (end[-1] + 1), (size_t)(end[0] - end[-1] - 1), 0};
    if (with_exponents && has_exponent(cell.start, cell.length)) {
        cell.length -= EXPONENT_CHARS;
        cell.exponent = exponent_at(cell.start + cell.length);
    }
    if (__builtin_expect(cell.length > LONGEST, 0)) {
        for (; cell.length > LONGEST && is_padding(*cell.start); cell.length--) {
            cell.start++;
        }
        cell.length = cell.length > LONGEST ? 0 : cell.length;
    }
    return cell;
}

ALWAYS_INLINE cell_pair read_pair(mantissa low, mantissa high, __m256i mark) {
    __m256i chars =
        _mm256_shuffle_epi8(load_halves(low.start, high.start) ^ _mm256_set1_epi8(' '),
                            load_halves(reversed + 16 - low.length, reversed + 16 - high.length));
    /* The sum makes the digits the ten lowest of signed bytes. */
    __m256i digit = _mm256_cmpgt_epi8(_mm256_set1_epi8(-128 + 10),
                                      _mm256_add_epi8(chars, _mm256_set1_epi8(128 - ('0' ^ ' '))));
    __m256i is_mark = _mm256_cmpeq_epi8(chars, mark);
    __m256i body = digit | is_mark;
    cell_pair pair;
    pair.minus = equal(chars, '-' ^ ' ');

    /* A cell ends in a digit. Before a digit or the mark stands another, a sign or a blank; before
     * anything else, only blanks. */
    __m256i first = _mm256_setr_epi64x(0xff, 0, 0xff, 0);
    __m256i leads = (body | pair.minus | equal(chars, '+' ^ ' ')) & _mm256_slli_si256(body, 1);
    __m256i right = leads | _mm256_blendv_epi8(equal(chars, 0), digit, first);
    uint32_t marks = bits_of(is_mark);
    uint32_t last = 1U << LONGEST | 1U << (16 + LONGEST);
    pair.faults = ~bits_of(right) | (marks & ((marks | last) - (1U | 1U << 16)));
    pair.marks[0] = _tzcnt_u32(marks | last);
    pair.marks[1] = _tzcnt_u32((marks | last) >> 16);

    /* The signs, the marks and the blank lie below the digits, and so become 0. */
    __m256i digits =
        _mm256_shuffle_epi8(_mm256_subs_epu8(chars, _mm256_set1_epi8('0' ^ ' ')),
                            load_halves(without_mark[pair.marks[0]], without_mark[pair.marks[1]]));
    pair.digits = in_fours(digits);
    return pair;
}

/* Returns the signed integers of the pairs' low halves, and then of their high halves. */
ALWAYS_INLINE __m256d integers(const cell_pair *even, const cell_pair *odd) {
    __m256i eights = _mm256_madd_epi16(_mm256_packus_epi32(even->digits, odd->digits),
                                       _mm256_set1_epi32(10000 << 16 | 1));
    __m256i whole = _mm256_add_epi64(
        _mm256_mul_epu32(_mm256_srli_epi64(eights, 32), _mm256_set1_epi64x(100000000)),
        eights & _mm256_set1_epi64x(0xffffffff));
    return signed_doubles(whole, _mm256_packs_epi16(even->minus, odd->minus));
}

ALWAYS_INLINE int power_of(mantissa cell, size_t mark) {
    return cell.exponent - (mark == LONGEST ? 0 : (int)mark);
}

ALWAYS_INLINE int read_free_group(const uint8_t *text, const int32_t *ends, size_t stride,
                                  __m256i mark, int with_exponents, __m256d *values) {
    mantissa a = locate(text, ends, with_exponents);
    mantissa c = locate(text, ends + 2 * stride, with_exponents);
    cell_pair even = read_pair(a, c, mark);
    mantissa b = locate(text, ends + stride, with_exponents);
    mantissa d = locate(text, ends + 3 * stride, with_exponents);
    cell_pair odd = read_pair(b, d, mark);
    if ((even.faults | odd.faults) != 0) {
        return 0;
    }
    __m256d whole = integers(&even, &odd);
    if (!with_exponents) {
        *values =
            _mm256_div_pd(whole, _mm256_setr_pd(divisors[even.marks[0]], divisors[odd.marks[0]],
                                                divisors[even.marks[1]], divisors[odd.marks[1]]));
        return 1;
    }
    return scale(whole, power_of(a, even.marks[0]), power_of(b, odd.marks[0]),
                 power_of(c, even.marks[1]), power_of(d, odd.marks[1]), values);
}

ALWAYS_INLINE size_t read_free_groups(column_cells cells, size_t row, int mark, int with_exponents,
                                      double *values) {
    /* No cell holds a line end, so without a mark nothing matches. */
    __m256i flipped_mark = _mm256_set1_epi8((char)(mark ^ ' '));
    size_t last_group = cells.count - CELL_GROUP;
    for (; row < cells.count; row += CELL_GROUP) {
        size_t first = row < last_group ? row : last_group;
        __m256d group;
        if (!read_free_group(cells.text, cells.ends + first * cells.stride, cells.stride,
                             flipped_mark, with_exponents, &group)) {
            return row;
        }
        if (values != NULL) {
            _mm256_storeu_pd(values + first, group);
        }
    }
    return cells.count;
}

#endif
