/* Choosing among the candidates of a run of pieces, in context. */
#ifndef LH_SENTENCE_H
#define LH_SENTENCE_H

#include "arabizi/candidates.h"
#include "base/cache.h"
#include "lattice/lattice.h"
#include "text/tokenizer.h"

/* One candidate at one piece: what an edge's data points to. */
typedef struct {
    lh_candidate *candidate;

    float features[LH_FIRST_PATH_WEIGHT - LH_FIRST_TOKEN_WEIGHT];
} lh_choice;

typedef struct {
    lh_tokens pieces;
    lh_candidates **candidates; /* for each piece */
    lh_edges edges;             /* a piece's are together, in the order of its candidates */
    uint32_t *first_edge;       /* for each piece, and one past the last */
    bool generous;              /* the search keeps unlikely paths too */
    bool unfinished;            /* more may follow, so the end is not scored */
} lh_sentence;

/* `source` allocates from the cache's pool, and its work pool is cleared. With
 * source->unfinished, the last piece is partly typed. */
lh_sentence lh_sentence_new(lh_pool *pool, const lh_candidate_source *source, lh_cache *cache,
                            lh_tokens pieces);
/* Fills in the features that depend on the rest of the message. */
void lh_message_features(lh_sentence *sentence);
/* Sets each edge's score from its candidate's and those features. */
void lh_score_edges(const lh_weights *weights, lh_sentence *sentence);

lh_lattice *lh_decode_sentence(lh_pool *pool, const lh_converter *converter,
                               const lh_sentence *sentence, lh_edges edges);

enum { LH_MOST_PATH_TERMS = 8 };

/* What a step from one decoder state adds. */
typedef struct {
    float features[LH_WEIGHT_COUNT - LH_FIRST_PATH_WEIGHT];
    lh_term terms[LH_MOST_PATH_TERMS];
    size_t term_count;
} lh_step_features;

/* For training; `edge` is NULL for the end of the sentence. */
lh_step_features lh_describe_step(const lh_converter *converter, const void *before,
                                  const lh_edge *edge);

static inline const lh_choice *lh_choice_of(const lh_edge *edge) {
    return edge->data;
}

#endif
