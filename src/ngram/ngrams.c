#include "ngram/ngrams.h"

#include <math.h>

lh_names *lh_ngrams_vocabulary(lh_pool *pool) {
    lh_names *words = LH_NEW(pool, lh_names);
    words->pool = pool;
    lh_names_add(words, LH_STR("<unk>"));
    lh_names_add(words, LH_STR("<s>"));
    lh_names_add(words, LH_STR("</s>"));
    return words;
}

lh_ngrams *lh_ngrams_new(lh_pool *pool, unsigned order, lh_names *words) {
    if (order < 1 || order > LH_MAX_ORDER)
        lh_fail(LAHGA_ERROR_ARGUMENT, "the order must be from 1 to %d", LH_MAX_ORDER);
    lh_ngrams *model = LH_NEW(pool, lh_ngrams);
    *model = (lh_ngrams){.pool = pool, .order = order, .index.pool = pool};
    model->words = words ? words : lh_ngrams_vocabulary(pool);
    lh_keys_add(&model->index, UINT64_MAX);
    LH_PUSH(pool, model->nodes, (lh_ngram){.probability = 1, .backoff = 1});
    return model;
}

uint32_t lh_ngrams_find(const lh_ngrams *model, uint32_t context, uint32_t word) {
    return lh_keys_find(&model->index, (uint64_t)context << 32 | word);
}

uint32_t lh_ngrams_add(lh_ngrams *model, uint32_t context, uint32_t word) {
    uint32_t node = lh_ngrams_find(model, context, word);
    if (node != LH_NONE)
        return node;
    lh_ngram added = {.context = context, .word = word, .backoff = 1};
    added.order = model->nodes.items[context].order + 1;
    if (context)
        added.suffix = lh_ngrams_add(model, model->nodes.items[context].suffix, word);
    LH_PUSH(model->pool, model->nodes, added);
    return lh_keys_add(&model->index, (uint64_t)context << 32 | word);
}

unsigned lh_ngrams_words(const lh_ngrams *model, uint32_t node, uint32_t words[LH_MAX_ORDER]) {
    unsigned order = model->nodes.items[node].order;
    for (unsigned i = order; i--; node = model->nodes.items[node].context)
        words[i] = model->nodes.items[node].word;
    return order;
}

double lh_ngrams_probability(const lh_ngrams *model, uint32_t context, uint32_t word) {
    for (double scale = 1;; context = model->nodes.items[context].suffix) {
        uint32_t node = lh_ngrams_find(model, context, word);
        if (node != LH_NONE && !model->nodes.items[node].pruned)
            return scale * model->nodes.items[node].probability;
        if (!context)
            return 0;
        scale *= model->nodes.items[context].backoff;
    }
}

static float stored_log(float value, bool rounded) {
    float exact = value > 0 ? (float)log10((double)value) : -99;
    return rounded ? roundf(exact * 32) / 32 : exact;
}

/* Which nodes a state must remember: those with a back-off or an extension, and their suffixes. */
static const bool *extended_nodes(lh_pool *pool, const lh_ngrams *model) {
    bool *extended = LH_ARRAY(pool, bool, model->nodes.count);
    for (size_t i = model->nodes.count; --i;) {
        const lh_ngram *n = &model->nodes.items[i];
        if (n->pruned)
            continue;
        extended[n->context] = true;
        extended[i] |= n->backoff != 1;
        extended[n->suffix] |= extended[i];
    }
    return extended;
}

static void place(lh_lm_bucket *buckets, size_t count, uint64_t hash, lh_lm_entry entry) {
    size_t slot = lh_hash_slot(hash, count);
    for (; buckets[slot].keys[LH_LM_BUCKET_SIZE - 1]; slot = (slot + 1) % count)
        buckets[slot].overflowed = 1;
    lh_lm_bucket *bucket = &buckets[slot];
    size_t i = 0;
    while (bucket->keys[i])
        i++;
    bucket->keys[i] = lh_lm_key(hash);
    bucket->entries[i] = entry;
}

typedef struct {
    uint64_t hash;
    lh_lm_entry entry;
} hashed_ngram;

void lh_ngrams_save(const lh_ngrams *model, lh_part_writer *writer, const char *group,
                    bool rounded) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    const bool *extended = extended_nodes(pool, model);
    lh_lm_entry *unigrams = LH_ARRAY(pool, lh_lm_entry, model->words->count);
    LH_EACH (word, *model->words)
        unigrams[word] = (lh_lm_entry){-100, -0.0F};
    LH_VEC(hashed_ngram) longer = {0};
    for (uint32_t i = 1; i < model->nodes.count; i++) {
        const lh_ngram *n = &model->nodes.items[i];
        if (n->pruned)
            continue;
        /* Adding zero turns a rounded -0.0 into 0.0. */
        lh_lm_entry entry = {stored_log(n->probability, rounded),
                             extended[i] ? stored_log(n->backoff, rounded) + 0.0F : -0.0F};
        uint32_t words[LH_MAX_ORDER];
        uint64_t hash = n->word;
        for (unsigned w = lh_ngrams_words(model, i, words); w > 1; w--)
            hash = lh_lm_extend_hash(hash, words[w - 2]);
        if (n->order == 1)
            unigrams[n->word] = entry;
        else
            LH_PUSH(pool, longer, (hashed_ngram){hash, entry});
    }
    size_t count = longer.count * 2 / 7 + 1;
    lh_lm_bucket *buckets = LH_ARRAY(pool, lh_lm_bucket, count);
    LH_EACH (i, longer) {
        const hashed_ngram *n = &longer.items[i];
        place(buckets, count, n->hash, n->entry);
    }
    lh_dict_save(writer, group, model->words);
    lh_part_add(writer, group, "order", &(uint32_t){model->order}, 1, sizeof(uint32_t));
    lh_part_add(writer, group, "unigrams", unigrams, model->words->count, sizeof *unigrams);
    lh_part_add(writer, group, "buckets", buckets, count, sizeof *buckets);
    lh_pool_free(pool);
}
