/* Reads the bytes as a short program, since faults hide at the ends of blocks of 2,048 samples, and
 * a fuzzer is slow to grow inputs of that size. */
#include "trial.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct bytes {
    const uint8_t *data;
    size_t size;
} bytes;

/* Past the end there are zeros. */
static uint64_t take(bytes *in, size_t count) {
    uint64_t value = 0;
    for (size_t i = 0; i < count && in->size > 0; i++, in->size--) {
        value |= (uint64_t)*in->data++ << 8 * i;
    }
    return value;
}

static size_t take_length(bytes *in) {
    size_t small = take(in, 1);
    return small < 200 ? small : take(in, 2) % 6000;
}

static double take_value(bytes *in) {
    static const double edges[] = {-0.0,         NAN,     INFINITY,     -INFINITY, DBL_MAX, 1e-310,
                                   DBL_TRUE_MIN, DBL_MIN, FLT_TRUE_MIN, FLT_MAX,   1e17,    0.1,
                                   -DBL_MAX,     1e305,   INT32_MIN,    INT16_MIN, 1e-170,  1e6};
    size_t kind = take(in, 1);
    if (kind < 200) {
        return (double)kind - 64;
    }
    if (kind < 240) {
        return edges[kind % LENGTH(edges)];
    }
    uint64_t bits = take(in, sizeof bits);
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static void append_run(trial *t, bytes *in) {
    enum { ONE_VALUE, RANDOM, SPIRAL, SAWTOOTH, STAIRS, ECHO, KINDS };
    size_t kind = take(in, 1) % KINDS;
    size_t count = kind == ONE_VALUE ? 1 : take_length(in);
    double scale = take_value(in);
    uint64_t knob = kind == ONE_VALUE ? 0 : take(in, 1);
    uint64_t random = knob;
    for (size_t i = 0; i < count && t->samples < MAX_SAMPLES; i++) {
        random = random * 6364136223846793005 + 1442695040888963407;
        double before = t->samples > knob ? t->signal[t->samples - 1 - knob] : 0;
        double value = scale;
        if (kind == RANDOM) {
            value *= (double)(random >> (63 - knob % 24)) - 1;
        } else if (kind == SPIRAL) {
            value *= (i % 2 ? 1 : -1) * (double)(knob % 2 ? i : count - i);
        } else if (kind == SAWTOOTH) {
            value *= (double)(i % (knob + 1));
        } else if (kind == STAIRS) {
            value *= (double)(i / (knob + 1) % 3);
        } else if (kind == ECHO) {
            value += before;
        }
        t->signal[t->samples++] = value;
    }
}

/* Returns the value as the sample type holds it. */
static double store(const chunk *c, size_t at, double value) {
    switch (c->type) {
    case RFC_FLOAT64:
        return ((double *)c->samples)[at] = value;
    case RFC_FLOAT32:
        return ((float *)c->samples)[at] = (float)value;
    case RFC_INT32:
        return ((int32_t *)c->samples)[at] =
                   (int32_t)(isnan(value) ? 0 : fmin(fmax(value, INT32_MIN), INT32_MAX));
    default:
        return ((int16_t *)c->samples)[at] =
                   (int16_t)(isnan(value) ? 0 : fmin(fmax(value, INT16_MIN), INT16_MAX));
    }
}

/* Each sample that is not finite costs a call, so a long run of them would only waste time. */
static void keep_sample(trial *t, const chunk *c, size_t index) {
    enum { MAX_NOT_FINITE = 20 };
    size_t at = (size_t)(c->first + ((long long)index - c->position) * c->stride);
    double value = store(c, at, t->signal[index]);
    if (!isfinite(value) && index - t->finite_count >= MAX_NOT_FINITE) {
        value = store(c, at, 0);
    }
    t->signal[index] = value;
    if (isfinite(value)) {
        t->finite[t->finite_count++] = (rfc_point){value, (long long)index};
    }
}

static void append_chunk(trial *t, bytes *in) {
    static const size_t widths[] = {8, 4, 4, 2};
    static const long long strides[] = {1, 1, 2, 7};
    size_t layout = take(in, 1);
    size_t start = t->samples;
    size_t runs = take(in, 1);
    for (size_t i = 0; i < runs % 8; i++) {
        append_run(t, in);
    }
    chunk *c = &t->chunks[t->chunk_count++];
    *c = (chunk){.first = (long long)(layout >> 4 & 3),
                 .count = (long long)(t->samples - start),
                 .stride = strides[layout >> 2 & 3],
                 .position = (long long)start,
                 .type = (int)(layout & 3),
                 .forces_reversal = layout >> 6 == 3};
    size_t length = c->count > 0 ? (size_t)(c->first + (c->count - 1) * c->stride + 1) : 0;
    c->samples = allocate(length, widths[c->type]);
    /* Between the samples lie NaNs, or -1. */
    memset(c->samples, 0xff, length * widths[c->type]);
    for (size_t i = start; i < t->samples; i++) {
        keep_sample(t, c, i);
    }
}

static void count_expected(trial *t) {
    double *values = allocate(t->finite_count, sizeof *values);
    for (size_t i = 0; i < t->finite_count; i++) {
        values[i] = t->finite[i].value;
    }
    t->plain = count_plainly(values, t->finite_count);
    free(values);
    keep_above(t->gate, &t->plain);
    for (size_t i = 0; i < t->plain.cycle_count; i++) {
        t->plain.cycles[i].start = t->finite[t->plain.cycles[i].start].position;
        t->plain.cycles[i].end = t->finite[t->plain.cycles[i].end].position;
    }
    for (size_t i = 0; i < t->plain.residue_size; i++) {
        t->plain.residue[i].position = t->finite[t->plain.residue[i].position].position;
    }
}

void read_trial(trial *t, const uint8_t *data, size_t size) {
    static const double exponents[] = {4,  3,   5,   10,    1,     2,   7,   12,
                                       13, 3.5, 8.7, 0.001, 511.5, 512, 513, 2000};
    bytes in = {data, size};
    size_t flags = take(&in, 1);
    t->has_bins = (flags & 1) != 0;
    t->has_pairs = (flags & 2) != 0;
    double gate = flags & 4 ? fabs(take_value(&in)) : 0;
    /* fmax would pass a signalling NaN on, which the library refuses. */
    t->gate = isnan(gate) ? 0 : gate;
    t->method = (int)(flags >> 3) % 3;
    t->sum_count = take(&in, 1) % (MAX_SUMS + 1);
    for (size_t i = 0; i < t->sum_count; i++) {
        size_t choice = take(&in, 1);
        t->exponents[i] = choice < 128 ? exponents[choice % LENGTH(exponents)] : (double)choice / 7;
    }
    t->spare_residue = (long long)take_length(&in);
    t->spare_reversals = (long long)take_length(&in);
    t->spare_cycles = (long long)take_length(&in);
    memset(shared_scratch(), (int)take(&in, 1), RFC_SCRATCH_BYTES);
    t->chunk_count = t->samples = t->finite_count = 0;
    while (in.size > 0 && t->chunk_count < MAX_CHUNKS) {
        append_chunk(t, &in);
    }
    count_expected(t);
}

void release_trial(trial *t) {
    for (size_t i = 0; i < t->chunk_count; i++) {
        free(t->chunks[i].samples);
    }
    release(&t->plain);
}

void check_progress(const trial *t, const chunk *c, long long before, int status,
                    rfc_cursor *cursor) {
    long long end = c->position + c->count;
    CHECK(status != RFC_INVALID && cursor->samples >= before && cursor->samples <= end);
    CHECK(status != RFC_OK || cursor->samples == end);
    if (status == RFC_NOT_FINITE) {
        CHECK(cursor->samples < end && !isfinite(t->signal[cursor->samples]));
        cursor->samples++;
    }
}

rfc_points copy_points(const rfc_point *points, size_t size, size_t capacity) {
    rfc_points copy = {allocate(capacity, sizeof *points), (long long)capacity, (long long)size};
    memcpy(copy.data, points, size * sizeof *points);
    return copy;
}

rfc_cycles room_for_cycles(size_t capacity) {
    return (rfc_cycles){allocate(capacity, sizeof(rfc_cycle)), (long long)capacity, 0, 0};
}

void keep_above(double gate, plain_count *count) {
    size_t kept = 0;
    for (size_t i = 0; i < count->cycle_count; i++) {
        if (fabs(count->cycles[i].from - count->cycles[i].to) > gate) {
            count->cycles[kept++] = count->cycles[i];
        }
    }
    count->cycle_count = kept;
}

void check_same_cycles(const rfc_cycles *actual, const rfc_cycle *expected, size_t count) {
    CHECK(actual->size == (long long)count);
    for (size_t i = 0; i < count; i++) {
        CHECK(same_cycle(actual->data[i], expected[i]));
        CHECK(actual->largest >= fabs(expected[i].from - expected[i].to));
    }
}
