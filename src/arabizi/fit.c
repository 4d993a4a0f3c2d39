/* Fitting weights: the gradient is what the right paths expect less what all paths do. */
#include "arabizi/training.h"

#include "arabizi/pieces.h"
#include "arabizi/sentence.h"
#include "base/parallel.h"
#include "text/arabic.h"

enum { PASSES = 4, ADJUSTING_PASSES = 12 };

typedef struct {
    lh_converter *converter;
    lh_sentence sentence;
    const bool *right; /* for each edge */
    float weight;
} example;

typedef LH_VEC(example) example_list;

struct lh_examples {
    lh_pool *pool;
    lh_converter *converter;
    lh_cache cache;
    lh_candidate_source source;
    example_list list;
};

lh_examples *lh_examples_new(lh_pool *pool, lh_converter *converter) {
    lh_examples *e = LH_NEW(pool, lh_examples);
    *e = (lh_examples){.pool = pool, .converter = converter, .cache = lh_cache_new(pool, SIZE_MAX)};
    e->source = (lh_candidate_source){converter, NULL,  e->cache.pool, lh_pool_new(pool),
                                      true,      false, false};
    return e;
}

static bool accepts(lh_pool *pool, lh_labels labels, lh_label said, unsigned folding) {
    LH_EACH (i, labels) {
        lh_label gold = labels.items[i];
        bool language_only = lh_has_word(gold.kind) && !gold.word.length;
        if (language_only ? lh_has_word(said.kind)
                          : gold.kind == said.kind && lh_equal(lh_fold(pool, gold.word, folding),
                                                               lh_fold(pool, said.word, folding)))
            return true;
    }
    return false;
}

/* When the answer is not among a piece's candidates, nothing is learned about that piece. */
static void mark_right(lh_pool *pool, const lh_candidates *candidates, lh_labels labels,
                       bool *right) {
    const unsigned foldings[] = {0, LH_FOLD_ALIF | LH_FOLD_YA};
    bool any = false;
    for (size_t f = 0; f < LH_COUNT(foldings) && !any; f++)
        LH_EACH (c, *candidates)
            any |= right[c] = accepts(pool, labels, candidates->items[c].label, foldings[f]);
    for (size_t c = 0; !any && c < candidates->count; c++)
        right[c] = true;
}

void lh_examples_add(lh_examples *e, lh_messages messages, float weight) {
    LH_EACH (m, messages) {
        lh_message message = messages.items[m];
        lh_str text = lh_message_text(e->pool, message);
        size_t token = 0;
        for (size_t offset = 0, end = message.items[0].typed.length; offset < text.length;) {
            lh_sentence s = lh_sentence_new(e->pool, &e->source, &e->cache,
                                            lh_next_pieces(e->pool, text, &offset));
            bool *right = LH_ARRAY(e->pool, bool, s.edges.count);
            LH_EACH (i, s.pieces) {
                while (s.pieces.items[i].text.data > text.data + end)
                    end += 1 + message.items[++token].typed.length;
                mark_right(e->source.work, s.candidates[i], message.items[token].labels,
                           right + s.first_edge[i]);
            }
            LH_PUSH(e->pool, e->list, (example){e->converter, s, right, weight});
        }
    }
}

#define FIRST_WEIGHT(name, first) first,

lh_weights lh_first_weights(const lh_learner *terms) {
    return (lh_weights){.global = {LH_FEATURES(FIRST_WEIGHT)}, .learner = terms};
}

typedef struct {
    lh_pool *pool;
    lh_weights start, now;
    lh_learner *moves; /* of the global weights from `start` */
    lh_learner *terms; /* NULL when they are to stay as they are */
    const lh_converter *converter;
    float sign, gradient[LH_WEIGHT_COUNT];
} fitter;

static void push(fitter *f, const float *features, size_t first, size_t end, lh_terms terms,
                 float amount) {
    for (size_t i = first; i < end; i++)
        f->gradient[i] += amount * features[i - first];
    if (f->terms)
        lh_learner_push(f->terms, terms.items, terms.count, &amount);
}

static void push_step(void *user, const void *state, const lh_edge *edge, float probability) {
    fitter *f = user;
    if (probability < 1e-3F)
        return;
    float amount = f->sign * probability;
    lh_step_features step = lh_describe_step(f->converter, state, edge);
    push(f, step.features, LH_FIRST_PATH_WEIGHT, LH_WEIGHT_COUNT,
         (lh_terms){step.terms, step.term_count, 0}, amount);
    if (!edge)
        return;
    const lh_choice *choice = lh_choice_of(edge);
    const lh_working *working = choice->candidate->working;
    push(f, working->features, 0, LH_FIRST_TOKEN_WEIGHT, working->terms, amount);
    push(f, choice->features, LH_FIRST_TOKEN_WEIGHT, LH_FIRST_PATH_WEIGHT, (lh_terms){0}, amount);
}

/* The edges near enough to their piece's best to matter; `right` may narrow them. */
static lh_edges likely_edges(lh_pool *pool, const lh_sentence *s, const bool *right) {
    lh_edges edges = {0};
    LH_EACH (i, s->pieces) {
        float best = -LH_IMPOSSIBLE;
        for (uint32_t e = s->first_edge[i]; e < s->first_edge[i + 1]; e++)
            if (!right || right[e])
                best = LH_MAX(best, s->edges.items[e].score);
        for (uint32_t e = s->first_edge[i]; e < s->first_edge[i + 1]; e++)
            if ((!right || right[e]) && s->edges.items[e].score >= best - 10)
                LH_PUSH(pool, edges, s->edges.items[e]);
    }
    return edges;
}

static void learn_from(fitter *f, example *e) {
    lh_pool_clear(f->pool);
    e->converter->weights = f->now;
    f->converter = e->converter;
    LH_EACH (i, e->sentence.edges)
        lh_rescore(&f->now, lh_choice_of(&e->sentence.edges.items[i])->candidate);
    lh_score_edges(&f->now, &e->sentence);
    memset(f->gradient, 0, sizeof f->gradient);
    for (int all = 0; all <= 1; all++) {
        f->sign = all ? -e->weight : e->weight;
        lh_edges edges = likely_edges(f->pool, &e->sentence, all ? NULL : e->right);
        lh_visit_steps(lh_decode_sentence(f->pool, e->converter, &e->sentence, edges), push_step,
                       f);
    }
    if (f->terms) {
        f->gradient[LH_W_word_terms] = f->gradient[LH_W_path_terms] = 0;
        lh_learner_step(f->terms);
    }
    lh_learner_push(f->moves, &(lh_term){0, 1}, 1, f->gradient);
    lh_learner_step(f->moves);
    for (size_t i = 0; i < LH_WEIGHT_COUNT; i++)
        f->now.global[i] = f->start.global[i] + f->moves->weights.items[i];
}

/* Returns the mean of the global weights over the last pass, which is steadier than their end. */
static lh_weights run_passes(fitter *f, example_list examples, int passes,
                             const lahga_progress *progress) {
    lh_random random = {1};
    double sums[LH_WEIGHT_COUNT] = {0};
    f->pool = lh_pool_new(lh_scratch());
    f->now = f->start;
    for (int pass = 0; pass < passes; pass++) {
        lh_report(progress, "fitting weights", (size_t)pass, (size_t)passes);
        const uint32_t *order = lh_random_order(lh_scratch(), &random, examples.count);
        LH_EACH (n, examples) {
            learn_from(f, &examples.items[order[n]]);
            for (size_t i = 0; pass == passes - 1 && i < LH_WEIGHT_COUNT; i++)
                sums[i] += f->now.global[i];
        }
    }
    for (size_t i = 0; examples.count && i < LH_WEIGHT_COUNT; i++)
        f->now.global[i] = (float)(sums[i] / (double)examples.count);
    return f->now;
}

lh_weights lh_fit_weights(lh_examples *const *sets, size_t count, lh_learner *terms,
                          const lahga_progress *progress) {
    example_list all = {0};
    for (size_t s = 0; s < count; s++)
        LH_EACH (i, sets[s]->list)
            LH_PUSH(lh_scratch(), all, sets[s]->list.items[i]);
    fitter f = {.start = lh_first_weights(terms), .terms = terms};
    f.moves = lh_learner_new(lh_scratch(), LH_WEIGHT_COUNT, 0.1F, 1e-4F);
    return run_passes(&f, all, PASSES, progress);
}

void lh_fit_adjustment(lh_examples *examples, float adjustment[LH_WEIGHT_COUNT]) {
    fitter f = {.start = examples->converter->weights};
    /* Each weight is held to its start as firmly as a few examples would hold it. */
    float decay = 4.0F / (float)LH_MAX(examples->list.count, 1);
    f.moves = lh_learner_new(lh_scratch(), LH_WEIGHT_COUNT, 0.05F, decay);
    lh_weights fitted = run_passes(&f, examples->list, ADJUSTING_PASSES, NULL);
    for (size_t i = 0; i < LH_WEIGHT_COUNT; i++)
        adjustment[i] = fitted.global[i] - f.start.global[i];
    examples->converter->weights = f.start;
}
