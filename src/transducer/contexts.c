/* Witten-Bell estimates of a chunk given its symbol's neighbours. */
#include "transducer/contexts.h"

/* How many unseen events each seen kind of chunk stands for. */
static const double caution = 3;

typedef struct {
    uint32_t context; /* LH_NONE for a context's own entry */
    double count, kinds;
} entry;

typedef struct {
    lh_keys keys;
    LH_VEC(entry) entries;
} counts;

static uint32_t entry_for(counts *c, uint64_t key, uint32_t context) {
    uint32_t id = lh_keys_add(&c->keys, key);
    if (id == c->entries.count)
        LH_PUSH(c->keys.pool, c->entries, (entry){context, 0, 0});
    return id;
}

static void count_alignment(counts *c, const lh_transducer *units, const lh_string_pair *pair,
                            double weight) {
    lh_typed typed;
    lh_typed_prepare(&typed, units, pair->typed);
    lh_alignment alignment = lh_align(&typed, pair->meant);
    uint32_t previous = 0;
    for (size_t i = 0; alignment.cost < LH_IMPOSSIBLE && i < pair->meant.length; i++) {
        uint32_t chunk = lh_aligned_chunk(&typed, &alignment, i);
        lh_contexts contexts = lh_contexts_at(pair->meant, i, previous);
        for (size_t level = 0; level < LH_CONTEXT_LEVELS; level++) {
            uint32_t context = entry_for(c, contexts.levels[level], LH_NONE);
            uint32_t event = entry_for(c, lh_mix(contexts.levels[level], chunk), context);
            c->entries.items[context].count += weight;
            c->entries.items[event].count += weight;
        }
        previous = chunk;
    }
}

void lh_contexts_train(const lh_transducer *units, lh_string_pairs pairs, const double *weights,
                       lh_part_writer *writer, const char *group) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    counts c = {.keys.pool = pool};
    LH_EACH (i, pairs)
        if (weights[i] > 0.02)
            count_alignment(&c, units, &pairs.items[i], weights[i]);
    entry *entries = c.entries.items;
    LH_EACH (i, c.entries)
        if (entries[i].context != LH_NONE)
            entries[entries[i].context].kinds += LH_MIN(entries[i].count, 1);
    lh_learner *table = lh_learner_new(pool, 1, 0, 0);
    LH_EACH (i, c.entries) {
        const entry *e = &entries[i], *context = e->context == LH_NONE ? e : &entries[e->context];
        double unseen = caution * context->kinds;
        if (context->count >= 2)
            *lh_learner_row(table, c.keys.items[i]) =
                (float)((e == context ? unseen : e->count) / (context->count + unseen));
    }
    lh_learner_save(table, writer, group, 0);
    lh_pool_free(pool);
}
