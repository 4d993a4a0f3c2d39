/* Takes each row through the four steps of repair. */
#include "annotations/cleanup.h"
#include "annotations/correction.h"
#include "annotations/distance.h"

typedef enum { SOUND, REPAIRED, UNKNOWN, MALFORMED, OUTCOME_COUNT } outcome;

static const char *const outcome_names[OUTCOME_COUNT] = {"sound", "repaired", "unknown",
                                                         "malformed"};

typedef struct {
    lh_sheet *sheet;
    lh_analyzer analyzer;
    lh_inventories inventories;
    lh_pool *pool; /* cleared for each row */
    lh_row row;
    lh_annotation annotation; /* as the row now stands */
    bool changed;
} repair;

/* A cell stays in the script that it came in. */
static void finish_step(repair *r, const char *step, lh_annotation after) {
    for (lh_heading column = LH_DIAC; column <= LH_LEM; column++) {
        bool buckwalter = lh_is_ascii(r->row.cells[column]);
        lh_str text = lh_annotation_cell(r->pool, &after, column, buckwalter);
        if (lh_equal(text, lh_annotation_cell(r->pool, &r->annotation, column, buckwalter)))
            continue;
        lh_sheet_change(r->sheet, r->pool, &r->row, step, column, text);
        r->changed = true;
    }
    r->annotation = after;
}

static bool is_reading(lh_pool *pool, const lh_annotation *a, const lh_reading *reading) {
    const lh_lexicon *lexicon = reading->lexicon;
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    if (morphemes.count != a->tags.count)
        return false;
    LH_EACH (i, morphemes)
        if (!lh_equal(a->tags.items[i], morphemes.items[i].tag) ||
            lh_morpheme_distance(lexicon, a->forms.items[i], &morphemes.items[i]) > 0)
            return false;
    if (a->lemma.length &&
        lh_word_distance(pool, lexicon, a->lemma, lh_reading_lemma(pool, reading)) > 0)
        return false;
    return !a->vowelled.length ||
           lh_word_distance(pool, lexicon, a->vowelled, lh_reading_vowelled(pool, reading)) == 0;
}

static bool is_among(lh_pool *pool, const lh_annotation *a, lh_readings readings) {
    LH_EACH (i, readings)
        if (is_reading(pool, a, &readings.items[i]))
            return true;
    return false;
}

/* RAW may be spelled in a way that no lexicon reads. */
static bool is_known(lh_pool *pool, const lh_annotation *a, lh_cell_readings readings) {
    return is_among(pool, a, readings.raw) || is_among(pool, a, readings.vowelled);
}

static void correct(repair *r, const lh_correction *correction) {
    static const struct {
        const char *name;
        void (*run)(lh_pool *, const lh_correction *, lh_annotation *);
    } steps[] = {{"morphemes", lh_correct_morphemes},
                 {"lemma", lh_correct_lemma},
                 {"vowelling", lh_correct_vowelled}};
    for (size_t i = 0; i < LH_COUNT(steps); i++) {
        lh_annotation after = r->annotation;
        steps[i].run(r->pool, correction, &after);
        finish_step(r, steps[i].name, after);
    }
}

static bool is_typo(const lh_annotation *a) {
    return a->tags.count == 1 && lh_is_one_of(a->tags.items[0], "TYPO PARTIAL NO_FUNC FOREIGN");
}

/* Returns what keeps the lexicons from knowing the analysis in the end, or NULL. */
static const char *repair_word(repair *r) {
    lh_annotation clean = lh_clean_up(r->pool, r->annotation);
    if (is_typo(&clean))
        return "the word is tagged as having no analysis";
    lh_cell_readings readings = lh_look_up_cells(r->pool, &r->analyzer, &clean);
    bool known = is_known(r->pool, &clean, readings);
    /* A lexicon may have the very spelling that clean-up would change. */
    if (!known && is_known(r->pool, &r->annotation, readings))
        return NULL;
    finish_step(r, "clean-up", clean);
    if (known)
        return NULL;
    lh_correction correction = lh_find_correction(r->pool, r->inventories, &clean, readings);
    if (!correction.reading.lexicon)
        return "no well-formed analysis is close";
    correct(r, &correction);
    return correction.new_stem.length ? "no lexicon has this stem with this tag" : NULL;
}

/* Punctuation and numbers are their own lemmas. */
static void repair_other(repair *r) {
    finish_step(r, "clean-up", lh_clean_up(r->pool, r->annotation));
    lh_token_kind kind = r->annotation.token.kind;
    lh_str raw = r->row.cells[LH_RAW], lemma = r->row.cells[LH_LEM];
    bool own = lh_equal(lemma, raw) || lh_starts(lemma, lh_concat(r->pool, raw, LH_STR("_")));
    if ((kind == LH_TOKEN_PUNCT || kind == LH_TOKEN_NUMBER) && lemma.length && !own) {
        lh_sheet_change(r->sheet, r->pool, &r->row, "lemma", LH_LEM, raw);
        r->changed = true;
    }
}

static outcome repair_row(repair *r) {
    r->changed = false;
    r->annotation = lh_annotation_read(r->pool, &r->row, r->sheet->options.buckwalter);
    const lh_annotation *a = &r->annotation;
    if (!r->row.fault && a->letters.length && !is_typo(a) && !(a->forms.count && a->tags.count))
        r->row.fault = a->forms.count ? "POS is empty" : "MORPH is empty";
    if (r->row.fault)
        return MALFORMED;
    const char *doubt = NULL;
    if (a->letters.length)
        doubt = repair_word(r);
    else
        repair_other(r);
    if (doubt)
        lh_sheet_note(r->sheet, r->pool, &r->row, "unknown", doubt);
    return r->changed ? REPAIRED : doubt ? UNKNOWN : SOUND;
}

lahga_status lahga_annotations_repair(lahga_model *model, const lahga_annotations_options *options,
                                      lahga_scores *counts, lahga_error *error) {
    LH_ENTER(error);
    lh_pool *pool = lh_scratch();
    repair r = {.sheet = lh_sheet_open(pool, options), .pool = lh_pool_new(pool)};
    lh_sheet_require(r.sheet, LH_MORPH);
    lh_sheet_require(r.sheet, LH_POS);
    const lahga_annotations_options *o = &r.sheet->options;
    r.analyzer = lh_analyzer_open(pool, model, o->lexicons, o->lexicons_only);
    LH_EACH (i, r.analyzer)
        LH_PUSH(pool, r.inventories, lh_inventory_of(pool, r.analyzer.items[i]));
    size_t totals[OUTCOME_COUNT] = {0};
    for (; lh_sheet_read(r.sheet, r.pool, &r.row); lh_pool_clear(r.pool)) {
        if (r.row.is_token)
            totals[repair_row(&r)]++;
        lh_sheet_write(r.sheet, r.pool, &r.row);
    }
    lh_sheet_close(r.sheet);
    lh_count_rows(counts, outcome_names, totals, OUTCOME_COUNT);
    return lh_leave();
}
