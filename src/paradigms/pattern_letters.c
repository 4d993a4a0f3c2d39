/* Finds the pattern letters by trial. Letters are ranked by how often they change inside a stem, in
 * two ways, and each ranking's first one, first two and so on are tried on held-out examples. */
#include "base/parallel.h"
#include "base/scores.h"
#include "paradigms/inflector.h"
#include "paradigms/learning.h"

enum { MOST_LETTERS = 12, MOST_EXAMPLES = 8000, ENOUGH_HELD_OUT = 1200, FOLDS = 5 };
/* Keeps a letter that is seldom written from leading the ranking by one odd word. */
static const double RARE_LETTER_DAMPING = 0.01;
/* In points of accuracy. */
static const double HOPELESS_GAP = 3, NOISE = 0.75;

/* Templates show in the forms of known lemmas, and outlines in those of unseen ones. */
typedef struct {
    lh_ratio known, unseen;
} result;

typedef struct {
    lh_pool *pool;
    const lh_training *training;
    lh_examples sample;
    lh_keys tried;
    const lahga_progress *progress;
    lh_pattern best;
    result most;
} search;

/* Distinct examples, taken by lemma so that paradigms stay as full as they are in the data. */
static lh_examples take_sample(lh_pool *pool, lh_examples all) {
    lh_examples distinct = {0}, sample = {0};
    lh_keys keys = {.pool = pool};
    LH_EACH (i, all) {
        lh_example e = all.items[i];
        if (lh_keys_add(&keys, lh_mix(lh_hash(e.lemma), lh_hash(e.features))) == distinct.count)
            LH_PUSH(pool, distinct, e);
    }
    LH_EACH (i, distinct)
        if (lh_hash_slot(lh_hash(distinct.items[i].lemma), distinct.count) < MOST_EXAMPLES &&
            sample.count < 2 * (size_t)MOST_EXAMPLES)
            LH_PUSH(pool, sample, distinct.items[i]);
    return sample;
}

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

/* Half of the lemmas are held out whole, and the others a form at a time. */
static size_t fold_of(lh_example e) {
    uint64_t hash = lh_mix(lh_hash(e.lemma), 0);
    return lh_hash_slot(hash & 1 ? hash : lh_mix(hash, lh_hash(e.features)), FOLDS);
}

static void try_fold(const search *s, lh_pattern pattern, size_t fold, result *r) {
    lh_pool *pool = lh_pool_new(s->pool), *work = lh_pool_new(pool);
    lh_training part = {.seeds = s->training->seeds, .citation = s->training->citation};
    LH_EACH (i, s->sample)
        if (fold_of(s->sample.items[i]) != fold)
            LH_PUSH(pool, part.examples, s->sample.items[i]);
    lh_classes *c = lh_learn_classes(pool, &part, pattern);
    lh_inflector *inflector = lh_inflector_new(pool, c);
    LH_EACH (i, s->sample) {
        lh_example e = s->sample.items[i];
        if (fold_of(e) != fold)
            continue;
        lh_pool_clear(work);
        bool known =
            lh_find_lexeme(c, e.lemma, lh_category(lh_parse_features(work, e.features)), false);
        lh_ratio_add(known ? &r->known : &r->unseen,
                     lh_inflects_as(inflector, work, e.lemma, e.features, e.form));
    }
    lh_pool_free(pool);
}

/* Keeps the letters where they beat the best so far, and says false when they fall far behind.
 * A fuller outline wins a near tie, since the fitted weights can discount it. */
static bool try_letters(search *s, lh_str letters, bool clusters) {
    result r = {0};
    for (size_t fold = 0; fold < FOLDS && r.known.total + r.unseen.total < ENOUGH_HELD_OUT; fold++)
        try_fold(s, (lh_pattern){letters, clusters, letters}, fold, &r);
    if (r.known.hits > s->most.known.hits) {
        s->most.known = r.known;
        s->best.letters = letters;
        s->best.clusters = clusters;
    }
    bool fuller = lh_letter_count(letters) > lh_letter_count(s->best.outline);
    double lead = lh_percent(r.unseen) - lh_percent(s->most.unseen);
    if (lead > (fuller ? -NOISE : NOISE) && r.unseen.hits)
        s->best.outline = letters;
    if (r.unseen.hits > s->most.unseen.hits)
        s->most.unseen = r.unseen;
    lh_report(s->progress, "sets of pattern letters tried", s->tried.count, 0);
    return lh_percent(r.known) + HOPELESS_GAP > lh_percent(s->most.known) ||
           lh_percent(r.unseen) + HOPELESS_GAP > lh_percent(s->most.unseen);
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
    search s = {.pool = pool,
                .training = training,
                .sample = take_sample(pool, training->examples),
                .tried.pool = pool,
                .progress = progress,
                .best = LH_NO_PATTERN};
    lh_tally changed = {.names.pool = pool}, all = changed, rates = changed;
    count_changes(pool, s.sample, &changed, &all);
    count_changes(pool, take_sample(pool, training->seeds), &changed, &all);
    LH_EACH (i, changed.names)
        lh_tally_add(&rates, changed.names.items[i],
                     changed.totals.items[i] / (lh_tally_get(&all, changed.names.items[i]) +
                                                RARE_LETTER_DAMPING * all.sum));
    try_letters(&s, LH_STR(""), false);
    try_ranking(&s, &changed);
    try_ranking(&s, &rates);
    if (s.best.letters.length)
        try_letters(&s, s.best.letters, true);
    return s.best;
}
