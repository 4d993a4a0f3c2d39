#include "base/parallel.h"
#include "base/scores.h"
#include "spelling/codafy.h"
#include "text/alignment.h"
#include "text/arabic.h"
#include "text/reader.h"
#include "text/unicode.h"

enum { MOST_COLUMNS = 64, MOST_WORDS = 2000 };

/* Every method also undoes stretched letters, as in the paper, and joins lone clitics. */
enum { TAGGER = LH_USE_ANALYZER | LH_USE_TAGGER };

static const struct {
    const char *name;
    unsigned methods;
} combinations[] = {{"rules", 0},
                    {"edits", LH_USE_EDITS},
                    {"table", LH_USE_TABLE},
                    {"table+edits", LH_USE_TABLE | LH_USE_EDITS},
                    {"analyzer", LH_USE_ANALYZER},
                    {"tagger", TAGGER},
                    {"tagger+edits", TAGGER | LH_USE_EDITS},
                    {"table+tagger", TAGGER | LH_USE_TABLE},
                    {"table+analyzer+edits", LH_USE_ALL & ~(unsigned)LH_USE_TAGGER},
                    {"table+tagger+edits", LH_USE_ALL}};

/* Runs of the plain letters, U+0621 to U+064A: punctuation and its spacing do not count. */
static lh_strs scored_words(lh_pool *pool, lh_str text, unsigned folding) {
    lh_strs words = {0};
    for (size_t offset = 0, begin = 0; offset <= text.length;) {
        size_t at = offset;
        int32_t c = offset < text.length ? lh_utf8_next(text, &offset) : (offset++, 0);
        if (c >= 0x621 && c <= 0x64a)
            continue;
        lh_str word = lh_slice(text, begin, at);
        if (word.length)
            LH_PUSH(pool, words,
                    folding ? lh_fold(pool, lh_arabic_letters(pool, word), folding) : word);
        begin = offset;
    }
    return words;
}

/* Whether the row is a header; if so, stores the columns that it names. */
static bool find_columns(const lh_str *fields, size_t count, size_t *raw, size_t *coda) {
    size_t found[2] = {count, count};
    for (size_t i = 0; i < count; i++) {
        if (lh_is(fields[i], "raw"))
            found[0] = i;
        if (lh_is(fields[i], "CODA") || lh_is(fields[i], "coda"))
            found[1] = i;
    }
    if (found[0] == count || found[1] == count)
        return false;
    *raw = found[0];
    *coda = found[1];
    return true;
}

static lh_spelled_words read_rows(lh_pool *pool, const lahga_eval_coda_options *o) {
    lh_reader *reader = lh_reader_open(pool, o->gold, o->encoding);
    lh_spelled_words rows = {0};
    size_t raw = 0, coda = 1, columns = 2, words = 0;
    for (lh_str line; lh_read_entry(reader, &line);) {
        lh_str fields[MOST_COLUMNS];
        size_t count = lh_reader_fields(reader, lh_compose(pool, lh_str_copy(pool, line)), fields,
                                        2, MOST_COLUMNS);
        if (!rows.count && find_columns(fields, count, &raw, &coda)) {
            columns = count;
            continue;
        }
        /* Spreadsheets pad rows with empty cells. */
        while (count > columns && !fields[count - 1].length)
            count--;
        if (count != columns)
            lh_reader_fail(reader, "expected %zu fields, not %zu", columns, count);
        size_t gold_words = scored_words(pool, fields[coda], 0).count;
        if (LH_MAX(gold_words, scored_words(pool, fields[raw], 0).count) > MOST_WORDS)
            lh_reader_fail(reader, "more than %d words are too many to align", MOST_WORDS);
        words += gold_words;
        LH_PUSH(pool, rows, (lh_spelled){fields[raw], fields[coda]});
    }
    if (!words)
        lh_fail(LAHGA_ERROR_INPUT, "%s: has no Arabic words to score", lh_reader_name(reader));
    return rows;
}

static lh_spelled_words codafied(lh_pool *pool, lahga_model *model,
                                 const lahga_eval_coda_options *o, unsigned methods,
                                 lh_spelled_words rows) {
    lh_codafy_settings settings = lh_codafy_settings_of(pool, model, o->spelling, methods);
    lh_pool *work = lh_pool_new(pool);
    lh_codafier *codafier = lh_codafier_new(work, &settings);
    lh_spelled_words results = {0};
    LH_EACH (i, rows) {
        lh_buffer text = {.pool = pool};
        lh_codafy_line(codafier, rows.items[i].typed, &text, NULL);
        LH_PUSH(pool, results, (lh_spelled){lh_buffer_text(&text), rows.items[i].coda});
        lh_report(&o->progress, "scoring", i + 1, rows.count);
    }
    lh_pool_free(work);
    return results;
}

static lh_ratio errors_in(lh_spelled_words rows, unsigned folding) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_ratio errors = {0};
    for (size_t i = 0; i < rows.count; i++, lh_pool_clear(pool)) {
        lh_strs gold = scored_words(pool, rows.items[i].coda, folding);
        errors.hits += lh_word_errors(pool, gold, scored_words(pool, rows.items[i].typed, folding));
        errors.total += gold.count;
    }
    lh_pool_free(pool);
    return errors;
}

static void score(lh_pool *pool, lahga_model *model, const lahga_eval_coda_options *o,
                  lh_spelled_words rows, lahga_scores *scores) {
    unsigned methods = lh_codafy_methods(o->fast);
    lh_spelled_words once = codafied(pool, model, o, methods, rows);
    lh_spelled_words twice = codafied(pool, model, o, methods, once), gold = {0};
    size_t unstable = 0;
    LH_EACH (i, rows) {
        unstable += !lh_equal(once.items[i].typed, twice.items[i].typed);
        LH_PUSH(pool, gold, (lh_spelled){rows.items[i].coda, rows.items[i].coda});
    }
    lh_ratio errors = errors_in(once, 0);
    lh_scores_add(scores, "wer", lh_percent(errors));
    lh_scores_add(scores, "wer_normalized", lh_percent(errors_in(once, LH_FOLD_ALIF | LH_FOLD_YA)));
    lh_scores_add(scores, "wer_input", lh_percent(errors_in(rows, 0)));
    lh_scores_add(scores, "gold_changed",
                  lh_percent(errors_in(codafied(pool, model, o, methods, gold), 0)));
    lh_scores_add(scores, "words", (double)errors.total);
    lh_scores_add(scores, "unstable_lines", (double)unstable);
}

static void compare(lh_pool *pool, lahga_model *model, const lahga_eval_coda_options *o,
                    lh_spelled_words rows, lahga_scores *scores) {
    lh_scores_add(scores, "nothing", lh_percent(errors_in(rows, 0)));
    for (size_t i = 0; i < LH_COUNT(combinations); i++) {
        unsigned methods = combinations[i].methods;
        if (!(o->fast && methods & LH_USE_TAGGER))
            lh_scores_add(scores, combinations[i].name,
                          lh_percent(errors_in(codafied(pool, model, o, methods, rows), 0)));
    }
}

lahga_status lahga_eval_coda(lahga_model *model, const lahga_eval_coda_options *options,
                             lahga_scores *scores, lahga_error *error) {
    LH_ENTER(error);
    lahga_eval_coda_options o;
    LH_OPTIONS(o, options);
    LH_REQUIRE(model);
    LH_REQUIRE(o.gold);
    LH_REQUIRE(scores);
    scores->count = 0;
    (o.compare ? compare : score)(lh_scratch(), model, &o, read_rows(lh_scratch(), &o), scores);
    return lh_leave();
}
