/* Looking into JSON text in place, so that the rest of it can be written back as it was.
 * NaN and Infinity pass for values, since Python writes them. */
#ifndef LH_JSON_H
#define LH_JSON_H

#include "base/str.h"

/* Whether the text is one value, and if not, the offset where it goes wrong. The other functions
 * take only values that have passed this check. */
bool lh_json_valid(lh_str text, size_t *fault);
/* Steps through an object's members. `*offset` starts at 0, and `key` keeps its quotes. */
bool lh_json_next_member(lh_str object, size_t *offset, lh_str *key, lh_str *value);
/* The value of the last member of that name. */
bool lh_json_member(lh_pool *pool, lh_str object, lh_str name, lh_str *value);
/* The text of a string. Half a surrogate pair, as a cut message may end in, reads as U+FFFD. */
lh_str lh_json_string(lh_pool *pool, lh_str string);

#endif
