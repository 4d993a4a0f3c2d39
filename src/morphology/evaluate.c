/* The figures of a lexicon: its size, and how well it covers a treebank. */
#include "base/scores.h"
#include "formats/qcri.h"
#include "morphology/analyzer.h"
#include "morphology/report.h"
#include "text/arabic.h"

#include <lahga/lexicon.h>

typedef struct {
    lh_ratio covered, recall;
    size_t analyses;
} tally;

static bool has_tag(lh_str tags, const char *tag) {
    while (tags.length)
        if (lh_is(lh_cut(&tags, '+'), tag))
            return true;
    return false;
}

static bool is_nominal(lh_str pos) {
    return lh_starts(pos, LH_STR("noun")) || lh_starts(pos, LH_STR("adj")) ||
           lh_starts(pos, LH_STR("adv"));
}

static void score_word(const lh_analyzer *analyzer, lh_pool *pool, lh_qcri_word gold, tally *t) {
    lh_readings readings = {0};
    lh_analyze(analyzer, pool, lh_arabic_letters(pool, gold.word), LAHGA_BACKOFF_NONE, &readings);
    lh_ratio_add(&t->covered, readings.count);
    t->analyses += lh_analyses_of(pool, readings, LH_STR("")).count;
    bool verb = has_tag(gold.tags, "V"), found = false;
    LH_EACH (i, readings) {
        lh_str pos = lh_reading_feature(&readings.items[i], LH_FEATURE_POS);
        found |= verb ? lh_starts(pos, LH_STR("verb")) : is_nominal(pos);
    }
    if (verb || has_tag(gold.tags, "NOUN") || has_tag(gold.tags, "ADJ"))
        lh_ratio_add(&t->recall, found);
}

lahga_status lahga_eval_analyzer(lahga_model *model, const lahga_eval_analyzer_options *options,
                                 lahga_scores *scores, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(scores);
    lahga_eval_analyzer_options o;
    LH_OPTIONS(o, options);
    LH_REQUIRE(o.gold);
    lh_analyzer analyzer = lh_analyzer_open(lh_scratch(), model, o.lexicons, o.lexicons_only);
    lh_reader *reader = lh_reader_open(lh_scratch(), o.gold, o.encoding);
    lh_pool *pool = lh_pool_new(lh_scratch());
    tally t = {0};
    for (lh_qcri_sentence sentence; lh_qcri_read(reader, pool, &sentence); lh_pool_clear(pool)) {
        LH_EACH (i, sentence)
            if (lh_is_plain_arabic(sentence.items[i].word))
                score_word(&analyzer, pool, sentence.items[i], &t);
    }
    if (!t.covered.total)
        lh_fail(LAHGA_ERROR_INPUT, "%s: there are no Arabic words", lh_reader_name(reader));
    scores->count = 0;
    lh_scores_add(scores, "words", (double)t.covered.total);
    lh_scores_add(scores, "covered", lh_percent(t.covered));
    lh_scores_add(scores, "recall", lh_percent(t.recall));
    lh_scores_add(scores, "ambiguity", (double)t.analyses / (double)LH_MAX(t.covered.hits, 1));
    return lh_leave();
}

static double *category_sizes(const lh_entry_table *table) {
    double *sizes = LH_ARRAY(lh_scratch(), double, table->categories.count);
    LH_EACH (i, table->entries)
        sizes[table->entries.items[i].category]++;
    return sizes;
}

static double count_readings(const lh_lexicon *lexicon) {
    const lh_entry_table *tables = lexicon->tables;
    const double *prefixes = category_sizes(&tables[LH_PREFIXES]);
    const double *suffixes = category_sizes(&tables[LH_SUFFIXES]);
    double *stems = category_sizes(&tables[LH_STEMS]), total = 0;
    LH_EACH (i, lexicon->guesses)
        stems[lh_entry_at(lexicon, LH_STEMS, lexicon->guesses.items[i].stem)->category]--;
    for (uint32_t s = 0; s < tables[LH_STEMS].categories.count; s++) {
        for (uint32_t p = 0; p < tables[LH_PREFIXES].categories.count; p++) {
            if (!lh_matrix_has(lexicon->prefix_stem, p, s))
                continue;
            for (uint32_t x = 0; x < tables[LH_SUFFIXES].categories.count; x++)
                if (lh_matrix_has(lexicon->stem_suffix, s, x) &&
                    lh_matrix_has(lexicon->prefix_suffix, p, x))
                    total += prefixes[p] * stems[s] * suffixes[x];
        }
    }
    return total;
}

/* A lemma is a vowelled form and a part of speech. */
static void count_lemmas(const lh_lexicon *lexicon, lahga_scores *scores) {
    lh_keys lemmas = {.pool = lh_scratch()};
    size_t verbs = 0, names = 0, induced = 0;
    for (size_t i = 0; i < lexicon->lemmas.value_count; i++) {
        const lh_entry *stem = lh_entry_at(lexicon, LH_STEMS, lexicon->lemmas.values[i]);
        const uint32_t *values = lexicon->rows.items[stem->features].values;
        size_t known = lemmas.count;
        if (lh_keys_add(&lemmas, (uint64_t)stem->lemma << 32 | values[LH_FEATURE_POS]) != known)
            continue;
        lh_str pos = lh_lexicon_string(lexicon, values[LH_FEATURE_POS]);
        verbs += lh_is(pos, "verb");
        names += lh_is(pos, "noun_prop");
        induced += lh_is(lh_lexicon_string(lexicon, values[LH_FEATURE_SOURCE]), "induced");
    }
    lh_scores_add(scores, "lemmas", (double)lemmas.count);
    lh_scores_add(scores, "verbs", (double)verbs);
    lh_scores_add(scores, "names", (double)names);
    lh_scores_add(scores, "induced", (double)induced);
}

lahga_status lahga_lexicon_stats(lahga_model *model, const char *path, lahga_scores *scores,
                                 lahga_error *error) {
    static const char *const categories[] = {"prefix_categories", "stem_categories",
                                             "suffix_categories"};
    LH_ENTER(error);
    LH_REQUIRE(scores);
    lahga_paths files = {&path, path != NULL};
    const lh_lexicon *lexicon = lh_analyzer_open(lh_scratch(), model, files, files.count).items[0];
    scores->count = 0;
    count_lemmas(lexicon, scores);
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        lh_scores_add(scores, lh_table_names[table], (double)lexicon->tables[table].entries.count);
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        lh_scores_add(scores, categories[table], (double)lexicon->tables[table].categories.count);
    lh_scores_add(scores, "readings", count_readings(lexicon));
    return lh_leave();
}
