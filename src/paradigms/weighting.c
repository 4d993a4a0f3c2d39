#include "paradigms/weighting.h"

#include <math.h>

enum { EPOCHS = 8, MOST_QUESTIONS = 4000, MOST_CELLS = 64 };
/* The caution keeps the first steps short, so that a few examples leave the default nearly whole.
 */
static const double RATE = 0.1, CAUTION = 10;
static const lh_weighting DEFAULT = {.weights = {0.6, 0.3, 0.2, 0.2, 0.1, 0.1, -0.5, 0.3, 0.2}};

/* A seen form among the candidates that the other lemmas give for it. */
typedef struct {
    lh_candidates candidates;
    size_t right;
} question;

typedef LH_VEC(question) questions;

static double score(const lh_weighting *w, const lh_candidate *candidate) {
    double total = 0;
    for (size_t k = 0; k < LH_CLUES; k++)
        total += w->weights[k] * candidate->clues[k];
    return total;
}

static size_t best_of(const lh_weighting *w, lh_candidates candidates) {
    size_t best = 0;
    LH_EACH (i, candidates)
        if (score(w, &candidates.items[i]) > score(w, &candidates.items[best]))
            best = i;
    return best;
}

static const lh_weighting *weighting_of(const lh_classes *c, lh_str category) {
    LH_EACH (i, c->weightings)
        if (lh_equal(c->weightings.items[i].category, category))
            return &c->weightings.items[i];
    return &DEFAULT;
}

lh_str lh_best_candidate(const lh_classes *c, lh_str category, lh_candidates candidates) {
    return candidates.items[best_of(weighting_of(c, category), candidates)].form;
}

/* One step of AdaGrad on the log likelihood of the right candidate. */
static void learn_from(const question *q, lh_weighting *w, double squares[LH_CLUES]) {
    const lh_candidate *items = q->candidates.items;
    double top = score(w, &items[best_of(w, q->candidates)]), total = 0, expected[LH_CLUES] = {0};
    LH_EACH (i, q->candidates) {
        double odds = exp(score(w, &items[i]) - top);
        total += odds;
        for (size_t k = 0; k < LH_CLUES; k++)
            expected[k] += odds * items[i].clues[k];
    }
    for (size_t k = 0; k < LH_CLUES; k++) {
        double slope = items[q->right].clues[k] - expected[k] / total;
        squares[k] += slope * slope;
        w->weights[k] += RATE * slope / sqrt(squares[k] + CAUTION);
    }
}

static void fit(lh_pool *pool, questions asked, lh_weighting *w) {
    double squares[LH_CLUES] = {0};
    lh_random random = {1};
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
        const uint32_t *order = lh_random_order(pool, &random, asked.count);
        LH_EACH (i, asked)
            learn_from(&asked.items[order[i]], w, squares);
    }
}

/* A form that only this lemma's own class could have suggested would teach nothing true. */
static void ask(lh_pool *pool, lh_candidates candidates, lh_str form, questions *asked) {
    LH_EACH (i, candidates)
        if (candidates.items[i].seen && lh_equal(candidates.items[i].form, form)) {
            question q = {candidates, i};
            q.candidates.items =
                lh_copy(pool, candidates.items, candidates.count, sizeof(lh_candidate));
            LH_PUSH(pool, *asked, q);
        }
}

static questions ask_about(lh_analogies *analogies, lh_pool *pool, lh_str category, double share) {
    const lh_classes *c = analogies->completer->c;
    lh_pool *work = lh_pool_new(pool);
    lh_keys cells = {.pool = pool};
    lh_random random = {1};
    questions asked = {0};
    const uint32_t *order = lh_random_order(pool, &random, c->lexemes.count);
    LH_EACH (n, c->lexemes) {
        const lh_lexeme *lexeme = &c->lexemes.items[order[n]];
        for (size_t i = 0; i < lexeme->forms.count && lh_equal(lexeme->category, category); i++) {
            const lh_seen_form *seen = &lexeme->forms.items[i];
            if (lh_random_unit(&random) >= share || lh_keys_add(&cells, seen->cell) >= MOST_CELLS)
                continue;
            lh_pool_clear(work);
            ask(pool, lh_vote(analogies, work, lexeme->lemma, seen->cell, lexeme), seen->form,
                &asked);
        }
    }
    return asked;
}

void lh_fit_weightings(lh_classes *c, lh_pool *pool) {
    size_t forms = 0;
    LH_EACH (i, c->lexemes)
        forms += c->lexemes.items[i].forms.count;
    lh_completer completer = lh_completer_new(pool, c);
    lh_analogies analogies = {.completer = &completer};
    LH_EACH (i, c->classes) {
        lh_weighting w = DEFAULT;
        w.category = c->classes.items[i].category;
        if (weighting_of(c, w.category) != &DEFAULT)
            continue;
        fit(pool, ask_about(&analogies, pool, w.category, (double)MOST_QUESTIONS / (double)forms),
            &w);
        LH_PUSH(c->pool, c->weightings, w);
    }
}
