/* What right Standard Arabic looks like: its words, their shapes, and n-grams of both.
 *
 * The n-grams count a conjunction as a token of its own ("w+"). A function word is its own shape;
 * any other word's shape is its class and affixes ("Al-n-p"). */
#ifndef LH_CORRECT_LANGUAGE_H
#define LH_CORRECT_LANGUAGE_H

#include "correct/rules.h"
#include "correct/stems.h"
#include "model/trie.h"
#include "ngram/lm.h"

typedef struct {
    uint16_t shape;
    uint16_t count; /* in the text; it stops at its largest value */
} lh_word_facts;

typedef struct {
    lh_writing rules;
    lh_stems stems;
    lh_lm words, shapes, letters;
    const lh_word_facts *facts;     /* by word; common words have low ids */
    const float *shape_frequencies; /* in nats */
    lh_trie common;                 /* the words that a typo is taken to stand for */
    lh_lm domain;                   /* the corrected side of the examples */
} lh_language;

/* Everything but the domain. */
lh_language lh_language_load(const lh_part *part);

typedef struct {
    uint32_t word, domain, shape;
} lh_piece;

typedef struct {
    lh_piece conjunction, base; /* without a conjunction, its ids are LH_LM_UNKNOWN */
    float spelling;             /* for an unknown word, log P(letters | unknown), else 0 */
    float frequency;            /* its log probability out of context */
    uint16_t count;
    uint8_t support; /* from 0 to 3, by how many forms its stem has */
    bool skipped, ends_sentence;
} lh_word;

static inline bool lh_word_is_known(const lh_word *word) {
    return word->base.word != LH_LM_UNKNOWN || word->base.domain != LH_LM_UNKNOWN;
}
/* Rare enough to be a slip itself. */
static inline bool lh_word_is_rare(const lh_word *word) {
    return word->count < 30;
}

/* Takes any item. */
lh_word lh_language_word(const lh_language *language, lh_str item);
/* Quick tests, for a word with or without its conjunction. */
bool lh_is_listed(const lh_language *language, lh_str letters);
bool lh_has_stem(const lh_language *language, lh_str letters);

/* The shape of a word without a conjunction. It may point into `space` or the item. */
enum { LH_SHAPE_SPACE = 20 };
lh_str lh_word_shape(const lh_writing *rules, lh_str item, const lh_stem_analysis *analysis,
                     char space[LH_SHAPE_SPACE]);

static inline const char *lh_shape_name(const lh_language *language, lh_piece piece) {
    return lh_strings_at(&language->shapes.words.strings, piece.shape).data;
}
/* Coarser than the shape: a kind of function word, or the class of any other word. */
const char *lh_role_name(const lh_language *language, const lh_word *word);
/* The shape of a word's conjunction, or the empty string. */
static inline const char *lh_conjunction_name(const lh_language *language, const lh_word *word) {
    return word->conjunction.word ? lh_shape_name(language, word->conjunction) : "";
}

typedef struct {
    lh_lm_state words, domain, shapes;
} lh_language_state;

/* In nats. */
typedef struct {
    float words;  /* log probability */
    float shapes; /* how much likelier the shapes are here than anywhere */
} lh_fluency;

lh_language_state lh_language_begin(const lh_language *language);
/* Moves past a word, and adds its scores. */
void lh_language_read(const lh_language *language, lh_language_state *history, const lh_word *word,
                      lh_fluency *fluency);

#endif
