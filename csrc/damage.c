/* The damage of unordered pairs, a batch at a time. */
#include "compensated.h"
#include "kernel.h"

enum { BATCH = 1024 };

typedef struct workspace {
    double ranges[BATCH + SLACK];
    double work[2 * (BATCH + SLACK)];
} workspace;

static int is_positive(double value) { return value > 0 && __builtin_isfinite(value); }

static int is_curve(const rfc_sn_line *lines, long long count) {
    double top = __builtin_inf();
    for (long long i = 0; i < count; i++) {
        rfc_sn_line line = lines[i];
        if (!is_positive(line.slope) || !is_positive(line.range) || !is_positive(line.cycles) ||
            !(line.bottom >= 0 && line.bottom <= top)) {
            return 0;
        }
        top = line.bottom;
    }
    return count > 0;
}

int rfc_add_damage(rfc_damage *damage, const double *pairs, long long pair_count,
                   long long line_count, const rfc_sn_line *lines, void *scratch) {
    const kernel *chosen = rfc_kernel_by_id(damage->kernel);
    if (chosen == NULL || pair_count < 0 || !(damage->scale >= 0) || !(damage->factor >= 0) ||
        !is_curve(lines, line_count) || scratch == NULL) {
        return RFC_INVALID;
    }
    workspace *w = scratch;
    double sum = damage->sum;
    double carry = damage->carry;
    for (long long done = 0; done < pair_count; done += BATCH) {
        size_t count = (size_t)(pair_count - done < BATCH ? pair_count - done : BATCH);
        double term = 0;
        chosen->types[RFC_FLOAT64].ranges(pairs + 2 * done, count, NULL, w->ranges);
        if (!chosen->sum_curve(damage, lines, (size_t)line_count, w->ranges, count, w->work,
                               &term)) {
            return RFC_NOT_FINITE;
        }
        add_compensated(&sum, &carry, term);
    }
    if (!__builtin_isfinite(sum + carry)) {
        return RFC_NOT_FINITE;
    }
    damage->sum = sum;
    damage->carry = carry;
    return RFC_OK;
}
