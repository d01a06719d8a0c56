#include "private/rfc_samples.h"
#include "reader.h"

/* Its indices are those of the samples. */
static int open_range(reader *r, int kernel, const void *samples, long long first, long long end,
                      const rfc_format *format) {
    return first >= 0 && first <= end && rfc_reader_open(r, kernel, samples, 0, end, format);
}

static size_t block_from(long long first, long long end) {
    return (size_t)(end - first < BLOCK ? end - first : BLOCK);
}

long long rfc_first_outside(int kernel, const void *samples, long long first, long long end,
                            const rfc_format *format, const double *limits, void *scratch) {
    reader r;
    if (!open_range(&r, kernel, samples, first, end, format)) {
        return -1;
    }
    return (long long)rfc_read_within(&r, (size_t)first, (size_t)end, limits[0], limits[1],
                                      scratch);
}

static void include_finite(double *extremes, const double *values, size_t count) {
    double least = extremes[0];
    double largest = extremes[1];
    for (size_t i = 0; i < count; i++) {
        double value = values[i];
        if (__builtin_isfinite(value)) {
            least = value < least ? value : least;
            largest = value > largest ? value : largest;
        }
    }
    extremes[0] = least;
    extremes[1] = largest;
}

long long rfc_extremes(int kernel, const void *samples, long long first, long long end,
                       const rfc_format *format, double *extremes, void *scratch) {
    reader r;
    if (!open_range(&r, kernel, samples, first, end, format)) {
        return -1;
    }
    double *values = (double *)scratch + BLOCK;
    for (; first < end; first += BLOCK) {
        size_t count = block_from(first, end);
        if (rfc_read_extremes(&r, (size_t)first, count, values, scratch)) {
            include_finite(extremes, values, 2);
        } else {
            rfc_read_values(&r, (size_t)first, count, values, scratch);
            include_finite(extremes, values, count);
        }
    }
    return end;
}

long long rfc_widen(int kernel, const void *samples, long long first, long long end,
                    const rfc_format *format, double *values, void *scratch) {
    reader r;
    if (!open_range(&r, kernel, samples, first, end, format)) {
        return -1;
    }
    for (long long at = first; at < end; at += BLOCK) {
        rfc_read_values(&r, (size_t)at, block_from(at, end), values + (at - first), scratch);
    }
    return end;
}

/* Returns where the run that holds `last` starts, looking no further back than `floor`. */
static size_t start_of_run(const reader *r, size_t floor, size_t last) {
    double value = rfc_read_value(r, last);
    while (last > floor && rfc_read_value(r, last - 1) == value) {
        last--;
    }
    return last;
}

/* A run of twice `step` holds two samples that lie `step` apart, so only those are compared. Takes
 * the start of a run, and returns that of the first which may be so long, or of one near the end.
 */
static size_t skip_short_runs(const reader *r, size_t start, size_t end, size_t step,
                              void *scratch) {
    reader probes = *r;
    probes.samples += start * r->encoding.stride;
    probes.encoding.stride *= step;
    probes.is_in_place &= step == 1;
    double *values = (double *)scratch + BLOCK;
    size_t last = (end - 1 - start) / step;
    size_t probe = 0;
    for (size_t block = 4, i = 0, count = 0; i == count && probe < last; probe += i) {
        count = last - probe < block ? last - probe : block;
        block = block < BLOCK / 2 ? 2 * block : block;
        rfc_read_values(&probes, probe, count + 1, values, scratch);
        for (i = 0; i < count && values[i] != values[i + 1];) {
            i++;
        }
    }
    return probe == 0 ? start : start_of_run(r, start + (probe - 1) * step, start + probe * step);
}

/* Looks backwards from where a long enough run would end, so the time is linear on any signal. */
long long rfc_start_of_flat_run(int kernel, const void *samples, long long first, long long end,
                                const rfc_format *format, const long long *length, void *scratch) {
    reader r;
    if (!open_range(&r, kernel, samples, first, end, format) || *length < 1) {
        return -1;
    }
    size_t steps = (size_t)*length - 1;
    size_t start = (size_t)first;
    size_t known = start; /* the values from `start` to here are equal */
    while (known + 1 < (size_t)end && known - start < steps) {
        if (known == start) {
            known = start = skip_short_runs(&r, start, (size_t)end, (steps + 1) / 2, scratch);
        }
        size_t last = (size_t)end - 1 - start < steps ? (size_t)end - 1 : start + steps;
        size_t found = start_of_run(&r, known, last);
        start = found > known ? found : start;
        known = last;
    }
    return (long long)start;
}

long long rfc_transpose(int kernel, const void *rows, long long row_count, long long stride,
                        const long long *offsets, long long column_count, int width, int swaps,
                        void *columns, long long column_bytes) {
    const struct kernel *chosen = rfc_kernel_by_id(kernel);
    if (chosen == NULL || row_count < 0 || stride < 1 || column_count < 0 || column_bytes < 0 ||
        (width != 1 && width != 2 && width != 4 && width != 8)) {
        return -1;
    }
    transposition t = {.rows = rows,
                       .row_count = (size_t)row_count,
                       .stride = (size_t)stride,
                       .offsets = offsets,
                       .columns = columns,
                       .column_count = (size_t)column_count,
                       .column_bytes = (size_t)column_bytes,
                       .width = width,
                       .swaps = swaps};
    chosen->transpose(&t);
    return row_count;
}
