/* What a row says about its word. Arabic is in letters, and what the row leaves out is empty. */
#ifndef LH_ANNOTATION_H
#define LH_ANNOTATION_H

#include "annotations/sheet.h"
#include "morphology/analyzer.h"
#include "text/tokenizer.h"

enum { LH_MOST_MORPHEMES = 16 };

typedef struct {
    lh_token token; /* RAW, in Arabic script if it is an Arabic word */
    lh_str letters; /* RAW unvowelled; empty unless it is an Arabic word */
    lh_str vowelled;
    lh_strs forms, tags; /* the form of a null morpheme is empty */
    lh_str lemma;
    lh_str sense; /* what follows the lemma's letters, such as "_1" */
} lh_annotation;

/* Sets the row's fault if it cannot be read. Of a token that is not an Arabic word, only the tags
 * are read. */
lh_annotation lh_annotation_read(lh_pool *pool, lh_row *row, bool buckwalter);
/* The letters of any cell in either script, or the row's fault set. */
lh_str lh_cell_letters(lh_pool *pool, lh_row *row, lh_heading column, lh_str text);
bool lh_is_ascii(lh_str text);

/* What the lexicons make of the letters of three cells, however unlikely the spelling. */
typedef struct {
    lh_readings raw, vowelled, lemma;
} lh_cell_readings;

lh_cell_readings lh_look_up_cells(lh_pool *pool, const lh_analyzer *analyzer,
                                  const lh_annotation *annotation);
bool lh_same_reading(const lh_reading *a, const lh_reading *b);

/* Morphemes take their base forms. */
lh_annotation lh_annotation_of(lh_pool *pool, const lh_reading *reading);

/* The pieces between "+" signs, trimmed, and the reverse. */
lh_strs lh_split_pluses(lh_pool *pool, lh_str text);
lh_str lh_join_pluses(lh_pool *pool, lh_strs pieces);

/* The text of DIAC, MORPH, POS or LEM. */
lh_str lh_annotation_cell(lh_pool *pool, const lh_annotation *annotation, lh_heading column,
                          bool buckwalter);

#endif
