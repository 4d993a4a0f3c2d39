/* The corrector sees a line as items. An Arabic word is its letters. Any other token is one of
 * , . ? ! : ; for those marks in either script, 0 for a number, L for a word in another script,
 * or - for the rest. */
#ifndef LH_CORRECT_ITEMS_H
#define LH_CORRECT_ITEMS_H

#include "text/arabic.h"
#include "text/tokenizer.h"

lh_str lh_item_of(lh_pool *pool, const lh_token *token);
lh_strs lh_items_of(lh_pool *pool, lh_str line);

static inline bool lh_item_is_word(lh_str item) {
    return item.length && lh_arabic_character(item.data[0]);
}
static inline bool lh_item_is_mark(lh_str item) {
    return item.length && lh_among(item.data[0], ",.?!:;");
}
static inline bool lh_item_is_punctuation(lh_str item) {
    return lh_item_is_mark(item) || lh_is(item, "-");
}
static inline bool lh_item_ends_sentence(lh_str item) {
    return item.length && lh_among(item.data[0], ".?!");
}

/* The form that a mark has in Arabic text. */
lh_str lh_arabic_mark(char mark);

#endif
