#include "base/parallel.h"
#include "base/scores.h"
#include "correct/maxmatch.h"

#include <lahga/correct.h>

static double share(size_t part, size_t whole) {
    return whole ? (double)part / (double)whole : 1;
}

static double weighted_total(lh_edit_counts counts, double beta) {
    return (double)counts.proposed + beta * beta * (double)counts.gold;
}

static double f_score(lh_edit_counts counts, double beta) {
    double total = weighted_total(counts, beta);
    return total > 0 ? (1 + beta * beta) * (double)counts.correct / total : 1;
}

static bool is_better(lh_edit_counts a, lh_edit_counts b, double beta) {
    if (f_score(a, beta) != f_score(b, beta))
        return f_score(a, beta) > f_score(b, beta);
    if (a.correct != b.correct)
        return a.correct > b.correct;
    return weighted_total(a, beta) < weighted_total(b, beta);
}

/* Adds a sentence by the annotator who gives the best running score. */
static lh_edit_counts add_sentence(lh_pool *pool, const lahga_eval_m2_options *o,
                                   lh_edit_counts before, const lh_m2_sentence *gold,
                                   const lh_edit_graph *graph) {
    lh_edit_counts best = before;
    LH_EACH (i, gold->annotators) {
        lh_edit_counts total =
            lh_maxmatch(pool, graph, &gold->annotators.items[i], (unsigned)o->max_unchanged_words);
        total.correct += before.correct;
        total.proposed += before.proposed;
        total.gold += before.gold;
        if (!i || is_better(total, best, o->beta))
            best = total;
    }
    return best;
}

static lh_edit_counts score_files(const lahga_eval_m2_options *o) {
    lh_reader *gold = lh_reader_open(lh_scratch(), o->gold, o->encoding);
    lh_reader *system = lh_reader_open(lh_scratch(), o->system, o->encoding);
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_edit_counts counts = {0};
    size_t sentences = 0;
    lh_str line;
    for (lh_m2_sentence sentence; lh_m2_read(gold, pool, &sentence); lh_pool_clear(pool)) {
        if (!lh_read_line(system, &line))
            lh_fail(LAHGA_ERROR_INPUT, "%s: ends after %zu lines, but %s has more sentences",
                    lh_reader_name(system), sentences, lh_reader_name(gold));
        lh_strs output = lh_words(pool, line);
        const lh_edit_graph *graph = lh_edit_graph_new(pool, sentence.tokens, output);
        if (!graph)
            lh_reader_fail(system, "%zu tokens against %zu are too many, or too unlike, to align",
                           output.count, sentence.tokens.count);
        counts = add_sentence(pool, o, counts, &sentence, graph);
        lh_report(&o->progress, "scoring", ++sentences, 0);
    }
    if (!sentences)
        lh_fail(LAHGA_ERROR_INPUT, "%s: has no sentences", lh_reader_name(gold));
    while (lh_read_line(system, &line))
        if (lh_trim(line).length)
            lh_reader_fail(system, "%s has only %zu sentences", lh_reader_name(gold), sentences);
    return counts;
}

lahga_status lahga_eval_m2(const lahga_eval_m2_options *options, lahga_scores *scores,
                           lahga_error *error) {
    LH_ENTER(error);
    lahga_eval_m2_options o;
    LH_OPTIONS(o, options);
    LH_REQUIRE(o.gold);
    LH_REQUIRE(o.system);
    LH_REQUIRE(scores);
    if (!(o.beta >= 0))
        lh_fail(LAHGA_ERROR_ARGUMENT, "beta must be positive");
    if (strcmp(o.gold, "-") == 0 && strcmp(o.system, "-") == 0)
        lh_fail(LAHGA_ERROR_ARGUMENT, "only one of the files can be standard input");
    o.beta = o.beta > 0 ? o.beta : 0.5;
    o.max_unchanged_words = o.max_unchanged_words ? LH_MAX(o.max_unchanged_words, 0) : 2;
    lh_edit_counts counts = score_files(&o);
    scores->count = 0;
    lh_scores_add(scores, "precision", 100 * share(counts.correct, counts.proposed));
    lh_scores_add(scores, "recall", 100 * share(counts.correct, counts.gold));
    lh_scores_add(scores, "f1", 100 * f_score(counts, 1));
    lh_scores_add(scores, "f0.5", 100 * f_score(counts, 0.5));
    lh_scores_add(scores, "correct", (double)counts.correct);
    lh_scores_add(scores, "proposed", (double)counts.proposed);
    lh_scores_add(scores, "gold", (double)counts.gold);
    return lh_leave();
}
