/* Lists made from chunks, on each kernel, against those made from the whole signal at once. */
#include <stdlib.h>

#include "trial.h"

typedef struct list {
    rfc_cycles cycles;
    rfc_points residue;
} list;

static void release_list(list *l) {
    free(l->cycles.data);
    free(l->residue.data);
}

static void check_same_points(const rfc_points *actual, const rfc_point *expected, size_t count) {
    CHECK(actual->size == (long long)count);
    for (size_t i = 0; i < count; i++) {
        CHECK(actual->data[i].value == expected[i].value);
        CHECK(actual->data[i].position == expected[i].position);
    }
}

static void close_all(rfc_stack *stack, const rfc_points *points, int settle, rfc_cycles *out,
                      rfc_cycles *all) {
    for (int status = -1; status != RFC_OK;) {
        status = rfc_close_cycles(stack, points, settle, out);
        CHECK(status == RFC_OK || status == RFC_STACK_FULL || status == RFC_OUTPUT_FULL);
        CHECK(all->size + out->size <= all->capacity);
        for (long long i = 0; i < out->size; i++) {
            all->data[all->size++] = out->data[i];
        }
        all->largest = out->largest;
        out->size = 0;
        if (status == RFC_STACK_FULL) {
            rfc_points full = stack->residue;
            size_t size = (size_t)full.size;
            stack->residue = copy_points(full.data, size, size + size / 4 + 1);
            free(full.data);
        }
    }
}

static list count_in_chunks(const trial *t, int kernel, int method, int may_force) {
    rfc_cursor cursor = {.kernel = kernel};
    rfc_stack stack = {.residue = copy_points(t->finite, 0, 1 + (size_t)t->spare_residue),
                       .gate = t->gate,
                       .method = method};
    rfc_points points = copy_points(t->finite, 0, RFC_MIN_REVERSALS + (size_t)t->spare_reversals);
    rfc_cycles out = room_for_cycles(1 + (size_t)t->spare_cycles);
    rfc_cycles all = room_for_cycles(t->finite_count);
    for (const chunk *c = t->chunks; c < t->chunks + t->chunk_count; c++) {
        for (int status = -1; status != RFC_OK;) {
            long long before = cursor.samples;
            long long done = before - c->position;
            status =
                c->is_plain
                    ? rfc_find_reversals(&cursor, c->samples, index_of(c, done), c->count - done,
                                         stride_of(c), c->format.type, &points, shared_scratch())
                    : rfc_find_reversals_formatted(&cursor, c->samples, done, c->count - done,
                                                   &c->format, &points, shared_scratch());
            check_progress(t, c, before, status, &cursor);
            close_all(&stack, &points, status != RFC_OUTPUT_FULL, &out, &all);
        }
        if (may_force && c->forces_reversal) {
            cursor.direction = 0;
            stack.forced = 1;
        }
    }
    free(points.data);
    free(out.data);
    return (list){all, stack.residue};
}

static list count_whole(const trial *t, int method) {
    list whole = {room_for_cycles(t->finite_count),
                  copy_points(t->finite, t->finite_count, t->finite_count)};
    CHECK(rfc_count_points(method, t->gate, &whole.residue, &whole.cycles) == RFC_OK);
    return whole;
}

static void check_kernels(const trial *t, int method, int may_force, list expected) {
    for (int kernel = RFC_KERNEL_PORTABLE; kernel >= 0; kernel = next_kernel(kernel)) {
        describe("list, method %d, kernel %d, forcing %d", method, kernel, may_force);
        list actual = count_in_chunks(t, kernel, method, may_force);
        check_same_cycles(&actual.cycles, expected.cycles.data, (size_t)expected.cycles.size);
        check_same_points(&actual.residue, expected.residue.data, (size_t)expected.residue.size);
        release_list(&actual);
    }
    release_list(&expected);
}

void check_lists(const trial *t) {
    describe("a whole signal, method %d", t->method);
    list whole = count_whole(t, t->method);
    if (t->method == RFC_METHOD_FOUR_POINT) {
        check_same_cycles(&whole.cycles, t->plain.cycles, t->plain.cycle_count);
        check_same_points(&whole.residue, t->plain.residue, t->plain.residue_size);
    }
    check_kernels(t, t->method, 0, whole);

    int forces = 0;
    for (size_t i = 0; i < t->chunk_count; i++) {
        forces |= t->chunks[i].forces_reversal;
    }
    if (forces && t->method == RFC_METHOD_FOUR_POINT) {
        check_kernels(t, t->method, 1, count_in_chunks(t, RFC_KERNEL_PORTABLE, t->method, 1));
    }
}
