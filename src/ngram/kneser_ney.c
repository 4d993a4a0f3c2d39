/* Interpolated modified Kneser-Ney estimation (Chen and Goodman, 1998). */
#include "ngram/ngrams.h"

typedef struct {
    double by_count[4]; /* for counts of 0, 1, 2, and 3 or more */
} discounts;

/* Counts the longest n-gram that ends in `word`, and returns the context for the next word. */
static uint32_t count_word(lh_ngrams *model, uint32_t context, uint32_t word) {
    uint32_t node = lh_ngrams_add(model, context, word);
    lh_ngram *n = &model->nodes.items[node];
    n->count += word != LH_LM_BEGIN;
    return n->order < model->order ? node : n->suffix;
}

void lh_ngrams_count(lh_ngrams *model, const uint32_t *words, size_t count) {
    uint32_t context = count_word(model, 0, LH_LM_BEGIN);
    for (size_t i = 0; i < count; i++)
        context = count_word(model, context, words[i]);
    count_word(model, context, LH_LM_END);
}

void lh_ngrams_count_letters(lh_ngrams *model, lh_str letters) {
    uint32_t context = count_word(model, 0, LH_LM_BEGIN);
    for (size_t i = 0; i < letters.length; i++)
        context =
            count_word(model, context, lh_names_add(model->words, lh_slice(letters, i, i + 1)));
    count_word(model, context, LH_LM_END);
}

static discounts estimate_discounts(const lh_ngrams *model, unsigned order) {
    static const discounts fallback = {{0, 0.5, 1, 1.5}};
    double seen[5] = {0};
    LH_EACH (i, model->nodes) {
        const lh_ngram *n = &model->nodes.items[i];
        if (n->order == order && n->count < LH_COUNT(seen))
            seen[n->count]++;
    }
    discounts d = {{0}};
    for (int k = 1; k <= 3; k++) {
        /* Small or repetitive text lacks the rare events that the estimate rests on. */
        if (!seen[k])
            return fallback;
        d.by_count[k] = k - (k + 1) * seen[1] / (seen[1] + 2 * seen[2]) * seen[k + 1] / seen[k];
        if (d.by_count[k] <= 0)
            return fallback;
    }
    return d;
}

void lh_ngrams_estimate(lh_ngrams *model) {
    LH_EACH (word, *model->words)
        lh_ngrams_add(model, 0, (uint32_t)word);
    lh_ngram *nodes = model->nodes.items;
    /* A lower order counts the different words that precede it. */
    LH_EACH (i, model->nodes)
        nodes[nodes[i].suffix].count += nodes[i].order > 1;
    discounts by_order[LH_MAX_ORDER + 1] = {{{0}}};
    for (unsigned order = 1; order <= model->order; order++)
        by_order[order] = estimate_discounts(model, order);

    lh_pool *pool = lh_pool_new(lh_scratch());
    double *totals = LH_ARRAY(pool, double, model->nodes.count);
    double *freed = LH_ARRAY(pool, double, model->nodes.count);
    for (size_t i = 1; i < model->nodes.count; i++) {
        totals[nodes[i].context] += nodes[i].count;
        freed[nodes[i].context] += by_order[nodes[i].order].by_count[LH_MIN(nodes[i].count, 3)];
    }
    LH_EACH (i, model->nodes) {
        lh_ngram *n = &nodes[i];
        n->backoff = totals[i] ? (float)(freed[i] / totals[i]) : 1;
        if (!i || n->word == LH_LM_BEGIN)
            continue;
        double kept = n->count - by_order[n->order].by_count[LH_MIN(n->count, 3)];
        double lower =
            n->context ? nodes[n->suffix].probability : 1.0 / (double)(model->words->count - 1);
        n->probability =
            (float)((n->count ? kept / totals[n->context] : 0) + nodes[n->context].backoff * lower);
    }
    lh_pool_free(pool);
}
