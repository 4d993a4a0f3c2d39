/* Stems as a root and a template. The alphabet is parted into pattern letters, which a template
 * spells out, and root letters, which fill its slots: katab is k, t, b in _a_a_. */
#ifndef LH_STEMS_H
#define LH_STEMS_H

#include "base/str.h"

#define LH_SLOT '_'

typedef struct {
    lh_str letters; /* never LH_SLOT */
    bool clusters;  /* a slot holds a run of root letters, not one */
    lh_str outline; /* the letters that outline a lemma when shapes are compared */
} lh_pattern;

#define LH_NO_PATTERN ((lh_pattern){LH_STR(""), false, LH_STR("")})

bool lh_is_pattern_letter(lh_pattern pattern, lh_str letter);
/* The character at `*offset`, which moves past it. */
lh_str lh_next_letter(lh_str text, size_t *offset);
size_t lh_letter_count(lh_str text);

/* What fills each slot, as views into the stem. */
lh_strs lh_root_of(lh_pool *pool, lh_pattern pattern, lh_str stem);
/* Finds the first stretch of `form` that is the root with only pattern letters inside it. */
bool lh_find_root(lh_pattern pattern, lh_strs root, lh_str form, lh_str *stem);
/* False when the stem is not the root among pattern letters. */
bool lh_template_of(lh_pool *pool, lh_pattern pattern, lh_strs root, lh_str stem, lh_str *result);
lh_str lh_fill_template(lh_pool *pool, lh_str slotted, lh_strs root);

/* The same text, as a view into each of two words. */
typedef struct {
    lh_str a, b;
} lh_match;

typedef LH_VEC(lh_match) lh_matches;

/* The longest text in both words, or empty. Words have at most LH_MAX_WORD bytes. */
lh_match lh_longest_match(lh_str a, lh_str b);
/* The longest match, with those to its left and to its right in turn, in order. */
lh_matches lh_all_matches(lh_pool *pool, lh_str a, lh_str b);

/* What precedes and what follows a view into `whole`. */
static inline lh_str lh_before(lh_str whole, lh_str part) {
    return lh_slice(whole, 0, (size_t)(part.data - whole.data));
}
static inline lh_str lh_after(lh_str whole, lh_str part) {
    return lh_skip(whole, lh_before(whole, part).length + part.length);
}
/* From the start of one view to the end of a later one. */
static inline lh_str lh_spanning(lh_str first, lh_str last) {
    return (lh_str){first.data, (size_t)(last.data - first.data) + last.length};
}

#endif
