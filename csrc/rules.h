/* The counting rules, point by point and with positions. */
#ifndef RFC_RULES_H
#define RFC_RULES_H

#include "rfc.h"

/* A copy of what a rule works on, which the compiler can keep in registers. */
typedef struct counting {
    rfc_point *stack;
    long long depth;
    long long primary;
    double gate;
    rfc_cycles out;
} counting;

static inline int rfc_fits(long long size, long long capacity) {
    return size >= 0 && size <= capacity;
}

/* Needs one free place in `out`, whether or not the cycle passes the gate. */
static inline void rfc_append_cycle(rfc_cycles *out, rfc_point from, rfc_point to, double count,
                                    double gate) {
    out->data[out->size] = (rfc_cycle){from.value, to.value, count, from.position, to.position};
    double range = __builtin_fabs(from.value - to.value);
    out->size += range > gate;
    out->largest = range > out->largest ? range : out->largest;
}

/* Fewer points than this are not worth preparing for rfc_push_steadily. */
enum { STEADY_RUN = 16 };

/* Pushes alternating points through the four-point rule, as far as it can without filling the
 * output or a stack of this capacity. Returns how many it has pushed. */
long long rfc_push_steadily(counting *c, const rfc_point *input, long long count,
                            long long capacity);

/* rfc_count_points without its checks. `out` needs room for each cycle that closes. */
void rfc_count_in_place(int method, double gate, rfc_points *points, rfc_cycles *out);

/* Uses the second half of the residue's buffer as work space. */
void rfc_range_pairs(double gate, rfc_points *residue, rfc_cycles *out);

#endif
