/* Reads dates and clock times whose every part has its full number of digits. */
#include "cells.h"

enum { DATE_CHARS = 10, CLOCK_CHARS = 8, MAX_DECIMALS = 9, HOUR = 3600, DAY = 24 * HOUR };

/* Without two digits, returns more than any part of a stamp can be. */
static inline int two_digits(const uint8_t *at) {
    return is_digit(at[0]) && is_digit(at[1]) ? 10 * (at[0] - '0') + at[1] - '0' : 10000;
}

static inline int four_digits(const uint8_t *at) {
    return 100 * two_digits(at) + two_digits(at + 2);
}

static int is_date_separator(int c) { return c == '-' || c == '/' || c == '.'; }

static int seconds_of_date(int year, int month, int day, long long *seconds) {
    static const int days_before[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    enum { DAYS_BEFORE_1970 = 719162 };
    if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) {
        return 0;
    }
    int leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    int in_year = days_before[month - 1] + (leap && month > 2) + day - 1;
    unsigned years = (unsigned)year - 1;
    long long days = 365 * years + years / 4 - years / 100 + years / 400;
    *seconds = (days + in_year - DAYS_BEFORE_1970) * DAY;
    return in_year < days_before[month] + (leap && month > 1);
}

static int read_date(const uint8_t *at, int order, long long *seconds) {
    if (is_date_separator(at[4]) && at[7] == at[4]) {
        return seconds_of_date(four_digits(at), two_digits(at + 5), two_digits(at + 8), seconds);
    }
    if (order == RFC_TEXT_YEAR_FIRST || !is_date_separator(at[2]) || at[5] != at[2]) {
        return 0;
    }
    int day = two_digits(order == RFC_TEXT_DAY_FIRST ? at : at + 3);
    int month = two_digits(order == RFC_TEXT_DAY_FIRST ? at + 3 : at);
    return seconds_of_date(four_digits(at + 6), month, day, seconds);
}

/* Takes nothing, Z, +01:00 or +0100, and makes the seconds those of UTC. */
static int read_zone(const uint8_t *at, const uint8_t *end, long long *seconds) {
    ptrdiff_t length = end - at;
    if (length == 0 || (length == 1 && *at == 'Z')) {
        return 1;
    }
    if (!is_sign(*at) || !(length == 5 || (length == 6 && at[3] == ':'))) {
        return 0;
    }
    int hours = two_digits(at + 1);
    int minutes = two_digits(end - 2);
    int offset = HOUR * hours + 60 * minutes;
    *seconds += *at == '-' ? offset : -offset;
    return hours <= 18 && minutes < 60;
}

static int read_clock(const uint8_t *at, const uint8_t *end, long long *seconds, double *fraction) {
    if (end - at < CLOCK_CHARS || at[2] != ':' || at[5] != ':') {
        return 0;
    }
    int hour = two_digits(at);
    int minute = two_digits(at + 3);
    int second = two_digits(at + 6);
    *seconds += HOUR * hour + 60 * minute + second;
    at += CLOCK_CHARS;
    if (end - at > 1 && (*at == '.' || *at == ',') && is_digit(at[1])) {
        int digits = 0;
        int decimals = 0;
        for (at++; at < end && is_digit(*at) && decimals < MAX_DECIMALS; decimals++) {
            digits = 10 * digits + (*at++ - '0');
        }
        *fraction = digits / ten_to(decimals);
    }
    return hour < 24 && minute < 60 && second < 60 && read_zone(at, end, seconds);
}

int rfc_read_stamp(const uint8_t *at, const uint8_t *end, const rfc_text_column *column,
                   int date_order, double *value) {
    long long seconds = 0;
    double fraction = 0;
    int has_clock = 1;
    if (column->kind == RFC_TEXT_DATE) {
        if (end - at < DATE_CHARS || !read_date(at, date_order, &seconds)) {
            return 0;
        }
        at += DATE_CHARS;
        has_clock = at < end;
        if (has_clock && *at != 'T' && *at != ' ') {
            return 0;
        }
        at += has_clock;
    }
    if (has_clock && !read_clock(at, end, &seconds, &fraction)) {
        return 0;
    }
    *value = (double)(seconds - column->origin) + fraction;
    return 1;
}
