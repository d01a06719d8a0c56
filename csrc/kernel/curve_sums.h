/* Palmgren-Miner sums of a batch of cycles, on an S-N curve of several lines. */
#ifndef RFC_CURVE_SUMS_H
#define RFC_CURVE_SUMS_H

#include "powers.h"

/* Returns 0 if a range is not finite. */
static int scale_ranges(doubles *ranges, size_t vectors, double scale, double factor) {
    masks not_finite = {0};
    for (size_t i = 0; i < vectors; i++) {
        ranges[i] = ranges[i] * scale * factor;
        not_finite |= ~(masks)(ranges[i] < __builtin_inf());
    }
    return !any_lane(not_finite);
}

/* Beyond these limits of the range, its reciprocal would lose digits. */
static int can_multiply_out(const rfc_sn_line *line) {
    return is_whole(line->slope, MAX_OCTAVE_EXPONENT) && line->range > 0x1p-1000 &&
           line->range < 0x1p1000;
}

/* Each line sums the powers of all ranges, with zeros in place of those that are not its own. */
static double sum_by_lines(const rfc_sn_line *lines, size_t line_count, const doubles *ranges,
                           size_t vectors, doubles *own) {
    double sum = 0;
    double top = __builtin_inf();
    for (const rfc_sn_line *line = lines; line < lines + line_count; line++) {
        double bottom = line->bottom;
        for (size_t i = 0; i < vectors; i++) {
            own[i] = only((masks)(ranges[i] >= bottom) & (masks)(ranges[i] < top), ranges[i]);
        }
        batch on_line = {own, vectors, line->range, 0};
        sum += sum_whole_powers(&on_line, (unsigned)line->slope) / line->cycles;
        top = bottom;
    }
    return sum;
}

/* Each range takes the logarithm of its damage from its own line, so one power serves them all. */
static double sum_by_logarithms(const rfc_sn_line *lines, size_t line_count, const doubles *ranges,
                                size_t vectors, doubles *logs, doubles *damages) {
    batch b = {ranges, vectors, 0, 0};
    find_octave(&b, lines->range);
    for (size_t i = 0; i < vectors; i++) {
        logs[i] = log2_above(ranges[i], b.octave);
        damages[i] = broadcast(-__builtin_inf());
    }
    for (size_t k = line_count; k-- > 0;) {
        rfc_sn_line line = lines[k];
        double reference = log_of(&b, line.range);
        double life = log2_above(broadcast(line.cycles), 0)[0];
        for (size_t i = 0; i < vectors; i++) {
            damages[i] = choose((masks)(ranges[i] >= line.bottom),
                                (logs[i] - reference) * line.slope - life, damages[i]);
        }
    }
    doubles sum = {0};
    for (size_t i = 0; i < vectors; i++) {
        /* The square of a root overflows and vanishes where the power itself would. */
        doubles half = damages[i] * 0.5;
        doubles root = power_of_two(choose((masks)(half > 1000), broadcast(1000), half));
        sum += root * root;
    }
    return lane_sum(sum);
}

static int sum_curve(const rfc_damage *damage, const rfc_sn_line *lines, size_t line_count,
                     double *ranges, size_t count, double *work, double *sum) {
    size_t vectors = pad_ranges(ranges, count);
    if (!scale_ranges((doubles *)ranges, vectors, damage->scale, damage->factor)) {
        return 0;
    }
    size_t plain = 0;
    while (plain < line_count && can_multiply_out(lines + plain)) {
        plain++;
    }
    doubles *space = (doubles *)work;
    *sum = plain == line_count ? sum_by_lines(lines, line_count, (doubles *)ranges, vectors, space)
                               : sum_by_logarithms(lines, line_count, (doubles *)ranges, vectors,
                                                   space, space + vectors);
    return 1;
}

#endif
