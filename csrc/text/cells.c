/* Decides whether a cell is what its column should hold. When in doubt, it says no. */
#include "cells.h"

static int lower(int c) { return c | 0x20; }

static int is_letter(int c) { return lower(c) >= 'a' && lower(c) <= 'z'; }

static int starts_with(const uint8_t *at, const uint8_t *end, const char *letters, int count) {
    for (int i = 0; i < count; i++) {
        if (at + i == end || lower(at[i]) != letters[i]) {
            return 0;
        }
    }
    return 1;
}

static int holds_quote(const uint8_t *at, const uint8_t *end) {
    while (at < end && *at != '"') {
        at++;
    }
    return at < end;
}

static int starts_fraction(const uint8_t *at, const uint8_t *end) {
    while (at < end && is_digit(*at)) {
        at++;
    }
    return at < end && *at == '.';
}

/* Between blanks, "10:00 AM" is one cell and "1.5-2.5" are two. */
static int is_one_cell(const uint8_t *start, const uint8_t *end) {
    if (starts_with(start, end, "am", 2) || starts_with(start, end, "pm", 2)) {
        return 0;
    }
    for (const uint8_t *at = start; at < end; at++) {
        if (*at < ' ' || (*at == '-' && at > start && starts_fraction(at + 1, end))) {
            return 0;
        }
    }
    return 1;
}

static int may_hold_mark(const uint8_t *at, const uint8_t *end) {
    while (at < end && *at != '.' && *at != ',' && *at < 0x80) {
        at++;
    }
    return at < end;
}

static int may_be_number(const uint8_t *at, const uint8_t *end) {
    int digits = 0;
    for (; at < end; at++) {
        digits |= is_digit(*at);
        if (!is_digit(*at) && !is_sign(*at) && !is_exponent_letter(*at) && *at != '.' &&
            *at != ',') {
            return 0;
        }
    }
    return digits;
}

static int may_be_remark(const uint8_t *at, const uint8_t *end, const char *starts) {
    enum { START_CHARS = 3 };
    if (at == end || !(is_letter(*at) || is_digit(*at))) {
        return 1;
    }
    for (int i = 1; i < START_CHARS && at + i < end; i++) {
        if (at[i] >= 0x80) {
            return 1;
        }
    }
    for (; *starts != '\0'; starts += START_CHARS) {
        if (starts_with(at, end, starts, START_CHARS)) {
            return 1;
        }
    }
    return 0;
}

static int read_missing(const uint8_t *at, const uint8_t *end, int quoted,
                        const rfc_text_table *table, double *value) {
    if (at == end) {
        *value = table->empty;
        return !quoted && table->delimiter != ' ';
    }
    *value = __builtin_nan("");
    return end - at == 3 && starts_with(at, end, "nan", 3);
}

static int can_skip(const uint8_t *at, const uint8_t *end, int quoted, int delimiter) {
    if (quoted) {
        return !holds_quote(at, end);
    }
    return delimiter != ' ' || (at < end && is_one_cell(at, end));
}

int rfc_read_cell(const uint8_t *at, const uint8_t *end, const rfc_text_table *table,
                  const rfc_text_column *column, double *value) {
    while (at < end && is_padding(*at)) {
        at++;
    }
    while (at < end && is_padding(end[-1])) {
        end--;
    }
    int quoted = at < end && *at == '"';
    if (quoted && (end - at < 2 || end[-1] != '"')) {
        return 0;
    }
    at += quoted;
    end -= quoted;
    switch (column->kind) {
    case RFC_TEXT_NUMBER:
        return rfc_read_number(at, end, table->mark, value) ||
               (!column->required && read_missing(at, end, quoted, table, value));
    case RFC_TEXT_DATE:
    case RFC_TEXT_CLOCK:
        return rfc_read_stamp(at, end, column, table->date_order, value);
    case RFC_TEXT_SKIPPED:
        return can_skip(at, end, quoted, table->delimiter);
    case RFC_TEXT_SKIPPED_WHOLE:
        return can_skip(at, end, quoted, table->delimiter) && !may_hold_mark(at, end);
    case RFC_TEXT_LABEL:
        return can_skip(at, end, quoted, table->delimiter) && !may_be_number(at, end) &&
               !(column == table->columns && may_be_remark(at, end, table->remark_starts));
    default:
        return at == end && !quoted && table->delimiter != ' ';
    }
}
