/* A libFuzzer target for the text scanner. .ci/fuzz runs it. The first bytes describe a table, and
 * the others are its text. */
#include "../test/text_check.h"

enum { MAX_COLUMNS = 4, SETTINGS = 4 + MAX_COLUMNS, COPIES = 4 };

/* Random bytes would seldom make a row, so the upper half of them stand for pieces of one. */
static size_t spell(const uint8_t *data, size_t size, const rfc_text_table *table, char *text) {
    static const char *const pieces[] = {
        "0",  "1",   "5",  "9",          "25",         "999",      "0000",  "12345678", "-",
        "+",  " ",   "\"", "E+05",       "e-17",       "D-",       "e",     "\n",       "\r\n",
        "\r", "NaN", "T",  "2024-02-29", "31.12.1999", "23:59:59", "+01:00"};
    size_t length = 0;
    for (size_t i = 0; i < size; i++) {
        size_t piece = data[i] % 32;
        if (data[i] < 0x80 || data[i] >= 0xe0) {
            text[length++] = (char)data[i];
        } else if (piece >= LENGTH(pieces)) {
            text[length++] = (char)(piece % 2 ? table->delimiter : table->mark);
        } else {
            for (const char *at = pieces[piece]; *at != '\0'; at++) {
                text[length++] = *at;
            }
        }
    }
    return length;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    enum { LONGEST_PIECE = 10 };
    if (size < SETTINGS) {
        return 0;
    }
    describe("the text scanner");
    rfc_text_column columns[MAX_COLUMNS];
    for (int i = 0; i < MAX_COLUMNS; i++) {
        int bits = data[4 + i];
        int kind = bits % 16 > RFC_TEXT_EMPTY ? RFC_TEXT_NUMBER : bits % 16;
        int stored = kind <= RFC_TEXT_CLOCK && (bits & 16) == 0;
        rfc_text_column column = {bits, kind, stored ? i : -1, 0, bits >> 7};
        columns[i] = column;
    }
    int count = 1 + data[1] % MAX_COLUMNS;
    int delimiter = (uint8_t) ",;\t |:\ne"[data[0] % 8];
    int mark = (uint8_t) "..,\n"[data[0] / 8 % 4];
    rfc_text_table table = {columns,         "totsum",
                            EMPTY_CELL,      count,
                            count,           count + data[1] / 64,
                            delimiter,       mark == delimiter ? RFC_TEXT_NONE : mark,
                            data[0] / 32 % 3};

    /* Vectors take four rows at a time, so the text is repeated. */
    char *text = allocate(size * LONGEST_PIECE, COPIES);
    size_t length = spell(data + SETTINGS, size - SETTINGS, &table, text);
    for (size_t copy = 1; copy < COPIES; copy++) {
        memcpy(text + copy * length, text, length);
    }
    rfc_text_lines lines = checked_scan(&table, text, COPIES * length, data[2], 1 + 3 * data[3]);
    release_lines(&lines);
    free(text);
    return 0;
}
