/* What rfc.h promises about bad samples, bad arguments and full buffers. */
#include <math.h>

#include "support.h"

enum { SAMPLES = 200 };

static double residue[SAMPLES + RFC_HEADROOM];

static void check_stops_before(const void *samples, int type, int kernel, const double *signal,
                               size_t bad) {
    plain_count plain = count_plainly(signal, bad);
    rfc_totals totals = {
        .cursor.kernel = kernel, .residue = residue, .residue_capacity = LENGTH(residue)};
    CHECK(rfc_feed(&totals, samples, 0, SAMPLES, 1, type, shared_scratch()) == RFC_NOT_FINITE);
    CHECK(totals.cursor.samples == (long long)bad);
    CHECK(totals.cycles == (long long)plain.cycle_count);
    CHECK(totals.residue_size == (long long)plain.residue_size);

    rfc_point buffer[2 * SAMPLES];
    rfc_points points = {buffer, LENGTH(buffer), 0};
    rfc_cursor cursor = {.kernel = kernel};
    CHECK(rfc_find_reversals(&cursor, samples, 0, SAMPLES, 1, type, &points, shared_scratch()) ==
          RFC_NOT_FINITE);
    CHECK(cursor.samples == (long long)bad);
    CHECK(points.size == (long long)(2 * plain.cycle_count + plain.residue_size));
    release(&plain);
}

static void check_non_finite(int kernel, double value) {
    for (size_t bad = 0; bad < SAMPLES; bad++) {
        double signal[SAMPLES];
        float narrow[SAMPLES];
        fill_signal(signal, SAMPLES, bad % 2 ? NOISE : PLATEAUS);
        signal[bad] = value;
        for (size_t i = 0; i < SAMPLES; i++) {
            narrow[i] = (float)signal[i];
        }
        describe("kernel %d, %g at %zu", kernel, value, bad);
        check_stops_before(signal, RFC_FLOAT64, kernel, signal, bad);
        check_stops_before(narrow, RFC_FLOAT32, kernel, signal, bad);
    }
}

static void check_huge_samples_are_finite(int kernel) {
    double signal[SAMPLES];
    for (size_t i = 0; i < SAMPLES; i++) {
        signal[i] = i % 2 ? 1.7e308 : 1e308;
    }
    rfc_totals totals = {
        .cursor.kernel = kernel, .residue = residue, .residue_capacity = LENGTH(residue)};
    CHECK(rfc_feed(&totals, signal, 0, SAMPLES, 1, RFC_FLOAT64, shared_scratch()) == RFC_OK);
    CHECK(totals.cycles == SAMPLES / 2 - 1);
}

static void check_refusals(void) {
    const double signal[] = {0, 1};
    void *scratch = shared_scratch();
    rfc_totals totals = {.residue = residue, .residue_capacity = RFC_HEADROOM - 1};
    describe("refusals");
    CHECK(rfc_feed(&totals, signal, 0, 2, 1, RFC_FLOAT64, scratch) == RFC_STACK_FULL);
    CHECK(rfc_feed(&totals, signal, 0, 2, 1, 99, scratch) == RFC_INVALID);
    CHECK(rfc_feed(&totals, signal, 0, -1, 1, RFC_FLOAT64, scratch) == RFC_INVALID);
    CHECK(rfc_feed(&totals, signal, 0, 2, 0, RFC_FLOAT64, scratch) == RFC_INVALID);
    totals.cursor.kernel = 99;
    CHECK(rfc_feed(&totals, signal, 0, 2, 1, RFC_FLOAT64, scratch) == RFC_INVALID);
    CHECK(totals.cursor.samples == 0);

    rfc_point buffer[4] = {{0, 0}, {1, 1}};
    rfc_cycle cycles[2];
    rfc_points points = {buffer, 3, 2};
    rfc_cycles out = {cycles, 1, 0, 0};
    CHECK(rfc_treat_residue(RFC_RES_REPEATED, 0, &points, &out) == RFC_STACK_FULL);
    points.capacity = 4;
    CHECK(rfc_treat_residue(RFC_RES_REPEATED, 0, &points, &out) == RFC_OUTPUT_FULL);
    CHECK(rfc_count_points(RFC_METHOD_ASTM, 0, &points, &out) == RFC_OUTPUT_FULL);
    out.capacity = 2;
    CHECK(rfc_treat_residue(99, 0, &points, &out) == RFC_INVALID);
    CHECK(rfc_count_points(RFC_METHOD_ASTM, NAN, &points, &out) == RFC_INVALID);
    CHECK(rfc_layout("rfc_point.position") == 8 && rfc_layout("rfc_poin") == -1);
}

static void check_bad_exponents(void) {
    const double signal[] = {0, 3, 1, 4};
    const double exponents[] = {0, -3, NAN, INFINITY};
    rfc_totals totals = {.residue = residue, .residue_capacity = LENGTH(residue), .sum_count = 2};
    describe("no sums");
    CHECK(rfc_feed(&totals, signal, 0, 4, 1, RFC_FLOAT64, shared_scratch()) == RFC_INVALID);
    for (size_t i = 0; i < LENGTH(exponents); i++) {
        rfc_power_sum sums[] = {{.exponent = 4}, {.exponent = exponents[i]}};
        totals.sums = sums;
        describe("exponent %g", exponents[i]);
        CHECK(rfc_feed(&totals, signal, 0, 4, 1, RFC_FLOAT64, shared_scratch()) == RFC_INVALID);
        CHECK(totals.cursor.samples == 0);
    }
}

static void check_bad_points(double value) {
    rfc_point buffer[10] = {{0, 0}, {3, 1}, {1, 2}, {4, 3}, {value, 4}};
    rfc_cycle cycles[5];
    rfc_points points = {buffer, 10, 5};
    rfc_cycles out = {cycles, 5, 0, 0};
    describe("a point of %g", value);
    CHECK(rfc_count_points(RFC_METHOD_FOUR_POINT, 0, &points, &out) == RFC_NOT_FINITE);
    CHECK(rfc_treat_residue(RFC_RES_HALFCYCLES, 0, &points, &out) == RFC_NOT_FINITE);
    CHECK(points.size == 5 && out.size == 0);
    points = (rfc_points){buffer, 3, 4};
    CHECK(rfc_count_points(RFC_METHOD_FOUR_POINT, 0, &points, &out) == RFC_INVALID);
    points.size = -1;
    CHECK(rfc_treat_residue(RFC_RES_REPEATED, 0, &points, &out) == RFC_INVALID);
}

int main(void) {
    for (int kernel = RFC_KERNEL_PORTABLE; kernel >= 0; kernel = next_kernel(kernel)) {
        check_non_finite(kernel, NAN);
        check_non_finite(kernel, INFINITY);
        check_non_finite(kernel, -INFINITY);
        check_huge_samples_are_finite(kernel);
    }
    check_refusals();
    check_bad_exponents();
    check_bad_points(NAN);
    check_bad_points(-INFINITY);
    describe("the fastest kernel");
    CHECK(rfc_supported_kernels() >> rfc_fastest_kernel() == 1);
    return 0;
}
