#include "spelling/word_table.h"

#include "base/parallel.h"
#include "transducer/transducer.h"

#include <math.h>

/* EM drifts toward taking each misspelling for a word, so it stops early. The standard language
 * needs longer, as it starts from the dialect's odds. */
static const unsigned rounds[LH_REGISTERS] = {[LH_DIALECT] = 3, [LH_STANDARD] = 12};

/* A word needs this count to be learned from the text alone. */
static const float least_count = 2, least_standard_count = 8, least_channel_count = 5;
/* How P(coda) weighs CODA text, the lexicon and the raw text. */
static const double coda_text_share = 0.35, lexicon_share = 0.25, raw_text_share = 0.4;
/* The lexicon's costs are the dialect's, so they count for less in the standard language. */
static const double standard_lexicon_share = 0.2;
/* CODA text of this many words earns half of its share. */
static const double ample_coda_text = 2000;
/* A word that CODA text uses this often is half as likely to be changed. */
static const double established_uses = 15;
/* How P(typed | coda) weighs the learned channel against the analyzer's own costs. */
static const float learned_share = 0.7F;
/* The model counts as this many examples beside those of parallel text. */
static const float model_examples = 2;

/* In nats. */
static const float listed_form_cost = 14;    /* of a form that the lexicon cannot give */
static const float listed_spelling_cost = 2; /* of a spelling that the analyzer does not accept */
static const float unlisted_cost = 3;        /* of a candidate that a word's list leaves out */
static const float excess_cost = 4.5F; /* a word this much more frequent than its readings is new */
static const float standard_change_cost = 0.3F; /* such text is spelled with more care */
static const float fixed_step = 2;              /* between the spellings in a row of fixed words */
static const float dearest_choice = 5;          /* past the best one */

typedef struct {
    lh_pool *pool, *scratch;
    const lh_speller *speller;
    const lh_evidence *evidence;
    lh_learned_table table;
    lh_floats lexicon_costs; /* by coda */
} learner;

static uint32_t coda_id(learner *l, lh_str coda, float lexicon_cost) {
    uint32_t id = lh_names_add(&l->table.codas, coda);
    if (id == l->lexicon_costs.count)
        LH_PUSH(l->pool, l->lexicon_costs, lexicon_cost);
    l->lexicon_costs.items[id] = LH_MIN(l->lexicon_costs.items[id], lexicon_cost);
    return id;
}

static const lh_attested *attested_as(const lh_typed_word *word, lh_str coda) {
    LH_EACH (i, word->attested)
        if (lh_equal(word->attested.items[i].coda, coda))
            return &word->attested.items[i];
    return NULL;
}

static void add_unless_offered(learner *l, lh_choices *choices, lh_str typed, lh_str coda) {
    float spelling = lh_equal(typed, coda) ? 0 : listed_spelling_cost;
    lh_choice *offered = lh_find_choice(*choices, coda);
    if (!offered) {
        LH_PUSH(l->scratch, *choices, (lh_choice){coda, listed_form_cost + spelling, spelling, 0});
    } else if (offered->spelling > spelling) {
        offered->cost += spelling - offered->spelling;
        offered->spelling = spelling;
    }
}

static lh_spelling_candidate unknown_candidate(const learner *l, size_t id) {
    float cost = lh_unknown_cost(l->speller, l->evidence->typed.items[id]);
    for (size_t r = 0; r < LH_REGISTERS; r++) {
        float count = l->evidence->words.items[id].counts[r];
        if (count > 0)
            cost = LH_MIN(cost, excess_cost - (float)log(count / l->evidence->totals[r]));
    }
    return (lh_spelling_candidate){.coda = LH_NONE, .channel = cost};
}

static void gather_candidates(learner *l, size_t id) {
    const lh_typed_word *word = &l->evidence->words.items[id];
    lh_str typed = l->evidence->typed.items[id];
    double coda_uses = lh_tally_get(&l->evidence->coda_phrases, typed);
    bool in_coda_text = coda_uses > 0;
    float change_cost = (float)log1p(coda_uses / established_uses);
    bool frequent = word->counts[LH_DIALECT] >= least_count ||
                    word->counts[LH_STANDARD] >= least_standard_count;
    if (!(frequent || word->attested.count || in_coda_text) || lh_is_stretched(typed) ||
        lh_rules_match(l->speller->rules[LH_RULES_KEEP], typed))
        return;
    lh_choices choices = lh_analyzed_choices(l->scratch, l->speller, typed);
    size_t analyzed = choices.count;
    LH_EACH (i, word->attested)
        add_unless_offered(l, &choices, typed, word->attested.items[i].coda);
    if (in_coda_text)
        add_unless_offered(l, &choices, typed, typed);
    lh_spelling_candidates *candidates = &l->table.words[id];
    LH_EACH (i, choices) {
        const lh_choice *choice = &choices.items[i];
        const lh_attested *attested = attested_as(word, choice->coda);
        bool unchanged = lh_equal(choice->coda, typed);
        if (word->fixed && !(attested && attested->rank))
            continue;
        bool listed = attested || !word->attested.count || (unchanged && in_coda_text);
        lh_spelling_candidate candidate = {
            .coda = coda_id(l, choice->coda, choice->cost - choice->spelling),
            .channel = choice->spelling,
            .biases = {(listed ? 0 : unlisted_cost) + (unchanged ? 0 : change_cost),
                       unchanged ? 0 : standard_change_cost},
            .pairs = attested ? attested->pairs : 0,
            .regular = i < analyzed || unchanged};
        LH_PUSH(l->pool, *candidates, candidate);
    }
    if (!word->attested.count && !lh_find_choice(choices, typed))
        LH_PUSH(l->pool, *candidates, unknown_candidate(l, id));
}

/* -log P(coda). Before the first round, `expected` is NULL. */
static float *coda_costs(const learner *l, lh_register r, const double *expected) {
    const lh_evidence *e = l->evidence;
    float *costs = LH_ARRAY(l->pool, float, l->table.codas.count);
    LH_EACH (c, l->table.codas) {
        double lexicon = exp(-(double)LH_MIN(l->lexicon_costs.items[c], 80));
        double coda_text = lh_tally_get(&e->coda_phrases, l->table.codas.items[c]) /
                           (e->coda_total + ample_coda_text);
        double raw_text = expected ? expected[c] / (e->totals[r] + 1) : lexicon;
        if (r == LH_STANDARD) {
            coda_text = raw_text;
            lexicon *= standard_lexicon_share;
        }
        costs[c] = (float)-log(coda_text_share * coda_text + lexicon_share * lexicon +
                               raw_text_share * raw_text);
    }
    return costs;
}

/* Shares a word out among its candidates. Parallel text moves the shares, not the word's cost. */
static void weigh_word(lh_spelling_candidates candidates, lh_register r, const float *priors) {
    double total = 0, pairs = 0;
    LH_EACH (i, candidates) {
        lh_spelling_candidate *c = &candidates.items[i];
        float prior = c->coda == LH_NONE ? 0 : priors[c->coda];
        c->costs[r] = LH_MIN(prior + c->channel + c->biases[r], 80);
        total += exp(-(double)c->costs[r]);
        pairs += c->pairs;
    }
    LH_EACH (i, candidates) {
        lh_spelling_candidate *c = &candidates.items[i];
        double share = (c->pairs + model_examples * exp(-(double)c->costs[r]) / total) /
                       (pairs + model_examples);
        c->share = (float)share;
        c->costs[r] = (float)-log(share * total);
    }
}

/* One round of EM: returns how often the raw text is expected to mean each spelling. */
static double *weigh_words(learner *l, lh_register r, const double *expected) {
    const float *priors = coda_costs(l, r, expected);
    double *counts = LH_ARRAY(l->pool, double, l->table.codas.count);
    LH_EACH (id, l->evidence->words) {
        lh_spelling_candidates candidates = l->table.words[id];
        weigh_word(candidates, r, priors);
        LH_EACH (i, candidates)
            if (candidates.items[i].coda != LH_NONE)
                counts[candidates.items[i].coda] +=
                    candidates.items[i].share * l->evidence->words.items[id].counts[r];
    }
    return counts;
}

static void fit(learner *l, lh_register r) {
    const double *expected = NULL;
    for (unsigned round = 0; round < rounds[r]; round++)
        expected = weigh_words(l, r, expected);
}

static lh_str coda_of(const learner *l, size_t id, const lh_spelling_candidate *candidate) {
    return candidate->coda == LH_NONE ? l->evidence->typed.items[id]
                                      : l->table.codas.items[candidate->coda];
}

/* The analyzer's costs are the same for all writers; these are those of the text at hand. */
static void learn_channel(learner *l) {
    lh_string_pairs pairs = {0};
    LH_EACH (id, l->evidence->words) {
        float count = l->evidence->words.items[id].counts[LH_DIALECT];
        LH_EACH (i, l->table.words[id]) {
            const lh_spelling_candidate *c = &l->table.words[id].items[i];
            if (c->coda != LH_NONE && c->share > 0.2F && count >= least_channel_count)
                LH_PUSH(l->pool, pairs,
                        (lh_string_pair){coda_of(l, id, c), l->evidence->typed.items[id],
                                         c->share * sqrtf(count / least_channel_count), 0});
        }
    }
    if (!pairs.count)
        return;
    lh_part_writer *writer = lh_part_writer_new(l->pool, "channel", 1);
    lh_transducer_train(pairs, writer, "channel");
    lh_transducer channel = lh_transducer_load(lh_part_from_writer(l->pool, writer), "channel");
    LH_EACH (id, l->evidence->words) {
        if (l->table.words[id].count < 2)
            continue;
        lh_typed typed;
        lh_typed_prepare(&typed, &channel, l->evidence->typed.items[id]);
        LH_EACH (i, l->table.words[id]) {
            lh_spelling_candidate *c = &l->table.words[id].items[i];
            lh_alignment alignment = lh_align(&typed, coda_of(l, id, c));
            if (alignment.cost >= LH_IMPOSSIBLE)
                continue;
            /* A spelling may be the habit of one word, which letters alone cannot explain. */
            float given = c->coda == LH_NONE ? 0 : c->channel;
            float learned = LH_MIN(lh_context_cost(&typed, coda_of(l, id, c), &alignment),
                                   given + unlisted_cost);
            c->channel += learned_share * (learned - given);
        }
    }
}

static int cheapest_first(const void *a, const void *b) {
    const lh_spelling_candidate *x = a, *y = b;
    int order = LH_COMPARE(x->costs[LH_DIALECT], y->costs[LH_DIALECT]);
    return order ? order : LH_COMPARE(x->coda, y->coda);
}

static float least_cost(lh_spelling_candidates candidates, lh_register r) {
    float least = INFINITY;
    LH_EACH (i, candidates)
        least = LH_MIN(least, candidates.items[i].costs[r]);
    return least;
}

static void rank_candidates(const learner *l, size_t id) {
    const lh_typed_word *word = &l->evidence->words.items[id];
    lh_spelling_candidates candidates = l->table.words[id];
    float least = least_cost(candidates, LH_DIALECT);
    LH_EACH (i, candidates) {
        lh_spelling_candidate *c = &candidates.items[i];
        lh_str coda = coda_of(l, id, c);
        if (c->coda != LH_NONE && lh_equal(coda, l->evidence->typed.items[id])) {
            c->costs[LH_DIALECT] -= LH_CHANGE_COST;
            c->costs[LH_STANDARD] -= LH_CHANGE_COST;
        }
        if (word->fixed)
            c->costs[LH_DIALECT] = least + fixed_step * (float)(attested_as(word, coda)->rank - 1);
        if (l->evidence->totals[LH_STANDARD] <= 0)
            c->costs[LH_STANDARD] = c->costs[LH_DIALECT];
    }
    LH_SORT(candidates, cheapest_first);
}

lh_learned_table lh_word_table_learn(lh_pool *pool, const lh_speller *speller,
                                     const lh_evidence *evidence, const lahga_progress *progress) {
    size_t count = evidence->words.count;
    learner l = {pool,
                 lh_pool_new(pool),
                 speller,
                 evidence,
                 {{.pool = pool}, LH_ARRAY(pool, lh_spelling_candidates, count)},
                 {0}};
    for (size_t id = 0; id < count; id++, lh_pool_clear(l.scratch)) {
        gather_candidates(&l, id);
        lh_report(progress, "analyzing words", id + 1, count);
    }
    weigh_words(&l, LH_DIALECT, NULL);
    learn_channel(&l);
    if (evidence->totals[LH_STANDARD] > 0)
        fit(&l, LH_STANDARD);
    fit(&l, LH_DIALECT);
    for (size_t id = 0; id < count; id++)
        rank_candidates(&l, id);
    return l.table;
}

void lh_word_table_save(const lh_learned_table *table, const lh_evidence *evidence,
                        lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_names typed = {.pool = pool}, codas = {.pool = pool};
    LH_VEC(lh_table_choice) choices = {0};
    lh_ids first = {0};
    LH_PUSH(pool, first, 0);
    LH_EACH (id, evidence->words) {
        lh_spelling_candidates all = table->words[id];
        if (!all.count)
            continue;
        lh_names_add(&typed, evidence->typed.items[id]);
        const float least[LH_REGISTERS] = {least_cost(all, LH_DIALECT),
                                           least_cost(all, LH_STANDARD)};
        LH_EACH (i, all) {
            const lh_spelling_candidate *c = &all.items[i];
            lh_table_choice choice = {LH_NONE, {0}};
            bool likely = false;
            for (lh_register r = 0; r < LH_REGISTERS; r++) {
                float cost = c->costs[r];
                likely |= cost < least[r] + dearest_choice;
                /* Rounded costs compress well; the small step keeps their order. */
                choice.costs[r] = roundf(cost * 8) / 8 + (float)i / 64;
            }
            if (!likely)
                continue;
            if (c->coda != LH_NONE)
                choice.coda = lh_names_add(&codas, table->codas.items[c->coda]);
            LH_PUSH(pool, choices, choice);
        }
        LH_PUSH(pool, first, (uint32_t)choices.count);
    }
    lh_dict_save(writer, "typed", &typed);
    lh_strings_save(writer, "codas", codas.items, codas.count);
    LH_PART_ADD(writer, "table", "first", first);
    LH_PART_ADD(writer, "table", "choices", choices);
    lh_pool_free(pool);
}
