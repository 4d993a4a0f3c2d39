/* What the models know of a word and of each of its readings: hashes of strings, worked out once.
 */
#ifndef LH_PROFILE_H
#define LH_PROFILE_H

#include "base/cache.h"
#include "tagger/model.h"

/* The features that have a classifier each. */
enum { LH_CLASSIFIED_COUNT = 12 };

/* A part of speech with its features, which many readings share. */
typedef struct {
    uint64_t whole, pos;
    uint64_t inflection;  /* without the clitics */
    uint64_t front, back; /* what matters to the word before, and to the word after */
    uint64_t agreement;   /* person, gender and number */
    uint64_t enclitics;
    uint64_t values[LH_CLASSIFIED_COUNT];
    uint32_t subject; /* the agreement of a verb or a personal pronoun, else 0 */
    uint32_t lm_word;
    uint8_t addressee; /* 'm', 'f' or 'p' for a word with a second person in it, else 0 */
    uint8_t gender;    /* the same letters, for the word itself */
    bool calls;        /* the next word names who is spoken to */
    uint8_t columns[LH_CLASSIFIED_COUNT];
} lh_tag;

typedef struct lh_profile {
    lh_reading reading; /* without a lexicon for a token that is not an Arabic word */
    float vowel_cost;   /* for going against the diacritics that were typed */
    /* lh_describe fills these in, since most readings are too unlikely to need them. */
    float own_score;
    const lh_tag *tag;
    uint64_t lemma, stem;
    uint32_t lm_word;
    lh_str output; /* see lh_remembered_output */
} lh_profile;

/* A word as its neighbours see it. */
typedef struct {
    uint64_t whole, beginning, ending;
} lh_shape;

typedef struct lh_word_type {
    lh_pool *pool; /* what it lives in */
    lh_str letters;
    lh_shape shape;
    lh_profile *profiles;
    size_t count;
} lh_word_type;

struct lh_chooser {
    const lh_tagger *tagger;
    bool no_cache;
    lh_pool *memory; /* of both caches, which are emptied together since words point to tags */
    lh_cache words, tags;
};

void lh_describe(lh_chooser *chooser, const lh_word *word, lh_profile *profile);
/* What stands before the first word and after the last. */
extern const lh_profile lh_boundary;

/* The part of speech of a word's chosen reading, or of a token that has none. */
lh_str lh_word_pos(const lh_word *word);

/* What `write` gives for the word, which is kept with the chosen reading for the next
 * time. So `write` must not look at the context, and a chooser can serve only one. */
typedef void lh_word_writer(const void *settings, lh_pool *pool, const lh_word *word,
                            lh_buffer *output);
lh_str lh_remembered_output(const lh_word *word, lh_word_writer *write, const void *settings,
                            lh_pool *pool);

#endif
