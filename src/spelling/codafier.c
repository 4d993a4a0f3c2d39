#include "spelling/codafier.h"

#include "context/context.h"

#include <math.h>

/* In nats. */
static const float dearest_option = 5; /* past the best one */
static const float most_formality = 3; /* of one word, either way */

lh_codafier *lh_codafier_new(lh_pool *pool, const lh_codafy_settings *settings) {
    lh_codafier *codafier = LH_NEW(pool, lh_codafier);
    *codafier = (lh_codafier){.settings = settings,
                              .cache = lh_cache_new(pool, lh_cache_budget(settings->no_cache)),
                              .scratch = lh_pool_new(pool),
                              .sentence = lh_pool_new(pool)};
    if (settings->tagger)
        codafier->chooser = lh_chooser_new(pool, settings->tagger, settings->no_cache);
    return codafier;
}

static lh_option option_of(const lh_codafier *c, lh_str typed, const lh_choice *choice) {
    lh_pool *pool = c->cache.pool;
    lh_option option = {.costs = {choice->cost, choice->cost + choice->standard}};
    if (c->chooser)
        option.coda = lh_str_copy(pool, choice->coda);
    lh_str spelled = choice->coda;
    if (c->settings->spelling == LAHGA_SPELLING_CODA_STAR)
        spelled = lh_coda_star(c->scratch, c->settings->speller, spelled, typed);
    if (lh_equal(spelled, typed))
        return option;
    lh_strs words = lh_words(c->scratch, spelled);
    option.words = LH_ARRAY(pool, lh_str, words.count);
    LH_EACH (i, words)
        option.words[option.word_count++] = lh_str_copy(pool, words.items[i]);
    return option;
}

/* The best choice in each register, and the close ones that something may yet prefer. */
static lh_choices likely_choices(const lh_codafier *c, lh_str typed, lh_choices all) {
    float least_standard = INFINITY;
    LH_EACH (i, all)
        least_standard = LH_MIN(least_standard, all.items[i].cost + all.items[i].standard);
    lh_choices likely = {0};
    LH_EACH (i, all) {
        lh_choice choice = all.items[i];
        bool best = !i || choice.cost + choice.standard <= least_standard;
        bool close = choice.cost < all.items[0].cost + dearest_option;
        if (best || (close && (c->chooser || lh_equal(choice.coda, typed))))
            LH_PUSH(c->scratch, likely, choice);
    }
    return likely;
}

static lh_word_options *work_out(const lh_codafier *c, lh_str typed) {
    const lh_speller *speller = c->settings->speller;
    lh_choices choices =
        likely_choices(c, typed, lh_choices_of(c->scratch, speller, typed, c->settings->methods));
    lh_word_options *known =
        lh_alloc(c->cache.pool, 1, sizeof *known + choices.count * sizeof *known->options);
    known->best[LH_DIALECT] = known->best[LH_STANDARD] = known->options;
    LH_EACH (i, choices) {
        lh_option *option = &known->options[known->count++];
        *option = option_of(c, typed, &choices.items[i]);
        if (option->costs[LH_STANDARD] < known->best[LH_STANDARD]->costs[LH_STANDARD])
            known->best[LH_STANDARD] = option;
        if (!option->word_count && !known->unchanged)
            known->unchanged = option;
    }
    float formality =
        known->best[LH_DIALECT]->costs[LH_DIALECT] - known->best[LH_STANDARD]->costs[LH_STANDARD];
    known->formality = LH_MAX(-most_formality, LH_MIN(formality, most_formality));
    known->may_join = lh_rules_match(speller->rules[LH_RULES_JOINERS], typed);
    return known;
}

const lh_word_options *lh_options_of(lh_codafier *codafier, lh_str letters) {
    lh_word_options *known = lh_cache_find(&codafier->cache, letters);
    if (known)
        return known;
    known = work_out(codafier, letters);
    lh_cache_add(&codafier->cache, letters, known);
    lh_pool_clear(codafier->scratch);
    return known;
}
