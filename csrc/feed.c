/* The fast count: reversals, then sweeps, then a scalar stack for the few points that are left.
 *
 * Gain and offset keep or reverse the order of samples, so a pair that closes among the stored
 * samples closes among their values too. The first two stages therefore work on stored samples.
 * Rounding may give neighbours one value: such a pair is no cycle, and the stack merges such
 * points. */
#include "four_point.h"
#include "rfc.h"
#include "scan.h"

enum {
    /* Survivors wait for the next block, since a short sweep is mostly overhead. */
    WAITING = 1024,
    /* At the end of a call, fewer points than this are quicker on the stack. */
    LAST_SWEEP = 24,
    IDLE_BLOCKS = 4,
    MAX_POINTS = BLOCK + WAITING,
    MAX_PAIRS = MAX_POINTS / 2
};

typedef struct workspace {
    staging staging;
    double points[MAX_POINTS + SLACK];
    double swept[SLACK + MAX_POINTS]; /* filled from its end */
    double popped[2 * MAX_PAIRS];
    double ranges[MAX_PAIRS + SLACK];
    double logs[MAX_PAIRS + SLACK];
} workspace;

_Static_assert(sizeof(workspace) <= RFC_SCRATCH_BYTES, "the scratch space is too small");
_Static_assert(MAX_POINTS + 2 <= RFC_HEADROOM, "a block's points might not fit on the stack");

typedef struct feed {
    rfc_totals *totals;
    workspace *work;
    scan scan;               /* search.found is the number of waiting points */
    const scaling *deferred; /* what the waiting points have yet to be scaled by, or null */
    int starts_with_peak;    /* the waiting points do, before any scaling */
    int idle_blocks;         /* to pass without sweeps, after one that closed nothing */
    size_t popped;           /* pairs that the stack has closed, not yet recorded */
} feed;

static void widen(const typed_kernel *typed, const scaling *deferred, const void *points,
                  size_t count, double *values) {
    static const scaling none = {0, 1, 0};
    typed->scale(points, count, deferred != NULL ? deferred : &none, values);
}

/* `passed` of the pairs are above the gate. */
static void hand_over(rfc_totals *totals, const typed_kernel *typed, const scaling *deferred,
                      const void *pairs, size_t count, size_t passed) {
    double *out = totals->pairs + 2 * totals->pair_count;
    widen(typed, deferred, pairs, 2 * count, out);
    size_t kept = count;
    if (passed < count) {
        kept = 0;
        for (size_t i = 0; i < count; i++) {
            double from = out[2 * i];
            double to = out[2 * i + 1];
            out[2 * kept] = from;
            out[2 * kept + 1] = to;
            kept += __builtin_fabs(from - to) > totals->gate;
        }
    }
    totals->pair_count += (long long)kept;
}

static void record(feed *f, const typed_kernel *typed, const scaling *deferred, const void *pairs,
                   size_t count) {
    if (count == 0) {
        return;
    }
    typed->ranges(pairs, count, deferred, f->work->ranges);
    size_t passed = f->scan.reader.kernel->tally(f->totals, f->work->ranges, count,
                                                 deferred != NULL, f->work->logs);
    if (f->totals->pairs != NULL) {
        hand_over(f->totals, typed, deferred, pairs, count, passed);
    }
}

static void record_popped(feed *f) {
    record(f, &f->scan.reader.kernel->types[RFC_FLOAT64], NULL, f->work->popped, f->popped);
    f->popped = 0;
}

/* Returns the stack's new depth. `sign` is 1 for a peak and -1 for a valley. */
ALWAYS_INLINE size_t push_point(feed *f, double *stack, size_t depth, double d, double sign) {
    double *popped = f->work->popped;
    while (depth >= 3 &&
           rfc_four_point_closes(stack[depth - 3], stack[depth - 2], stack[depth - 1], d, sign)) {
        depth -= 2;
        popped[2 * f->popped] = stack[depth];
        popped[2 * f->popped + 1] = stack[depth + 1];
        if (++f->popped == MAX_PAIRS) {
            record_popped(f);
        }
    }
    stack[depth] = d;
    return depth + 1;
}

/* Returns 1 if the stack ends with a rise, -1 if with a fall, and 0 if with neither. */
static int last_direction(const double *stack, size_t depth) {
    if (depth < 2) {
        return 0;
    }
    return stack[depth - 1] > stack[depth - 2] ? 1 : -1;
}

/* For points that need not alternate. */
static void push_merging(feed *f, const double *points, size_t count) {
    double *stack = f->totals->residue;
    size_t depth = (size_t)f->totals->residue_size;
    for (size_t i = 0; i < count; i++) {
        double d = points[i];
        if (depth == 0 || d != stack[depth - 1]) {
            int direction = depth > 0 && d > stack[depth - 1] ? 1 : -1;
            depth -= direction == last_direction(stack, depth);
            depth = push_point(f, stack, depth, d, direction);
        }
    }
    f->totals->residue_size = (long long)depth;
}

static void push(feed *f, const double *points, size_t count, int starts_with_peak) {
    if (f->deferred != NULL) {
        push_merging(f, points, count);
        return;
    }
    double *stack = f->totals->residue;
    size_t depth = (size_t)f->totals->residue_size;
    double sign = starts_with_peak ? 1 : -1;
    for (size_t i = 0; i < count; i++) {
        depth = push_point(f, stack, depth, points[i], sign);
        sign = -sign;
    }
    f->totals->residue_size = (long long)depth;
}

static void push_waiting(feed *f) {
    size_t count = f->scan.search.found;
    widen(f->scan.typed, f->deferred, f->work->points, count, f->work->swept);
    push(f, f->work->swept, count, f->starts_with_peak);
    f->starts_with_peak ^= (int)(count & 1);
    f->scan.search.found = 0;
}

/* Sweeps until at most `limit` points wait. If little closes, as in a spiral, the stack takes
 * them all, which keeps the time linear. */
static void reduce(feed *f, size_t limit) {
    char *end = (char *)(f->work->swept + SLACK + MAX_POINTS);
    char *pairs = end;
    size_t waiting = f->scan.search.found;
    int worthwhile = f->idle_blocks == 0;
    f->idle_blocks -= !worthwhile && waiting > limit;
    while (waiting > limit && worthwhile) {
        size_t left = f->scan.typed->sweep(f->work->points, waiting, f->starts_with_peak, pairs);
        pairs -= (waiting - left) * f->scan.width;
        worthwhile = left <= waiting - waiting / 8;
        f->idle_blocks = left == waiting ? IDLE_BLOCKS : 0;
        waiting = left;
    }
    record(f, f->scan.typed, f->deferred, pairs, (f->scan.search.found - waiting) / 2);
    f->scan.search.found = waiting;
    if (waiting > limit) {
        push_waiting(f);
    }
}

static int check_room(const feed *f) {
    const rfc_totals *totals = f->totals;
    long long needed = totals->residue_size + RFC_HEADROOM;
    if (needed > totals->residue_capacity) {
        return RFC_STACK_FULL;
    }
    long long free_pairs = totals->pair_capacity - totals->pair_count - (long long)f->popped;
    return totals->pairs != NULL && free_pairs < needed / 2 ? RFC_OUTPUT_FULL : RFC_OK;
}

static int has_valid_settings(const rfc_totals *totals) {
    if (!(totals->gate >= 0) || totals->sum_count < 0 ||
        (totals->sums == NULL && totals->sum_count > 0)) {
        return 0;
    }
    for (long long i = 0; i < totals->sum_count; i++) {
        double exponent = totals->sums[i].exponent;
        if (!(exponent > 0) || !__builtin_isfinite(exponent)) {
            return 0;
        }
    }
    return 1;
}

int rfc_feed(rfc_totals *totals, const void *samples, long long first, long long count,
             long long stride, int type, void *scratch) {
    rfc_format format = rfc_plain_format(type, first, stride);
    return rfc_feed_formatted(totals, samples, 0, count, &format, scratch);
}

int rfc_feed_formatted(rfc_totals *totals, const void *samples, long long first, long long count,
                       const rfc_format *format, void *scratch) {
    /* Field by field, since clearing it whole would call memset, which a release does not link. */
    feed f;
    rfc_cursor *cursor = &totals->cursor;
    if (!has_valid_settings(totals) ||
        !rfc_scan_open(&f.scan, cursor, samples, first, count, format, 1, scratch)) {
        return RFC_INVALID;
    }
    f.totals = totals;
    f.work = scratch;
    f.deferred = f.scan.defers_scaling ? &f.scan.reader.scaling : NULL;
    f.idle_blocks = 0;
    f.popped = 0;
    int room = check_room(&f);
    if (room != RFC_OK) {
        return room;
    }
    /* The top of the stack is the newest sample, which may turn out to be no reversal. */
    totals->residue_size -= totals->residue_size > 0;
    rfc_point reversal;
    if (rfc_scan_start(&f.scan, &reversal)) {
        push(&f, &reversal.value, 1, cursor->direction < 0);
    }
    f.starts_with_peak = (int)f.scan.search.rising;
    while (rfc_scan_has_more(&f.scan) && room == RFC_OK) {
        size_t words = 0;
        const void *run = rfc_scan_next(&f.scan, BLOCK, &words);
        words = f.scan.typed->find_turns(run, words, &f.scan.search, f.work->points);
        rfc_scan_advance(&f.scan, words);
        reduce(&f, WAITING);
        room = check_room(&f);
    }
    reduce(&f, LAST_SWEEP);
    push_waiting(&f);
    int status = rfc_scan_close(&f.scan, room);
    if (cursor->started) {
        push(&f, &cursor->newest.value, 1, cursor->direction > 0);
    }
    if (f.deferred != NULL) {
        cursor->direction = last_direction(totals->residue, (size_t)totals->residue_size);
    }
    record_popped(&f);
    return status;
}
