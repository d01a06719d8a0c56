/* rfc_add_damage on each kernel, against sums worked by hand and by pow. */
#include <math.h>
#include <stdlib.h>

#include "support.h"

static int add(rfc_damage *damage, const double *pairs, long long count, const rfc_sn_line *lines,
               long long line_count) {
    return rfc_add_damage(damage, pairs, count, line_count, lines, shared_scratch());
}

/* Scaled, the ranges are 20, 10 (the knee), 5, 4 (the cut-off) and 3. */
static void check_by_hand(int kernel) {
    const rfc_sn_line lines[] = {{3, 10, 100, 10}, {5, 10, 200, 4}};
    const double pairs[] = {0, 40, 21, 1, -5, 5, 8, 0, 1, 7};
    rfc_damage damage = {.scale = 2, .factor = 0.25, .kernel = kernel};
    CHECK(add(&damage, pairs, 2, lines, 2) == RFC_OK);
    CHECK(add(&damage, pairs + 4, 3, lines, 2) == RFC_OK);
    CHECK(is_close(damage.sum + damage.carry, (8. + 1) / 100 + (0.03125 + 0.01024) / 200, 1e-14));
}

static void check_refusals(int kernel) {
    const rfc_sn_line whole = {3, 1, 1, 0};
    const rfc_sn_line real = {3.5, 1, 1, 0};
    const rfc_sn_line rising[] = {{3, 1, 1, 1}, {5, 1, 1, 2}};
    const double pairs[] = {0, 1, 0, NAN, -1e308, 1e308, 0, 1e200};
    rfc_damage damage = {.scale = 1, .factor = 1, .sum = 7, .kernel = kernel};
    for (size_t i = 2; i < LENGTH(pairs); i += 2) {
        CHECK(add(&damage, pairs + i, 1, &whole, 1) == RFC_NOT_FINITE);
        CHECK(add(&damage, pairs + i, 1, &real, 1) == RFC_NOT_FINITE);
    }
    CHECK(add(&damage, pairs, 1, rising, 2) == RFC_INVALID);
    CHECK(add(&damage, pairs, 1, &whole, 0) == RFC_INVALID);
    CHECK(damage.sum == 7 && damage.carry == 0);
}

static void check_random_curve(int kernel) {
    static const double slopes[] = {3, 5, 4, 1, 9, 22, 3.5, 8.7, 0.3};
    static const double units[] = {1, 1e-170, 1e170, 1e-305};
    double unit = units[random_below(LENGTH(units))];
    rfc_sn_line lines[3];
    size_t line_count = 1 + random_below(LENGTH(lines));
    size_t bottom = 600;
    for (size_t k = 0; k < line_count; k++) {
        bottom = random_below(bottom + 1);
        lines[k] = (rfc_sn_line){slopes[random_below(LENGTH(slopes))], unit * 90,
                                 1e6 * (double)(k + 1), (double)bottom * unit};
    }
    size_t count = random_below(random_below(2) ? 40 : 5000);
    double *pairs = allocate(2 * count, sizeof(double));
    double expected = 0;
    for (size_t i = 0; i < count; i++) {
        pairs[2 * i] = (double)random_below(700);
        pairs[2 * i + 1] = (double)random_below(700);
        double range = fabs(pairs[2 * i] - pairs[2 * i + 1]) * unit;
        size_t k = 0;
        while (k < line_count && range < lines[k].bottom) {
            k++;
        }
        expected +=
            k < line_count ? pow(range / lines[k].range, lines[k].slope) / lines[k].cycles : 0;
    }
    rfc_damage damage = {.scale = unit, .factor = 1, .kernel = kernel};
    CHECK(add(&damage, pairs, (long long)count, lines, (long long)line_count) == RFC_OK);
    CHECK(is_close(damage.sum + damage.carry, expected, 1e-13));
    free(pairs);
}

int main(void) {
    for (int kernel = RFC_KERNEL_PORTABLE; kernel >= 0; kernel = next_kernel(kernel)) {
        describe("kernel %d", kernel);
        check_by_hand(kernel);
        check_refusals(kernel);
        for (int round = 0; round < 400; round++) {
            describe("kernel %d, round %d", kernel, round);
            check_random_curve(kernel);
        }
    }
    return 0;
}
