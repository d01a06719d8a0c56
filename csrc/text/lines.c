/* Scans text a window at a time: finds where all its cells end, gathers neighbouring lines that
 * have the table's shape into runs, and reads each run column by column. The cells of one column
 * are alike, so few branches are mispredicted. */
#include "cells.h"

typedef struct text_scan {
    const rfc_text_table *table;
    const text_kernel *kernel;
    const uint8_t *text;
    size_t size;
    rfc_text_lines *lines;
} text_scan;

/* Neighbouring lines with the same number of ends. */
typedef struct line_run {
    const int32_t *ends;
    size_t stride;
    size_t first_line;
    size_t count;
} line_run;

/* Between delimiters, only a quote can move a cell's end. */
static size_t skip_unquoted(const column_cells *cells, size_t row) {
    for (; row < cells->count; row++) {
        const uint8_t *start = cell_start(cells, row);
        const uint8_t *end = cell_end(cells, row);
        /* The second byte, too, since a sign that is either a blank or a minus is unpredictable. */
        int plain = (start[0] > '"') | ((start[0] != '"') & (start[1] > '"'));
        for (; !plain && start < end && *start <= '"'; start++) {
            if (*start == '"') {
                return row;
            }
        }
    }
    return row;
}

/* Reads cells from a row on for as long as that is quick, and returns the row where it stops. */
static size_t read_quickly(const text_scan *scan, const rfc_text_column *column,
                           const column_cells *cells, size_t row, double *values) {
    int kind = column->kind;
    if (kind == RFC_TEXT_SKIPPED && scan->table->delimiter != ' ') {
        return skip_unquoted(cells, row);
    }
    if (kind != RFC_TEXT_NUMBER && kind != RFC_TEXT_SKIPPED && kind != RFC_TEXT_SKIPPED_WHOLE) {
        return row;
    }
    int mark = kind == RFC_TEXT_SKIPPED_WHOLE ? RFC_TEXT_NONE : scan->table->mark;
    return scan->kernel->read_numbers(cells, row, mark, values);
}

static void read_column(const text_scan *scan, const line_run *run, size_t number) {
    const rfc_text_column *column = scan->table->columns + number;
    rfc_text_lines *lines = scan->lines;
    column_cells cells = {scan->text, run->ends + number, run->stride, run->count};
    char *left = lines->left + run->first_line;
    double *values = NULL;
    if (column->slot >= 0) {
        values = lines->values + (size_t)column->slot * (size_t)lines->capacity + run->first_line;
    }
    /* A column that keeps defeating the quick way tries it less and less often. */
    size_t slowly = CELL_GROUP;
    for (size_t row = 0; row < cells.count;) {
        size_t reached = read_quickly(scan, column, &cells, row, values);
        slowly = reached > row ? CELL_GROUP : 2 * slowly;
        for (row = reached; row < reached + slowly && row < cells.count; row++) {
            double value = 0;
            if (!rfc_read_cell(cell_start(&cells, row), cell_end(&cells, row), scan->table, column,
                               &value)) {
                left[row] = 1;
            } else if (values != NULL && !left[row]) {
                values[row] = column->adds ? values[row] + value : value;
                lines->finite &= !__builtin_isnan(value);
            }
        }
    }
}

static void read_run(const text_scan *scan, const line_run *run) {
    for (int column = 0; run->count > 0 && column < scan->table->column_count; column++) {
        read_column(scan, run, (size_t)column);
    }
}

/* Returns whether a line has a cell for each column, and after them nothing but empty ones. */
static int has_shape(const text_scan *scan, const int32_t *ends, int cells) {
    const rfc_text_table *table = scan->table;
    int blanks = table->delimiter == ' ';
    if (cells < table->column_count || cells < table->min_cells ||
        cells > (blanks ? table->column_count + 1 : table->max_cells)) {
        return 0;
    }
    for (int cell = table->column_count; cell < cells; cell++) {
        for (int32_t at = ends[cell - 1] + 1; at < ends[cell]; at++) {
            if (!is_padding(scan->text[at])) {
                return 0;
            }
        }
    }
    return !blanks || table->column_count >= table->min_cells;
}

static size_t line_end_length(const text_scan *scan, size_t at) {
    const uint8_t *end = scan->text + at;
    if (*end == '\r' && at + 1 < scan->size && end[1] == '\n') {
        return 2;
    }
    return *end == '\r' && at + 2 < scan->size && end[1] == '\r' && end[2] == '\n' ? 3 : 1;
}

static void add_line(rfc_text_lines *lines, size_t next, int is_left) {
    lines->left[lines->count++] = (char)is_left;
    lines->starts[lines->count] = (int)next;
}

/* Takes the lines that end in a window. */
static void scan_window(const text_scan *scan, const cell_index *index) {
    rfc_text_lines *lines = scan->lines;
    line_run run = {NULL, 0, 0, 0};
    int32_t first = 0;
    for (size_t i = 0; i < index->break_count && lines->count < lines->capacity;) {
        int32_t last = index->breaks[i];
        size_t end = (size_t)index->ends[last];
        size_t end_length = line_end_length(scan, end);
        size_t stride = (size_t)(last - first) + end_length;
        int fits = has_shape(scan, index->ends + first, last - first + 1);
        if (!fits || stride != run.stride) {
            read_run(scan, &run);
            run.ends = index->ends + first;
            run.stride = fits ? stride : 0;
            run.first_line = (size_t)lines->count;
            run.count = 0;
        }
        run.count += (size_t)fits;
        add_line(lines, end + end_length, !fits);
        first += (int32_t)stride;
        i += end_length;
    }
    read_run(scan, &run);
}

static void leave_line(const text_scan *scan, size_t at) {
    while (at < scan->size && scan->text[at] != '\n' && scan->text[at] != '\r') {
        at++;
    }
    add_line(scan->lines, at < scan->size ? at + line_end_length(scan, at) : at, 1);
}

static int can_cut_at(int delimiter) {
    int in_number = is_digit(delimiter) || is_sign(delimiter) || delimiter == '.';
    int letter = (delimiter | 0x20) >= 'a' && (delimiter | 0x20) <= 'z';
    return delimiter >= 0 && delimiter < 0x80 && !in_number && !letter && delimiter != '"';
}

static const text_kernel *text_kernel_by_id(int id) {
#ifdef __x86_64__
    if (id == RFC_KERNEL_AVX2) {
        return &rfc_text_avx2;
    }
#endif
#if defined(__x86_64__) && !defined(RFC_EMULATE_AVX512)
    if (id == RFC_KERNEL_AVX512) {
        return &rfc_text_avx2;
    }
#endif
    (void)id;
    return &rfc_text_portable;
}

int rfc_scan_text(const rfc_text_table *table, const char *text, long long first, long long size,
                  long long window, int kernel, rfc_text_lines *lines) {
    int mark = table->mark;
    if (first < 0 || first > size || size > INT32_MAX - 2 * RFC_TEXT_MARGIN || window < 1 ||
        lines->capacity < 0 || table->column_count < 1 ||
        (mark != RFC_TEXT_NONE && ((mark != '.' && mark != ',') || mark == table->delimiter))) {
        return -1;
    }
    text_scan scan = {table, text_kernel_by_id(kernel), (const uint8_t *)text, (size_t)size, lines};
    int32_t *scratch = lines->scratch;
    cell_index index = {scratch + 1, scratch + window + RFC_TEXT_MARGIN, 0};
    lines->count = 0;
    lines->finite = 1;
    lines->starts[0] = (int)first;
    for (long long at = first; at < size && lines->count < lines->capacity;) {
        if (can_cut_at(table->delimiter)) {
            index.ends[-1] = (int32_t)(at - 1);
            scan.kernel->index_cells(scan.text, (size_t)at,
                                     (size_t)(size - at < window ? size : at + window),
                                     table->delimiter, &index);
        }
        if (index.break_count > 0) {
            scan_window(&scan, &index);
        } else {
            leave_line(&scan, (size_t)at);
        }
        at = lines->starts[lines->count];
    }
    int left = 0;
    for (int line = 0; line < lines->count; line++) {
        left += lines->left[line];
    }
    return left;
}
