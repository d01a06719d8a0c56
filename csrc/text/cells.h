/* Reads one cell, from `at` up to `end`. Each function returns 0 unless it understands it whole. */
#ifndef RFC_TEXT_CELLS_H
#define RFC_TEXT_CELLS_H

#include "text_kernel.h"

/* The cell has no padding or quotes left. */
int rfc_read_number(const uint8_t *at, const uint8_t *end, int mark, double *value);
int rfc_read_stamp(const uint8_t *at, const uint8_t *end, const rfc_text_column *column,
                   int date_order, double *value);

/* The cell is as it stands between its delimiters. A number, date or clock time gets a value. */
int rfc_read_cell(const uint8_t *at, const uint8_t *end, const rfc_text_table *table,
                  const rfc_text_column *column, double *value);

#endif
