/* Exact, streaming rainflow counting.
 *
 * The caller owns all memory. The library never allocates, keeps no state of its own and calls
 * nothing back, so calls on different structs may run at once. A struct starts as all zeros, apart
 * from the fields marked "set". When a buffer is full a call says so and leaves its structs
 * consistent: drain or grow that buffer, and call again for the rest.
 *
 * There are three ways to count:
 *   whole   rfc_count_points: the simplest, for a signal that fits in memory
 *   totals  rfc_feed: sums over the four-point cycles, in no order, at the speed of the vector unit
 *   lists   rfc_find_reversals, then rfc_close_cycles: each cycle in order, with its positions
 * Each leaves a residue, which rfc_treat_residue turns into further cycles. They return an
 * rfc_status. Pointers must not be null, except where that is said to be allowed.
 *
 * A reversal is a turn of the signal, or its first or last sample. A plateau is one point, at its
 * first sample. Positions count samples from 0. A range is the distance from peak to valley, in the
 * samples' unit. A gate, which is at least 0, leaves out the cycles whose range is at most the
 * gate. Sizes and capacities count elements, not bytes.
 */
#ifndef RFC_H
#define RFC_H

#ifdef __cplusplus
extern "C" {
#endif

#if defined(RFC_BUILDING) && defined(_WIN32)
#define RFC_API __declspec(dllexport)
#elif defined(RFC_BUILDING)
#define RFC_API __attribute__((visibility("default")))
#else
#define RFC_API
#endif

enum rfc_constant {
    /* The release, as major * 10000 + minor * 100 + patch. */
    RFC_VERSION = 100,
    /* Changes whenever a struct or a contract in this file does. */
    RFC_ABI_VERSION = 1,
    /* Scratch space holds nothing between calls, and serves one at a time. Align it to 64 bytes. */
    RFC_SCRATCH_BYTES = 160 * 1024,
    /* The free places that rfc_feed needs above the residue. */
    RFC_HEADROOM = 4096,
    /* The least capacity of the output of rfc_find_reversals. */
    RFC_MIN_REVERSALS = 128,
    /* A range's bin is its bits as a double, shifted right by this: 64 bins to an octave. */
    RFC_BIN_SHIFT = 46,
    RFC_BIN_COUNT = 2048 * 64
};

enum rfc_status {
    RFC_OK = 0,
    RFC_NOT_FINITE = 1,  /* a sample is NaN or infinite; a stream has counted all before it */
    RFC_STACK_FULL = 2,  /* the residue needs a larger buffer */
    RFC_OUTPUT_FULL = 3, /* the output needs draining, or a larger buffer */
    RFC_INVALID = 4      /* an argument breaks its contract; nothing was changed */
};

/* Samples are in the machine's byte order, and aligned to their size. */
enum rfc_sample_type { RFC_FLOAT64 = 0, RFC_FLOAT32 = 1, RFC_INT32 = 2, RFC_INT16 = 3 };

/* The further types of an rfc_format. 64-bit integers are rounded to the nearest double. */
enum rfc_stored_type {
    RFC_INT8 = 4,
    RFC_UINT8 = 5,
    RFC_UINT16 = 6,
    RFC_INT24 = 7, /* packed in three bytes */
    RFC_UINT24 = 8,
    RFC_UINT32 = 9,
    RFC_INT64 = 10,
    RFC_UINT64 = 11
};

/* Kernels find the same cycles. Their power sums agree to 1e-12. */
enum rfc_kernel {
    RFC_KERNEL_PORTABLE = 0,
    RFC_KERNEL_AVX2 = 1,
    RFC_KERNEL_AVX512 = 2,
    RFC_KERNEL_NEON = 3
};

enum rfc_method {
    RFC_METHOD_FOUR_POINT = 0, /* of A, B, C, D, the pair B, C closes if it lies within A, D */
    RFC_METHOD_ASTM = 1,       /* ASTM E1049, 5.4.4: a range that holds the start counts a half */
    RFC_METHOD_HCM = 2         /* Clormann and Seeger: material memory, loaded from zero */
};

/* What a residue adds. The last three are defined for a four-point residue only. */
enum rfc_residue_mode {
    RFC_RES_IGNORE = 0,         /* nothing */
    RFC_RES_HALFCYCLES = 1,     /* each step, as half a cycle */
    RFC_RES_FULLCYCLES = 2,     /* each step, as a whole cycle */
    RFC_RES_REPEATED = 3,       /* the cycles that close when the residue follows itself */
    RFC_RES_RP_DIN45667 = 4,    /* rises paired with falls by size; the smaller counts */
    RFC_RES_CLORMANN_SEEGER = 5 /* the cycles that HCM closes in it */
};

typedef struct rfc_point {
    double value;
    long long position;
} rfc_point;

typedef struct rfc_cycle {
    double from;
    double to;
    double count;    /* 1, or 0.5 for a half cycle */
    long long start; /* the position of `from` */
    long long end;   /* the position of `to` */
} rfc_cycle;

typedef struct rfc_points {
    rfc_point *data;    /* set */
    long long capacity; /* set */
    long long size;     /* set, if the points are an input */
} rfc_points;

typedef struct rfc_cycles {
    rfc_cycle *data;    /* set */
    long long capacity; /* set */
    long long size;
    double largest; /* at least the largest range appended since it was last set to 0 */
} rfc_cycles;

/* How samples are stored: sample i lies start + i * stride bytes in, at any alignment. Its value is
 * the double stored * gain + offset, with the product rounded before the sum. */
typedef struct rfc_format {
    long long start;  /* set: in bytes, at least 0 */
    long long stride; /* set: in bytes, at least 1 */
    double gain;      /* set: finite; 1 for none */
    double offset;    /* set: finite */
    int type;         /* set: an rfc_sample_type or an rfc_stored_type */
    int big_endian;   /* set: 1, or 0 for little-endian */
} rfc_format;

/* Where a signal has got to. */
typedef struct rfc_cursor {
    long long samples; /* the position of the next sample; add to it to pass over missing ones */
    rfc_point newest;  /* the last sample; rfc_feed does not keep its position */
    int started;       /* whether there is a newest sample */
    int direction;     /* into it: 1 up, -1 down. For lists, 0 forces a reversal there */
    int kernel;        /* set: rfc_fastest_kernel(), or another that is supported */
    int reserved;      /* 0 */
} rfc_cursor;

/* The sum of range^exponent is (sum + carry) * reference^exponent. Kept in this form, it cannot
 * overflow. */
typedef struct rfc_power_sum {
    double exponent; /* set: positive and finite */
    double reference;
    double sum;
    double carry;
} rfc_power_sum;

typedef struct rfc_bin {
    double count;
    double range_sum;
} rfc_bin;

/* A four-point count that keeps no order and no positions. */
typedef struct rfc_totals {
    rfc_cursor cursor;
    double gate;                /* set */
    double *residue;            /* set; it ends with the newest sample, and is never gated */
    long long residue_capacity; /* set */
    long long residue_size;
    long long cycles; /* closed and above the gate; the residue's are in no total */
    double largest;   /* range; if it overflowed to infinity, the sums and bins mean nothing */

    rfc_power_sum *sums; /* set, or null */
    long long sum_count; /* set */

    rfc_bin *bins;      /* set: RFC_BIN_COUNT of them, or null */
    long long bins_low; /* bins from low up to, but not including, high may have been added to */
    long long bins_high;

    double *pairs;           /* set, or null: receives both ends of each cycle, in either order */
    long long pair_capacity; /* set: in cycles, of two doubles each */
    long long pair_count;    /* set it back to 0 to drain them */
} rfc_totals;

/* A line of an S-N curve, on which a range S fails after cycles * (range / S)^slope cycles. */
typedef struct rfc_sn_line {
    double slope; /* set: these three are positive and finite */
    double range;
    double cycles;
    double bottom; /* set: the least range that it takes, from 0 to that of the line before it */
} rfc_sn_line;

/* The Palmgren-Miner sum is sum + carry. */
typedef struct rfc_damage {
    double scale;  /* set: at least 0; each range is multiplied by this, */
    double factor; /* set: and then by this; 1 for none */
    double sum;
    double carry;
    int kernel;   /* set: as in rfc_cursor */
    int reserved; /* 0 */
} rfc_damage;

/* A count that lists its cycles. */
typedef struct rfc_stack {
    rfc_points residue; /* set: a capacity of at least 1; it ends with the newest point */
    double gate;        /* set */
    int method;         /* set */
    int forced;         /* set to 1 when you force a reversal; four-point only */
    long long primary;  /* HCM: the points on the first-loading curve, less one */
    long long next;     /* where rfc_close_cycles resumes; 0 after RFC_OK */
} rfc_stack;

/* Return the RFC_VERSION and the RFC_ABI_VERSION that the library was built with. */
RFC_API int rfc_version(void);
RFC_API int rfc_abi_version(void);

/* Returns bit k set for each kernel k that this CPU runs. Any other may stop the program with an
 * illegal instruction. It asks the CPU each time, which is slow in a virtual machine. */
RFC_API int rfc_supported_kernels(void);

/* Returns the fastest of those. It asks the CPU too, so keep the answer. */
RFC_API int rfc_fastest_kernel(void);

/* For checking a binding: returns the size of "rfc_point", the offset of "rfc_point.position" and
 * so on, or -1 for an unknown name. */
RFC_API long long rfc_layout(const char *name);

/* Counts `count` samples: samples[first], samples[first + stride] and so on. cursor.samples rises
 * by the number taken, which is all of them on RFC_OK. Cycles that the last sample closes are
 * counted at once, since nothing that follows can reopen them. `stride` is at least 1, `type` is an
 * rfc_sample_type, and `scratch` has RFC_SCRATCH_BYTES.
 *
 * RFC_NOT_FINITE: to go on without that sample, add 1 to cursor.samples and feed those after it.
 * RFC_STACK_FULL: residue_capacity is below residue_size + RFC_HEADROOM.
 * RFC_OUTPUT_FULL: the free pairs are fewer than (residue_size + RFC_HEADROOM) / 2. */
RFC_API int rfc_feed(rfc_totals *totals, const void *samples, long long first, long long count,
                     long long stride, int type, void *scratch);

/* Takes samples as rfc_feed does, and replaces the contents of `out` with the reversals that they
 * confirm, followed by the newest sample. `out` is empty only if there has been no sample yet.
 *
 * RFC_OUTPUT_FULL: use `out`, then call again for the samples that were not taken. */
RFC_API int rfc_find_reversals(rfc_cursor *cursor, const void *samples, long long first,
                               long long count, long long stride, int type, rfc_points *out,
                               void *scratch);

/* rfc_feed and rfc_find_reversals for the values of `count` samples in any format, from sample
 * `first`. A value that overflows is not finite. The format may change from call to call. */
RFC_API int rfc_feed_formatted(rfc_totals *totals, const void *samples, long long first,
                               long long count, const rfc_format *format, void *scratch);
RFC_API int rfc_find_reversals_formatted(rfc_cursor *cursor, const void *samples, long long first,
                                         long long count, const rfc_format *format, rfc_points *out,
                                         void *scratch);

/* Adds the damage of whole cycles, each given by its two ends, such as the pairs of rfc_feed. A
 * range counts on the first line whose bottom it reaches; below the last, it does no damage. There
 * is at least one line.
 *
 * RFC_NOT_FINITE, with nothing changed: a scaled range, or the sum, is NaN or infinite. */
RFC_API int rfc_add_damage(rfc_damage *damage, const double *pairs, long long pair_count,
                           long long line_count, const rfc_sn_line *lines, void *scratch);

/* Pushes an output of rfc_find_reversals through the stack's method, and appends the cycles to
 * `out`. Its first point replaces the newest one on the stack. Its last point closes cycles only
 * if `settle` is not 0; pass 0 if more of the same batch follows.
 *
 * RFC_STACK_FULL, RFC_OUTPUT_FULL: make room, then call again with the same points. */
RFC_API int rfc_close_cycles(rfc_stack *stack, const rfc_points *points, int settle,
                             rfc_cycles *out);

/* Counts a whole signal, or residues laid end to end; the points need not be reversals.
 * Replaces `points` with the residue, and appends the cycles above the gate to `out`. Positions are
 * only passed on, so any numbers will do.
 *
 * RFC_NOT_FINITE, with nothing changed: a value is NaN or infinite.
 * RFC_OUTPUT_FULL, with nothing changed: `out` has room for fewer than points->size cycles. */
RFC_API int rfc_count_points(int method, double gate, rfc_points *points, rfc_cycles *out);

/* Appends to `out` the cycles above the gate that a residue adds. `residue` is used as work space,
 * and its contents are lost. To treat the residue of rfc_feed, copy its values into points.
 *
 * RFC_NOT_FINITE, with nothing changed: a value is NaN or infinite.
 * RFC_STACK_FULL, with nothing changed: its capacity is less than twice its size.
 * RFC_OUTPUT_FULL, with nothing changed: `out` has room for fewer than residue->size cycles. */
RFC_API int rfc_treat_residue(int mode, double gate, rfc_points *residue, rfc_cycles *out);

#ifdef __cplusplus
}
#endif

#endif
