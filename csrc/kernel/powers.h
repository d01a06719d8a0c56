/* Sums of powers of ranges, each relative to a reference near the largest range. */
#ifndef RFC_POWERS_H
#define RFC_POWERS_H

#include "../compensated.h"
#include "../kernel.h"
#include "logarithms.h"
#include "vectors.h"

enum {
    /* Up to here the reference is a power of two, which scales exactly and seldom changes. Beyond,
     * 2^m would overflow, so it is the largest range itself. */
    MAX_OCTAVE_EXPONENT = 512,
    /* From LADDER_WORTH whole exponents up to LADDER, one pass for all of 1 to LADDER is faster. */
    LADDER = 12,
    LADDER_WORTH = 3
};

typedef struct batch {
    const doubles *ranges;
    size_t vectors; /* a multiple of 4 */
    double
        floor; /* the reference: for power sums, the power of two at or below the largest range */
    double octave; /* its logarithm */
} batch;

static inline int is_whole(double exponent, int limit) {
    return exponent <= limit && exponent == (int)exponent;
}

static void find_octave(batch *b, double largest) {
    uint64_t bits = 0;
    __builtin_memcpy(&bits, &largest, sizeof bits);
    int top_bit = 63 - __builtin_clzll(bits);
    b->octave = top_bit >= 52 ? (int)(bits >> 52) - 1023 : top_bit - 1074;
    bits = top_bit >= 52 ? bits >> 52 << 52 : 1ULL << top_bit;
    __builtin_memcpy(&b->floor, &bits, sizeof bits);
}

static double log_of(const batch *b, double range) {
    return log2_above(broadcast(range), b->octave)[0];
}

static void move_reference(rfc_power_sum *power, const batch *b, double reference) {
    if (power->reference != reference && power->sum != 0) {
        double octaves = log_of(b, power->reference) - log_of(b, reference);
        double factor = power_of_two(broadcast(power->exponent * (octaves < 0 ? octaves : 0)))[0];
        power->sum *= factor;
        power->carry *= factor;
    }
    power->reference = reference;
}

static void add_to(rfc_power_sum *power, double term) {
    add_compensated(&power->sum, &power->carry, term);
}

/* Fills the last group with zeros, and returns the number of vectors. */
static size_t pad_ranges(double *ranges, size_t count) {
    __builtin_memset(ranges + count, 0, RANGE_GROUP * sizeof(double));
    return (count + 4 * (size_t)LANES - 1) / (4 * (size_t)LANES) * 4;
}

ALWAYS_INLINE double sum_by_squaring(const batch *b, unsigned m) {
    double scale = 1 / b->floor;
    int top_bit = 31 - __builtin_clz(m);
    doubles sums[4] = {{0}};
    for (size_t i = 0; i < b->vectors; i += 4) {
#pragma GCC unroll 4
        for (size_t k = 0; k < 4; k++) {
            doubles base = b->ranges[i + k] * scale;
            doubles power = base;
#pragma GCC unroll 4
            for (int bit = top_bit - 1; bit >= 0; bit--) {
                power *= power;
                if (m >> bit & 1) {
                    power *= base;
                }
            }
            sums[k] += power;
        }
    }
    return lane_sum((sums[0] + sums[1]) + (sums[2] + sums[3]));
}

/* The usual slopes get loops with the exponent compiled in. */
static double sum_whole_powers(const batch *b, unsigned m) {
    switch (m) {
    case 3:
        return sum_by_squaring(b, 3);
    case 4:
        return sum_by_squaring(b, 4);
    case 5:
        return sum_by_squaring(b, 5);
    case 10:
        return sum_by_squaring(b, 10);
    default:
        return sum_by_squaring(b, m);
    }
}

static void sum_ladder(const batch *b, doubles *sums) {
    double scale = 1 / b->floor;
    doubles local[LADDER] = {{0}};
    for (size_t i = 0; i < b->vectors; i++) {
        doubles odd = b->ranges[i] * scale;
        doubles square = odd * odd;
        doubles even = square;
#pragma GCC unroll 6
        for (int m = 0; m < LADDER; m += 2, odd *= square, even *= square) {
            local[m] += odd;
            local[m + 1] += even;
        }
    }
    __builtin_memcpy(sums, local, sizeof local);
}

static double sum_real_powers(const batch *b, const doubles *logs, const rfc_power_sum *power) {
    doubles sum = {0};
    if (power->exponent <= MAX_OCTAVE_EXPONENT) {
        for (size_t i = 0; i < b->vectors; i++) {
            sum += power_of_two(logs[i] * power->exponent);
        }
    } else {
        double top = log_of(b, power->reference);
        for (size_t i = 0; i < b->vectors; i++) {
            doubles below = logs[i] - top;
            sum += power_of_two(only((masks)(below < 0), below) * power->exponent);
        }
    }
    return lane_sum(sum);
}

static void add_powers(rfc_totals *totals, const doubles *ranges, size_t vectors, doubles *logs) {
    batch b = {ranges, vectors, 0, 0};
    find_octave(&b, totals->largest);
    /* The reciprocal of a subnormal reference can overflow, so those go by logarithms. */
    int can_scale = b.octave >= -1022;
    int rungs = 0;
    for (long long i = 0; i < totals->sum_count; i++) {
        rungs += can_scale && is_whole(totals->sums[i].exponent, LADDER);
    }
    doubles ladder[LADDER];
    if (rungs >= LADDER_WORTH) {
        sum_ladder(&b, ladder);
    }
    int has_logs = 0;
    for (long long i = 0; i < totals->sum_count; i++) {
        rfc_power_sum *power = &totals->sums[i];
        double m = power->exponent;
        move_reference(power, &b, m <= MAX_OCTAVE_EXPONENT ? b.floor : totals->largest);
        if (rungs >= LADDER_WORTH && is_whole(m, LADDER)) {
            add_to(power, lane_sum(ladder[(int)m - 1]));
        } else if (can_scale && is_whole(m, MAX_OCTAVE_EXPONENT)) {
            add_to(power, sum_whole_powers(&b, (unsigned)m));
        } else {
            for (size_t k = 0; k < vectors && !has_logs; k++) {
                logs[k] = log2_above(ranges[k], b.octave);
            }
            has_logs = 1;
            add_to(power, sum_real_powers(&b, logs, power));
        }
    }
}

#endif
