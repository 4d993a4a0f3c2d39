/* What an imported lexicon keeps beside its six tables: every feature of every entry as the source
 * spelt it, so that a reading comes out as the source's own analyzer gives it. */
#ifndef LH_IMPORTED_H
#define LH_IMPORTED_H

#include "morphology/analyzer.h"

/* How a feature's values in a prefix, a stem and a suffix make its value in the word. */
typedef enum {
    LH_MERGE_OVERRIDE, /* the prefix's, or else the suffix's, or else the stem's */
    LH_MERGE_SOURCE,   /* the same, but "spvar" if the word was typed otherwise */
    LH_MERGE_JOIN,     /* with "+" between them */
    LH_MERGE_SOUNDS,   /* joined, then lh_mend_caphi */
    LH_MERGE_CONCAT,
    LH_MERGE_SPLIT_ARTICLE, /* concatenated, then LH_MEND_FATHA */
    LH_MERGE_TOKENS,        /* and LH_MEND_ARTICLE too */
    LH_MERGE_VOWELLED       /* the lexicon's spelling rules, then every mend */
} lh_merge;

typedef struct {
    uint32_t name;
    uint32_t merge;
    uint32_t fallback; /* the column that stands in for a value of "-", or LH_NONE */
} lh_column;

/* A cell is the offset of a value, or 0 for an absent feature, with these flags. */
enum {
    LH_CELL_WORK = 1 << 27,  /* without this in any of the three, one cell is the word's value */
    LH_CELL_SEAM = 1 << 28,  /* a mend may apply to it */
    LH_CELL_FINAL = 1 << 29, /* affixes do not change it */
    LH_CELL_OPEN = 1 << 30,  /* it has placeholders; in a token's row, it follows the token */
    LH_CELL_ID = LH_CELL_WORK - 1
};

/* This many bytes can be read from the start of any value, however short it is. */
enum { LH_VALUE_PADDING = 48 };

/* The placeholders for a guessed stem's letters and sounds. */
#define LH_STEM_SCRIPT "\1"
#define LH_STEM_SOUNDS "\2"

/* Tokens that CAMeL Tools does not look up. Each kind has a row of cells. */
typedef enum { LH_DIGIT_ROW, LH_PUNC_ROW, LH_FOREIGN_ROW, LH_TOKEN_ROWS } lh_token_row;

typedef struct lh_imported {
    LH_VIEW(lh_column) columns; /* diac is the first */
    lh_str *names;              /* of the columns */
    lh_str values; /* each is a 16-bit length and its text: an index would cost a cache miss */
    const uint32_t *cells[LH_TABLE_COUNT]; /* a row for each entry */
    LH_VIEW(uint32_t) token_cells;         /* LH_TOKEN_ROWS rows, or none */
    lh_rules caphi_rules;
    char key_letters[128]; /* the one letter of a key that each typed letter matches */
} lh_imported;

/* NULL for a lexicon that was compiled from source. */
const lh_imported *lh_imported_load(lh_pool *pool, const lh_part *part, const lh_lexicon *lexicon);

static inline const uint32_t *lh_imported_row(const lh_imported *imported, lh_table table,
                                              uint32_t entry) {
    return imported->cells[table] + (size_t)entry * imported->columns.count;
}

/* A cell out of range gives the empty string. */
static inline lh_str lh_cell_text(lh_str values, uint32_t cell) {
    uint16_t length;
    size_t begin = (cell & LH_CELL_ID) + sizeof length;
    if (begin > values.length)
        return (lh_str){values.data, 0};
    memcpy(&length, values.data + begin - sizeof length, sizeof length);
    return (lh_str){values.data + begin, LH_MIN(length, values.length - begin)};
}

/* Start to load a stem's cells, and later its first values, so that the waits overlap. Unless they
 * are inlined at once, GCC takes these for functions without effect and drops the calls. */
__attribute__((always_inline)) static inline void lh_prefetch_cells(const lh_imported *imported,
                                                                    uint32_t stem) {
    const uint32_t *row = lh_imported_row(imported, LH_STEMS, stem);
    __builtin_prefetch(row);
    __builtin_prefetch(row + imported->columns.count / 2);
    __builtin_prefetch(row + imported->columns.count - 1);
}

__attribute__((always_inline)) static inline void lh_prefetch_values(const lh_imported *imported,
                                                                     uint32_t stem) {
    const uint32_t *row = lh_imported_row(imported, LH_STEMS, stem);
    for (size_t c = 0; c < LH_MIN(imported->columns.count, 6); c++)
        __builtin_prefetch(imported->values.data +
                           LH_MIN(row[c] & LH_CELL_ID, imported->values.length));
}

/* `typed` is the word in Arabic script, or empty for a generated form. */
lh_pairs lh_imported_analysis(lh_pool *pool, const lh_reading *reading, lh_str typed);
/* In letters. */
lh_str lh_imported_vowelled(lh_pool *pool, const lh_reading *reading);

#endif
