/* Reads samples in any rfc_format, as one of the four types that the kernels count. */
#ifndef RFC_READER_H
#define RFC_READER_H

#include "kernel.h"

typedef struct reader {
    const kernel *kernel;
    const typed_kernel *typed; /* for the decoded type */
    const char *samples;
    encoding encoding;
    scaling scaling; /* from a decoded sample to its value */
    size_t width;    /* of a decoded sample, in bytes */
    int decoded_type;
    int is_scaled;
    int is_in_place; /* whether the samples are an aligned array of the decoded type already */
} reader;

/* Returns the format of samples[0], samples[stride] and so on. It is invalid unless the type is an
 * rfc_sample_type. */
rfc_format rfc_plain_format(int type, long long first, long long stride);

/* Index 0 of the reader is sample `first`. Returns 0 if an argument is invalid. */
int rfc_reader_open(reader *r, int kernel_id, const void *samples, long long first, long long count,
                    const rfc_format *format);

double rfc_read_value(const reader *r, size_t index);

/* Returns decoded samples, side by side: where they lie, or else in `space`. */
const void *rfc_read_decoded(const reader *r, size_t first, size_t count, void *space);

/* `space` is work space for `count` decoded samples. */
void rfc_read_values(const reader *r, size_t first, size_t count, double *values, void *space);

/* Returns the first index from `first` whose value is NaN or outside the limits, or else `end`.
 * `space` is work space for BLOCK decoded samples. */
size_t rfc_read_within(const reader *r, size_t first, size_t end, double min, double max,
                       void *space);

/* Finds the least and the largest of at least one value. Returns 0 if any is not finite. */
int rfc_read_extremes(const reader *r, size_t first, size_t count, double extremes[2], void *space);

#endif
