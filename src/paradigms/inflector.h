/* From a lemma and features to a form. */
#ifndef LH_INFLECTOR_H
#define LH_INFLECTOR_H

#include "paradigms/analogy.h"

/* One thread's working state. */
typedef struct {
    const lh_classes *c;
    lh_completer completer;
    lh_analogies analogies;
} lh_inflector;

typedef enum {
    LH_FORM_SEEN,      /* in the data, or the lemma itself in its citation cell */
    LH_FORM_CLASS,     /* another member of the class was seen in the cell */
    LH_FORM_COMPLETED, /* from syncretism zones and predicted affixes */
    LH_FORM_SHAPE      /* the lemma is unseen */
} lh_form_source;

typedef struct {
    lh_str form;
    lh_form_source source;
} lh_inflected;

lh_inflector *lh_inflector_new(lh_pool *pool, const lh_classes *c);
/* Puts two marks on one letter, such as a shadda and its vowel, in the order that the data has. */
lh_str lh_in_known_order(lh_inflector *inflector, lh_pool *pool, lh_str word);
/* The known cell that shares most with the features, or LH_NONE if none shares any. */
uint32_t lh_nearest_cell(const lh_inflector *inflector, lh_pool *pool, lh_str lemma,
                         lh_str features);
/* Whether the cell is a known one of that part of speech. */
bool lh_category_has(const lh_inflector *inflector, lh_str category, uint32_t cell);
/* The cell is a known one. */
lh_inflected lh_inflect(lh_inflector *inflector, lh_pool *pool, lh_str lemma, uint32_t cell);
/* Whether it makes an example's form. */
bool lh_inflects_as(lh_inflector *inflector, lh_pool *pool, lh_str lemma, lh_str features,
                    lh_str form);
const char *lh_form_source_name(lh_form_source source);

#endif
