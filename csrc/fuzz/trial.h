/* A signal and settings, made from a fuzzer's bytes, and the checks that are run on them. */
#ifndef RFC_FUZZ_TRIAL_H
#define RFC_FUZZ_TRIAL_H

#include <stdint.h>

#include "../test/support.h"

enum { MAX_CHUNKS = 48, MAX_SAMPLES = 12000, MAX_SUMS = 5 };

/* The samples of one call, in a buffer that ends with the last of them. */
typedef struct chunk {
    void *samples;
    rfc_format format;
    long long count;
    long long position;  /* of its first sample */
    int is_plain;        /* whether rfc_feed and rfc_find_reversals can take it */
    int forces_reversal; /* after its last sample, in a count that allows it */
} chunk;

typedef struct trial {
    chunk chunks[MAX_CHUNKS];
    size_t chunk_count;
    double signal[MAX_SAMPLES];
    size_t samples;
    rfc_point finite[MAX_SAMPLES];
    size_t finite_count;
    plain_count plain; /* of the finite samples, above the gate */

    double gate;
    double exponents[MAX_SUMS];
    size_t sum_count;
    int has_bins;
    int has_pairs;
    int method;
    long long spare_residue; /* places beyond the least that the contract allows */
    long long spare_reversals;
    long long spare_cycles;
} trial;

void read_trial(trial *t, const uint8_t *data, size_t size);
void release_trial(trial *t);

/* For a plain chunk, in elements. */
long long stride_of(const chunk *c);
long long index_of(const chunk *c, long long sample);

/* Checks that a call stopped where it should have, and passes over a sample that is not finite. */
void check_progress(const trial *t, const chunk *c, long long before, int status,
                    rfc_cursor *cursor);

/* A copy in a buffer of exactly this capacity. */
rfc_points copy_points(const rfc_point *points, size_t size, size_t capacity);
rfc_cycles room_for_cycles(size_t capacity);
void keep_above(double gate, plain_count *count);
void check_same_cycles(const rfc_cycles *actual, const rfc_cycle *expected, size_t count);

void check_totals(const trial *t);
void check_values(const trial *t);
void check_lists(const trial *t);
void check_residue_modes(const trial *t);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
