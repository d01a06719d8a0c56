/* Scans a text on every kernel, and compares the result with a plain split and with strtod. */
#ifndef RFC_TEST_TEXT_CHECK_H
#define RFC_TEST_TEXT_CHECK_H

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "../private/rfc_text.h"
#include "support.h"

static const double EMPTY_CELL = -12345.678;

static inline int same_bits(double a, double b) {
    uint64_t bits[2];
    memcpy(bits, &a, sizeof a);
    memcpy(bits + 1, &b, sizeof b);
    return bits[0] == bits[1];
}

/* Each buffer has the least size allowed, so that a sanitizer sees any access beyond it. */
static inline rfc_text_lines scan_copy(const rfc_text_table *table, const char *text, size_t size,
                                       int capacity, int window, int kernel) {
    char *copy = allocate(size + RFC_TEXT_MARGIN, 1);
    memcpy(copy, text, size);
    for (size_t i = 0; i < RFC_TEXT_MARGIN; i++) {
        copy[size + i] = "\n7,\r"[(i + (size_t)kernel) % 4];
    }
    size_t room = (size_t)capacity;
    rfc_text_lines lines = {allocate(room * (size_t)table->column_count, sizeof(double)),
                            allocate(room + 1, sizeof(int)),
                            allocate(room, 1),
                            allocate((size_t)window + RFC_TEXT_MARGIN, RFC_TEXT_SCRATCH_FACTOR),
                            capacity,
                            0,
                            0};
    int left = rfc_scan_text(table, copy, 0, (long long)size, window, kernel, &lines);
    for (int line = 0; line < lines.count; line++) {
        left -= lines.left[line];
    }
    CHECK(left == 0);
    free(lines.scratch);
    free(copy);
    return lines;
}

static inline void release_lines(rfc_text_lines *lines) {
    free(lines->values);
    free(lines->starts);
    free(lines->left);
}

static inline double value_at(const rfc_text_lines *lines, int slot, int line) {
    return lines->values[(size_t)slot * (size_t)lines->capacity + (size_t)line];
}

static inline void check_number(const char *at, const char *end, int mark, double value) {
    char *plain = allocate((size_t)(end - at) + 1, 1);
    size_t length = 0;
    for (; at < end; at++) {
        CHECK(*at != '\0' && (*at == mark || (*at != '.' && *at != ',')));
        plain[length] = (char)(*at == 'd' || *at == 'D' ? 'e' : *at);
        plain[length] = (char)(*at == mark ? '.' : plain[length]);
        length++;
    }
    char *start = plain + strspn(plain, " \t");
    char *rest = NULL;
    int quoted = *start == '"';
    double expected = strtod(start + quoted, &rest);
    if (*start == '\0') {
        CHECK(value == EMPTY_CELL);
    } else {
        CHECK(isnan(expected) ? isnan(value) : same_bits(value, expected));
        CHECK(rest > start + quoted && (!quoted || *rest++ == '"'));
        CHECK(rest[strspn(rest, " \t")] == '\0');
    }
    free(plain);
}

static inline int ends_cell(int c, int delimiter) {
    return c == delimiter || (delimiter == ' ' && c == '\t');
}

static inline void check_row(const rfc_text_table *table, const char *at, const char *end,
                             const rfc_text_lines *lines, int line) {
    for (int number = 0; number < table->column_count; number++) {
        CHECK(at <= end);
        while (table->delimiter == ' ' && at < end && ends_cell(*at, ' ')) {
            at++;
        }
        const char *start = at;
        while (at < end && !ends_cell(*at, table->delimiter)) {
            at++;
        }
        const rfc_text_column *column = table->columns + number;
        if (column->kind == RFC_TEXT_NUMBER && column->slot >= 0) {
            CHECK(!lines->finite || !isnan(value_at(lines, column->slot, line)));
            check_number(start, at, table->mark, value_at(lines, column->slot, line));
        }
        at++;
    }
    for (; at < end; at++) {
        CHECK(*at == table->delimiter || *at == ' ' || *at == '\t');
    }
}

static inline void check_lines(const rfc_text_table *table, const char *text, size_t size,
                               const rfc_text_lines *lines) {
    size_t at = 0;
    for (int line = 0; line < lines->count; line++) {
        CHECK(at < size && (size_t)lines->starts[line] == at);
        size_t end = at;
        while (end < size && text[end] != '\n' && text[end] != '\r') {
            end++;
        }
        if (!lines->left[line]) {
            CHECK(end < size);
            check_row(table, text + at, text + end, lines, line);
        }
        at = end + (end < size);
        at += size - end >= 2 && memcmp(text + end, "\r\n", 2) == 0;
        at += size - end >= 3 && memcmp(text + end, "\r\r\n", 3) == 0 ? 2 : 0;
    }
    CHECK((size_t)lines->starts[lines->count] == at);
    CHECK(at == size || lines->count == lines->capacity);
}

/* Returns the portable kernel's result. No two columns may share a slot, unless one adds. */
static inline rfc_text_lines checked_scan(const rfc_text_table *table, const char *text,
                                          size_t size, int capacity, int window) {
    rfc_text_lines first = scan_copy(table, text, size, capacity, window, RFC_KERNEL_PORTABLE);
    check_lines(table, text, size, &first);
    for (int kernel = next_kernel(RFC_KERNEL_PORTABLE); kernel >= 0; kernel = next_kernel(kernel)) {
        rfc_text_lines other = scan_copy(table, text, size, capacity, window, kernel);
        CHECK(other.count == first.count);
        for (int line = 0; line < first.count; line++) {
            CHECK(other.starts[line + 1] == first.starts[line + 1]);
            CHECK(other.left[line] == first.left[line]);
            for (int slot = 0; slot < table->column_count && !first.left[line]; slot++) {
                CHECK(same_bits(value_at(&other, slot, line), value_at(&first, slot, line)));
            }
        }
        release_lines(&other);
    }
    return first;
}

#endif
