/* The codafy task, for callers that choose its methods. */
#ifndef LH_CODAFY_H
#define LH_CODAFY_H

#include "spelling/sentence.h"

#include <lahga/codafy.h>

/* `methods` are lh_spelling_methods. */
lh_codafy_settings lh_codafy_settings_of(lh_pool *pool, lahga_model *model, lahga_spelling spelling,
                                         unsigned methods);
/* The methods of the command, with or without --fast. */
static inline unsigned lh_codafy_methods(bool fast) {
    return fast ? LH_USE_ALL & ~(unsigned)LH_USE_TAGGER : LH_USE_ALL;
}

/* Appends the respelled line to `text`, and its edits as JSON objects to `edits` unless NULL. */
void lh_codafy_line(lh_codafier *codafier, lh_str line, lh_buffer *text, lh_buffer *edits);

#endif
