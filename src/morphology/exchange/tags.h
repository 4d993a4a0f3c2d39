/* The part-of-speech tags of Buckwalter's analyzer, SAMA and the LDC's treebanks. */
#ifndef LH_EXCHANGE_TAGS_H
#define LH_EXCHANGE_TAGS_H

#include "base/str.h"

typedef struct {
    lh_str form; /* vowelled letters; empty for a null morpheme */
    lh_str tag;
    bool ends_word;
} lh_tagged;

typedef LH_VEC(lh_tagged) lh_tagged_list;

/* Parses "form/TAG" joined by "+", or by "#" between words. Forms are in Arabic script or in
 * letters. Returns NULL, or what is wrong. */
const char *lh_parse_tagged(lh_pool *pool, lh_str text, lh_tagged_list *morphemes);
/* The same notation in Arabic script, for the morphemes from `begin` to `end`. */
lh_str lh_tagged_script(lh_pool *pool, lh_tagged_list morphemes, size_t begin, size_t end);
/* Which of one or more morphemes is the stem. */
size_t lh_stem_among(lh_tagged_list morphemes);

/* CAMeL Tools' pos for a stem's tag. */
lh_str lh_pos_of_tag(lh_str tag);
bool lh_is_conjunction_tag(lh_str tag);
bool lh_is_pronoun_tag(lh_str tag);

#endif
