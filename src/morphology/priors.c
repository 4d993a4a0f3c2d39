/* The expected count of a reading is the product of its three entries' weights, and an entry's
 * weight is a product of factors: one of its own, and others that it shares with entries like it.
 * Each factor has a gamma prior of mean 1, so what the corpus lacks keeps its relatives' weight.
 * EM shares out each word's count, and iterative scaling fits the factors to the shares. */
#include "morphology/priors.h"

#include "base/parallel.h"
#include "morphology/analyzer.h"
#include "morphology/compiler.h"

#include <math.h>

/* A factor of each kind is in an entry at most once, so one kind is fitted in one exact step. */
enum { KINDS = 7, OWN = KINDS - 1, LEMMA = 2 };

static const double shared_strength = 0.3, own_strength = 1;
/* The model's own guess at a word weighs as much as this many labelled tokens of it. */
static const double guess_weight = 1;

typedef struct {
    size_t count;
    const lh_entry *entries;
    uint32_t *factors[KINDS]; /* by entry */
    lh_names names[KINDS];
    double *values[KINDS]; /* by factor */
    double *weights, *observed;
    size_t category_count;
    double *category_weights;
} table_model;

typedef struct {
    uint32_t entries[LH_TABLE_COUNT];
    float likelihood, labelled;
} candidate;

typedef struct {
    lh_pool *pool;
    const lh_lexicon *lexicon;
    table_model tables[LH_TABLE_COUNT];
    LH_VEC(lh_ids) prefixes_of, suffixes_of; /* by stem category */
    LH_VEC(candidate) candidates;
    lh_ids ends; /* of each word's candidates */
    LH_VEC(double) counts;
} learner;

/* Stems share a factor by part of speech and source, by features, and by lemma. */
static lh_str stem_factor(lh_pool *pool, const lh_lexicon *lexicon, const lh_entry *entry,
                          size_t kind) {
    const uint32_t *values = lexicon->rows.items[entry->features].values;
    if (kind == 0)
        return lh_format(pool, "%u %u", values[LH_FEATURE_POS], values[LH_FEATURE_SOURCE]);
    if (kind == 1)
        return lh_format(pool, "%u %u", entry->features, entry->category);
    if (kind == LEMMA)
        return lh_format(pool, "%u %u %u", entry->lemma, values[LH_FEATURE_POS], entry->gloss);
    return LH_STR("");
}

/* Affixes share a factor for the morpheme at each place, counted outward from the stem. */
static lh_str affix_factor(const lh_lexicon *lexicon, lh_table table, const lh_entry *entry,
                           size_t kind) {
    lh_str morphemes[KINDS], text = lh_lexicon_string(lexicon, entry->morphemes);
    size_t count = LH_MIN(lh_split(text, '+', morphemes, KINDS), KINDS);
    if (kind >= count)
        return LH_STR("");
    return morphemes[table == LH_PREFIXES ? count - 1 - kind : kind];
}

static void start_table(learner *l, lh_table table) {
    lh_pool *pool = l->pool;
    const lh_entry_table *source = &l->lexicon->tables[table];
    table_model *t = &l->tables[table];
    *t = (table_model){.count = source->entries.count,
                       .entries = source->entries.items,
                       .category_count = source->categories.count};
    t->weights = LH_ARRAY(pool, double, t->count);
    t->observed = LH_ARRAY(pool, double, t->count);
    t->category_weights = LH_ARRAY(pool, double, t->category_count);
    for (size_t kind = 0; kind < KINDS; kind++) {
        t->names[kind].pool = pool;
        t->factors[kind] = LH_ARRAY(pool, uint32_t, t->count);
        for (uint32_t i = 0; i < t->count; i++) {
            lh_str name = kind == OWN ? (lh_str){(const char *)&i, sizeof i}
                          : table == LH_STEMS
                              ? stem_factor(pool, l->lexicon, &t->entries[i], kind)
                              : affix_factor(l->lexicon, table, &t->entries[i], kind);
            t->factors[kind][i] = lh_names_add(&t->names[kind], name);
        }
        t->values[kind] = LH_ARRAY(pool, double, t->names[kind].count);
        LH_EACH (i, t->names[kind])
            t->values[kind][i] = 1;
    }
    for (size_t i = 0; i < t->count; i++) {
        t->weights[i] = exp((table == LH_STEMS ? LH_STEM_COST : 0) - (double)t->entries[i].cost);
        t->category_weights[t->entries[i].category] += t->weights[i];
    }
}

static void list_partners(learner *l) {
    for (uint32_t stem = 0; stem < l->tables[LH_STEMS].category_count; stem++) {
        lh_ids prefixes = {0}, suffixes = {0};
        for (uint32_t p = 0; p < l->tables[LH_PREFIXES].category_count; p++)
            if (lh_matrix_has(l->lexicon->prefix_stem, p, stem))
                LH_PUSH(l->pool, prefixes, p);
        for (uint32_t x = 0; x < l->tables[LH_SUFFIXES].category_count; x++)
            if (lh_matrix_has(l->lexicon->stem_suffix, stem, x))
                LH_PUSH(l->pool, suffixes, x);
        LH_PUSH(l->pool, l->prefixes_of, prefixes);
        LH_PUSH(l->pool, l->suffixes_of, suffixes);
    }
}

/* Readings with one label, such as katabt for "I" and "you", part its count between them. */
static void share_labels(lh_pool *pool, const lh_evidence *evidence, lh_readings readings,
                         candidate *candidates) {
    uint32_t *labels = LH_ARRAY(pool, uint32_t, readings.count);
    LH_EACH (i, readings)
        labels[i] = lh_evidence_label(evidence, pool, &readings.items[i]);
    LH_EACH (i, readings) {
        if (labels[i] == LH_NONE)
            continue;
        double alike = 0, spelling = exp(-(double)readings.items[i].spelling);
        LH_EACH (j, readings)
            alike += labels[j] == labels[i];
        candidates[i].labelled =
            (float)(evidence->labels.totals.items[labels[i]] * spelling / alike);
    }
}

static void collect_candidates(learner *l, const lh_evidence *evidence) {
    lh_pool *scratch = lh_pool_new(l->pool);
    LH_EACH (w, evidence->words.names) {
        lh_pool_clear(scratch);
        lh_readings readings = {0};
        lh_str typed = evidence->words.names.items[w];
        lh_look_up(l->lexicon, scratch, typed, &readings);
        double best_spelling = 0;
        LH_EACH (i, readings) {
            const lh_reading *r = &readings.items[i];
            double spelling = exp(-(double)r->spelling);
            best_spelling = LH_MAX(best_spelling, spelling);
            float likelihood =
                (float)(spelling * lh_evidence_agreement(evidence, scratch, typed, r));
            LH_PUSH(l->pool, l->candidates,
                    (candidate){{r->prefix, r->stem, r->suffix}, likelihood, 0});
        }
        if (!readings.count)
            continue;
        share_labels(scratch, evidence, readings,
                     l->candidates.items + l->candidates.count - readings.count);
        /* A word that fits only when much respelt is more likely one that the lexicon lacks. */
        LH_PUSH(l->pool, l->counts,
                evidence->words.totals.items[w] * LH_MIN(1, 20 * best_spelling));
        LH_PUSH(l->pool, l->ends, (uint32_t)l->candidates.count);
    }
    lh_pool_free(scratch);
}

static double weight_of(const learner *l, const candidate *c) {
    double weight = c->likelihood;
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        weight *= l->tables[table].weights[c->entries[table]];
    return weight;
}

static void share_counts(learner *l) {
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        memset(l->tables[table].observed, 0, l->tables[table].count * sizeof(double));
    for (size_t w = 0, begin = 0; w < l->ends.count; begin = l->ends.items[w++]) {
        double total = 0, labelled = guess_weight;
        for (size_t i = begin; i < l->ends.items[w]; i++) {
            total += weight_of(l, &l->candidates.items[i]);
            labelled += l->candidates.items[i].labelled;
        }
        for (size_t i = begin; i < l->ends.items[w] && total > 0; i++) {
            const candidate *c = &l->candidates.items[i];
            double guess = guess_weight * weight_of(l, c) / total;
            double share = l->counts.items[w] * (c->labelled + guess) / labelled;
            for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
                l->tables[table].observed[c->entries[table]] += share;
        }
    }
}

/* For each category of a table, the summed weight of the pairs of entries that complete it. */
static double *completions(const learner *l, lh_pool *pool, lh_table table) {
    double *sums = LH_ARRAY(pool, double, l->tables[table].category_count);
    LH_EACH (s, l->prefixes_of) {
        lh_ids prefixes = l->prefixes_of.items[s], suffixes = l->suffixes_of.items[s];
        LH_EACH (p, prefixes) {
            LH_EACH (x, suffixes) {
                const size_t ids[] = {prefixes.items[p], s, suffixes.items[x]};
                if (!lh_matrix_has(l->lexicon->prefix_suffix, prefixes.items[p], suffixes.items[x]))
                    continue;
                lh_table a = (table + 1) % LH_TABLE_COUNT, b = (table + 2) % LH_TABLE_COUNT;
                sums[ids[table]] +=
                    l->tables[a].category_weights[ids[a]] * l->tables[b].category_weights[ids[b]];
            }
        }
    }
    return sums;
}

static void fit_kind(table_model *t, lh_pool *pool, size_t kind, const double *completion) {
    size_t count = t->names[kind].count;
    double *observed = LH_ARRAY(pool, double, count), *expected = LH_ARRAY(pool, double, count);
    const uint32_t *factors = t->factors[kind];
    double *values = t->values[kind], strength = kind == OWN ? own_strength : shared_strength;
    for (size_t i = 0; i < t->count; i++) {
        t->weights[i] /= values[factors[i]];
        observed[factors[i]] += t->observed[i];
        expected[factors[i]] += t->weights[i] * completion[t->entries[i].category];
    }
    for (size_t i = 0; i < count; i++)
        values[i] = (observed[i] + strength) / (expected[i] + strength);
    for (size_t i = 0; i < t->count; i++)
        t->weights[i] *= values[factors[i]];
}

static void fit_table(learner *l, lh_table table) {
    lh_pool *pool = lh_pool_new(l->pool);
    table_model *t = &l->tables[table];
    const double *completion = completions(l, pool, table);
    for (size_t kind = 0; kind < KINDS; kind++)
        fit_kind(t, pool, kind, completion);
    memset(t->category_weights, 0, t->category_count * sizeof(double));
    for (size_t i = 0; i < t->count; i++)
        t->category_weights[t->entries[i].category] += t->weights[i];
    lh_pool_free(pool);
}

/* Scales the weights so that the likeliest prefix and suffix cost nothing and all words add up to
 * 1. Costs are rounded, which hides the last bits in which mathematical libraries differ. */
static void store_costs(const learner *l, lh_builder *builder) {
    const table_model *stems = &l->tables[LH_STEMS];
    const double *completion = completions(l, l->pool, LH_STEMS);
    double scales[LH_TABLE_COUNT] = {0};
    for (size_t i = 0; i < stems->category_count; i++)
        scales[LH_STEMS] += stems->category_weights[i] * completion[i];
    for (lh_table table = LH_PREFIXES; table < LH_TABLE_COUNT; table += 2) {
        for (size_t i = 0; i < l->tables[table].count; i++)
            scales[table] = LH_MAX(scales[table], l->tables[table].weights[i]);
        scales[LH_STEMS] /= scales[table];
    }
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++) {
        for (uint32_t i = 0; i < l->tables[table].count; i++) {
            double cost = LH_MIN(log(scales[table] / l->tables[table].weights[i]), 60);
            lh_builder_set_cost(builder, table, i, (float)(round(cost * 16) / 16));
        }
    }
}

/* The corpus says nothing of backoff stems: each is as likely as a rare stem of its kind. */
static void weigh_guesses(learner *l) {
    static const double count_of_a_pattern = 2000;
    table_model *stems = &l->tables[LH_STEMS];
    const double *completion = completions(l, l->pool, LH_STEMS);
    LH_EACH (i, l->lexicon->guesses) {
        uint32_t stem = l->lexicon->guesses.items[i].stem;
        stems->weights[stem] = count_of_a_pattern / completion[stems->entries[stem].category];
    }
}

void lh_learn_priors(lh_builder *builder, const lh_lexicon *lexicon, const lh_evidence *evidence,
                     unsigned iterations, const lahga_progress *progress) {
    learner l = {.pool = lh_pool_new(lh_scratch()), .lexicon = lexicon};
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        start_table(&l, table);
    list_partners(&l);
    collect_candidates(&l, evidence);
    for (unsigned i = 0; i < iterations; i++) {
        share_counts(&l);
        fit_table(&l, LH_STEMS);
        fit_table(&l, LH_PREFIXES);
        fit_table(&l, LH_SUFFIXES);
        lh_report(progress, "estimating", i + 1, iterations);
    }
    weigh_guesses(&l);
    store_costs(&l, builder);
    lh_pool_free(l.pool);
}
