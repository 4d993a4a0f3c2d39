#include "correct/proposals.h"

#include "correct/items.h"

#include <math.h>

enum { MOST_CANDIDATES = 9 };

const char *lh_standing_name(const lh_word *word) {
    static const char *const names[][4] = {{"new", "new+1", "new+2", "new+3"},
                                           {"scarce", "scarce+1", "scarce+2", "scarce+3"},
                                           {"rare", "rare+1", "rare+2", "rare+3"}};
    if (!lh_word_is_rare(word))
        return word->count < 500 ? "known" : "common";
    return names[!lh_word_is_known(word) ? 0 : word->count < 7 ? 1 : 2][word->support];
}

static void note_words(const lh_proposals *p, const lh_candidate *c, lh_notes *notes) {
    const char *kind = c->kept ? "kept" : lh_kind_name(c->kind);
    for (size_t i = 0; i < c->word_count; i++) {
        const lh_word *word = &c->words[i];
        const char *standing = lh_standing_name(word);
        lh_note(notes, "word", standing, "");
        lh_note(notes, "word", standing, kind);
        lh_note_value(notes, word->frequency / 4, "frequency", "", "");
        if (word->spelling < 0)
            lh_note_value(notes, word->spelling / 4 + 4, "spelling", standing, "");
        if (word->base.domain && word->count < 500)
            lh_note(notes, "in-examples", standing, "");
    }
    if (c->kept)
        return;
    lh_note(notes, "kind", kind, "");
    lh_note(notes, "kind", kind, p->standing);
    if (c->word_count == 1 && p->span == 1) {
        lh_note_value(notes, (c->words->frequency - p->word.frequency) / 4, "gain", kind, "");
        lh_note(notes, "gives", c->label, lh_shape_name(p->language, c->words->base));
    }
}

static lh_candidate new_candidate(const lh_proposals *p, lh_str letters) {
    lh_candidate c = {.letters = lh_str_copy(p->pool, letters), .span = p->span};
    lh_word words[LH_LONGEST_FIX];
    for (lh_str word; c.word_count < LH_LONGEST_FIX && lh_next_word(&letters, &word);) {
        words[c.word_count] = lh_language_word(p->language, word);
        c.prior += words[c.word_count++].frequency;
    }
    c.words = lh_copy(p->pool, words, c.word_count, sizeof *words);
    return c;
}

void lh_propose_fix(lh_proposals *p, lh_str letters, lahga_edit_kind kind, const char *label,
                    float cost, lh_notes notes) {
    if (!letters.length || lh_equal(letters, p->typed))
        return;
    LH_EACH (i, p->found) {
        lh_candidate *known = &p->found.items[i];
        if (lh_equal(known->letters, letters)) {
            LH_EACH (f, notes.features)
                LH_PUSH(p->pool, known->features, notes.features.items[f]);
            float frequency = 0;
            for (size_t w = 0; w < known->word_count; w++)
                frequency += known->words[w].frequency;
            known->prior = fmaxf(known->prior, frequency - cost);
            return;
        }
    }
    lh_candidate c = new_candidate(p, letters);
    c.kind = kind;
    c.label = label ? label : lh_kind_name(kind);
    c.prior -= cost;
    c.features = notes.features;
    LH_PUSH(p->pool, p->found, c);
}

static int by_prior(const void *left, const void *right) {
    const lh_candidate *a = left, *b = right;
    if (a->kept != b->kept)
        return a->kept ? -1 : 1;
    return a->prior != b->prior ? LH_COMPARE(b->prior, a->prior)
                                : lh_str_compare(a->letters, b->letters);
}

/* Keeps the likeliest candidates, and copies them out of the working pool. */
static lh_candidates settle(lh_proposals *p, lh_pool *pool) {
    const float margin = 10;
    const lh_weights *weights = &p->corrector->model->weights[LH_EDIT_WEIGHTS];
    LH_SORT(p->found, by_prior);
    float best = -INFINITY;
    size_t count = 0;
    for (; count < LH_MIN(p->found.count, MOST_CANDIDATES); count++)
        if (p->found.items[count].prior + margin <
            (best = fmaxf(best, p->found.items[count].prior)))
            break;
    lh_candidates kept = {lh_copy(pool, p->found.items, count, sizeof *kept.items), count, 0};
    LH_EACH (i, kept) {
        lh_candidate *c = &kept.items[i];
        lh_notes notes = {weights, p->pool, c->features};
        note_words(p, c, &notes);
        c->letters = lh_str_copy(pool, c->letters);
        c->words = lh_copy(pool, c->words, c->word_count, sizeof *c->words);
        c->score = lh_weights_sum(weights, notes.features);
        c->features = (lh_terms){.count = weights->learner ? notes.features.count : 0};
        c->features.items =
            lh_copy(pool, notes.features.items, c->features.count, sizeof *c->features.items);
    }
    return kept;
}

static lh_proposals start_proposals(lh_corrector *corrector, lh_pool *pool, lh_str typed,
                                    size_t span) {
    return (lh_proposals){corrector,     &corrector->model->language, pool, typed,
                          (uint8_t)span, .standing = "several"};
}

static bool opens_with_particle(const lh_proposals *p) {
    lh_str bare = lh_skip(p->typed, p->word.conjunction.word != LH_LM_UNKNOWN);
    return bare.length > 3 && lh_word_is(&p->language->rules, lh_slice(bare, 0, 2), LH_SPLITS);
}

static void propose_for_word(lh_proposals *p) {
    lh_propose_respellings(p);
    lh_propose_phrases(p);
    if (lh_corrector_uses(p->corrector, LAHGA_CORRECT_TYPOS))
        lh_propose_unstretched(p);
    bool suspect = lh_corrector_uses(p->corrector, LAHGA_CORRECT_DETECTION)
                       ? lh_word_is_rare(&p->word)
                       : !lh_word_is_known(&p->word);
    /* Hardly any slip recurs this often and has a stem too. */
    if (!suspect || (p->word.count > 8 && p->word.support > 1 && !opens_with_particle(p)))
        return;
    if (lh_corrector_uses(p->corrector, LAHGA_CORRECT_PATTERNS))
        lh_propose_splits(p);
    if (lh_corrector_uses(p->corrector, LAHGA_CORRECT_TYPOS))
        lh_propose_typos(p);
}

/* What the word alone shows of its writer. */
static void judge_writer(const lh_proposals *p, lh_choices *choices) {
    const float plainly = 2.5F;
    const lh_candidate *c = choices->candidates.items;
    if (choices->candidates.count > 1 && c[1].prior > c[0].prior + plainly)
        choices->slip = 1U << c[1].kind;
    lh_sites sites = lh_meant_sites(p->pool, &p->language->rules, p->typed);
    LH_EACH (i, sites)
        if (lh_rule_is_habit(sites.items[i].rule) && !choices->slip)
            choices->care |= 1U << sites.items[i].rule->kind;
}

const lh_choices *lh_choices_for(lh_corrector *corrector, lh_pool *pool, lh_str item) {
    lh_choices *choices = lh_cache_find(&corrector->cache, item);
    if (choices)
        return choices;
    lh_proposals p = start_proposals(corrector, corrector->work, item, 1);
    lh_pool_clear(p.pool);
    lh_candidate typed = new_candidate(&p, item);
    typed.kept = true;
    LH_PUSH(p.pool, p.found, typed);
    p.word = typed.words[0];
    p.standing = lh_standing_name(&p.word);
    if (lh_item_is_word(item))
        propose_for_word(&p);
    lh_pool *home = corrector->cache.budget ? corrector->cache.pool : pool;
    choices = LH_NEW(home, lh_choices);
    choices->candidates = settle(&p, home);
    judge_writer(&p, choices);
    lh_cache_add(&corrector->cache, item, choices);
    return choices;
}

/* A conjunction that stands alone goes on whatever the next word turns out to be. */
static lh_candidates with_conjunction(lh_corrector *corrector, lh_pool *pool, lh_str conjunction,
                                      lh_str word) {
    const lh_weights *weights = &corrector->model->weights[LH_EDIT_WEIGHTS];
    const lh_choices *choices = lh_choices_for(corrector, pool, lh_concat(pool, conjunction, word));
    lh_candidates joined = {0};
    LH_EACH (i, choices->candidates) {
        lh_candidate c = choices->candidates.items[i];
        lh_notes notes = {weights, pool, {0}};
        lh_note(&notes, "join", lh_str_copy(pool, conjunction).data, "");
        c.score += lh_weights_sum(weights, notes.features);
        LH_EACH (f, c.features)
            LH_PUSH(pool, notes.features, c.features.items[f]);
        c.features = notes.features;
        c.label = c.kept ? lh_kind_name(LAHGA_EDIT_MERGE) : c.label;
        c.kind = c.kept ? LAHGA_EDIT_MERGE : c.kind;
        c.kept = false;
        c.span = 2;
        LH_PUSH(pool, joined, c);
    }
    return joined;
}

lh_candidates lh_longer_candidates(lh_corrector *corrector, lh_pool *pool, const lh_str *items,
                                   size_t count) {
    if (count > 1 && lh_item_is_word(items[1]) && items[1].length > 1 &&
        lh_word_is(&corrector->model->language.rules, items[0], LH_CONJUNCTION))
        return lh_corrector_uses(corrector, LAHGA_CORRECT_PATTERNS)
                   ? with_conjunction(corrector, pool, items[0], items[1])
                   : (lh_candidates){0};
    lh_candidates all = {0};
    for (size_t span = 2; span <= LH_MIN(count, LH_LONGEST_PHRASE); span++) {
        if (!lh_item_is_word(items[0]) || !lh_item_is_word(items[span - 1]))
            break;
        lh_pool_clear(corrector->work);
        lh_str typed = lh_join_words(corrector->work, items, span);
        lh_proposals p = start_proposals(corrector, corrector->work, typed, span);
        if (span == 2 && lh_corrector_uses(corrector, LAHGA_CORRECT_PATTERNS))
            lh_propose_merges(&p, items[0], items[1]);
        bool goes_on = lh_begins_phrase(&p, typed);
        if (goes_on)
            lh_propose_phrases(&p);
        lh_candidates settled = settle(&p, pool);
        LH_EACH (i, settled)
            LH_PUSH(pool, all, settled.items[i]);
        if (!goes_on)
            break;
    }
    return all;
}
