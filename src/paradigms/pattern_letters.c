/* Finds the pattern letters by trial. Letters are ranked by how often they change inside a stem, in
 * two ways, and each ranking's first one, first two and so on are tried on held-out examples. */
#include "base/parallel.h"
#include "base/scores.h"
#include "paradigms/inflector.h"
#include "paradigms/learning.h"
#include "text/tokenizer.h"

enum { MOST_LETTERS = 12, MOST_EXAMPLES = 8000, MOST_HELD_OUT = 2000, FOLDS = 5 };
/* Keeps a letter that is seldom written from leading the ranking by one odd word. */
static const double RARE_LETTER_DAMPING = 0.01;
/* An outline has the letters that change at least this often, next to the average letter. */
static const double OUTLINE_RATE = 0.4;
/* A ranking is given up once it falls this many points of accuracy behind. */
static const double HOPELESS_GAP = 3;

typedef struct {
    lh_pool *pool;
    const lh_training *training;
    lh_examples sample;
    lh_tally changes, rates; /* by letter */
    lh_keys tried;
    const lahga_progress *progress;
    lh_pattern best;
    double best_accuracy;
} search;

static void count_letters(lh_tally *tally, lh_str text) {
    for (size_t at = 0; at < text.length;) {
        lh_str letter = lh_next_letter(text, &at);
        if (letter.data[0] != LH_SLOT && letter.data[0] != ' ')
            lh_tally_add(tally, letter, 1);
    }
}

/* What lies between the matches of a lemma and its form has changed; the edges are affixes. */
static void count_changes(lh_pool *pool, lh_examples examples, lh_tally *changed, lh_tally *all) {
    LH_EACH (i, examples) {
        lh_matches matches = lh_all_matches(pool, examples.items[i].lemma, examples.items[i].form);
        for (size_t m = 1; m < matches.count; m++) {
            lh_match x = matches.items[m - 1], y = matches.items[m];
            lh_str old = lh_after(lh_before(examples.items[i].lemma, y.a), x.a);
            lh_str new = lh_after(lh_before(examples.items[i].form, y.b), x.b);
            count_letters(changed, old);
            count_letters(changed, new);
        }
        count_letters(all, examples.items[i].lemma);
        count_letters(all, examples.items[i].form);
    }
}

static search start_search(lh_pool *pool, const lh_training *training) {
    search s = {.pool = pool, .training = training, .tried.pool = pool, .best = LH_NO_PATTERN};
    s.sample = lh_sample_examples(pool, training->examples, MOST_EXAMPLES);
    lh_tally all = s.changes = s.rates = (lh_tally){.names.pool = pool};
    count_changes(pool, s.sample, &s.changes, &all);
    count_changes(pool, lh_sample_examples(pool, training->seeds, MOST_EXAMPLES), &s.changes, &all);
    LH_EACH (i, s.changes.names) {
        lh_str letter = s.changes.names.items[i];
        double rate = s.changes.totals.items[i] /
                      (lh_tally_get(&all, letter) + RARE_LETTER_DAMPING * all.sum);
        lh_tally_add(&s.rates, letter, rate);
        if (rate >= OUTLINE_RATE * s.changes.sum / all.sum && s.best.outline.length < LH_MAX_WORD)
            s.best.outline = lh_concat(pool, s.best.outline, letter);
    }
    return s;
}

lh_str lh_find_outline(lh_pool *pool, const lh_training *training) {
    return start_search(pool, training).best.outline;
}

static size_t fold_of(lh_example e) {
    return lh_hash_slot(lh_mix(lh_hash(e.lemma), lh_hash(e.features)), FOLDS);
}

static void try_fold(const search *s, lh_pattern pattern, size_t fold, lh_ratio *right) {
    lh_pool *pool = lh_pool_new(s->pool), *work = lh_pool_new(pool);
    lh_training part = {.seeds = s->training->seeds, .citation = s->training->citation};
    LH_EACH (i, s->sample)
        if (fold_of(s->sample.items[i]) != fold)
            LH_PUSH(pool, part.examples, s->sample.items[i]);
    lh_inflector *inflector = lh_inflector_new(pool, lh_learn_classes(pool, &part, pattern));
    size_t most = right->total + MOST_HELD_OUT;
    for (size_t i = 0; i < s->sample.count && right->total < most; i++) {
        lh_example e = s->sample.items[i];
        lh_pool_clear(work);
        if (fold_of(e) != fold || lh_cells_find(&inflector->c->cells, work, e.features) == LH_NONE)
            continue;
        lh_ratio_add(right, lh_inflects_as(inflector, work, e.lemma, e.features, e.form));
    }
    lh_pool_free(pool);
}

/* Keeps the letters if they beat the best so far. False when they fall far behind. */
static bool try_letters(search *s, lh_str letters, bool clusters) {
    lh_pattern pattern = {letters, clusters, s->best.outline};
    lh_ratio right = {0};
    for (size_t fold = 0; fold < FOLDS && 2 * right.total < MOST_HELD_OUT; fold++)
        try_fold(s, pattern, fold, &right);
    if (lh_percent(right) > s->best_accuracy) {
        s->best_accuracy = lh_percent(right);
        s->best = pattern;
    }
    lh_report(s->progress, "sets of pattern letters tried", s->tried.count, 0);
    return lh_percent(right) + HOPELESS_GAP > s->best_accuracy;
}

static void try_ranking(search *s, const lh_tally *scores) {
    uint32_t *ranking = lh_tally_ranking(s->pool, scores);
    lh_str letters = LH_STR("");
    uint64_t set = 0;
    for (size_t i = 0; i < LH_MIN(scores->names.count, MOST_LETTERS); i++) {
        lh_str letter = scores->names.items[ranking[i]];
        letters = lh_concat(s->pool, letters, letter);
        set += lh_hash(letter);
        size_t tried = s->tried.count;
        if (lh_keys_add(&s->tried, set) == tried && !try_letters(s, letters, false))
            break;
    }
}

lh_pattern lh_find_pattern(lh_pool *pool, const lh_training *training,
                           const lahga_progress *progress) {
    search s = start_search(pool, training);
    s.progress = progress;
    try_letters(&s, LH_STR(""), false);
    try_ranking(&s, &s.changes);
    try_ranking(&s, &s.rates);
    if (s.best.letters.length)
        try_letters(&s, s.best.letters, true);
    return s.best;
}
