/* Looks at stored samples without counting them. This is for Rainflow's Java library alone, and may
 * change in any release.
 *
 * A value is a sample after its format's gain and offset. Each function takes the samples from
 * index `first` up to, but not including, `end`. `kernel` is a supported rfc_kernel, and `scratch`
 * has RFC_SCRATCH_BYTES. Each returns -1 for an invalid argument. The first four have one shape,
 * since the JVM takes milliseconds to link each new one. */
#ifndef RFC_SAMPLES_H
#define RFC_SAMPLES_H

#include "rfc.h"

/* Returns the first index whose value is NaN or outside limits[0] to limits[1], or else `end`. */
RFC_API long long rfc_first_outside(int kernel, const void *samples, long long first, long long end,
                                    const rfc_format *format, const double *limits, void *scratch);

/* Lowers extremes[0] to the least finite value, and raises extremes[1] to the largest. Returns
 * `end`. */
RFC_API long long rfc_extremes(int kernel, const void *samples, long long first, long long end,
                               const rfc_format *format, double *extremes, void *scratch);

/* Writes the values side by side, and returns `end`. */
RFC_API long long rfc_widen(int kernel, const void *samples, long long first, long long end,
                            const rfc_format *format, double *values, void *scratch);

/* Returns the start of the first run of at least `length` equal values, or else of the run that
 * reaches `end`. A NaN equals nothing. */
RFC_API long long rfc_start_of_flat_run(int kernel, const void *samples, long long first,
                                        long long end, const rfc_format *format,
                                        const long long *length, void *scratch);

/* Copies the elements of `width` bytes (1, 2, 4 or 8) at offsets[k] of each row side by side to
 * columns + k * column_bytes, and reverses their bytes if `swaps`. `stride` and the offsets are in
 * bytes. Returns `row_count`. */
RFC_API long long rfc_transpose(int kernel, const void *rows, long long row_count, long long stride,
                                const long long *offsets, long long column_count, int width,
                                int swaps, void *columns, long long column_bytes);

#endif
