#include "rules.h"

#include "four_point.h"

/* A rule closes what the new point closes, and returns 0 if the output filled up first. */
typedef int rule(counting *c, double value);

static inline double below_top(const counting *c, long long places) {
    return c->stack[c->depth - 1 - places].value;
}

static inline int close_top_pair(counting *c) {
    if (c->out.size == c->out.capacity) {
        return 0;
    }
    c->depth -= 2;
    rfc_append_cycle(&c->out, c->stack[c->depth], c->stack[c->depth + 1], 1, c->gate);
    return 1;
}

static inline int four_point(counting *c, double d) {
    if (c->depth < 3) {
        return 1;
    }
    double sign = __builtin_copysign(1, d - below_top(c, 0));
    while (c->depth >= 3 &&
           rfc_four_point_closes(below_top(c, 2), below_top(c, 1), below_top(c, 0), d, sign)) {
        if (!close_top_pair(c)) {
            return 0;
        }
    }
    return 1;
}

static inline int forced_closes(double a, double b, double c, double d) {
    if ((a < b && b > c && c < d) || (a > b && b < c && c > d)) {
        return rfc_four_point_closes(a, b, c, d, d > c ? 1 : -1);
    }
    double range = __builtin_fabs(c - b);
    return range <= __builtin_fabs(b - a) && range <= __builtin_fabs(d - c);
}

static inline int four_point_forced(counting *c, double d) {
    while (c->depth >= 3 && forced_closes(below_top(c, 2), below_top(c, 1), below_top(c, 0), d)) {
        if (!close_top_pair(c)) {
            return 0;
        }
    }
    return 1;
}

/* Whether a step back from `turn` to `value` reaches `start`; a difference would round. */
static inline int reaches(double start, double turn, double value) {
    return start > turn ? value >= start : value <= start;
}

/* ASTM E1049, 5.4.4. Range Y holds the starting point when it is all that the stack has. */
static inline int astm(counting *c, double value) {
    while (c->depth >= 2 && reaches(below_top(c, 1), below_top(c, 0), value)) {
        if (c->out.size == c->out.capacity) {
            return 0;
        }
        if (c->depth == 2) {
            rfc_append_cycle(&c->out, c->stack[0], c->stack[1], 0.5, c->gate);
            c->stack[0] = c->stack[1];
            c->depth = 1;
        } else {
            close_top_pair(c);
        }
    }
    return 1;
}

static inline int goes_on(double before, double top, double value) {
    return value == top || top == before || (value > top) == (top > before);
}

/* Points up to index `primary` lie on the first-loading curve, and can never close. */
static inline int hcm(counting *c, double value) {
    while (c->depth > c->primary + 1) {
        if (goes_on(below_top(c, 1), below_top(c, 0), value)) {
            c->depth--;
        } else if (!reaches(below_top(c, 1), below_top(c, 0), value)) {
            return 1;
        } else if (!close_top_pair(c)) {
            return 0;
        }
    }
    if (c->depth == c->primary + 1) {
        if (goes_on(0, below_top(c, 0), value)) {
            c->depth--;
        } else if (__builtin_fabs(value) > __builtin_fabs(below_top(c, 0))) {
            c->primary++;
        }
    }
    return 1;
}

/* However this stops, the top of the stack is the point to resume with. */
__attribute__((always_inline)) static inline int
push_all(rule *closes, rfc_stack *stack, const rfc_points *points, int settle, rfc_cycles *out) {
    counting c = {stack->residue.data, stack->residue.size, stack->primary, stack->gate, *out};
    const rfc_point *input = points->data;
    long long count = points->size;
    long long closing = settle ? count : count - 1;
    long long capacity = stack->residue.capacity;
    long long next = stack->next;
    int status = RFC_OK;
    c.depth -= c.depth > 0;
    while (next < count && status == RFC_OK) {
        if (closes == four_point && count - next > STEADY_RUN) {
            counting lent = c;
            next += rfc_push_steadily(&lent, input + next, count - 1 - next, capacity);
            c = lent;
        }
        rfc_point point = input[next];
        if (next < closing && !closes(&c, point.value)) {
            status = RFC_OUTPUT_FULL;
        }
        c.stack[c.depth++] = point;
        next++;
        if (c.depth == capacity && next < count && status == RFC_OK) {
            status = RFC_STACK_FULL;
        }
    }
    stack->next = status == RFC_OK ? 0 : next - 1;
    stack->residue.size = c.depth;
    stack->primary = c.primary;
    *out = c.out;
    return status;
}

int rfc_close_cycles(rfc_stack *stack, const rfc_points *points, int settle, rfc_cycles *out) {
    if (stack->residue.capacity < 1 || !rfc_fits(stack->residue.size, stack->residue.capacity) ||
        !(stack->gate >= 0) || !rfc_fits(out->size, out->capacity) ||
        (stack->forced && stack->method != RFC_METHOD_FOUR_POINT)) {
        return RFC_INVALID;
    }
    if (stack->next >= points->size) {
        return stack->next == 0 ? RFC_OK : RFC_INVALID;
    }
    switch (stack->method) {
    case RFC_METHOD_FOUR_POINT:
        return stack->forced ? push_all(four_point_forced, stack, points, settle, out)
                             : push_all(four_point, stack, points, settle, out);
    case RFC_METHOD_ASTM:
        return push_all(astm, stack, points, settle, out);
    case RFC_METHOD_HCM:
        return push_all(hcm, stack, points, settle, out);
    default:
        return RFC_INVALID;
    }
}
