/* Lets a binding check that it was made for this library. */
#include <stddef.h>

#include "private/rfc_text.h"
#include "rfc.h"

#define SIZE(type) \
    { #type, sizeof(type) }
#define FIELD(type, field) \
    { #type "." #field, offsetof(type, field) }

static const struct {
    const char *name;
    size_t bytes;
} layouts[] = {
    SIZE(rfc_point),
    FIELD(rfc_point, value),
    FIELD(rfc_point, position),
    SIZE(rfc_cycle),
    FIELD(rfc_cycle, from),
    FIELD(rfc_cycle, to),
    FIELD(rfc_cycle, count),
    FIELD(rfc_cycle, start),
    FIELD(rfc_cycle, end),
    SIZE(rfc_points),
    FIELD(rfc_points, data),
    FIELD(rfc_points, capacity),
    FIELD(rfc_points, size),
    SIZE(rfc_cycles),
    FIELD(rfc_cycles, data),
    FIELD(rfc_cycles, capacity),
    FIELD(rfc_cycles, size),
    FIELD(rfc_cycles, largest),
    SIZE(rfc_format),
    FIELD(rfc_format, start),
    FIELD(rfc_format, stride),
    FIELD(rfc_format, gain),
    FIELD(rfc_format, offset),
    FIELD(rfc_format, type),
    FIELD(rfc_format, big_endian),
    SIZE(rfc_cursor),
    FIELD(rfc_cursor, samples),
    FIELD(rfc_cursor, newest),
    FIELD(rfc_cursor, started),
    FIELD(rfc_cursor, direction),
    FIELD(rfc_cursor, kernel),
    FIELD(rfc_cursor, reserved),
    SIZE(rfc_power_sum),
    FIELD(rfc_power_sum, exponent),
    FIELD(rfc_power_sum, reference),
    FIELD(rfc_power_sum, sum),
    FIELD(rfc_power_sum, carry),
    SIZE(rfc_bin),
    FIELD(rfc_bin, count),
    FIELD(rfc_bin, range_sum),
    SIZE(rfc_totals),
    FIELD(rfc_totals, cursor),
    FIELD(rfc_totals, gate),
    FIELD(rfc_totals, residue),
    FIELD(rfc_totals, residue_capacity),
    FIELD(rfc_totals, residue_size),
    FIELD(rfc_totals, cycles),
    FIELD(rfc_totals, largest),
    FIELD(rfc_totals, sums),
    FIELD(rfc_totals, sum_count),
    FIELD(rfc_totals, bins),
    FIELD(rfc_totals, bins_low),
    FIELD(rfc_totals, bins_high),
    FIELD(rfc_totals, pairs),
    FIELD(rfc_totals, pair_capacity),
    FIELD(rfc_totals, pair_count),
    SIZE(rfc_sn_line),
    FIELD(rfc_sn_line, slope),
    FIELD(rfc_sn_line, range),
    FIELD(rfc_sn_line, cycles),
    FIELD(rfc_sn_line, bottom),
    SIZE(rfc_damage),
    FIELD(rfc_damage, scale),
    FIELD(rfc_damage, factor),
    FIELD(rfc_damage, sum),
    FIELD(rfc_damage, carry),
    FIELD(rfc_damage, kernel),
    FIELD(rfc_damage, reserved),
    SIZE(rfc_stack),
    FIELD(rfc_stack, residue),
    FIELD(rfc_stack, gate),
    FIELD(rfc_stack, method),
    FIELD(rfc_stack, forced),
    FIELD(rfc_stack, primary),
    FIELD(rfc_stack, next),
    SIZE(rfc_text_column),
    FIELD(rfc_text_column, origin),
    FIELD(rfc_text_column, kind),
    FIELD(rfc_text_column, slot),
    FIELD(rfc_text_column, adds),
    FIELD(rfc_text_column, required),
    SIZE(rfc_text_table),
    FIELD(rfc_text_table, columns),
    FIELD(rfc_text_table, remark_starts),
    FIELD(rfc_text_table, empty),
    FIELD(rfc_text_table, column_count),
    FIELD(rfc_text_table, min_cells),
    FIELD(rfc_text_table, max_cells),
    FIELD(rfc_text_table, delimiter),
    FIELD(rfc_text_table, mark),
    FIELD(rfc_text_table, date_order),
    SIZE(rfc_text_lines),
    FIELD(rfc_text_lines, values),
    FIELD(rfc_text_lines, starts),
    FIELD(rfc_text_lines, left),
    FIELD(rfc_text_lines, scratch),
    FIELD(rfc_text_lines, capacity),
    FIELD(rfc_text_lines, count),
    FIELD(rfc_text_lines, finite),
};

static int same_text(const char *a, const char *b) {
    while (*a != '\0' && *a == *b) {
        a++;
        b++;
    }
    return *a == *b;
}

long long rfc_layout(const char *name) {
    for (size_t i = 0; i < sizeof layouts / sizeof layouts[0]; i++) {
        if (same_text(layouts[i].name, name)) {
            return (long long)layouts[i].bytes;
        }
    }
    return -1;
}

int rfc_version(void) { return RFC_VERSION; }

int rfc_abi_version(void) { return RFC_ABI_VERSION; }
