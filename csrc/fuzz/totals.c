/* rfc_feed on each kernel, against the plain counter's list and the portable kernel's sums. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "trial.h"

static rfc_bin bins[RFC_BIN_COUNT];

/* The same for any order of cycles, and of a cycle's two ends. */
static uint64_t fingerprint(double from, double to) {
    double ends[] = {fmin(from, to) + 0.0, fmax(from, to) + 0.0};
    uint64_t bits[2];
    memcpy(bits, ends, sizeof bits);
    uint64_t key = (bits[0] ^ bits[0] >> 32) * 0x9e3779b97f4a7c15 + (bits[1] ^ bits[1] >> 32);
    return (key ^ key >> 29) * 0xbf58476d1ce4e5b9;
}

static double range_of(rfc_cycle cycle) { return fabs(cycle.from - cycle.to); }

static void make_room(const trial *t, rfc_totals *totals) {
    long long needed = totals->residue_size + RFC_HEADROOM;
    totals->residue_capacity = needed + t->spare_residue;
    double *residue = allocate((size_t)totals->residue_capacity, sizeof *residue);
    for (long long i = 0; i < totals->residue_size; i++) {
        residue[i] = totals->residue[i];
    }
    free(totals->residue);
    totals->residue = residue;
    if (t->has_pairs) {
        free(totals->pairs);
        totals->pair_capacity = needed / 2 + t->spare_cycles;
        totals->pairs = allocate((size_t)totals->pair_capacity, 2 * sizeof(double));
    }
}

static uint64_t drain(rfc_totals *totals) {
    uint64_t pairs = 0;
    for (long long i = 0; i < totals->pair_count; i++) {
        pairs += fingerprint(totals->pairs[2 * i], totals->pairs[2 * i + 1]);
    }
    totals->pair_count = 0;
    return pairs;
}

/* Returns the sum of the pairs' fingerprints. */
static uint64_t feed_all(const trial *t, rfc_totals *totals) {
    uint64_t pairs = 0;
    make_room(t, totals);
    for (const chunk *c = t->chunks; c < t->chunks + t->chunk_count; c++) {
        for (int status = -1; status != RFC_OK;) {
            long long before = totals->cursor.samples;
            long long done = before - c->position;
            status = c->is_plain ? rfc_feed(totals, c->samples, index_of(c, done), c->count - done,
                                            stride_of(c), c->format.type, shared_scratch())
                                 : rfc_feed_formatted(totals, c->samples, done, c->count - done,
                                                      &c->format, shared_scratch());
            check_progress(t, c, before, status, &totals->cursor);
            if (status == RFC_STACK_FULL || status == RFC_OUTPUT_FULL) {
                pairs += drain(totals);
                make_room(t, totals);
            }
        }
    }
    return pairs + drain(totals);
}

static void check_cycles(const trial *t, const rfc_totals *totals, uint64_t pairs) {
    double largest = 0;
    for (size_t i = 0; i < t->plain.cycle_count; i++) {
        pairs -= fingerprint(t->plain.cycles[i].from, t->plain.cycles[i].to);
        largest = fmax(largest, range_of(t->plain.cycles[i]));
    }
    CHECK(totals->cycles == (long long)t->plain.cycle_count);
    CHECK(totals->largest == largest);
    CHECK(!t->has_pairs || pairs == 0);
    CHECK(totals->residue_size == (long long)t->plain.residue_size);
    for (long long i = 0; i < totals->residue_size; i++) {
        CHECK(totals->residue[i] == t->plain.residue[i].value);
    }
}

static long long bin_of(double range) {
    uint64_t bits = 0;
    memcpy(&bits, &range, sizeof bits);
    return (long long)(bits >> RFC_BIN_SHIFT);
}

static void check_bins(const trial *t, const rfc_totals *totals) {
    static rfc_bin expected[RFC_BIN_COUNT];
    const rfc_cycle *end = t->plain.cycles + t->plain.cycle_count;
    for (const rfc_cycle *c = t->plain.cycles; c < end; c++) {
        expected[bin_of(range_of(*c))].count++;
        expected[bin_of(range_of(*c))].range_sum += range_of(*c);
    }
    for (const rfc_cycle *c = t->plain.cycles; c < end; c++) {
        long long bin = bin_of(range_of(*c));
        CHECK(bin >= totals->bins_low && bin < totals->bins_high);
        CHECK(bins[bin].count == expected[bin].count);
        /* Near overflow, the order of the terms decides whether a sum is finite. */
        CHECK(expected[bin].range_sum > 1e308 ||
              is_close(bins[bin].range_sum, expected[bin].range_sum, 1e-12));
        bins[bin] = expected[bin] = (rfc_bin){0, 0};
    }
}

static void check_sum(const trial *t, const rfc_power_sum *power) {
    long double expected = 0;
    for (size_t i = 0; i < t->plain.cycle_count; i++) {
        long double octaves = log2l(range_of(t->plain.cycles[i]) / (long double)power->reference);
        expected += exp2((double)(octaves * power->exponent));
    }
    /* An error of one rounding in a range is m times that in its power. */
    double tolerance = fmax(1e-12, power->exponent * 1e-15);
    CHECK(is_close(power->sum + power->carry, (double)expected, tolerance));
}

void check_totals(const trial *t) {
    rfc_power_sum portable[MAX_SUMS] = {{0, 0, 0, 0}};
    for (int kernel = RFC_KERNEL_PORTABLE; kernel >= 0; kernel = next_kernel(kernel)) {
        describe("totals, kernel %d", kernel);
        rfc_totals totals = {.cursor.kernel = kernel,
                             .gate = t->gate,
                             .sums = allocate(t->sum_count, sizeof(rfc_power_sum)),
                             .sum_count = (long long)t->sum_count,
                             .bins = t->has_bins ? bins : NULL};
        for (size_t i = 0; i < t->sum_count; i++) {
            totals.sums[i].exponent = t->exponents[i];
        }
        check_cycles(t, &totals, feed_all(t, &totals));
        for (size_t i = 0; i < t->sum_count && isfinite(totals.largest); i++) {
            rfc_power_sum power = totals.sums[i];
            if (kernel == RFC_KERNEL_PORTABLE) {
                check_sum(t, &power);
                portable[i] = power;
            }
            CHECK(power.reference == portable[i].reference);
            CHECK(is_close(power.sum + power.carry, portable[i].sum + portable[i].carry, 1e-12));
        }
        if (t->has_bins && isfinite(totals.largest)) {
            check_bins(t, &totals);
        }
        CHECK(0 <= totals.bins_low && totals.bins_low <= totals.bins_high);
        memset(bins + totals.bins_low, 0,
               (size_t)(totals.bins_high - totals.bins_low) * sizeof *bins);
        free(totals.sums);
        free(totals.residue);
        free(totals.pairs);
    }
}
