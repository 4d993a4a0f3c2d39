/* Edited text to learn the language from. It has misspellings of its own, which would otherwise
 * be learned as words, so it is cleaned first. */
#ifndef LH_CORRECT_CORPUS_H
#define LH_CORRECT_CORPUS_H

#include "correct/phrases.h"

typedef struct {
    uint32_t count; /* in the text */
    float listed;   /* in the word lists, scaled as if they were a text half as long */
} lh_form;

typedef LH_VEC(lh_strs) lh_item_lines;

typedef struct {
    lh_pool *pool;
    lh_names names;
    LH_VEC(lh_form) forms;
    lh_ids tokens;          /* forms; LH_NONE ends a line */
    lh_item_lines held_out; /* cleaned lines that are neither in `tokens` nor counted */
} lh_corpus;

/* Reads the options' `text` and `words`. */
lh_corpus *lh_corpus_read(lh_pool *pool, const lahga_train_correct_options *options);
/* Parts conjunctions from their words, mends or drops misspellings, and holds some lines out. */
void lh_corpus_clean(lh_corpus *corpus, const lh_writing *rules, const lh_phrases *lists);

#endif
