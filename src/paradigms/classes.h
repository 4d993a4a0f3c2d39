/* Inflectional classes and their lexicon, after Eskander, Habash and Rambow (2013), "Automatic
 * Extraction of Morphological Lexicons from Morphologically Annotated Corpora". */
#ifndef LH_CLASSES_H
#define LH_CLASSES_H

#include "paradigms/cells.h"
#include "paradigms/shape.h"

/* How a class makes the form of one cell. The last three are ids in lh_classes.strings. */
typedef struct {
    uint32_t cell, prefix, stem, suffix;
} lh_recipe;

/* In order of cell, so the lemma's is first. */
typedef LH_VEC(lh_recipe) lh_recipes;

/* A recipe's text. */
typedef struct {
    lh_str prefix, stem, suffix;
} lh_parts;

typedef struct {
    lh_str category;
    bool suppletive;    /* its stems are spelled out, not templates */
    lh_recipes recipes; /* for the cells that were seen; completion.h supplies the rest */
    lh_ids members;
} lh_class;

typedef struct {
    uint32_t cell, count;
    lh_str form;
    lh_str stem; /* while learning: a view into `form`, empty until it is known */
} lh_seen_form;

typedef struct {
    lh_str lemma, category;
    bool seed;                  /* a model for others, and not itself a word of the lexicon */
    LH_VEC(lh_seen_form) forms; /* in order of cell, the most frequent first */
    lh_shape shape;
    uint32_t class_id;
} lh_lexeme;

/* What speaks for a guessed form: its share of the vote in each view of shape, then these. */
enum { LH_OVERALL_SHARE = LH_VIEWS, LH_STRANGE_PAIRS, LH_STRANGE_TRIPLES, LH_CLUES };

/* What each clue is worth in one part of speech. */
typedef struct {
    lh_str category;
    double weights[LH_CLUES];
} lh_weighting;

typedef struct {
    lh_pool *pool;
    lh_pattern pattern;
    lh_cells cells;
    lh_names strings;
    LH_VEC(lh_class) classes;
    LH_VEC(lh_lexeme) lexemes;
    lh_names lexeme_keys;
    LH_VEC(lh_weighting) weightings;
} lh_classes;

lh_classes *lh_classes_new(lh_pool *pool, lh_pattern pattern);
/* Finds the lexeme, or adds it without forms or class. */
uint32_t lh_add_lexeme(lh_classes *c, lh_str lemma, lh_str category, bool seed);
/* NULL when absent. */
const lh_lexeme *lh_find_lexeme(const lh_classes *c, lh_str lemma, lh_str category, bool seed);
void lh_sort_seen_forms(lh_lexeme *lexeme);
/* The most frequent form seen in the cell, or NULL. */
const lh_seen_form *lh_seen_in(const lh_lexeme *lexeme, uint32_t cell);

lh_recipe lh_new_recipe(lh_classes *c, uint32_t cell, lh_str prefix, lh_str stem, lh_str suffix);
/* NULL when absent. */
const lh_recipe *lh_recipe_for(lh_recipes recipes, uint32_t cell);

static inline bool lh_same_affixes(const lh_recipe *a, const lh_recipe *b) {
    return a->prefix == b->prefix && a->suffix == b->suffix;
}

typedef struct {
    size_t same, different;
} lh_agreement;

/* Counts the cells that both fill. */
lh_agreement lh_compare_recipes(lh_recipes a, lh_recipes b);

/* Adds those of `more` whose cells are empty. */
void lh_add_recipes(lh_pool *pool, lh_recipes *recipes, lh_recipes more);

/* The lexeme's lemma without its class's affixes. */
lh_str lh_lemma_stem(const lh_classes *c, const lh_lexeme *lexeme);
lh_parts lh_parts_of(const lh_classes *c, const lh_recipe *recipe);
/* Puts a lexeme's root into a stem of its class. */
lh_str lh_stem_of(const lh_classes *c, lh_pool *pool, const lh_lexeme *lexeme, lh_str stem);
lh_str lh_add_affixes(lh_pool *pool, lh_parts affixes, lh_str stem);

/* The classes file. */
lh_classes *lh_load_classes(lh_pool *pool, const char *path);
void lh_save_classes(const lh_classes *c, const char *path, FILE *stream);

#endif
