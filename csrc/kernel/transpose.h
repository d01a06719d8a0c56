/* Turns rows into columns, in tiles that stay in the cache while each column is taken from them. */
#ifndef RFC_TRANSPOSE_H
#define RFC_TRANSPOSE_H

#include "../decode.h"
#include "shuffles.h"

enum { SQUARE_BYTES = 16, TILE_BYTES = 16384, MIN_TILE_ROWS = 64 };

#define ZIPPED(i, w, h) ((i) / (w) % 2 * 16 + (h)*8 + (i) / (w) / 2 * (w) + (i) % (w))
#define SWAPPED(i, w, h) ((i) ^ ((w)-1))
#define FOR_WIDTH(width, a, b, f, h)                    \
    ((width) == 8   ? SHUFFLE(a, b, EACH_BYTE(f, 8, h)) \
     : (width) == 4 ? SHUFFLE(a, b, EACH_BYTE(f, 4, h)) \
     : (width) == 2 ? SHUFFLE(a, b, EACH_BYTE(f, 2, h)) \
                    : SHUFFLE(a, b, EACH_BYTE(f, 1, h)))

/* These two take elements from each vector in turn: from their first halves, or their second. */
ALWAYS_INLINE bytes_16 zip_first(bytes_16 a, bytes_16 b, size_t width) {
    return FOR_WIDTH(width, a, b, ZIPPED, 0);
}

ALWAYS_INLINE bytes_16 zip_second(bytes_16 a, bytes_16 b, size_t width) {
    return FOR_WIDTH(width, a, b, ZIPPED, 1);
}

ALWAYS_INLINE bytes_16 swap_bytes(bytes_16 a, size_t width) {
    return FOR_WIDTH(width, a, a, SWAPPED, 0);
}

/* Zipping the first half of the rows with the second, once for each halving, transposes them. */
ALWAYS_INLINE void transpose_square(const char *from, size_t stride, char *to, size_t column_bytes,
                                    size_t width, int swaps) {
    size_t side = SQUARE_BYTES / width;
    bytes_16 rows[2][SQUARE_BYTES];
    size_t now = 0;
#pragma GCC unroll 16
    for (size_t i = 0; i < side; i++) {
        rows[0][i] = *(const bytes_16 *)(from + i * stride);
    }
#pragma GCC unroll 4
    for (int round = 0; round < __builtin_ctzll(side); round++, now ^= 1) {
#pragma GCC unroll 8
        for (size_t i = 0; i < side / 2; i++) {
            rows[now ^ 1][2 * i] = zip_first(rows[now][i], rows[now][i + side / 2], width);
            rows[now ^ 1][2 * i + 1] = zip_second(rows[now][i], rows[now][i + side / 2], width);
        }
    }
#pragma GCC unroll 16
    for (size_t i = 0; i < side; i++) {
        *(bytes_16 *)(to + i * column_bytes) =
            swaps ? swap_bytes(rows[now][i], width) : rows[now][i];
    }
}

ALWAYS_INLINE void copy_column(const char *from, size_t stride, char *to, size_t count,
                               size_t width, int swaps) {
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i++, from += stride) {
        uint64_t element = width == 8   ? load_64(from, swaps)
                           : width == 4 ? load_32(from, swaps)
                           : width == 2 ? load_16(from, swaps)
                                        : *(const unsigned char *)from;
        __builtin_memcpy(to + i * width, &element, width);
    }
}

/* Returns whether a square's worth of columns lie side by side. */
ALWAYS_INLINE int fills_square(const long long *offsets, size_t left, size_t width) {
    size_t side = 1;
    while (side < left && side < SQUARE_BYTES / width &&
           offsets[side] == offsets[0] + (long long)(side * width)) {
        side++;
    }
    return side == SQUARE_BYTES / width;
}

ALWAYS_INLINE void transpose_tiles(transposition t, size_t width, int swaps) {
    size_t side = SQUARE_BYTES / width;
    size_t tile = TILE_BYTES / t.stride / MIN_TILE_ROWS * MIN_TILE_ROWS;
    tile = tile > MIN_TILE_ROWS ? tile : MIN_TILE_ROWS;
    for (size_t top = 0; top < t.row_count; top += tile) {
        size_t rows = t.row_count - top < tile ? t.row_count - top : tile;
        for (size_t k = 0; k < t.column_count;) {
            const char *from = t.rows + top * t.stride + t.offsets[k];
            char *to = t.columns + k * t.column_bytes + top * width;
            size_t across = fills_square(t.offsets + k, t.column_count - k, width) ? side : 1;
            size_t row = 0;
            for (; across > 1 && row + side <= rows; row += side) {
                transpose_square(from + row * t.stride, t.stride, to + row * width, t.column_bytes,
                                 width, swaps);
            }
            for (size_t i = 0; i < across && row < rows; i++) {
                copy_column(from + row * t.stride + i * width, t.stride,
                            to + i * t.column_bytes + row * width, rows - row, width, swaps);
            }
            k += across;
        }
    }
}

ALWAYS_INLINE void transpose_width(const transposition *t, size_t width) {
    if (t->swaps && width > 1) {
        transpose_tiles(*t, width, 1);
    } else {
        transpose_tiles(*t, width, 0);
    }
}

static void transpose(const transposition *t) {
    switch (t->width) {
    case 8:
        transpose_width(t, 8);
        break;
    case 4:
        transpose_width(t, 4);
        break;
    case 2:
        transpose_width(t, 2);
        break;
    default:
        transpose_width(t, 1);
    }
}

#endif
