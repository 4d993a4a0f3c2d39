#include "paradigms/learning.h"

#include "paradigms/weighting.h"
#include "text/reader.h"
#include "text/unicode.h"

#include <lahga/paradigms.h>

enum { EXAMPLES_FOR_WEIGHTS = 12000 };

typedef struct {
    lh_classes *c;
    lh_keys keys;
    lh_ids places; /* for each key, its place among its lexeme's forms */
} gatherer;

static lh_seen_form *add_form(gatherer *g, uint32_t lexeme_id, uint32_t cell, lh_str form) {
    lh_lexeme *lexeme = &g->c->lexemes.items[lexeme_id];
    uint32_t key = lh_keys_add(&g->keys, lh_mix(lh_mix(lh_hash(form), lexeme_id), cell));
    if (key == g->places.count) {
        LH_PUSH(g->keys.pool, g->places, (uint32_t)lexeme->forms.count);
        LH_PUSH(g->c->pool, lexeme->forms, (lh_seen_form){.cell = cell, .form = form});
    }
    return &lexeme->forms.items[g->places.items[key]];
}

static void gather(gatherer *g, lh_examples examples, bool seed) {
    LH_EACH (i, examples) {
        lh_example e = examples.items[i];
        uint32_t cell = lh_cells_add(&g->c->cells, e.features);
        uint32_t lexeme = lh_add_lexeme(g->c, e.lemma, g->c->cells.items[cell].category, seed);
        lh_seen_form *seen = add_form(g, lexeme, cell, e.form);
        seen->count++;
        if (e.stem.length) {
            seen->form = e.form;
            seen->stem = e.stem;
        }
    }
}

/* Every lemma is a form of the citation cell, with a count of 0 if it never occurred. */
static void cite_lemmas(gatherer *g, lh_str features) {
    uint32_t cell = lh_cells_add(&g->c->cells, features);
    g->c->cells.items[cell].citation = true;
    LH_EACH (i, g->c->lexemes)
        if (lh_equal(g->c->lexemes.items[i].category, g->c->cells.items[cell].category))
            add_form(g, (uint32_t)i, cell, g->c->lexemes.items[i].lemma);
}

lh_classes *lh_learn_classes(lh_pool *pool, const lh_training *training, lh_pattern pattern) {
    lh_pool *work = lh_pool_new(pool);
    lh_classes *c = lh_classes_new(pool, pattern);
    gatherer g = {.c = c, .keys.pool = work};
    gather(&g, training->seeds, true);
    gather(&g, training->examples, false);
    if (training->citation)
        cite_lemmas(&g, lh_str_of(training->citation));
    LH_EACH (i, c->lexemes)
        lh_sort_seen_forms(&c->lexemes.items[i]);
    const lh_class *initial = lh_initial_classes(c, work);
    lh_merge_classes(c, work, initial);
    lh_settle_lexemes(c, work, initial);
    lh_pool_free(work);
    return c;
}

/* Every lemma votes on every question, so a large corpus lends only a sample. */
static void fit_weightings(lh_classes *c, lh_training training) {
    lh_classes *sample = c;
    if (training.examples.count > EXAMPLES_FOR_WEIGHTS) {
        training.examples = lh_sample_examples(c->pool, training.examples, EXAMPLES_FOR_WEIGHTS);
        sample = lh_learn_classes(c->pool, &training, c->pattern);
    }
    lh_fit_weightings(sample, c->pool);
    c->weightings = sample->weightings;
}

static void read_zones(lh_classes *c, lh_reader *reader) {
    uint32_t zone = 0;
    for (lh_str line; lh_read_entry(reader, &line); zone++)
        for (lh_str features; lh_next_word(&line, &features);) {
            if (features.length > LH_MAX_FEATURES)
                lh_reader_fail(reader, "the limit is %d bytes for features", LH_MAX_FEATURES);
            uint32_t cell = lh_cells_add(&c->cells, features);
            if (c->cells.items[cell].zone != LH_NONE)
                lh_reader_fail(reader, "%.*s is already in a zone", LH_SHOW(features));
            c->cells.items[cell].zone = zone;
        }
}

/* Features that fit no word are most likely misspelt, and would silently do nothing. */
static void check_cells_are_used(const lh_classes *c, const lahga_train_paradigms_options *o) {
    bool cited = false, zoned = false;
    LH_EACH (id, c->classes)
        LH_EACH (i, c->classes.items[id].recipes) {
            const lh_cell *cell = &c->cells.items[c->classes.items[id].recipes.items[i].cell];
            cited |= cell->citation;
            zoned |= cell->zone != LH_NONE;
        }
    if (o->citation && !cited)
        lh_fail(LAHGA_ERROR_INPUT, "no word has the part of speech of %s", o->citation);
    if (o->zones && !zoned)
        lh_fail(LAHGA_ERROR_INPUT, "%s: no word has any of these cells", o->zones);
}

static bool is_one_field(const char *text) {
    lh_str s = lh_str_of(text);
    return s.length && s.length <= LH_MAX_FEATURES && lh_utf8_valid(s) == s.length &&
           !strpbrk(text, "\t\r\n");
}

static void check_options(const lahga_train_paradigms_options *o) {
    if ((unsigned)o->templates > LAHGA_TEMPLATES_GIVEN)
        lh_fail(LAHGA_ERROR_ARGUMENT, "unknown kind of templates");
    bool given = o->templates == LAHGA_TEMPLATES_GIVEN;
    if (given != (o->pattern_letters != NULL) || (o->root_clusters && !given))
        lh_fail(LAHGA_ERROR_ARGUMENT,
                "given templates need pattern letters, and no others take letters or clusters");
    if (given && (!is_one_field(o->pattern_letters) || strchr(o->pattern_letters, LH_SLOT)))
        lh_fail(LAHGA_ERROR_ARGUMENT, "pattern letters are UTF-8 text without tabs or \"%c\"",
                LH_SLOT);
    if (o->citation && !is_one_field(o->citation))
        lh_fail(LAHGA_ERROR_ARGUMENT, "the citation features are UTF-8 text without tabs");
}

lahga_status lahga_train_paradigms(const lahga_train_paradigms_options *options,
                                   lahga_error *error) {
    LH_ENTER(error);
    lahga_train_paradigms_options o;
    LH_OPTIONS(o, options);
    check_options(&o);
    lh_pool *pool = lh_scratch();
    lh_reader *zones = o.zones ? lh_reader_open(pool, o.zones, o.encoding) : NULL;
    lh_example_options reading = {o.encoding, o.select, o.ignore};
    lh_training training = {lh_read_examples(pool, o.inputs, reading), {0}, o.citation};
    if (o.seeds.count)
        training.seeds = lh_read_examples(pool, o.seeds, reading);
    if (!training.examples.count && !training.seeds.count)
        lh_fail(LAHGA_ERROR_INPUT, "the input has no %swords with a lemma and features",
                o.select ? "selected " : "");
    lh_str letters = lh_str_of(o.pattern_letters ? o.pattern_letters : "");
    lh_pattern pattern = {letters, o.root_clusters, letters};
    if (o.templates == LAHGA_TEMPLATES_EMPIRICAL)
        pattern = lh_find_pattern(pool, &training, &o.progress);
    else if (o.templates == LAHGA_TEMPLATES_NONE)
        pattern.outline = lh_find_outline(pool, &training);
    lh_classes *c = lh_learn_classes(pool, &training, pattern);
    fit_weightings(c, training);
    if (zones)
        read_zones(c, zones);
    check_cells_are_used(c, &o);
    lh_save_classes(c, o.output, o.stream);
    return lh_leave();
}
