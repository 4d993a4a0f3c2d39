#include "base/scores.h"
#include "paradigms/examples.h"
#include "paradigms/inflector.h"

#include <lahga/paradigms.h>

/* The paper's baseline: the lemma for the citation cell, else the form that training saw most. */
static bool lookup_is_right(const lh_classes *c, lh_pool *pool, lh_example e) {
    uint32_t cell = lh_cells_find(&c->cells, pool, e.features);
    if (cell == LH_NONE)
        return false;
    if (c->cells.items[cell].citation)
        return lh_equal(e.lemma, e.form);
    const lh_lexeme *lexeme = lh_find_lexeme(c, e.lemma, c->cells.items[cell].category, false);
    const lh_seen_form *seen = lexeme ? lh_seen_in(lexeme, cell) : NULL;
    return seen && lh_equal(seen->form, e.form);
}

lahga_status lahga_eval_paradigms(const lahga_eval_paradigms_options *options, lahga_scores *scores,
                                  lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(scores);
    lahga_eval_paradigms_options o;
    LH_OPTIONS(o, options);
    lh_pool *pool = lh_scratch(), *work = lh_pool_new(pool);
    const lh_classes *c = lh_load_classes(pool, o.classes);
    lh_inflector *inflector = lh_inflector_new(pool, c);
    lh_examples gold =
        lh_read_examples(pool, o.gold, (lh_example_options){o.encoding, o.select, o.ignore});
    if (!gold.count)
        lh_fail(LAHGA_ERROR_INPUT, "the input has no words to score");
    lh_ratio all = {0}, baseline = {0}, unseen = {0};
    LH_EACH (i, gold) {
        lh_pool_clear(work);
        lh_example e = gold.items[i];
        bool right = lh_inflects_as(inflector, work, e.lemma, e.features, e.form);
        lh_ratio_add(&all, right);
        lh_ratio_add(&baseline, lookup_is_right(c, work, e));
        if (!lh_find_lexeme(c, e.lemma, lh_category(lh_parse_features(work, e.features)), false))
            lh_ratio_add(&unseen, right);
    }
    double gain = lh_percent(all) - lh_percent(baseline), room = 100 - lh_percent(baseline);
    *scores = (lahga_scores){0};
    lh_scores_add(scores, "forms", (double)all.total);
    lh_scores_add(scores, "accuracy", lh_percent(all));
    lh_scores_add(scores, "baseline", lh_percent(baseline));
    lh_scores_add(scores, "error_reduction", room > 0 ? 100 * gain / room : 0);
    lh_scores_add(scores, "unseen_lemma_forms", (double)unseen.total);
    lh_scores_add(scores, "unseen_lemma_accuracy", lh_percent(unseen));
    return lh_leave();
}
