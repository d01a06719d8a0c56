/* Writes samples in any rfc_format, byte by byte, and shares no code with the library. */
#ifndef RFC_TEST_STORED_H
#define RFC_TEST_STORED_H

#include <math.h>
#include <stdint.h>
#include <string.h>

#include "support.h"

static inline int width_of(int type) {
    static const int widths[] = {8, 4, 4, 2, 1, 1, 2, 3, 3, 4, 8, 8};
    return widths[type];
}

static inline int is_unsigned(int type) {
    return type == RFC_UINT8 || type == RFC_UINT16 || type == RFC_UINT24 || type == RFC_UINT32 ||
           type == RFC_UINT64;
}

/* Returns memory that ends with the last sample. Between the samples lie NaNs, or all ones. */
static inline unsigned char *room_for_samples(const rfc_format *format, long long count) {
    long long bytes =
        count > 0 ? format->start + (count - 1) * format->stride + width_of(format->type) : 0;
    return memset(allocate((size_t)bytes, 1), 0xff, (size_t)bytes);
}

/* Stores a number that is near `wanted`, and returns its value. Unsigned types are moved up by half
 * their range. 64-bit ones get low bits that a double cannot hold. */
static inline double store_sample(void *samples, const rfc_format *format, long long index,
                                  double wanted) {
    int width = width_of(format->type);
    uint64_t bits = 0;
    double stored = wanted;
    if (format->type == RFC_FLOAT64) {
        memcpy(&bits, &wanted, sizeof wanted);
    } else if (format->type == RFC_FLOAT32) {
        float narrow = (float)wanted;
        memcpy(&bits, &narrow, sizeof narrow);
        stored = narrow;
    } else {
        double half = ldexp(1, 8 * width - 1);
        double top = width < 8 ? half - 1 : half - 1024;
        int64_t whole = (int64_t)(isnan(wanted) ? 0 : fmin(fmax(wanted, -half), top));
        whole += width == 8 && fabs(wanted) > 0x1p53 ? index * 37 % 1024 : 0;
        bits = (uint64_t)whole + (is_unsigned(format->type) ? (uint64_t)half : 0);
        stored = is_unsigned(format->type) ? (double)bits : (double)whole;
    }
    unsigned char *bytes = (unsigned char *)samples + format->start + index * format->stride;
    for (int i = 0; i < width; i++) {
        bytes[format->big_endian ? width - 1 - i : i] = (unsigned char)(bits >> 8 * i);
    }
    /* Some compilers would fuse the two steps. */
    volatile double product = stored * format->gain;
    return product + format->offset;
}

/* Chooses by a number. Several gains and offsets round neighbouring samples to one value. */
static inline rfc_format choose_format(size_t choice) {
    static const double scalings[][2] = {{1, 0},      {0.1, 0.3},   {-3.7, 11},   {-1, 0},
                                         {1, 0x1p55}, {-0.3, 1e16}, {0, 5},       {5e-324, 0},
                                         {1e300, 0},  {1, -0x1p62}, {-1e-3, -0.0}};
    static const int paddings[] = {0, 0, 1, 11};
    rfc_format format = {.type = (int)(choice % 12), .big_endian = (int)(choice / 12 % 2)};
    format.stride = width_of(format.type) + paddings[choice / 24 % 4];
    format.start = choice / 96 % 2 ? 3 : 0;
    format.gain = scalings[choice / 192 % LENGTH(scalings)][0];
    format.offset = scalings[choice / 192 % LENGTH(scalings)][1];
    return format;
}

enum { FORMAT_CHOICES = 192 * 11 };

#endif
