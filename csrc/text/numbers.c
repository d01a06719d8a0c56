/* Reads a decimal number of up to 19 digits, correctly rounded. */
#include "cells.h"

const double rfc_powers_of_ten[2 * EXACT_POWERS - 1] = {
    1,   1,   1,    1,    1,    1,    1,    1,    1,    1,    1,    1,    1,    1,    1,
    1,   1,   1,    1,    1,    1,    1,    1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* The powers of ten are limited to those whose remainders fit the widest integer. */
#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 wide;
enum { LEAST_POWER = -44, GREATEST_POWER = 44 };
#else
typedef uint64_t wide;
enum { LEAST_POWER = -22, GREATEST_POWER = 0 };
#endif

enum { MAX_DIGITS = 19, MAX_EXPONENT_DIGITS = 3, FRACTION_BITS = 52, EXPONENT_BIAS = 1075 };

typedef union double_bits {
    double value;
    uint64_t bits;
} double_bits;

static const uint64_t HIDDEN_BIT = (uint64_t)1 << FRACTION_BITS;

static const uint64_t powers_of_five[EXACT_POWERS] = {1,
                                                      5,
                                                      25,
                                                      125,
                                                      625,
                                                      3125,
                                                      15625,
                                                      78125,
                                                      390625,
                                                      1953125,
                                                      9765625,
                                                      48828125,
                                                      244140625,
                                                      1220703125,
                                                      6103515625,
                                                      30517578125,
                                                      152587890625,
                                                      762939453125,
                                                      3814697265625,
                                                      19073486328125,
                                                      95367431640625,
                                                      476837158203125,
                                                      2384185791015625};

static wide shifted(wide value, int bits) {
    return bits < 8 * (int)sizeof value ? value << bits : 0;
}

static int is_negative(wide value) { return (int)(value >> (8 * sizeof value - 1)); }

/* Rounds digits * 10^power. An estimate in doubles is off by a few units in the last place, and the
 * exact remainder says by how many. It is small, so it survives the overflow of its terms. */
static int round_exactly(uint64_t digits, int power, double *value) {
    int size = power < 0 ? -power : power;
    int half = size / 2;
    double scale = ten_to(half) * ten_to(size - half);
    double_bits estimate = {power < 0 ? (double)digits / scale : (double)digits * scale};
    uint64_t exponent = estimate.bits >> FRACTION_BITS;
    uint64_t units = (estimate.bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;

    /* The number is numerator / unit in units of the last place. */
    wide fives = (wide)powers_of_five[half] * powers_of_five[size - half];
    int twos = power - ((int)exponent - EXPONENT_BIAS);
    wide numerator = shifted(power < 0 ? digits : digits * fives, twos > 0 ? twos : 0);
    wide unit = shifted(power < 0 ? fives : 1, twos < 0 ? -twos : 0);
    wide remainder = numerator - units * unit;
    for (; is_negative(remainder); remainder += unit) {
        units--;
    }
    for (; remainder >= unit; remainder -= unit) {
        units++;
    }
    /* Past a power of two the unit has another size. */
    if (units < HIDDEN_BIT || units >= 2 * HIDDEN_BIT) {
        return 0;
    }
    units += 2 * remainder + (units & 1) > unit;
    estimate.bits = (exponent << FRACTION_BITS) + (units - HIDDEN_BIT);
    *value = estimate.value;
    return 1;
}

/* Appends a run of digits, and returns its end. Too many of them overflow. */
static inline const uint8_t *read_digits(const uint8_t *at, const uint8_t *end, uint64_t *digits) {
    uint64_t sum = *digits;
    for (; end - at >= 8; at += 8) {
        uint64_t eight = eight_bytes(at) ^ EACH_BYTE * '0';
        if (above_nine(eight) != 0) {
            break;
        }
        sum = sum * 100000000 + eight_digits(eight);
    }
    for (; at < end && is_digit(*at); at++) {
        sum = 10 * sum + (uint64_t)(*at - '0');
    }
    *digits = sum;
    return at;
}

static int read_exponent(const uint8_t *at, const uint8_t *end, int *exponent) {
    if (end - at < 2 || !is_exponent_letter(*at++)) {
        return 0;
    }
    int sign = *at == '-' ? -1 : 1;
    at += is_sign(*at);
    uint64_t size = 0;
    if (at == end || end - at > MAX_EXPONENT_DIGITS || read_digits(at, end, &size) != end) {
        return 0;
    }
    *exponent = sign * (int)size;
    return 1;
}

static ptrdiff_t leading_zeros(const uint8_t *at, const uint8_t *end, int mark) {
    ptrdiff_t zeros = 0;
    for (; at < end && (*at == '0' || *at == mark); at++) {
        zeros += *at == '0';
    }
    return zeros;
}

int rfc_read_number(const uint8_t *at, const uint8_t *end, int mark, double *value) {
    if (at == end) {
        return 0;
    }
    /* A load's sign is as good as random, so it must not take a branch. */
    uint64_t negative = *at == '-';
    const uint8_t *first = at + (negative | (*at == '+'));
    uint64_t digits = 0;
    at = read_digits(first, end, &digits);
    ptrdiff_t count = at - first;
    ptrdiff_t decimals = 0;
    if (at < end && *at == mark) {
        const uint8_t *fraction = at + 1;
        at = read_digits(fraction, end, &digits);
        decimals = at - fraction;
        count += decimals;
    }
    int exponent = 0;
    if (count == 0 || (count > MAX_DIGITS && count - leading_zeros(first, at, mark) > MAX_DIGITS) ||
        (at < end && !read_exponent(at, end, &exponent))) {
        return 0;
    }
    ptrdiff_t power = digits == 0 ? 0 : exponent - decimals;
    double_bits result = {0};
    if (digits <= 2 * HIDDEN_BIT && power > -EXACT_POWERS && power < EXACT_POWERS) {
        /* Both operands are exact, so the result is rounded once. */
        result.value = (double)(int64_t)digits * ten_to((int)power) / ten_to((int)-power);
    } else if (power < LEAST_POWER || power > GREATEST_POWER ||
               !round_exactly(digits, (int)power, &result.value)) {
        return 0;
    }
    result.bits |= negative << 63;
    *value = result.value;
    return 1;
}
