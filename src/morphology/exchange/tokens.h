/* Tokens as CAMeL Tools sees them. */
#ifndef LH_EXCHANGE_TOKENS_H
#define LH_EXCHANGE_TOKENS_H

#include "morphology/report.h"

#include <lahga/morphology.h>

/* Answers for a number, a mark or a foreign word as the CAMeL database behind `lexicon` would.
 * False for an Arabic word, and for a lexicon of another origin. */
bool lh_analyze_as_camel(const lh_lexicon *lexicon, lh_pool *pool, lh_token token,
                         lahga_backoff backoff, lh_analyses *analyses);

/* Whether two words in Arabic script agree but for diacritics, and tatweel in the first. */
bool lh_same_letters(lh_str typed, lh_str vowelled);
/* Letters to Arabic script, with each "?" replaced by the next character of `typed` that is not
 * Arabic. */
void lh_put_guessed_stem(lh_buffer *script, lh_str letters, lh_str typed);

#endif
