/* Each residue mode against its definition, in buffers as small as the contract allows. */
#include <math.h>
#include <stdlib.h>

#include "trial.h"

static rfc_cycles treat(const trial *t, int mode) {
    size_t size = t->plain.residue_size;
    rfc_points residue = copy_points(t->plain.residue, size, 2 * size);
    rfc_cycles out = room_for_cycles(size);
    describe("residue mode %d", mode);
    CHECK(rfc_treat_residue(mode, t->gate, &residue, &out) == RFC_OK);
    free(residue.data);
    return out;
}

static void check_mode(const trial *t, int mode, plain_count expected) {
    rfc_cycles out = treat(t, mode);
    keep_above(t->gate, &expected);
    check_same_cycles(&out, expected.cycles, expected.cycle_count);
    free(out.data);
    release(&expected);
}

static plain_count steps(const trial *t, double count) {
    const rfc_point *p = t->plain.residue;
    plain_count result = {allocate(t->plain.residue_size, sizeof(rfc_cycle)), 0, NULL, 0};
    for (size_t i = 1; i < t->plain.residue_size; i++) {
        result.cycles[result.cycle_count++] =
            (rfc_cycle){p[i - 1].value, p[i].value, count, p[i - 1].position, p[i].position};
    }
    return result;
}

static plain_count repeated(const trial *t) {
    const rfc_point *p = t->plain.residue;
    size_t size = t->plain.residue_size;
    double *twice = allocate(2 * size, sizeof *twice);
    for (size_t i = 0; i < size; i++) {
        twice[i] = twice[size + i] = p[i].value;
    }
    plain_count result = count_plainly(twice, 2 * size);
    free(twice);
    for (rfc_cycle *c = result.cycles; c < result.cycles + result.cycle_count; c++) {
        c->start = p[c->start - (c->start < (long long)size ? 0 : (long long)size)].position;
        c->end = p[c->end - (c->end < (long long)size ? 0 : (long long)size)].position;
    }
    return result;
}

static plain_count by_hcm(const trial *t) {
    size_t size = t->plain.residue_size;
    rfc_points points = copy_points(t->plain.residue, size, size);
    rfc_cycles out = room_for_cycles(size);
    CHECK(rfc_count_points(RFC_METHOD_HCM, 0, &points, &out) == RFC_OK);
    return (plain_count){out.data, (size_t)out.size, points.data, (size_t)points.size};
}

static int descending(const void *a, const void *b) {
    return (*(const double *)a < *(const double *)b) - (*(const double *)a > *(const double *)b);
}

static void check_range_pairs(const trial *t) {
    const rfc_point *p = t->plain.residue;
    size_t size = t->plain.residue_size;
    double *rises = allocate(size, sizeof *rises);
    double *falls = allocate(size, sizeof *falls);
    for (size_t i = 1; i < size; i++) {
        rises[i] = fmax(0, p[i].value - p[i - 1].value);
        falls[i] = fmax(0, p[i - 1].value - p[i].value);
    }
    qsort(rises, size, sizeof *rises, descending);
    qsort(falls, size, sizeof *falls, descending);
    rfc_cycles out = treat(t, RFC_RES_RP_DIN45667);
    long long k = 0;
    for (; k < (long long)size && fmin(rises[k], falls[k]) > t->gate; k++) {
        CHECK(k < out.size && out.data[k].count == 1);
        CHECK(fabs(out.data[k].from - out.data[k].to) == fmin(rises[k], falls[k]));
    }
    CHECK(k == out.size);
    free(out.data);
    free(rises);
    free(falls);
}

void check_residue_modes(const trial *t) {
    check_mode(t, RFC_RES_IGNORE, (plain_count){NULL, 0, NULL, 0});
    check_mode(t, RFC_RES_HALFCYCLES, steps(t, 0.5));
    check_mode(t, RFC_RES_FULLCYCLES, steps(t, 1));
    check_mode(t, RFC_RES_REPEATED, repeated(t));
    check_mode(t, RFC_RES_CLORMANN_SEEGER, by_hcm(t));
    check_range_pairs(t);
}
