/* Reversals with their positions. */
#include "rfc.h"
#include "scan.h"

int rfc_find_reversals(rfc_cursor *cursor, const void *samples, long long first, long long count,
                       long long stride, int type, rfc_points *out, void *scratch) {
    rfc_format format = rfc_plain_format(type, first, stride);
    return rfc_find_reversals_formatted(cursor, samples, 0, count, &format, out, scratch);
}

/* Scaling can round neighbours to one value, which moves the start of a plateau. So it comes first.
 */
int rfc_find_reversals_formatted(rfc_cursor *cursor, const void *samples, long long first,
                                 long long count, const rfc_format *format, rfc_points *out,
                                 void *scratch) {
    scan s;
    if (out->capacity < RFC_MIN_REVERSALS ||
        !rfc_scan_open(&s, cursor, samples, first, count, format, 0, scratch)) {
        return RFC_INVALID;
    }
    s.search.found = (size_t)rfc_scan_start(&s, &out->data[0]);
    size_t places = (size_t)out->capacity - 1; /* the last is for the newest sample */
    while (rfc_scan_has_more(&s) && places - s.search.found >= WORD) {
        size_t room = places - s.search.found;
        size_t words = 0;
        const void *run = rfc_scan_next(&s, room < BLOCK ? room : BLOCK, &words);
        rfc_scan_advance(&s, s.typed->locate_turns(run, words, &s.search, out->data));
    }
    int status = rfc_scan_close(&s, RFC_OUTPUT_FULL);
    out->data[s.search.found] = cursor->newest;
    out->size = (long long)s.search.found + (cursor->started ? 1 : 0);
    return status;
}
