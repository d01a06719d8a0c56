/* Finds where cells and lines end, 64 bytes at a time. Before it includes this, a kernel defines:
 *   uint64_t bytes_equal(const uint8_t *at, int one, int other)  a bit for each that is either
 *   int32_t lowest_bit(uint64_t bits)                            anything if there is none
 */
#ifndef RFC_TEXT_INDEX_CELLS_H
#define RFC_TEXT_INDEX_CELLS_H

#include "../kernel.h"
#include "text_kernel.h"

/* Writes the places of so many bits, whether or not they exist, and returns the other bits. */
ALWAYS_INLINE uint64_t write_places(uint64_t bits, int count, int32_t base, int32_t *places) {
#pragma GCC unroll 16
    for (int i = 0; i < count; i++) {
        int32_t place = base + lowest_bit(bits);
        OPAQUE(place); /* Gathering these into a vector would be slower. */
        places[i] = place;
        bits &= bits - 1;
    }
    return bits;
}

/* Most words hold at most this many ends. A branch on their number would often be mispredicted. */
enum { USUAL_ENDS = 10, USUAL_BREAKS = 2 };

ALWAYS_INLINE void index_word(uint64_t ends, uint64_t breaks, int32_t base, int32_t *found,
                              cell_index *index) {
    int32_t *places = index->ends + *found;
    uint64_t rest = write_places(ends, USUAL_ENDS, base, places);
    for (places += USUAL_ENDS; rest != 0; places += 6) {
        rest = write_places(rest, 6, base, places);
    }
    int32_t *numbers = index->breaks + index->break_count;
    index->break_count += (size_t)__builtin_popcountll(breaks);
    do {
        for (int i = 0; i < USUAL_BREAKS; i++) {
            *numbers++ = *found + __builtin_popcountll(ends & ~breaks & (breaks - 1));
            breaks &= breaks - 1;
        }
    } while (breaks != 0);
    *found += __builtin_popcountll(ends);
}

static void index_cells(const uint8_t *text, size_t from, size_t to, int delimiter,
                        cell_index *result) {
    cell_index index = {result->ends, result->breaks, 0};
    int32_t found = 0;
    uint64_t was_in_cell = 0;
    for (size_t at = from; at < to; at += WORD) {
        uint64_t breaks = bytes_equal(text + at, '\n', '\r');
        uint64_t ends = 0;
        if (delimiter == ' ') {
            uint64_t in_cell = ~(bytes_equal(text + at, ' ', '\t') | breaks);
            ends = (in_cell << 1 | was_in_cell) & ~in_cell;
            was_in_cell = in_cell >> (WORD - 1);
        } else {
            ends = bytes_equal(text + at, delimiter, delimiter);
        }
        if (to - at < WORD) {
            breaks &= ((uint64_t)1 << (to - at)) - 1;
            ends &= ((uint64_t)1 << (to - at)) - 1;
        }
        index_word(ends | breaks, breaks, (int32_t)at, &found, &index);
    }
    result->break_count = index.break_count;
}

#endif
