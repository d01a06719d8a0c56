/* Every kernel, sample type and format against the plain counter, fed in chunks into buffers that
 * are as small as the contracts allow. */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "stored.h"

typedef struct trial {
    void *samples;
    long long count;
    long long stride;
    int type;
    const rfc_format *format; /* in place of the stride and the type, or null */
    int kernel;
    size_t max_chunk;
    double gate;
    plain_count expected; /* gated */
} trial;

static void *store(const double *signal, size_t count, size_t stride, int type) {
    static const size_t widths[] = {8, 4, 4, 2};
    void *samples = allocate(count > 0 ? (count - 1) * stride + 1 : 0, widths[type]);
    for (size_t i = 0; i < count; i++) {
        if (type == RFC_FLOAT64) {
            ((double *)samples)[i * stride] = signal[i];
        } else if (type == RFC_FLOAT32) {
            ((float *)samples)[i * stride] = (float)signal[i];
        } else if (type == RFC_INT32) {
            ((int32_t *)samples)[i * stride] = (int32_t)signal[i];
        } else {
            ((int16_t *)samples)[i * stride] = (int16_t)signal[i];
        }
    }
    return samples;
}

static long long next_chunk(const trial *t, long long done) {
    long long chunk = 1 + (long long)random_below(t->max_chunk);
    return chunk < t->count - done ? chunk : t->count - done;
}

static void *resized(void *memory, long long count, size_t size) {
    memory = realloc(memory, (size_t)count * size);
    if (memory == NULL) {
        abort();
    }
    return memory;
}

/* The same for any order of cycles, and of a cycle's two ends. */
static uint64_t fingerprint(double from, double to) {
    double ends[] = {fmin(from, to) + 0.0, fmax(from, to) + 0.0};
    uint64_t bits[2];
    memcpy(bits, ends, sizeof bits);
    uint64_t key = ((bits[0] ^ bits[0] >> 31) * 0xbf58476d1ce4e5b9 + bits[1]);
    key = (key ^ key >> 33) * 0x9e3779b97f4a7c15;
    return (key ^ key >> 29) * 0xbf58476d1ce4e5b9;
}

static void check_totals(const trial *t) {
    rfc_power_sum power = {.exponent = 4};
    rfc_totals totals = {
        .cursor.kernel = t->kernel, .gate = t->gate, .sums = &power, .sum_count = 1};
    totals.pairs = allocate(1, sizeof(double));
    uint64_t pairs = 0;
    while (totals.cursor.samples < t->count) {
        long long done = totals.cursor.samples;
        long long count = next_chunk(t, done);
        int status = t->format != NULL ? rfc_feed_formatted(&totals, t->samples, done, count,
                                                            t->format, shared_scratch())
                                       : rfc_feed(&totals, t->samples, done * t->stride, count,
                                                  t->stride, t->type, shared_scratch());
        for (long long i = 0; i < totals.pair_count; i++) {
            pairs += fingerprint(totals.pairs[2 * i], totals.pairs[2 * i + 1]);
        }
        totals.pair_count = 0;
        if (status != RFC_OK) {
            CHECK(status == RFC_STACK_FULL || status == RFC_OUTPUT_FULL);
            totals.residue_capacity = totals.residue_size + RFC_HEADROOM;
            totals.residue = resized(totals.residue, totals.residue_capacity, sizeof(double));
            totals.pair_capacity = totals.residue_capacity / 2;
            totals.pairs = resized(totals.pairs, totals.pair_capacity, 2 * sizeof(double));
        }
    }
    double sum = 0;
    double largest = 0;
    for (size_t i = 0; i < t->expected.cycle_count; i++) {
        rfc_cycle cycle = t->expected.cycles[i];
        pairs -= fingerprint(cycle.from, cycle.to);
        sum += pow((cycle.from - cycle.to) / power.reference, 4);
        largest = fmax(largest, fabs(cycle.from - cycle.to));
    }
    CHECK(totals.cycles == (long long)t->expected.cycle_count);
    CHECK(pairs == 0);
    CHECK(totals.largest == largest);
    CHECK(is_close(power.sum + power.carry, sum, 1e-12));
    CHECK(totals.residue_size == (long long)t->expected.residue_size);
    for (long long i = 0; i < totals.residue_size; i++) {
        CHECK(totals.residue[i] == t->expected.residue[i].value);
    }
    free(totals.residue);
    free(totals.pairs);
}

static size_t close_all(const trial *t, rfc_stack *stack, const rfc_points *points, int settle,
                        size_t seen) {
    long long capacity = 1 + (long long)random_below(random_below(2) ? 3 : 400);
    rfc_cycle *buffer = allocate((size_t)capacity, sizeof *buffer);
    int status = RFC_OUTPUT_FULL;
    while (status != RFC_OK) {
        rfc_cycles out = {buffer, capacity, 0, 0};
        status = rfc_close_cycles(stack, points, settle, &out);
        CHECK(status != RFC_INVALID);
        for (long long i = 0; i < out.size; i++, seen++) {
            CHECK(seen < t->expected.cycle_count &&
                  same_cycle(buffer[i], t->expected.cycles[seen]));
        }
        if (status == RFC_STACK_FULL) {
            stack->residue.capacity *= 2;
            stack->residue.data =
                resized(stack->residue.data, stack->residue.capacity, sizeof(rfc_point));
        }
    }
    free(buffer);
    return seen;
}

static void check_list(const trial *t) {
    rfc_cursor cursor = {.kernel = t->kernel};
    size_t places = 1 + random_below(random_below(2) ? 2 : 400);
    rfc_stack stack = {.residue = {allocate(places, sizeof(rfc_point)), (long long)places, 0},
                       .gate = t->gate};
    long long capacity = RFC_MIN_REVERSALS + (long long)random_below(3000);
    rfc_points points = {allocate((size_t)capacity, sizeof(rfc_point)), capacity, 0};
    size_t seen = 0;
    while (cursor.samples < t->count) {
        long long done = cursor.samples;
        long long count = next_chunk(t, done);
        int status = t->format != NULL
                         ? rfc_find_reversals_formatted(&cursor, t->samples, done, count, t->format,
                                                        &points, shared_scratch())
                         : rfc_find_reversals(&cursor, t->samples, done * t->stride, count,
                                              t->stride, t->type, &points, shared_scratch());
        CHECK(status == RFC_OK || status == RFC_OUTPUT_FULL);
        seen = close_all(t, &stack, &points, status == RFC_OK, seen);
    }
    CHECK(seen == t->expected.cycle_count);
    CHECK(stack.residue.size == (long long)t->expected.residue_size);
    for (long long i = 0; i < stack.residue.size; i++) {
        CHECK(stack.residue.data[i].value == t->expected.residue[i].value);
        CHECK(stack.residue.data[i].position == t->expected.residue[i].position);
    }
    free(stack.residue.data);
    free(points.data);
}

static void apply_gate(plain_count *count, double gate) {
    size_t kept = 0;
    for (size_t i = 0; i < count->cycle_count; i++) {
        if (fabs(count->cycles[i].from - count->cycles[i].to) > gate) {
            count->cycles[kept++] = count->cycles[i];
        }
    }
    count->cycle_count = kept;
}

static void try_signal(int round) {
    static const size_t max_chunks[] = {3, 200, 5000, 1000000};
    int shape = round % SHAPE_COUNT;
    size_t count = random_below(round % 2 ? 300 : 20000);
    double *signal = allocate(count, sizeof(double));
    fill_signal(signal, count, shape);
    trial t = {.count = (long long)count, .gate = random_below(3) == 0 ? 2 : 0};
    t.expected = count_plainly(signal, count);
    apply_gate(&t.expected, t.gate);
    for (t.type = RFC_FLOAT64; t.type <= RFC_INT16; t.type++) {
        t.stride = random_below(4) == 0 ? 3 : 1;
        t.samples = store(signal, count, (size_t)t.stride, t.type);
        t.max_chunk = max_chunks[count < 2000 ? random_below(4) : 1 + random_below(3)];
        for (t.kernel = RFC_KERNEL_PORTABLE; t.kernel >= 0; t.kernel = next_kernel(t.kernel)) {
            describe("round %d, shape %d, type %d, kernel %d", round, shape, t.type, t.kernel);
            check_totals(&t);
            check_list(&t);
        }
        free(t.samples);
    }
    release(&t.expected);
    free(signal);
}

static void try_format(size_t choice) {
    static const size_t max_chunks[] = {3, 200, 1000000};
    rfc_format format = choose_format(choice);
    size_t count = random_below(random_below(8) == 0 ? 9000 : 400);
    double *signal = allocate(count, sizeof(double));
    fill_signal(signal, count, (int)random_below(SHAPE_COUNT));
    /* Values that overflow are for the fuzzer. */
    format.gain = fmin(format.gain, 1e280);
    trial t = {.count = (long long)count, .format = &format, .gate = random_below(4) == 0 ? 8 : 0};
    t.samples = room_for_samples(&format, t.count);
    for (long long i = 0; i < t.count; i++) {
        signal[i] = store_sample(t.samples, &format, i, signal[i]);
    }
    t.expected = count_plainly(signal, count);
    apply_gate(&t.expected, t.gate);
    t.max_chunk = max_chunks[random_below(LENGTH(max_chunks))];
    for (t.kernel = RFC_KERNEL_PORTABLE; t.kernel >= 0; t.kernel = next_kernel(t.kernel)) {
        describe("format %d, kernel %d", (int)choice, t.kernel);
        check_totals(&t);
        check_list(&t);
    }
    release(&t.expected);
    free(t.samples);
    free(signal);
}

int main(void) {
    printf("kernel mask: %d\n", rfc_supported_kernels());
    for (int round = 0; round < 420; round++) {
        try_signal(round);
    }
    for (size_t choice = 0; choice < FORMAT_CHOICES; choice++) {
        try_format(choice);
    }
    return 0;
}
