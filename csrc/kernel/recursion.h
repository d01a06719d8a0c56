/* The work of rfc_filter. Each lane adds its terms in one order, whatever the vectors' width. */
#ifndef RFC_RECURSION_H
#define RFC_RECURSION_H

#include <stddef.h>

#include "../private/rfc_filter.h"
#include "vectors.h"

enum {
    GROUP = RFC_FILTER_GROUP,
    STATES = RFC_FILTER_STATES,
    ROW_VECTORS = (GROUP + STATES + LANES - 1) / LANES,
    FILTER_TILE = 32 * GROUP
};

static inline doubles matrix_part(const double *filter, size_t row, size_t vector) {
    return *(const doubles *)(filter + row * RFC_FILTER_ROW + vector * LANES);
}

/* Turns a group's samples into its outputs, and moves the state past it. */
static inline __attribute__((always_inline)) void
filter_group(const double *filter, const double *changes, double *values, double *state) {
    doubles sums[ROW_VECTORS];
#pragma GCC unroll 8
    for (size_t v = 0; v < ROW_VECTORS; v++) {
        doubles sum = changes[0] * matrix_part(filter, 0, v);
#pragma GCC unroll 8
        for (size_t i = 1; i < GROUP; i++) {
            if (i < (v + 1) * LANES) {
                sum += changes[i] * matrix_part(filter, i, v);
            }
        }
        /* The state comes last and in pairs, since the next group waits for it. */
        sums[v] = (sum + (state[0] * matrix_part(filter, GROUP, v) +
                          state[1] * matrix_part(filter, GROUP + 1, v))) +
                  (state[2] * matrix_part(filter, GROUP + 2, v) +
                   state[3] * matrix_part(filter, GROUP + 3, v));
    }
#pragma GCC unroll 8
    for (size_t v = 0; v < GROUP / LANES; v++) {
        doubles *out = (doubles *)(values + v * LANES);
        *out = filter[RFC_FILTER_GAIN] * *out + sums[v];
    }
#pragma GCC unroll 8
    for (size_t i = 0; i < STATES; i++) {
        state[i] = sums[(GROUP + i) / LANES][(GROUP + i) % LANES];
    }
}

/* Takes whole groups, and at most a tile. */
static void filter_tile(double *filter, double *values, size_t count) {
    double changes[FILTER_TILE];
    double state[STATES];
    changes[0] = values[0] - filter[RFC_FILTER_LAST];
    for (size_t i = 1; i < count; i++) {
        changes[i] = values[i] - values[i - 1];
    }
    filter[RFC_FILTER_LAST] = values[count - 1];
    for (size_t i = 0; i < STATES; i++) {
        state[i] = filter[RFC_FILTER_STATE + i];
    }
    for (size_t i = 0; i + GROUP <= count; i += GROUP) {
        filter_group(filter, changes + i, values + i, state);
    }
    /* States that fade are dropped before they become subnormal, which is slow. */
    for (size_t i = 0; i < STATES; i++) {
        filter[RFC_FILTER_STATE + i] = __builtin_fabs(state[i]) < 1e-280 ? 0 : state[i];
    }
}

/* Takes at most what the pending group lacks. That group is worked out anew from its start. */
static void filter_part(double *filter, double *values, size_t count) {
    size_t pending = (size_t)filter[RFC_FILTER_PENDING];
    double group[GROUP] = {0};
    double state[STATES];
    for (size_t i = 0; i < count; i++) {
        filter[RFC_FILTER_CHANGES + pending + i] = values[i] - filter[RFC_FILTER_LAST];
        filter[RFC_FILTER_LAST] = group[pending + i] = values[i];
    }
    for (size_t i = 0; i < STATES; i++) {
        state[i] = filter[RFC_FILTER_STATE + i];
    }
    filter_group(filter, filter + RFC_FILTER_CHANGES, group, state);
    for (size_t i = 0; i < count; i++) {
        values[i] = group[pending + i];
    }
    for (size_t i = 0; i < STATES && pending + count == GROUP; i++) {
        filter[RFC_FILTER_STATE + i] = state[i];
    }
    filter[RFC_FILTER_PENDING] = (double)((pending + count) % GROUP);
}

static void run_filter(double *filter, double *values, size_t count) {
    while (count > 0) {
        size_t room = GROUP - (size_t)filter[RFC_FILTER_PENDING];
        size_t taken = count < room ? count : room;
        if (taken == GROUP) {
            taken = count < FILTER_TILE ? count - count % GROUP : FILTER_TILE;
            filter_tile(filter, values, taken);
        } else {
            filter_part(filter, values, taken);
        }
        values += taken;
        count -= taken;
    }
}

#endif
