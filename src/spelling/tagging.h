/* Lets the tagger choose among the spellings of each word. */
#ifndef LH_SPELLING_TAGGING_H
#define LH_SPELLING_TAGGING_H

#include "spelling/sentence.h"

/* Each word comes with its best option out of context, which may be replaced. */
void lh_choose_in_context(lh_codafier *codafier, lh_tokens tokens, lh_wording words,
                          lh_style style);

#endif
