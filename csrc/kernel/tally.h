/* Adds a batch of ranges to a count's totals. A range of zero stands for no cycle. */
#ifndef RFC_TALLY_H
#define RFC_TALLY_H

#include "../kernel.h"
#include "powers.h"
#include "vectors.h"

/* Returns how many pass. */
static size_t apply_gate(doubles *ranges, size_t vectors, double gate) {
    masks passed = {0};
    for (size_t i = 0; i < vectors; i++) {
        masks passes = (masks)(ranges[i] > gate);
        ranges[i] = only(passes, ranges[i]);
        passed -= passes;
    }
    size_t count = 0;
    for (int lane = 0; lane < LANES; lane++) {
        count += passed[lane];
    }
    return count;
}

static double find_largest(const doubles *ranges, size_t vectors, double largest) {
    doubles first = {0};
    doubles second = {0};
    for (size_t i = 0; i < vectors; i += 4) {
        first = larger(first, larger(ranges[i], ranges[i + 1]));
        second = larger(second, larger(ranges[i + 2], ranges[i + 3]));
    }
    first = larger(first, second);
    for (int lane = 0; lane < LANES; lane++) {
        largest = first[lane] > largest ? first[lane] : largest;
    }
    return largest;
}

static inline long long bin_of(double range) {
    uint64_t bits = 0;
    __builtin_memcpy(&bits, &range, sizeof bits);
    return (long long)(bits >> RFC_BIN_SHIFT);
}

/* Packs the ranges that passed the gate. */
static void drop_zeros(double *ranges, size_t count) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        double range = ranges[i];
        ranges[kept] = range;
        kept += range != 0;
    }
}

static void add_to_bins(rfc_totals *totals, const double *ranges, size_t count) {
    typedef double bin_lanes __attribute__((vector_size(sizeof(rfc_bin)), aligned(8), may_alias));
    bin_lanes *bins = (bin_lanes *)totals->bins;
    long long low = totals->bins_high > 0 ? totals->bins_low : RFC_BIN_COUNT;
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++) {
        long long bin = bin_of(ranges[i]);
        bins[bin] += (bin_lanes){1, ranges[i]};
        low = bin < low ? bin : low;
    }
    totals->bins_low = low;
    totals->bins_high = bin_of(totals->largest) + 1;
}

static size_t tally(rfc_totals *totals, double *ranges, size_t count, int has_zeros, double *logs) {
    size_t vectors = pad_ranges(ranges, count);
    size_t passed = totals->gate > 0 || has_zeros
                        ? apply_gate((doubles *)ranges, vectors, totals->gate)
                        : count;
    totals->cycles += (long long)passed;
    totals->largest = find_largest((doubles *)ranges, vectors, totals->largest);
    if (!(totals->largest > 0) || !__builtin_isfinite(totals->largest)) {
        return passed;
    }
    add_powers(totals, (doubles *)ranges, vectors, (doubles *)logs);
    if (totals->bins != NULL && passed > 0) {
        if (passed < count) {
            drop_zeros(ranges, count);
        }
        add_to_bins(totals, ranges, passed);
    }
    return passed;
}

#endif
