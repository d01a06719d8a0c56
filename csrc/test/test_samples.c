/* The private functions on stored samples, against plain loops over the values. */
#include <stdlib.h>

#include "../private/rfc_samples.h"
#include "stored.h"

typedef struct trial {
    rfc_format format;
    void *samples;
    double *values;
    long long first;
    long long end;
    int kernel;
} trial;

static void check_widen(const trial *t) {
    double *wide = allocate((size_t)(t->end - t->first), sizeof(double));
    CHECK(rfc_widen(t->kernel, t->samples, t->first, t->end, &t->format, wide, shared_scratch()) ==
          t->end);
    for (long long i = t->first; i < t->end; i++) {
        CHECK(isnan(t->values[i]) ? isnan(wide[i - t->first]) : wide[i - t->first] == t->values[i]);
    }
    free(wide);
}

static void check_outside(const trial *t, double min, double max) {
    long long expected = t->first;
    while (expected < t->end && t->values[expected] >= min && t->values[expected] <= max) {
        expected++;
    }
    double limits[] = {min, max};
    CHECK(rfc_first_outside(t->kernel, t->samples, t->first, t->end, &t->format, limits,
                            shared_scratch()) == expected);
}

static void check_extremes(const trial *t) {
    double min = INFINITY;
    double max = -INFINITY;
    for (long long i = t->first; i < t->end; i++) {
        min = isfinite(t->values[i]) ? fmin(min, t->values[i]) : min;
        max = isfinite(t->values[i]) ? fmax(max, t->values[i]) : max;
    }
    double found[] = {INFINITY, -INFINITY};
    rfc_extremes(t->kernel, t->samples, t->first, t->end, &t->format, found, shared_scratch());
    CHECK(found[0] == min && found[1] == max);
    check_outside(t, min, max);
    check_outside(t, nextafter(min, INFINITY), max);
    check_outside(t, min, nextafter(max, -INFINITY));
    check_outside(t, -INFINITY, INFINITY);
}

static void check_flat_run(const trial *t, long long length) {
    long long start = t->first;
    for (long long i = start + 1; i < t->end && i - start < length; i++) {
        start = t->values[i] == t->values[i - 1] ? start : i;
    }
    CHECK(rfc_start_of_flat_run(t->kernel, t->samples, t->first, t->end, &t->format, &length,
                                shared_scratch()) == start);
}

static void try_format(size_t choice) {
    static const double oddities[] = {NAN, INFINITY, -INFINITY, 1e19, -1e19, 3e17};
    size_t count = random_below(choice % 7 == 0 ? 6000 : 300);
    trial t = {.format = choose_format(choice), .end = (long long)count};
    t.first = (long long)random_below(count / 4 + 1);
    t.samples = room_for_samples(&t.format, t.end);
    t.values = allocate(count, sizeof(double));
    fill_signal(t.values, count, (int)random_below(SHAPE_COUNT));
    for (size_t left = count > 0 ? random_below(3) : 0; left > 0; left--) {
        t.values[random_below(count)] = oddities[random_below(LENGTH(oddities))];
    }
    for (long long i = 0; i < t.end; i++) {
        t.values[i] = store_sample(t.samples, &t.format, i, t.values[i]);
    }
    for (t.kernel = RFC_KERNEL_PORTABLE; t.kernel >= 0; t.kernel = next_kernel(t.kernel)) {
        describe("format %d, kernel %d", (int)choice, t.kernel);
        check_widen(&t);
        check_extremes(&t);
        check_flat_run(&t, 1 + (long long)random_below(6));
        check_flat_run(&t, 1 + (long long)random_below(200));
    }
    free(t.samples);
    free(t.values);
}

static void check_unscaled_zero_keeps_its_sign(void) {
    describe("-0");
    float zero = -0.0F;
    double wide = 1;
    rfc_format format = {.stride = 4, .gain = 1, .type = RFC_FLOAT32};
    rfc_widen(RFC_KERNEL_PORTABLE, &zero, 0, 1, &format, &wide, shared_scratch());
    CHECK(wide == 0 && signbit(wide));
}

static void try_transpose(int kernel, int width, int swaps) {
    enum { MAX_COLUMNS = 40 };
    long long offsets[MAX_COLUMNS];
    long long columns = 1 + (long long)random_below(MAX_COLUMNS);
    long long stride = 0;
    for (long long k = 0; k < columns; k++, stride += width) {
        stride += random_below(12) == 0 ? (long long)random_below(20) : 0;
        offsets[k] = stride;
    }
    offsets[random_below((size_t)columns)] = 0;
    long long rows = (long long)random_below(700);
    long long column_bytes = rows * width + (long long)random_below(3);
    unsigned char *from = allocate((size_t)(rows * stride), 1);
    unsigned char *to = allocate((size_t)(columns * column_bytes), 1);
    for (long long i = 0; i < rows * stride; i++) {
        from[i] = (unsigned char)random_below(256);
    }
    describe("transposing: kernel %d, width %d, swaps %d", kernel, width, swaps);
    CHECK(rfc_transpose(kernel, from, rows, stride, offsets, columns, width, swaps, to,
                        column_bytes) == rows);
    for (long long i = 0; i < columns * column_bytes; i++) {
        long long row = i % column_bytes / width;
        long long byte = swaps ? width - 1 - i % column_bytes % width : i % column_bytes % width;
        CHECK(to[i] == (row < rows ? from[row * stride + offsets[i / column_bytes] + byte] : 0));
    }
    free(from);
    free(to);
}

int main(void) {
    for (size_t choice = 0; choice < FORMAT_CHOICES; choice++) {
        try_format(choice);
    }
    check_unscaled_zero_keeps_its_sign();
    for (int kernel = RFC_KERNEL_PORTABLE; kernel >= 0; kernel = next_kernel(kernel)) {
        for (int round = 0; round < 80; round++) {
            try_transpose(kernel, 1 << round % 4, round / 4 % 2);
        }
    }
    return 0;
}
