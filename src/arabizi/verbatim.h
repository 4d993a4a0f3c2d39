/* Markup, code, paths and file names, whose letters are not Arabizi however they look. */
#ifndef LH_VERBATIM_H
#define LH_VERBATIM_H

#include "text/tokenizer.h"

/* Makes links of the words in such stretches, so that they pass through. `*until`, at first 0, is
 * the offset where the last stretch ends: it may reach into the next window of the line. */
void lh_keep_verbatim(lh_str line, lh_tokens pieces, size_t *until);

#endif
