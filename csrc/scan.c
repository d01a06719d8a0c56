#include "scan.h"

/* Adding zero turns -0 into 0, so that results do not depend on which of the two came first. */
static double sample_at(const scan *s, size_t index) {
    return rfc_read_value(&s->reader, index) + 0.0;
}

static int stops_at(scan *s, size_t index) {
    if (__builtin_isfinite(sample_at(s, index))) {
        return 0;
    }
    s->count = index;
    s->met_non_finite = 1;
    return 1;
}

/* A finite sample whose value overflows is missing, and only its value shows that. */
static int cannot_overflow(const reader *r) {
    return r->decoded_type != RFC_FLOAT64 &&
           __builtin_isfinite(__builtin_fabs(r->scaling.gain) * 0x1p128 +
                              __builtin_fabs(r->scaling.offset));
}

int rfc_scan_open(scan *s, rfc_cursor *cursor, const void *samples, long long first,
                  long long count, const rfc_format *format, int may_defer, staging *space) {
    reader *r = &s->reader;
    if (space == NULL || !rfc_reader_open(r, cursor->kernel, samples, first, count, format)) {
        return 0;
    }
    r->scaling.offset += 0.0;
    s->cursor = cursor;
    s->defers_scaling = r->is_scaled && may_defer && cannot_overflow(r);
    s->converts = r->is_scaled && !s->defers_scaling;
    s->typed = s->converts ? &r->kernel->types[RFC_FLOAT64] : r->typed;
    s->width = s->converts ? sizeof(double) : r->width;
    s->count = (size_t)count;
    s->taken = 0;
    s->steps = 0;
    s->met_non_finite = 0;
    s->staging = space;
    s->search = (turn_search){0};
    return 1;
}

int rfc_scan_start(scan *s, rfc_point *reversal) {
    rfc_cursor *cursor = s->cursor;
    int turned = 0;
    while (rfc_scan_has_more(s) && !stops_at(s, s->taken)) {
        rfc_point sample = {sample_at(s, s->taken), cursor->samples + (long long)s->taken};
        s->taken++;
        if (!cursor->started) {
            cursor->started = 1;
            cursor->newest = sample;
        } else if (sample.value != cursor->newest.value) {
            int direction = sample.value > cursor->newest.value ? 1 : -1;
            turned = direction != cursor->direction;
            *reversal = cursor->newest;
            cursor->newest = sample;
            cursor->direction = direction;
        } else if (cursor->direction == 0) {
            /* A dead channel may never move. */
            s->taken = rfc_read_within(&s->reader, s->taken, s->count, sample.value, sample.value,
                                       s->staging->decoded);
        }
        if (cursor->direction != 0) {
            break;
        }
    }
    int is_mirrored = s->defers_scaling && s->reader.scaling.gain < 0;
    s->search.rising = (cursor->direction > 0) != is_mirrored;
    s->search.newest_position = cursor->newest.position;
    return turned;
}

/* Repeats the last sample to fill the word: a plateau holds no turn. */
ALWAYS_INLINE void pad(char *run, size_t steps, size_t padded, size_t width) {
    uint64_t last = 0;
    __builtin_memcpy(&last, run + steps * width, width);
    for (size_t i = steps + 1; i <= padded; i++) {
        __builtin_memcpy(run + i * width, &last, width);
    }
}

const void *rfc_scan_next(scan *s, size_t max_steps, size_t *words) {
    const reader *r = &s->reader;
    const char *from = r->samples + (s->taken - 1) * r->encoding.stride;
    size_t steps = s->count - s->taken;
    steps = steps < max_steps ? steps : max_steps;
    s->steps = steps >= WORD ? steps - steps % WORD : steps;
    s->search.position = s->cursor->samples + (long long)s->taken - 1;
    s->search.ahead = PREFETCH_BYTES;
    *words = (s->steps + WORD - 1) / WORD;
    if (r->is_in_place && !s->converts && steps >= WORD) {
        return from;
    }
    char *run = (char *)(s->converts ? s->staging->values : s->staging->decoded);
    if (s->converts) {
        rfc_read_values(r, s->taken - 1, s->steps + 1, s->staging->values, s->staging->decoded);
    } else {
        r->kernel->decode(&r->encoding, from, s->steps + 1, run);
    }
    s->search.ahead += (uintptr_t)from - (uintptr_t)run;
    /* Constant widths turn each copy into one move. */
    if (s->width == 8) {
        pad(run, s->steps, *words * WORD, 8);
    } else if (s->width == 4) {
        pad(run, s->steps, *words * WORD, 4);
    } else {
        pad(run, s->steps, *words * WORD, 2);
    }
    return run;
}

void rfc_scan_advance(scan *s, size_t words_done) {
    if (words_done * WORD >= s->steps) {
        s->taken += s->steps;
        return;
    }
    s->taken += words_done * WORD;
    /* Bounded, in case another thread has overwritten the sample since the kernel saw it. */
    for (size_t i = s->taken; i < s->count && i < s->taken + WORD; i++) {
        if (stops_at(s, i)) {
            return;
        }
    }
}

int rfc_scan_close(const scan *s, int unfinished) {
    rfc_cursor *cursor = s->cursor;
    if (s->taken > 0 && cursor->direction != 0) {
        cursor->newest = (rfc_point){sample_at(s, s->taken - 1), s->search.newest_position};
        cursor->direction = s->search.rising ? 1 : -1;
    }
    cursor->samples += (long long)s->taken;
    if (rfc_scan_has_more(s)) {
        return unfinished;
    }
    return s->met_non_finite ? RFC_NOT_FINITE : RFC_OK;
}
