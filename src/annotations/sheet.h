/* A table of annotations on its way from the input to the output, and the report beside it. */
#ifndef LH_ANNOTATIONS_SHEET_H
#define LH_ANNOTATIONS_SHEET_H

#include "base/output.h"
#include "text/reader.h"

#include <lahga/annotations.h>

typedef enum {
    LH_RAW,
    LH_DIAC,
    LH_MORPH,
    LH_POS,
    LH_LEM,
    LH_PRON,
    LH_CAT,
    LH_SEG,
    LH_SEGPOS,
    LH_HEADING_COUNT
} lh_heading;

extern const char *const lh_heading_names[LH_HEADING_COUNT];

typedef struct {
    lh_str line;
    size_t number;
    bool is_token;                  /* neither blank nor a comment */
    const char *fault;              /* why the row is malformed, or NULL */
    lh_str cells[LH_HEADING_COUNT]; /* trimmed; empty where the table has "_" or no such column */
} lh_row;

typedef struct {
    lahga_annotations_options options;
    lh_pool *pool;
    lh_reader *reader;
    lh_output *output, *report;
    lh_strs names;                   /* the input's columns, then those added */
    size_t width;                    /* of the input */
    size_t places[LH_HEADING_COUNT]; /* among the names, or SIZE_MAX */
    lh_str header, first_line;       /* the one that the table begins with has a length */
    bool begun;
} lh_sheet;

/* Reads as far as the header or the first row, so that the columns are known. */
lh_sheet *lh_sheet_open(lh_pool *pool, const lahga_annotations_options *options);
void lh_sheet_close(lh_sheet *sheet);

static inline bool lh_sheet_has(const lh_sheet *sheet, lh_heading column) {
    return sheet->places[column] != SIZE_MAX;
}

void lh_sheet_require(const lh_sheet *sheet, lh_heading column);
/* Gives the output a column, unless it has it. Call this before reading any row. */
void lh_sheet_add(lh_sheet *sheet, lh_heading column);

bool lh_sheet_read(lh_sheet *sheet, lh_pool *pool, lh_row *row);
/* A cell that was not changed keeps its bytes. A malformed row is reported and copied. */
void lh_sheet_write(lh_sheet *sheet, lh_pool *pool, const lh_row *row);

/* Sets a cell, and reports that as the work of `step`. */
void lh_sheet_change(lh_sheet *sheet, lh_pool *pool, lh_row *row, const char *step,
                     lh_heading column, lh_str value);
void lh_sheet_note(lh_sheet *sheet, lh_pool *pool, const lh_row *row, const char *event_name,
                   const char *note);

/* Gives "rows" and then each named total, unless `counts` is NULL. */
void lh_count_rows(lahga_scores *counts, const char *const *names, const size_t *totals,
                   size_t count);

#endif
