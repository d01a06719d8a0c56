/* Reads the bytes as a short program, since faults hide at the ends of blocks of 2,048 samples, and
 * a fuzzer is slow to grow inputs of that size. */
#include "trial.h"

#include "../test/stored.h"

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

/* Each sample that is not finite costs a call, so a long run of them would only waste time. */
static void keep_sample(trial *t, const chunk *c, size_t index) {
    enum { MAX_NOT_FINITE = 20 };
    long long at = (long long)index - c->position;
    double value = store_sample(c->samples, &c->format, at, t->signal[index]);
    if (!isfinite(value) && index - t->finite_count >= MAX_NOT_FINITE) {
        value =
            store_sample(c->samples, &c->format, at, is_unsigned(c->format.type) ? -DBL_MAX : 0);
    }
    t->signal[index] = value;
    if (isfinite(value)) {
        t->finite[t->finite_count++] = (rfc_point){value, (long long)index};
    }
}

static double take_finite(bytes *in) {
    double value = take_value(in);
    return isfinite(value) ? value : 1;
}

static rfc_format take_format(bytes *in, size_t layout) {
    static const long long strides[] = {1, 1, 2, 7};
    if (layout & 0x20) {
        size_t choice = take(in, 2);
        rfc_format format = choose_format(choice % FORMAT_CHOICES);
        format.stride += choice >> 13 == 6 ? 32 : 0;
        format.gain = choice >> 14 == 2 ? take_finite(in) : format.gain;
        format.offset = choice >> 14 == 2 ? take_finite(in) : format.offset;
        return format;
    }
    int type = (int)(layout & 3);
    return (rfc_format){.start = layout & 0x10 ? width_of(type) : 0,
                        .stride = strides[layout >> 2 & 3] * width_of(type),
                        .gain = 1,
                        .type = type};
}

static void append_chunk(trial *t, bytes *in) {
    size_t layout = take(in, 1);
    rfc_format format = take_format(in, layout);
    size_t start = t->samples;
    size_t runs = take(in, 1);
    for (size_t i = 0; i < runs % 8; i++) {
        append_run(t, in);
    }
    chunk *c = &t->chunks[t->chunk_count++];
    *c = (chunk){.format = format,
                 .count = (long long)(t->samples - start),
                 .position = (long long)start,
                 .is_plain = !(layout & 0x20),
                 .forces_reversal = layout >> 6 == 3};
    c->samples = room_for_samples(&format, c->count);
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

long long stride_of(const chunk *c) { return c->format.stride / width_of(c->format.type); }

long long index_of(const chunk *c, long long sample) {
    return c->format.start / width_of(c->format.type) + sample * stride_of(c);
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
