/* Tokens that have a shape of their own. Each returns the length of the match at the start of
 * `text`, which holds no white space, or 0. None looks far ahead, so tokenizing stays linear. */
#ifndef LH_PATTERNS_H
#define LH_PATTERNS_H

#include "base/str.h"

/* 0 past the end. */
static inline char lh_byte_at(lh_str text, size_t offset) {
    return offset < text.length ? text.data[offset] : 0;
}
static inline bool lh_is_ascii_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
static inline bool lh_is_alphanumeric(char c) {
    return lh_is_ascii_letter(c) || (c >= '0' && c <= '9');
}

/* `pattern` is in lower case, and the text in either. */
size_t lh_match_folded(lh_str text, const char *pattern);
size_t lh_match_link(lh_str text);
/* `after_word`: a letter or digit precedes, which rules out the faces that begin with one. */
size_t lh_match_emoticon(lh_str text, bool after_word);
/* An HTML character reference, as tweets have them; stores the character that it stands for. */
size_t lh_match_entity(lh_str text, int32_t *character);

#endif
