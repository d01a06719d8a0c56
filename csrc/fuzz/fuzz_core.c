/* A libFuzzer target for every function in rfc.h and rfc_samples.h. .ci/fuzz runs it. */
#include <stdlib.h>
#include <string.h>

#include "trial.h"

static void check_layout(const uint8_t *data, size_t size) {
    char *name = allocate(size + 1, 1);
    for (size_t i = 0; i < size; i++) {
        name[i] = (char)data[i];
    }
    long long bytes = rfc_layout(name);
    CHECK(bytes == -1 || (strncmp(name, "rfc_", 4) == 0 && bytes <= (long long)sizeof(rfc_totals)));
    free(name);
}

static void check_refuses_non_finite(const trial *t) {
    rfc_points points = copy_points(t->finite, 0, 2 * t->samples);
    rfc_cycles out = room_for_cycles(t->samples);
    for (; points.size < (long long)t->samples; points.size++) {
        points.data[points.size].value = t->signal[points.size];
    }
    CHECK(rfc_count_points(t->method, t->gate, &points, &out) == RFC_NOT_FINITE);
    CHECK(rfc_treat_residue(RFC_RES_REPEATED, t->gate, &points, &out) == RFC_NOT_FINITE);
    CHECK(points.size == (long long)t->samples && out.size == 0);
    free(points.data);
    free(out.data);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static trial t;
    describe("the library");
    if (size == 0) {
        CHECK(rfc_abi_version() == RFC_ABI_VERSION);
        CHECK(rfc_supported_kernels() >> rfc_fastest_kernel() == 1);
    }
    check_layout(data, size);
    read_trial(&t, data, size);
    if (t.finite_count < t.samples) {
        check_refuses_non_finite(&t);
    }
    check_totals(&t);
    check_values(&t);
    check_lists(&t);
    check_residue_modes(&t);
    release_trial(&t);
    return 0;
}
