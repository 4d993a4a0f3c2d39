/* The two line tasks: inflecting and analyzing. */
#include "context/context.h"
#include "paradigms/examples.h"
#include "paradigms/inflector.h"
#include "text/reader.h"
#include "text/tokenizer.h"
#include "text/unicode.h"

#include <lahga/paradigms.h>

typedef struct {
    const lh_classes *c;
    bool explain;
    lh_names keys;          /* for analysis: every stem and every seen form */
    LH_VEC(lh_ids) lexemes; /* of each key */
} settings;

typedef struct {
    const settings *settings;
    lh_inflector *inflector;
} state;

static void *start(lh_pool *pool, const void *shared) {
    state *s = LH_NEW(pool, state);
    s->settings = shared;
    s->inflector = lh_inflector_new(pool, s->settings->c);
    return s;
}

static void inflect_line(void *opaque, lh_pool *pool, lh_str line, lh_buffer *output) {
    state *s = opaque;
    lh_put(output, line);
    if (!lh_trim_unseen(line).length || (lh_starts(line, LH_STR("# ")) && !lh_has(line, '\t')))
        return;
    lh_str fields[2];
    for (size_t i = 0; i < LH_COUNT(fields); i++)
        fields[i] = lh_trim_unseen(lh_cut(&line, '\t'));
    lh_unquote_fields(fields, LH_COUNT(fields));
    lh_str lemma = fields[0], features = fields[1];
    if (!lemma.length || !features.length)
        lh_fail(LAHGA_ERROR_INPUT, "expected a lemma, a tab and features%s",
                lh_has(lemma, ',') || lh_has(lemma, ';') ? "; " LH_SAVE_WITH_TABS : "");
    if (features.length > LH_MAX_FEATURES)
        lh_fail(LAHGA_ERROR_LIMIT, "the limit is %d bytes for features", LH_MAX_FEATURES);
    lemma = lh_in_known_order(s->inflector, pool, lemma);
    uint32_t cell = lh_nearest_cell(s->inflector, pool, lemma, features);
    if (cell == LH_NONE) {
        lh_put_text(output, s->settings->explain ? "\t\tnone\t" : "\t");
        return;
    }
    lh_inflected result = lh_inflect(s->inflector, pool, lemma, cell);
    lh_put_format(output, "\t%.*s", LH_SHOW(result.form));
    if (s->settings->explain)
        lh_put_format(output, "\t%s\t%.*s", lh_form_source_name(result.source),
                      LH_SHOW(s->settings->c->cells.items[cell].name));
}

static void index_key(settings *s, lh_pool *pool, lh_str key, uint32_t lexeme) {
    uint32_t id = lh_names_add(&s->keys, key);
    if (id == s->lexemes.count)
        LH_PUSH(pool, s->lexemes, (lh_ids){0});
    lh_ids *list = &s->lexemes.items[id];
    if (!list->count || LH_LAST(*list) != lexeme)
        LH_PUSH(pool, *list, lexeme);
}

/* Completion only copies stems, so every form of a lexeme contains one of its keys. */
static void index_lexemes(settings *s, lh_pool *pool) {
    const lh_classes *c = s->c;
    lh_pool *work = lh_pool_new(pool);
    LH_EACH (n, c->lexemes) {
        const lh_lexeme *lexeme = &c->lexemes.items[n];
        /* A seed lends its forms to the word with the same lemma, if there is one. */
        const lh_lexeme *word = lh_find_lexeme(c, lexeme->lemma, lexeme->category, false);
        if (!word)
            continue;
        uint32_t id = (uint32_t)(word - c->lexemes.items);
        lh_pool_clear(work);
        lh_keys stems = {.pool = work};
        lh_recipes recipes = c->classes.items[lexeme->class_id].recipes;
        LH_EACH (i, recipes) {
            size_t known = stems.count;
            if (lh_keys_add(&stems, recipes.items[i].stem) == known)
                index_key(s, pool,
                          lh_stem_of(c, work, lexeme, c->strings.items[recipes.items[i].stem]), id);
        }
        LH_EACH (i, lexeme->forms)
            index_key(s, pool, lexeme->forms.items[i].form, id);
    }
    lh_pool_free(work);
}

static lh_keys lexemes_within(const settings *s, lh_pool *pool, lh_str word) {
    lh_keys found = {.pool = pool};
    for (size_t begin = 0; begin < word.length; lh_next_letter(word, &begin))
        for (size_t end = begin; end < word.length;) {
            lh_next_letter(word, &end);
            uint32_t key = lh_names_find(&s->keys, lh_slice(word, begin, end));
            for (size_t i = 0; key != LH_NONE && i < s->lexemes.items[key].count; i++)
                lh_keys_add(&found, s->lexemes.items[key].items[i]);
        }
    return found;
}

typedef struct {
    uint32_t lexeme, cell, count;
    lh_form_source source;
} reading;

typedef LH_VEC(reading) readings;

static void add_readings(state *s, lh_pool *pool, uint32_t id, lh_str word, readings *found) {
    const lh_classes *c = s->settings->c;
    const lh_lexeme *lexeme = &c->lexemes.items[id];
    LH_EACH (i, lexeme->forms) {
        lh_seen_form seen = lexeme->forms.items[i];
        if (lh_equal(seen.form, word))
            LH_PUSH(pool, *found, (reading){id, seen.cell, seen.count, LH_FORM_SEEN});
    }
    for (uint32_t cell = 0; cell < c->cells.count; cell++) {
        if (!lh_category_has(s->inflector, lexeme->category, cell) || lh_seen_in(lexeme, cell))
            continue;
        lh_inflected made = lh_inflect(s->inflector, pool, lexeme->lemma, cell);
        if (lh_equal(made.form, word))
            LH_PUSH(pool, *found, (reading){id, cell, 0, made.source});
    }
}

static int surest_first(const void *left, const void *right) {
    const reading *a = left, *b = right;
    int order =
        a->source != b->source ? LH_COMPARE(a->source, b->source) : LH_COMPARE(b->count, a->count);
    order = order ? order : LH_COMPARE(a->lexeme, b->lexeme);
    return order ? order : LH_COMPARE(a->cell, b->cell);
}

static void analyze_line(void *opaque, lh_pool *pool, lh_str line, lh_buffer *output) {
    state *s = opaque;
    const lh_classes *c = s->settings->c;
    lh_str word = lh_in_known_order(s->inflector, pool, lh_trim_unseen(line));
    if (lh_has(word, '\t'))
        lh_fail(LAHGA_ERROR_INPUT, "expected one form, without tabs");
    readings found = {0};
    if (word.length <= LH_MAX_WORD) {
        lh_keys lexemes = lexemes_within(s->settings, pool, word);
        LH_EACH (i, lexemes)
            add_readings(s, pool, (uint32_t)lexemes.items[i], word, &found);
    }
    LH_SORT(found, surest_first);
    LH_EACH (i, found) {
        reading r = found.items[i];
        lh_put_format(output, "%.*s\t%.*s\t%.*s", LH_SHOW(c->lexemes.items[r.lexeme].lemma),
                      LH_SHOW(word), LH_SHOW(c->cells.items[r.cell].name));
        if (s->settings->explain)
            lh_put_format(output, "\t%s", lh_form_source_name(r.source));
        lh_put_char(output, '\n');
    }
    if (word.length && !found.count)
        lh_put_format(output, "\t%.*s\t%s\n", LH_SHOW(word), s->settings->explain ? "\tnone" : "");
}

static const lh_task inflect_task = {"paradigms inflect", start, .process = inflect_line};
static const lh_task analyze_task = {"paradigms analyze", start, .process = analyze_line};

static lahga_status open_task(const lh_task *task, const lahga_paradigms_options *options,
                              lahga_context **context, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    lahga_paradigms_options o;
    LH_OPTIONS(o, options);
    lh_pool *pool = lh_pool_new(lh_scratch());
    settings *s = LH_NEW(pool, settings);
    *s = (settings){.c = lh_load_classes(pool, o.classes), .explain = o.explain, .keys.pool = pool};
    if (task == &analyze_task)
        index_lexemes(s, pool);
    *context = lh_context_new(pool, task, s);
    return lh_leave();
}

lahga_status lahga_paradigms_inflect_open(const lahga_paradigms_options *options,
                                          lahga_context **context, lahga_error *error) {
    return open_task(&inflect_task, options, context, error);
}

lahga_status lahga_paradigms_analyze_open(const lahga_paradigms_options *options,
                                          lahga_context **context, lahga_error *error) {
    return open_task(&analyze_task, options, context, error);
}
