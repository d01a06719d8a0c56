/* Reversals and sweeps for one sample type. assemble.h includes this once for each. */
#define TYPED(name) JOIN(name, TYPE)

#if IS_FLOAT
/* A sum is finite only if its terms are. One that overflows gets a second look. */
ALWAYS_INLINE int TYPED(all_finite)(const SAMPLE *x) {
    typedef SAMPLE lanes __attribute__((vector_size(VECTOR_BYTES), aligned(WIDTH), may_alias));
    const lanes *v = (const lanes *)x;
    lanes even = v[0];
    lanes odd = v[1];
#pragma GCC unroll 16
    for (int i = 2; i < WORD * WIDTH / VECTOR_BYTES; i += 2) {
        even += v[i];
        odd += v[i + 1];
    }
    if (__builtin_expect(!any_lane((masks)((even + odd) * 0 != 0)), 1)) {
        return 1;
    }
    int finite = 1;
    for (int i = 0; i < WORD; i++) {
        finite &= __builtin_isfinite(x[i]) != 0;
    }
    return finite;
}
#else
static inline int TYPED(all_finite)(const SAMPLE *x) {
    (void)x;
    return 1;
}
#endif

/* Bit i is set if the signal turns as it leaves x[i]. An addition's carry runs a rise across the
 * plateau after it. */
static inline uint64_t TYPED(turns)(const SAMPLE *x, uint64_t flat, uint64_t *rising) {
    uint64_t up = TYPED(greater)(x + 1, x);
    up |= flat & ~(flat + ((up << 1 | *rising) & flat));
    uint64_t turns = up ^ (up << 1 | *rising);
    *rising = up >> 63;
    return turns;
}

/* Asks for a quarter of a word that is yet to come; all at once, the requests would queue. The
 * address may lie past the signal, which a prefetch allows but pointer arithmetic does not. */
static inline void TYPED(prefetch)(const SAMPLE *x, uintptr_t ahead, uintptr_t quarter) {
    enum { LINE = 64 };
#pragma GCC unroll 2
    for (uintptr_t line = quarter * WIDTH / 4; line < (quarter + 1) * WIDTH / 4; line++) {
        /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
        __builtin_prefetch((const void *)((uintptr_t)x + ahead + LINE * line), 0, 2);
    }
}

static inline SAMPLE *TYPED(pick)(const SAMPLE *x, uint64_t turns, SAMPLE *to) {
    enum { FEW = 8 };
    int found = __builtin_popcountll(turns);
    if (found <= FEW) {
        /* An oversampled signal. Always picking as many spares a branch. */
#pragma GCC unroll 8
        for (int i = 0; i < FEW; i++, turns &= turns - 1) {
            __builtin_memcpy(to + i, x + (turns != 0 ? __builtin_ctzll(turns) : WORD), WIDTH);
        }
    } else {
        pack((const char *)x, turns, (char *)to, NULL, WIDTH);
    }
    return to + found;
}

/* Picking lags behind comparing, whose results take long to arrive. */
static size_t TYPED(find_turns)(const void *samples, size_t words, turn_search *search,
                                void *points) {
    enum { LAG = 2 };
    const SAMPLE *x = samples;
    SAMPLE *to = (SAMPLE *)points + search->found;
    uint64_t rising = search->rising;
    uintptr_t distance = search->ahead;
    uint64_t turns[BLOCK / WORD];
    size_t compared = 0;
    for (size_t picked = 0, step = 0; picked < words; step++) {
        const SAMPLE *ahead = x + compared * WORD;
        TYPED(prefetch)(ahead, distance, 0);
        if (compared < words && TYPED(all_finite)(ahead + 1)) {
            TYPED(prefetch)(ahead, distance, 1);
            uint64_t flat = TYPED(equal)(ahead + 1, ahead);
            TYPED(prefetch)(ahead, distance, 2);
            turns[compared++] = TYPED(turns)(ahead, flat, &rising);
            TYPED(prefetch)(ahead, distance, 3);
        } else {
            words = compared;
        }
        if (step >= LAG && picked < compared) {
            to = TYPED(pick)(x + picked * WORD, turns[picked], to);
            picked++;
        }
    }
    search->rising = rising;
    search->found = (size_t)(to - (SAMPLE *)points);
    return compared;
}

static size_t TYPED(locate_turns)(const void *samples, size_t words, turn_search *search,
                                  rfc_point *points) {
    const SAMPLE *x = samples;
    rfc_point *to = points + search->found;
    uint64_t rising = search->rising;
    long long position = search->position;
    long long arrival = search->newest_position;
    size_t word = 0;
    for (; word < words && TYPED(all_finite)(x + 1); word++, x += WORD, position += WORD) {
        for (uintptr_t quarter = 0; quarter < 4; quarter++) {
            TYPED(prefetch)(x, search->ahead, quarter);
        }
        uint64_t flat = TYPED(equal)(x + 1, x);
        uint64_t turns = TYPED(turns)(x, flat, &rising);
        /* Without a plateau, each turn is at its own sample. */
        for (int plain = flat == 0 && arrival == position; plain && turns != 0;
             turns &= turns - 1) {
            long long at = __builtin_ctzll(turns);
            *to++ = (rfc_point){(double)x[at] + 0.0, position + at};
        }
        for (; turns != 0; turns &= turns - 1) {
            int at = __builtin_ctzll(turns);
            uint64_t moves = ~flat & ((1ULL << at) - 1);
            long long first = moves != 0 ? position + WORD - __builtin_clzll(moves) : arrival;
            *to++ = (rfc_point){(double)x[at] + 0.0, first};
        }
        arrival = ~flat != 0 ? position + WORD - __builtin_clzll(~flat) : arrival;
    }
    search->rising = rising;
    search->found = (size_t)(to - points);
    search->newest_position = arrival;
    return word;
}

/* A point "shrinks" if the next of its kind lies no further out. Points j and j + 1 close when
 * j - 1 shrinks and j does not. Such pairs never overlap, and the order of removal does not change
 * the ranges and means counted, so one pass without branches takes them all: two thirds of the
 * points, on noise. A tie shrinks for valleys but not for peaks, which costs one comparison for
 * both and clears a constant amplitude in a single pass. */
__attribute__((nonnull)) static size_t TYPED(sweep)(void *points, size_t count,
                                                    int starts_with_peak, void *pairs_end) {
    SAMPLE *p = points;
    SAMPLE *dropped = pairs_end;
    uint64_t valleys = starts_with_peak ? 0xaaaaaaaaaaaaaaaaULL : 0x5555555555555555ULL;
    uint64_t shrinks_before = 0;
    uint64_t opens_before = 0;
    size_t gone = 0;
    for (size_t at = 0; at < count; at += WORD) {
        uint64_t shrinks = TYPED(greater)(p + at, p + at + 2) ^ valleys;
        uint64_t opens = (shrinks << 1 | shrinks_before) & ~shrinks;
        size_t left = count - at;
        if (left < WORD + 2) {
            opens &= left > 2 ? (1ULL << (left - 2)) - 1 : 0;
        }
        uint64_t drops = opens | opens << 1 | opens_before;
        shrinks_before = shrinks >> 63;
        opens_before = opens >> 63;
        pack((char *)(p + at), ~drops, (char *)(p + at - gone), (char *)(dropped - gone), WIDTH);
        gone += (size_t)__builtin_popcountll(drops);
    }
    return count - gone;
}

static inline double TYPED(scaled)(const scaling *by, SAMPLE sample) {
    return IS_FLOAT ? scaled_real(by, (double)sample) : scaled_whole(by, (double)sample);
}

static void TYPED(ranges)(const void *pairs, size_t count, const scaling *deferred,
                          double *restrict ranges) {
    const SAMPLE *restrict ends = pairs;
    if (deferred == NULL) {
        for (size_t i = 0; i < count; i++) {
            ranges[i] = __builtin_fabs((double)ends[2 * i] - (double)ends[2 * i + 1]);
        }
        return;
    }
    scaling by = *deferred;
    for (size_t i = 0; i < count; i++) {
        ranges[i] =
            __builtin_fabs(TYPED(scaled)(&by, ends[2 * i]) - TYPED(scaled)(&by, ends[2 * i + 1]));
    }
}

static void TYPED(scale)(const void *samples, size_t count, const scaling *to_values,
                         double *restrict values) {
    const SAMPLE *restrict x = samples;
    scaling by = *to_values;
    for (size_t i = 0; i < count; i++) {
        values[i] = TYPED(scaled)(&by, x[i]);
    }
}

static inline SAMPLE TYPED(lesser)(SAMPLE a, SAMPLE b) { return (SAMPLE)(a < b ? a : b); }

static inline SAMPLE TYPED(larger)(SAMPLE a, SAMPLE b) { return (SAMPLE)(a > b ? a : b); }

/* Each element of a few vectors has extremes of its own, so that none waits for another. */
static int TYPED(extremes)(const void *samples, size_t count, const scaling *by, double ends[2]) {
    enum { KEPT = 2 * VECTOR_BYTES / WIDTH };
    const SAMPLE *x = samples;
    SAMPLE low[KEPT];
    SAMPLE high[KEPT];
    for (size_t k = 0; k < KEPT; k++) {
        low[k] = high[k] = x[0];
    }
    size_t done = 0;
    for (; done + WORD <= count; done += WORD) {
        if (!TYPED(all_finite)(x + done)) {
            return 0;
        }
        for (size_t i = done; i < done + WORD; i += KEPT) {
#pragma GCC unroll 1
            for (size_t k = 0; k < KEPT; k++) {
                low[k] = TYPED(lesser)(low[k], x[i + k]);
                high[k] = TYPED(larger)(high[k], x[i + k]);
            }
        }
    }
    SAMPLE least = x[0];
    SAMPLE largest = x[0];
    for (size_t k = 0; k < KEPT; k++) {
        least = TYPED(lesser)(low[k], least);
        largest = TYPED(larger)(high[k], largest);
    }
    int finite = 1;
    for (; done < count; done++) {
        finite &= __builtin_isfinite((double)x[done]) != 0;
        least = TYPED(lesser)(x[done], least);
        largest = TYPED(larger)(x[done], largest);
    }
    ends[0] = TYPED(scaled)(by, least);
    ends[1] = TYPED(scaled)(by, largest);
    return finite;
}

#undef TYPED
#undef SAMPLE
#undef TYPE
#undef WIDTH
#undef IS_FLOAT
