/* The readings of one typed word, scored out of context. */
#ifndef LH_CANDIDATES_H
#define LH_CANDIDATES_H

#include "arabizi/proposals.h"

/* The corpus's views, and the words of the labelled messages. */
enum { LH_CHAT_MODEL = LH_VIEW_COUNT, LH_MODEL_COUNT };

/* The chunk that the writer typed for one sound. */
typedef struct {
    uint8_t symbol;
    uint16_t chunk;
    float probability; /* for any writer */
} lh_habit;

/* What a candidate's score was worked out from. */
typedef struct {
    float features[LH_FIRST_TOKEN_WEIGHT];
    lh_terms terms;
    /* These two last only while the candidate is being made. */
    lh_facts facts;
    lh_str placeholder; /* what the language models see when there is no Arabic word */
} lh_working;

/* Kept small, since the cache holds a great many. */
typedef struct {
    lh_label label;
    /* The tokens for each language model, end to end, and their score without a history. A model
     * that gets no token forgets its history. */
    const uint32_t *tokens;
    float alone[LH_MODEL_COUNT];
    uint8_t token_counts[LH_MODEL_COUNT];
    float score;
    uint32_t word_key, class_key;
    const lh_habit *habits;
    /* Of the sounds that writers often leave out: how many more than usual were, and of how many.
     */
    float omitted;
    uint8_t omissible, habit_count;
    bool neutral;        /* of no language: a number, a mark or a link */
    lh_working *working; /* kept for training only */
} lh_candidate;

typedef struct {
    size_t count;
    float foreign_share, first_share; /* out of context */
    /* Arabic words too unlikely to weigh in context, which still fill a list of alternatives. A tab
     * ends each. */
    lh_str spares;
    lh_candidate items[]; /* at least one, best first */
} lh_candidates;

typedef struct {
    const lh_converter *converter;
    const lh_user_words *user;
    lh_pool *pool; /* for the result */
    lh_pool *work; /* may be cleared afterwards */
    bool training; /* keeps every candidate, with its features */
    bool unfinished;
    bool generous; /* keeps unlikely candidates too, for a caller who asked for alternatives */
} lh_candidate_source;

/* `letters` is from lh_typed_letters. */
lh_candidates *lh_word_candidates(const lh_candidate_source *source, lh_str letters);
/* The one reading of a piece that passes through. `word` is an Arabic word or a placeholder. */
lh_candidates *lh_fixed_candidate(const lh_candidate_source *source, lh_label label, lh_str word);
/* Scores a training candidate again, after the weights have changed. */
void lh_rescore(const lh_weights *weights, lh_candidate *candidate);

/* Features of the word as foreign or as a sound. */
void lh_foreign_features(const lh_query *query, lh_candidate *candidate);
/* False if the word cannot be a sound. */
bool lh_sound_features(const lh_query *query, lh_candidate *candidate);
/* Features and facts of a proposal as an Arabic word. */
void lh_arabic_features(const lh_query *query, const lh_proposal *proposal,
                        lh_candidate *candidate);
bool lh_may_be_name(const lh_query *query, const lh_candidate *candidate);
/* Turns a copy of an Arabic word's features into those of a name. */
void lh_name_features(const lh_query *query, lh_candidate *candidate);
/* Those that every kind has: what training saw of this spelling. */
void lh_seen_features(const lh_query *query, lh_candidate *candidate);

static inline const lh_lm *lh_model_at(const lh_converter *c, size_t model) {
    static const unsigned switches[] = {LAHGA_ARABIZI_WORD_LM, LAHGA_ARABIZI_TOKEN_LM,
                                        LAHGA_ARABIZI_FEATURES, LAHGA_ARABIZI_WORD_LM};
    if (c->without & switches[model])
        return NULL;
    if (model == LH_CHAT_MODEL)
        return &c->chat->models[LH_VIEW_WORDS];
    return c->corpus && c->corpus->models[model].order ? &c->corpus->models[model] : NULL;
}

#endif
