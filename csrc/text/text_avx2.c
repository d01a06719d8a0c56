/* The text kernel for AVX2. It reads four numbers at a time, without a branch on their digits. */
#include "avx2_fixed_numbers.h"
#include "avx2_free_numbers.h"

ALWAYS_INLINE uint64_t bytes_equal(const uint8_t *at, int one, int other) {
    __m256i low = _mm256_loadu_si256((const void *)at);
    __m256i high = _mm256_loadu_si256((const void *)(at + 32));
    return bits_of(equal(low, one) | equal(low, other)) |
           (uint64_t)bits_of(equal(high, one) | equal(high, other)) << 32;
}

ALWAYS_INLINE int32_t lowest_bit(uint64_t bits) { return (int32_t)_tzcnt_u64(bits); }

#include "index_cells.h"

static size_t read_numbers(const column_cells *cells, size_t row, int mark, double *values) {
    if (cells->count < CELL_GROUP) {
        return row;
    }
    number_format format;
    if (find_format(cells, row, mark, &format)) {
        row = format.has_exponent ? read_fixed_groups(*cells, row, format, 1, values)
                                  : read_fixed_groups(*cells, row, format, 0, values);
    }
    row = read_free_groups(*cells, row, mark, 0, values);
    return read_free_groups(*cells, row, mark, 1, values);
}

const text_kernel rfc_text_avx2 = {index_cells, read_numbers};
