/* Joins residues, and turns them into cycles. */
#include "rfc.h"
#include "rules.h"

static int check_arguments(double gate, const rfc_points *points, const rfc_cycles *out) {
    if (!(gate >= 0) || !rfc_fits(points->size, points->capacity) ||
        !rfc_fits(out->size, out->capacity)) {
        return RFC_INVALID;
    }
    for (long long i = 0; i < points->size; i++) {
        if (!__builtin_isfinite(points->data[i].value)) {
            return RFC_NOT_FINITE;
        }
    }
    return RFC_OK;
}

static void keep_reversals(rfc_points *points) {
    rfc_point *p = points->data;
    long long kept = 0;
    for (long long i = 0; i < points->size; i++) {
        if (kept > 0 && p[i].value == p[kept - 1].value) {
            continue;
        }
        if (kept >= 2 &&
            (p[i].value > p[kept - 1].value) == (p[kept - 1].value > p[kept - 2].value)) {
            kept--;
        }
        p[kept++] = (rfc_point){p[i].value + 0.0, p[i].position};
    }
    points->size = kept;
}

void rfc_count_in_place(int method, double gate, rfc_points *points, rfc_cycles *out) {
    keep_reversals(points);
    /* The stack never overtakes the point being read, so they can share the buffer. */
    rfc_stack stack = {.residue = {points->data, points->size, 0}, .gate = gate, .method = method};
    if (points->size > 0) {
        rfc_close_cycles(&stack, points, 1, out);
    }
    points->size = stack.residue.size;
}

int rfc_count_points(int method, double gate, rfc_points *points, rfc_cycles *out) {
    if (method < RFC_METHOD_FOUR_POINT || method > RFC_METHOD_HCM) {
        return RFC_INVALID;
    }
    int status = check_arguments(gate, points, out);
    if (status != RFC_OK) {
        return status;
    }
    if (out->capacity - out->size < points->size) {
        return RFC_OUTPUT_FULL;
    }
    rfc_count_in_place(method, gate, points, out);
    return RFC_OK;
}

static void count_steps(double count, double gate, const rfc_points *residue, rfc_cycles *out) {
    for (long long i = 1; i < residue->size; i++) {
        rfc_append_cycle(out, residue->data[i - 1], residue->data[i], count, gate);
    }
}

static void count_repeated(double gate, rfc_points *residue, rfc_cycles *out) {
    for (long long i = 0; i < residue->size; i++) {
        residue->data[residue->size + i] = residue->data[i];
    }
    residue->size *= 2;
    rfc_count_in_place(RFC_METHOD_FOUR_POINT, gate, residue, out);
}

int rfc_treat_residue(int mode, double gate, rfc_points *residue, rfc_cycles *out) {
    int status = check_arguments(gate, residue, out);
    if (status != RFC_OK) {
        return status;
    }
    if (residue->capacity / 2 < residue->size) {
        return RFC_STACK_FULL;
    }
    if (out->capacity - out->size < residue->size) {
        return RFC_OUTPUT_FULL;
    }
    switch (mode) {
    case RFC_RES_IGNORE:
        break;
    case RFC_RES_HALFCYCLES:
        count_steps(0.5, gate, residue, out);
        break;
    case RFC_RES_FULLCYCLES:
        count_steps(1, gate, residue, out);
        break;
    case RFC_RES_REPEATED:
        count_repeated(gate, residue, out);
        break;
    case RFC_RES_RP_DIN45667:
        rfc_range_pairs(gate, residue, out);
        break;
    case RFC_RES_CLORMANN_SEEGER:
        rfc_count_in_place(RFC_METHOD_HCM, gate, residue, out);
        break;
    default:
        return RFC_INVALID;
    }
    return RFC_OK;
}
