/* What reads a chunk without counting it, and the damage of the plain counter's cycles. */
#include <math.h>
#include <stdlib.h>

#include "../private/rfc_samples.h"
#include "trial.h"

static void check_chunk(const chunk *c, const double *values, double limit, int kernel) {
    double *wide = allocate((size_t)c->count, sizeof(double));
    const double limits[] = {-limit, limit};
    double extremes[] = {INFINITY, -INFINITY};
    long long length = 1 + c->position % 9;
    void *scratch = shared_scratch();
    rfc_widen(kernel, c->samples, 0, c->count, &c->format, wide, scratch);
    rfc_extremes(kernel, c->samples, 0, c->count, &c->format, extremes, scratch);
    double least = INFINITY;
    double largest = -INFINITY;
    long long outside = 0;
    long long run = 0;
    for (long long i = 0; i < c->count; i++) {
        CHECK(isnan(values[i]) ? isnan(wide[i]) : wide[i] == values[i]);
        least = isfinite(values[i]) ? fmin(least, values[i]) : least;
        largest = isfinite(values[i]) ? fmax(largest, values[i]) : largest;
        outside += outside == i && fabs(values[i]) <= limit;
        run = i > 0 && i - run < length && values[i] != values[i - 1] ? i : run;
    }
    CHECK(extremes[0] == least && extremes[1] == largest);
    CHECK(rfc_first_outside(kernel, c->samples, 0, c->count, &c->format, limits, scratch) ==
          outside);
    CHECK(rfc_start_of_flat_run(kernel, c->samples, 0, c->count, &c->format, &length, scratch) ==
          run);
    free(wide);
}

/* Takes each sample's frame for a row, and as many elements from it as the last one holds. */
static void check_transpose(const chunk *c, int kernel) {
    enum { MAX_COLUMNS = 64 };
    int width = 1 << c->position % 4;
    int swaps = c->format.big_endian;
    long long stride = c->format.stride;
    long long rows = c->count - 1;
    long long columns = stride / width < MAX_COLUMNS ? stride / width : MAX_COLUMNS;
    if (rows < 1) {
        return;
    }
    long long offsets[MAX_COLUMNS];
    for (long long k = 0; k < columns; k++) {
        offsets[k] = k * width;
    }
    const unsigned char *from = c->samples;
    unsigned char *to = allocate((size_t)(rows * columns), (size_t)width);
    rfc_transpose(kernel, from, rows, stride, offsets, columns, width, swaps, to, rows * width);
    for (long long i = 0; i < rows * columns * width; i++) {
        long long byte = swaps ? width - 1 - i % width : i % width;
        CHECK(to[i] == from[i / width % rows * stride + i / width / rows * width + byte]);
    }
    free(to);
}

static void check_damage(const trial *t, int kernel) {
    rfc_sn_line lines[MAX_SUMS];
    for (size_t k = 0; k < t->sum_count; k++) {
        lines[k] = (rfc_sn_line){t->exponents[k], 50, 1, 40 - 10 * (double)k};
    }
    double *pairs = allocate(2 * t->plain.cycle_count, sizeof(double));
    long double expected = 0;
    for (size_t i = 0; i < t->plain.cycle_count; i++) {
        pairs[2 * i] = t->plain.cycles[i].from;
        pairs[2 * i + 1] = t->plain.cycles[i].to;
        double range = fabs(pairs[2 * i] - pairs[2 * i + 1]);
        size_t k = 0;
        while (k < t->sum_count && range < lines[k].bottom) {
            k++;
        }
        expected += k < t->sum_count ? exp2((double)(log2l(range / 50.L) * lines[k].slope)) : 0;
    }
    rfc_damage damage = {.scale = 1, .factor = 1, .kernel = kernel};
    int status = rfc_add_damage(&damage, pairs, (long long)t->plain.cycle_count,
                                (long long)t->sum_count, lines, shared_scratch());
    if (t->sum_count == 0) {
        CHECK(status == RFC_INVALID);
    } else if (status != RFC_OK) {
        CHECK(status == RFC_NOT_FINITE && expected > 1e307);
    } else {
        /* An error of one rounding in a range is m times that in its power, and m goes to 2000. */
        CHECK(fabsl(damage.sum + damage.carry - expected) <= 2e-12 * expected + 1e-300);
    }
    free(pairs);
}

void check_values(const trial *t) {
    for (int kernel = RFC_KERNEL_PORTABLE; kernel >= 0; kernel = next_kernel(kernel)) {
        describe("values, kernel %d", kernel);
        for (const chunk *c = t->chunks; c < t->chunks + t->chunk_count; c++) {
            check_chunk(c, t->signal + c->position, t->gate > 0 ? t->gate : 100, kernel);
            check_transpose(c, kernel);
        }
        check_damage(t, kernel);
    }
}
