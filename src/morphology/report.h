/* Readings as the analyze and generate commands print them. */
#ifndef LH_REPORT_H
#define LH_REPORT_H

#include "morphology/reading.h"
#include "text/tokenizer.h"

typedef struct {
    lh_pairs *items;
    size_t count;
} lh_analyses;

/* Fails unless lh_put_analyses writes this format. */
void lh_check_report_format(lahga_format format);
/* The part of speech and the one analysis of a token that has no reading. */
lh_str lh_plain_pos(lh_token_kind kind);
lh_pairs lh_plain_analysis(lh_pool *pool, lh_token token);
/* Without repeats, which merged lexicons can have. `typed` is the word in Arabic script, or
 * empty for generated forms. */
lh_analyses lh_analyses_of(lh_pool *pool, lh_readings readings, lh_str typed);
/* One or more lines, without the last line's ending. `key` names the input: "word" or "lemma". */
void lh_put_analyses(lh_buffer *output, lahga_format format, const char *key, lh_str input,
                     lh_analyses analyses);

#endif
