/* Tokens that have a shape of their own. Each returns the length of the match at the start of
 * `text`, which holds no white space, or 0. None looks far ahead, so tokenizing stays linear. */
#ifndef LH_PATTERNS_H
#define LH_PATTERNS_H

#include "base/str.h"

size_t lh_match_link(lh_str text);
/* `after_word`: a letter or digit precedes, which rules out the faces that begin with one. */
size_t lh_match_emoticon(lh_str text, bool after_word);
/* An HTML character reference, as tweets have them; stores the character that it stands for. */
size_t lh_match_entity(lh_str text, int32_t *character);

#endif
