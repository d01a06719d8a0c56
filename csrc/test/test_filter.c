#include <string.h>

#include "../private/rfc_filter.h"
#include "support.h"

enum { COUNT = 1003, GROUP = RFC_FILTER_GROUP, STATES = RFC_FILTER_STATES };

/* Each state follows the changes, and fades at its own rate. */
static double step(double change, double *states) {
    static const double fading[STATES] = {0.9, -0.6, 0.3, 0.99};
    double sum = 0;
    for (size_t i = 0; i < STATES; i++) {
        states[i] = fading[i] * states[i] + change;
        sum += states[i];
    }
    return sum;
}

static void design(double *filter) {
    for (size_t i = 0; i < RFC_FILTER_SIZE; i++) {
        filter[i] = 0;
    }
    for (size_t row = 0; row < GROUP + STATES; row++) {
        double *outputs = filter + row * RFC_FILTER_ROW;
        if (row >= GROUP) {
            outputs[row] = 1;
        }
        for (size_t i = 0; i < GROUP; i++) {
            outputs[i] = step(i == row ? 1 : 0, outputs + GROUP);
        }
    }
    filter[RFC_FILTER_GAIN] = 1;
}

int main(void) {
    static double signal[COUNT];
    static double whole[COUNT];
    static double cut[COUNT];
    double filter[RFC_FILTER_SIZE];
    double states[STATES] = {0};
    fill_signal(signal, COUNT, NOISE);

    describe("against the plain recursion");
    design(filter);
    memcpy(whole, signal, sizeof whole);
    CHECK(rfc_filter(next_kernel(-1), whole, COUNT, filter) == COUNT);
    for (size_t i = 0; i < COUNT; i++) {
        double expected = signal[i] + step(signal[i] - (i == 0 ? 0 : signal[i - 1]), states);
        CHECK(__builtin_fabs(whole[i] - expected) < 1e-8);
    }

    for (int kernel = next_kernel(-1); kernel >= 0; kernel = next_kernel(kernel)) {
        for (size_t longest = 2; longest < COUNT; longest *= 3) {
            describe("kernel %d, in calls of fewer than %zu", kernel, longest);
            design(filter);
            memcpy(cut, signal, sizeof cut);
            for (size_t done = 0; done < COUNT;) {
                size_t count = random_below(longest);
                count = count < COUNT - done ? count : COUNT - done;
                CHECK(rfc_filter(kernel, cut + done, (long long)count, filter) == (long long)count);
                done += count;
            }
            for (size_t i = 0; i < COUNT; i++) {
                CHECK(cut[i] == whole[i]);
            }
        }
    }

    describe("invalid arguments");
    CHECK(rfc_filter(99, cut, 1, filter) == -1);
    CHECK(rfc_filter(next_kernel(-1), cut, -1, filter) == -1);
    filter[RFC_FILTER_PENDING] = GROUP;
    CHECK(rfc_filter(next_kernel(-1), cut, 1, filter) == -1);
    return 0;
}
