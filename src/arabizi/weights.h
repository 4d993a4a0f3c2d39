/* The decoder's global features. Costs enter with their sign, so most weights are negative. */
#ifndef LH_WEIGHTS_H
#define LH_WEIGHTS_H

#include "learn/linear.h"

/* Name, and the weight that training starts from. A model stores its weights in this order. */
#define LH_WORD_FEATURES(X)                                                                        \
    X(sound_cost, -0.6F)                                                                           \
    X(letter_cost, -0.3F)                                                                          \
    X(best_cost, 0)                                                                                \
    X(rescorer_cost, -0.2F)                                                                        \
    X(no_sound, -1)                                                                                \
    X(extra_letters, 0)                                                                            \
    X(letter_sequence, 0)                                                                          \
    X(prior, -0.5F)                                                                                \
    X(corpus_cost, 0)                                                                              \
    X(chat_cost, 0)                                                                                \
    X(lexicon_cost, 0)                                                                             \
    X(alone_words, -0.1F)                                                                          \
    X(alone_tokens, -0.1F)                                                                         \
    X(alone_classes, 0)                                                                            \
    X(not_in_corpus, 0)                                                                            \
    X(not_in_chat, 0)                                                                              \
    X(not_in_lexicon, -1)                                                                          \
    X(misspelled, -2)                                                                              \
    X(nowhere, 0)                                                                                  \
    X(nowhere_letters, 0)                                                                          \
    X(reviewed, 0.5F)                                                                              \
    X(borrowed, 0)                                                                                 \
    X(run_together, -2)                                                                            \
    X(swapped, -1)                                                                                 \
    X(splits, 0)                                                                                   \
    X(joins, 0)                                                                                    \
    X(seen, 1)                                                                                     \
    X(seen_count, 0.3F)                                                                            \
    X(seen_share, 1)                                                                               \
    X(seen_otherwise, -0.5F)                                                                       \
    X(name, -3)                                                                                    \
    X(name_share, 4)                                                                               \
    X(name_in_lexicon, 1)                                                                          \
    X(name_in_chat, 2)                                                                             \
    X(name_unknown, 1)                                                                             \
    X(name_gloss, 1)                                                                               \
    X(name_only, 1)                                                                                \
    X(name_never, -2)                                                                              \
    X(name_abroad, 1)                                                                              \
    X(name_proper, 1)                                                                              \
    X(foreign, -2)                                                                                 \
    X(foreign_cost, -0.8F)                                                                         \
    X(foreign_unknown, -2)                                                                         \
    X(foreign_letters, 0)                                                                          \
    X(foreign_look, 0.3F)                                                                          \
    X(foreign_name, -2)                                                                            \
    X(foreign_proper, 0)                                                                           \
    X(foreign_digit, -2)                                                                           \
    X(foreign_short, 0)                                                                            \
    X(sound, -6)                                                                                   \
    X(laughter, 4)                                                                                 \
    X(word_terms, 1)

/* These depend on the whole message, but not on the path. */
#define LH_TOKEN_FEATURES(X)                                                                       \
    X(capital_name, 1)                                                                             \
    X(capital_foreign, 0.5F)                                                                       \
    X(foreign_message, 1)                                                                          \
    X(letter_habit, 0.5F)                                                                          \
    X(omission_habit, 0.5F)

/* The first four are the gains of the language models: what the history adds to a word's score. */
#define LH_PATH_FEATURES(X)                                                                        \
    X(gain_words, 0.3F)                                                                            \
    X(gain_tokens, 0.3F)                                                                           \
    X(gain_classes, 0.3F)                                                                          \
    X(gain_chat, 0.2F)                                                                             \
    X(ending, 0.1F)                                                                                \
    X(language_switch, -1)                                                                         \
    X(path_terms, 1)

#define LH_FEATURES(X) LH_WORD_FEATURES(X) LH_TOKEN_FEATURES(X) LH_PATH_FEATURES(X)
#define LH_WEIGHT_INDEX(name, first) LH_W_##name,

enum {
    LH_FEATURES(LH_WEIGHT_INDEX) LH_WEIGHT_COUNT,
    LH_FIRST_TOKEN_WEIGHT = LH_W_capital_name,
    LH_FIRST_PATH_WEIGHT = LH_W_gain_words
};

/* The global weights, and those of the many learned terms: stored, or still in training. */
typedef struct {
    float global[LH_WEIGHT_COUNT];
    lh_linear stored;
    const lh_learner *learner;
} lh_weights;

static inline float lh_weigh_terms(const lh_weights *weights, const lh_term *terms, size_t count) {
    float score = 0;
    if (weights->learner)
        lh_learner_score(weights->learner, terms, count, &score);
    else
        lh_linear_score(&weights->stored, terms, count, &score);
    return score;
}

/* `values` holds the features from `first` up to `end`. */
static inline float lh_weigh(const lh_weights *weights, const float *values, size_t first,
                             size_t end) {
    float score = 0;
    for (size_t i = first; i < end; i++)
        score += weights->global[i] * values[i - first];
    return score;
}

#endif
