/* Times two builds of the library in turn, and tells whether they give the same digits.
 * docs/platforms.md has the command. */
#include <dlfcn.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "../include/rfc.h"

#ifndef SAMPLES
#define SAMPLES 20000000
#endif
#ifndef PASSES
#define PASSES 11
#endif

enum { ROOM = 2 * RFC_HEADROOM };

typedef struct build {
    __typeof__(rfc_feed) *feed;
    __typeof__(rfc_find_reversals) *find_reversals;
    __typeof__(rfc_close_cycles) *close_cycles;
    int kernel;
} build;

typedef struct work {
    const char *name;
    double exponent; /* 0 for a list of cycles */
    int type;
    int has_bins;
} work;

static const work works[] = {
    {"float64", 4, RFC_FLOAT64, 0}, {"float32", 4, RFC_FLOAT32, 0}, {"int16", 4, RFC_INT16, 0},
    {"m=3.5", 3.5, RFC_FLOAT64, 0}, {"bins", 4, RFC_FLOAT64, 1},    {"list", 0, RFC_FLOAT64, 0},
};

static double doubles[SAMPLES];
static float floats[SAMPLES];
static int16_t shorts[SAMPLES];
static _Alignas(64) char scratch[RFC_SCRATCH_BYTES];

static void require(int holds, const char *problem) {
    if (!holds) {
        (void)fprintf(stderr, "%s\n", problem);
        _Exit(1);
    }
}

static build load(const char *path) {
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    require(library != NULL, dlerror());
    __typeof__(rfc_fastest_kernel) *fastest = dlsym(library, "rfc_fastest_kernel");
    require(fastest != NULL, dlerror());
    return (build){dlsym(library, "rfc_feed"), dlsym(library, "rfc_find_reversals"),
                   dlsym(library, "rfc_close_cycles"), fastest()};
}

/* Noise through two low-pass filters, which keep this much of the sample before. */
static void fill(double memory) {
    uint64_t state = 1;
    double once = 0;
    double twice = 0;
    for (size_t i = 0; i < SAMPLES; i++) {
        state = state * 6364136223846793005 + 1442695040888963407;
        once = memory * once + (1 - memory) * ((double)(state >> 11) * 0x1p-52 - 1);
        twice = memory * twice + (1 - memory) * once;
        doubles[i] = twice;
        floats[i] = (float)twice;
        shorts[i] = (int16_t)(twice * INT16_MAX);
    }
}

static double sum_powers(const build *b, const work *w) {
    static double residue[ROOM];
    static rfc_bin bins[RFC_BIN_COUNT];
    const void *samples[] = {[RFC_FLOAT64] = doubles, [RFC_FLOAT32] = floats, [RFC_INT16] = shorts};
    rfc_power_sum power = {.exponent = w->exponent};
    rfc_totals totals = {.cursor.kernel = b->kernel,
                         .residue = residue,
                         .residue_capacity = ROOM,
                         .sums = &power,
                         .sum_count = 1,
                         .bins = w->has_bins ? bins : NULL};
    require(b->feed(&totals, samples[w->type], 0, SAMPLES, 1, w->type, scratch) == RFC_OK,
            "rfc_feed failed");
    return (power.sum + power.carry) * pow(power.reference, power.exponent);
}

static double list_cycles(const build *b) {
    static rfc_point reversals[RFC_HEADROOM];
    static rfc_point residue[ROOM];
    static rfc_cycle cycles[ROOM];
    rfc_cursor cursor = {.kernel = b->kernel};
    rfc_stack stack = {.residue = {residue, ROOM, 0}};
    double count = 0;
    while (cursor.samples < SAMPLES) {
        rfc_points points = {reversals, RFC_HEADROOM, 0};
        rfc_cycles out = {cycles, ROOM, 0, 0};
        int status = b->find_reversals(&cursor, doubles, cursor.samples, SAMPLES - cursor.samples,
                                       1, RFC_FLOAT64, &points, scratch);
        require(b->close_cycles(&stack, &points, status == RFC_OK, &out) == RFC_OK,
                "rfc_close_cycles failed");
        count += (double)out.size;
    }
    return count;
}

/* Has a name of its own, for valgrind --tool=callgrind --dump-after=pass. */
__attribute__((noinline)) double pass(const build *b, const work *w) {
    return w->exponent > 0 ? sum_powers(b, w) : list_cycles(b);
}

static void compare(const build *builds, const work *w, const char *signal) {
    double rates[2] = {0, 0};
    double results[2] = {0, 0};
    for (int i = 0; i < 2 * PASSES; i++) {
        clock_t start = clock();
        results[i % 2] = pass(&builds[i % 2], w);
        double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
        rates[i % 2] = fmax(rates[i % 2], SAMPLES / seconds / 1e6);
    }
    printf("%-7s %-8s %7.0f %7.0f %6.2f  %s\n", signal, w->name, rates[0], rates[1],
           rates[1] / rates[0], results[0] == results[1] ? "same" : "differ");
}

int main(int argc, char **argv) {
    require(argc == 3, "usage: compare_builds LIBRARY LIBRARY");
    const build builds[] = {load(argv[1]), load(argv[2])};
    printf("Million samples a second, best of %d\n", PASSES);
    printf("signal  work       first  second  ratio  digits\n");
    for (int smooth = 0; smooth <= 1; smooth++) {
        fill(smooth ? 0.97 : 0);
        for (size_t i = 0; i < sizeof works / sizeof works[0]; i++) {
            compare(builds, &works[i], smooth ? "smooth" : "white");
        }
    }
    return 0;
}
