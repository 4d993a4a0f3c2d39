/* Arabic words with their frequencies and facts, searchable by spelling and by sound, and the
 * language models over them. The converter has two: of raw text, and of its labelled messages. */
#ifndef LH_VOCABULARY_H
#define LH_VOCABULARY_H

#include "arabizi/facts.h"
#include "arabizi/forms.h"
#include "ngram/lm.h"

typedef struct {
    float cost; /* -log of its frequency */
    float lexicon_cost;
    uint8_t sound_costs[LH_MOST_SOUNDS]; /* in LH_TRIE_COST_UNIT */
    uint8_t name_share;                  /* of 255 */
    uint8_t reviewed;                    /* the table of forms has it */
    uint8_t misspelled, unused;
} lh_word_record;

typedef struct {
    lh_dict words;
    const lh_word_record *records;
    lh_strings notes; /* for each word, its views and its sounds, with tabs between */
    lh_trie spellings, sounds;
    lh_lm models[LH_VIEW_COUNT]; /* one that is absent has the order 0 */
    lh_lm letters;
} lh_vocabulary;

extern const lh_component lh_vocabulary_component;

const lh_vocabulary *lh_vocabulary_load(lh_pool *pool, const lh_part *part);
/* NULL if the vocabulary is, or lacks the word. */
const lh_word_record *lh_word_record_in(const lh_vocabulary *vocabulary, lh_str word);
lh_facts lh_stored_facts(const lh_vocabulary *vocabulary, const lh_word_record *record,
                         lh_str word);

/* What stands for other tokens in every view. No Arabic word is spelled so. */
#define LH_PUNCT_WORD "."
#define LH_NUMBER_WORD "0"
#define LH_FOREIGN_WORD "F"

/* Sentences on their way to a vocabulary. */
typedef struct lh_vocabulary_builder lh_vocabulary_builder;

lh_vocabulary_builder *lh_vocabulary_builder_new(lh_pool *pool, lh_analyzer analyzer);
/* Starts a text with that share of the mixture. */
void lh_vocabulary_add_text(lh_vocabulary_builder *builder, double weight);
void lh_vocabulary_add_sentence(lh_vocabulary_builder *builder, lh_strs words);
void lh_vocabulary_add_forms(lh_vocabulary_builder *builder, lh_forms forms);

typedef struct {
    size_t most_words, most_ngrams;
    unsigned views; /* how many get a language model */
    const lahga_progress *progress;
    /* If not NULL, it is searched first, so the tries leave out what it has as cheaply. */
    const lh_vocabulary *searched_first;
} lh_vocabulary_size;

void lh_vocabulary_save(lh_vocabulary_builder *builder, lh_vocabulary_size size,
                        lh_part_writer *writer);

#endif
