/* Respelling one sentence: words are changed, split and joined until nothing more changes. */
#ifndef LH_SPELLING_SENTENCE_H
#define LH_SPELLING_SENTENCE_H

#include "spelling/codafier.h"
#include "spelling/words.h"

/* What a sentence's words together say about its writer. */
typedef struct {
    lh_register register_;
    float trust; /* in nats, for leaving a word as it is */
} lh_style;

static inline float lh_option_cost(const lh_option *option, lh_style style) {
    return option->costs[style.register_] - (option->word_count ? 0 : style.trust);
}

/* A token, or a word that was made from tokens. */
typedef struct {
    lh_str letters;               /* empty for a token that stays as it is */
    const lh_word_options *known; /* NULL for such a token, and until the letters are looked up */
    const lh_option *chosen;
    uint32_t first, last; /* the tokens that it came from */
    bool after_space;     /* only spaces part it from the word before */
} lh_slot;

typedef LH_VEC(lh_slot) lh_wording;

/* The result is a fixed point: given to this function, it comes back with the same letters. */
lh_wording lh_codafy_sentence(lh_codafier *codafier, lh_tokens tokens, lh_wording typed);

#endif
