#include "support.h"

#include <math.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static char description[256];

void check(int holds, const char *text, const char *file, int line) {
    if (!holds) {
        printf("%s:%d: %s fails (%s)\n", file, line, text, description);
        (void)fflush(stdout);
        abort();
    }
}

void describe(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(description, sizeof description, format, arguments);
    va_end(arguments);
}

int is_close(double actual, double expected, double relative) {
    return fabs(actual - expected) <= relative * fabs(expected);
}

void *allocate(size_t count, size_t size) {
    void *memory = calloc(count > 0 ? count : 1, size);
    if (memory == NULL) {
        abort();
    }
    return memory;
}

void *shared_scratch(void) {
    static _Alignas(64) char scratch[RFC_SCRATCH_BYTES];
    return scratch;
}

int next_kernel(int kernel) {
    static int supported;
    supported = supported != 0 ? supported : rfc_supported_kernels();
    while (++kernel <= RFC_KERNEL_NEON) {
        if (supported >> kernel & 1) {
            return kernel;
        }
    }
    return -1;
}

size_t random_below(size_t bound) {
    static uint64_t state = 0x9e3779b97f4a7c15;
    state = state * 6364136223846793005 + 1442695040888963407;
    return (size_t)(state >> 33) % bound;
}

static double next_sample(int shape, size_t i, size_t count, double previous) {
    double side = i % 2 ? 1 : -1;
    switch (shape) {
    case NOISE:
        return (double)random_below(65536) - 32768;
    case FEW_LEVELS:
        return (double)random_below(4);
    case PLATEAUS:
        return random_below(50) == 0 ? (double)random_below(9) : previous;
    case SMOOTH:
        return round(9000 * sin((double)i / 40) + 7000 * sin((double)i / 7.3));
    case SQUARE:
        return side * 100;
    case DECAY_THEN_SPIKE:
        return i + 2 == count ? 32767 : side * (double)(count - i);
    default:
        return side * (double)i;
    }
}

void fill_signal(double *signal, size_t count, int shape) {
    for (size_t i = 0; i < count; i++) {
        signal[i] = next_sample(shape, i, count, i > 0 ? signal[i - 1] : 0);
    }
}

static size_t find_reversals(const double *signal, size_t count, rfc_point *points) {
    size_t n = 0;
    for (size_t i = 0; i < count; i++) {
        if (n > 0 && signal[i] == points[n - 1].value) {
            continue;
        }
        if (n >= 2 &&
            (signal[i] > points[n - 1].value) == (points[n - 1].value > points[n - 2].value)) {
            n--;
        }
        points[n++] = (rfc_point){signal[i], (long long)i};
    }
    return n;
}

plain_count count_plainly(const double *signal, size_t count) {
    rfc_point *stack = allocate(count, sizeof(rfc_point));
    plain_count result = {allocate(count, sizeof(rfc_cycle)), 0, stack, 0};
    size_t reversals = find_reversals(signal, count, stack);
    size_t depth = 0;
    for (size_t i = 0; i < reversals; i++) {
        rfc_point d = stack[i];
        for (; depth >= 3; depth -= 2) {
            double a = stack[depth - 3].value;
            rfc_point b = stack[depth - 2];
            rfc_point c = stack[depth - 1];
            if (fmin(b.value, c.value) < fmin(a, d.value) ||
                fmax(b.value, c.value) > fmax(a, d.value)) {
                break;
            }
            result.cycles[result.cycle_count++] =
                (rfc_cycle){b.value, c.value, 1, b.position, c.position};
        }
        stack[depth++] = d;
    }
    result.residue_size = depth;
    return result;
}

void release(plain_count *count) {
    free(count->cycles);
    free(count->residue);
}

int same_cycle(rfc_cycle a, rfc_cycle b) {
    return a.from == b.from && a.to == b.to && a.count == b.count && a.start == b.start &&
           a.end == b.end;
}
