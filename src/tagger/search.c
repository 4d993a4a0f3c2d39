#include "tagger/search.h"

#include "lattice/lattice.h"
#include "tagger/features.h"

#include <math.h>

/* How far behind the best, in nats, something is dropped: a reading by the lexicon's costs, a
 * reading by its score among the typed words, and a path. */
typedef struct {
    float by_cost, by_score, path;
    unsigned beam;
} limits;

static const limits for_choosing = {10, 5, 5, 4}, for_learning = {13, 10, 10, 8};

typedef struct {
    lh_candidate *candidate;
    const float *predictions;
} arc;

typedef struct {
    uint32_t edge; /* the last one taken, or LH_NONE */
    lh_history history;
} state;

typedef struct {
    lh_chooser *chooser;
    const lh_tagger *tagger;
    lh_pool *pool;
    lh_sentence sentence;
    limits limits;
    lh_edges edges;
    float sign;
} search;

static lh_profile *profile_of(const lh_edge *edge) {
    return ((const arc *)edge->data)->candidate->profile;
}

static float prior(const lh_profile *profile) {
    return -(profile->reading.cost + profile->reading.spelling + profile->vowel_cost);
}

static const float *predict(const search *s, const lh_window *window) {
    const lh_tagger_model *model = &s->tagger->model;
    if (!model->self_trained)
        return NULL;
    lh_term terms[LH_MOST_TERMS];
    float *predictions = LH_ARRAY(s->pool, float, model->classifiers.width);
    lh_linear_score(&model->classifiers, terms, lh_classifier_terms(window, terms), predictions);
    return predictions;
}

/* Keeps the edges from `first` on that score within `margin` of their best. */
static void prune(lh_edges *edges, size_t first, float margin) {
    float best = -INFINITY;
    for (size_t e = first; e < edges->count; e++)
        best = LH_MAX(best, edges->items[e].score);
    size_t kept = first;
    for (size_t e = first; e < edges->count; e++)
        if (edges->items[e].score >= best - margin)
            edges->items[kept++] = edges->items[e];
    edges->count = kept;
}

static void add_edges(search *s, uint32_t index) {
    lh_word *word = &s->sentence.items[index];
    bool any_allowed = false;
    for (size_t c = 0; c < word->count; c++)
        any_allowed |= isfinite(word->candidates[c].bonus);
    size_t first = s->edges.count;
    arc *arcs = lh_alloc_raw(s->pool, word->count, sizeof *arcs);
    for (size_t c = 0; c < word->count; c++) {
        lh_candidate *candidate = &word->candidates[c];
        float bonus = any_allowed ? candidate->bonus : 0;
        candidate->probability = 0;
        arcs[c] = (arc){candidate, NULL};
        if (isfinite(bonus))
            LH_PUSH(s->pool, s->edges,
                    (lh_edge){index, index + 1, prior(candidate->profile) + bonus, &arcs[c]});
    }
    prune(&s->edges, first, s->limits.by_cost);
    bool ambiguous = s->edges.count > first + 1 || s->tagger->learner;
    lh_window window = lh_window_at(s->sentence, index);
    const float *predictions = ambiguous ? predict(s, &window) : NULL;
    for (size_t e = first; e < s->edges.count; e++) {
        lh_edge *edge = &s->edges.items[e];
        arc *a = arcs + ((const arc *)edge->data - arcs);
        lh_profile *profile = a->candidate->profile;
        lh_describe(s->chooser, word, profile);
        a->predictions = predictions;
        edge->score = (any_allowed ? a->candidate->bonus : 0) - profile->vowel_cost;
        lh_term terms[LH_MOST_TERMS];
        if (ambiguous)
            edge->score +=
                profile->own_score +
                lh_weigh(s->tagger, terms, lh_context_terms(&window, predictions, profile, terms));
    }
    prune(&s->edges, first, s->limits.by_score);
}

/* A NULL edge ends the sentence. */
static size_t step_terms(const search *s, state *at, const lh_edge *edge, lh_term *terms) {
    const lh_profile *before =
        at->edge == LH_NONE ? &lh_boundary : profile_of(&s->edges.items[at->edge]);
    const lh_profile *profile = edge ? profile_of(edge) : &lh_boundary;
    at->edge = edge ? (uint32_t)(edge - s->edges.items) : LH_NONE;
    size_t count = lh_pair_terms(before, profile, terms);
    return count +
           lh_history_terms(&s->tagger->model, &at->history, before, profile, terms + count);
}

static float extend(void *task, const void *from, const lh_edge *edge, void *to) {
    const search *s = task;
    lh_term terms[LH_MOST_TERMS];
    *(state *)to = *(const state *)from;
    return lh_weigh(s->tagger, terms, step_terms(s, to, edge, terms));
}

static float finish(void *task, const void *from) {
    state last;
    return extend(task, from, NULL, &last);
}

static search start_search(lh_chooser *chooser, lh_pool *pool, lh_sentence sentence) {
    const lh_tagger *tagger = chooser->tagger;
    search s = {chooser, tagger, pool, sentence, tagger->learner ? for_learning : for_choosing,
                {0},     0};
    LH_RESERVE(pool, s.edges, 4 * sentence.count);
    LH_EACH (i, sentence)
        add_edges(&s, (uint32_t)i);
    return s;
}

static lh_lattice *decode(search *s) {
    state start = {LH_NONE, lh_history_begin(&s->tagger->model)};
    lh_decoder decoder = {
        sizeof start, &start, extend, finish, s, .beam = s->limits.beam, .margin = s->limits.path};
    return lh_decode(s->pool, &decoder, s->edges, (uint32_t)s->sentence.count);
}

void lh_choose(lh_chooser *chooser, lh_pool *pool, lh_sentence sentence) {
    search s = start_search(chooser, pool, sentence);
    const float *probabilities = lh_edge_probabilities(decode(&s), NULL);
    LH_EACH (e, s.edges) {
        const lh_edge *edge = &s.edges.items[e];
        lh_word *word = &sentence.items[edge->from];
        lh_candidate *candidate = ((const arc *)edge->data)->candidate;
        candidate->probability = probabilities[e];
        bool first = !e || edge[-1].from != edge->from;
        if (first || candidate->probability > word->candidates[word->chosen].probability)
            word->chosen = (size_t)(candidate - word->candidates);
    }
}

static void push_step(void *task, const void *from, const lh_edge *edge, float probability) {
    const search *s = task;
    lh_term terms[LH_MOST_TERMS];
    state at = *(const state *)from;
    float direction = s->sign * probability;
    lh_learner_push(s->tagger->learner, terms, step_terms(s, &at, edge, terms), &direction);
}

void lh_push_expected(lh_chooser *chooser, lh_pool *pool, lh_sentence sentence, float sign) {
    search s = start_search(chooser, pool, sentence);
    s.sign = sign;
    const lh_lattice *lattice = decode(&s);
    lh_visit_steps(lattice, push_step, &s);
    const float *probabilities = lh_edge_probabilities(lattice, NULL);
    LH_EACH (e, s.edges) {
        const lh_edge *edge = &s.edges.items[e];
        if (probabilities[e] < 1e-5F)
            continue;
        lh_window window = lh_window_at(sentence, edge->from);
        lh_term terms[2 * LH_MOST_TERMS];
        size_t count = lh_own_terms(&sentence.items[edge->from], profile_of(edge), terms);
        count += lh_context_terms(&window, ((const arc *)edge->data)->predictions, profile_of(edge),
                                  terms + count);
        float direction = sign * probabilities[e];
        lh_learner_push(s.tagger->learner, terms, count, &direction);
    }
}
