/* Cuts the samples of one call into runs of whole, contiguous words for a kernel. */
#ifndef RFC_SCAN_H
#define RFC_SCAN_H

#include "reader.h"

typedef struct staging {
    double decoded[BLOCK + SLACK];
    double values[BLOCK + SLACK];
} staging;

typedef struct scan {
    rfc_cursor *cursor;
    reader reader;
    const typed_kernel *typed; /* for the runs */
    size_t width;              /* of a sample in a run, in bytes */
    int converts;              /* whether the runs hold values, and not decoded samples */
    int defers_scaling;        /* whether the runs have yet to be scaled */
    size_t count;              /* shrinks to stop before a sample that is not finite */
    size_t taken;
    size_t steps; /* of the run last handed out, without its padding */
    int met_non_finite;
    staging *staging;
    turn_search search;
} scan;

/* Returns 0 if an argument is invalid. With `may_defer`, the caller can scale what it finds. */
int rfc_scan_open(scan *s, rfc_cursor *cursor, const void *samples, long long first,
                  long long count, const rfc_format *format, int may_defer, staging *space);

/* Takes samples until the direction is known. Returns 1 if that confirms a reversal. This part
 * works in values, because the call before may have had another format. */
int rfc_scan_start(scan *s, rfc_point *reversal);

static inline int rfc_scan_has_more(const scan *s) { return s->taken < s->count; }

/* Returns a run that starts at the last sample taken, and has at most `max_steps` steps. */
const void *rfc_scan_next(scan *s, size_t max_steps, size_t *words);

/* Moves past the words of that run which the kernel has done. */
void rfc_scan_advance(scan *s, size_t words_done);

/* Updates the cursor, all but its direction if scaling is deferred. Returns RFC_OK, RFC_NOT_FINITE,
 * or `unfinished` if samples are left. */
int rfc_scan_close(const scan *s, int unfinished);

#endif
