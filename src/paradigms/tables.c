/* Classes and paradigms as tables for people to read. */
#include "base/output.h"
#include "paradigms/inflector.h"
#include "text/unicode.h"

#include <lahga/paradigms.h>
#include <utf8proc.h>

enum { MOST_LEMMAS_SHOWN = 8, GUTTER = 2 };

typedef struct {
    lh_str features, form;
    const char *note;
} row;

typedef LH_VEC(row) table;

/* In a terminal's columns, where a diacritic takes none. */
static size_t width_of(lh_str text) {
    size_t width = 0;
    for (size_t at = 0; at < text.length;)
        width += (size_t)utf8proc_charwidth(lh_utf8_next(text, &at));
    return width;
}

static void put_padded(lh_buffer *text, lh_str field, size_t width) {
    lh_put_format(text, "%.*s%*s", LH_SHOW(field), (int)(width - width_of(field)) + GUTTER, "");
}

static int by_features(const void *a, const void *b) {
    return lh_str_compare(((const row *)a)->features, ((const row *)b)->features);
}

static void put_table(lh_buffer *text, table rows) {
    size_t features = 0, forms = 0;
    LH_SORT(rows, by_features);
    LH_EACH (i, rows) {
        features = LH_MAX(features, width_of(rows.items[i].features));
        forms = LH_MAX(forms, width_of(rows.items[i].form));
    }
    LH_EACH (i, rows) {
        lh_put_text(text, "  ");
        put_padded(text, rows.items[i].features, features);
        put_padded(text, rows.items[i].form, forms);
        lh_put_format(text, "%s\n", rows.items[i].note);
    }
}

static lh_str joined(lh_pool *pool, lh_parts p) {
    return lh_format(pool, "%.*s%s%.*s%s%.*s", LH_SHOW(p.prefix), p.prefix.length ? "+" : "",
                     LH_SHOW(p.stem), p.suffix.length ? "+" : "", LH_SHOW(p.suffix));
}

static void put_members(lh_buffer *text, const lh_classes *c, lh_ids members) {
    for (size_t i = 0; i < LH_MIN(members.count, MOST_LEMMAS_SHOWN); i++) {
        const lh_lexeme *lexeme = &c->lexemes.items[members.items[i]];
        lh_put_format(text, "%s %.*s%s", i ? "," : ":", LH_SHOW(lexeme->lemma),
                      lexeme->seed ? " (seed)" : "");
    }
    if (members.count > MOST_LEMMAS_SHOWN)
        lh_put_format(text, " and %zu more", members.count - MOST_LEMMAS_SHOWN);
}

static void put_class(lh_buffer *text, lh_inflector *inflector, uint32_t id) {
    const lh_classes *c = inflector->c;
    const lh_class *class = &c->classes.items[id];
    lh_str lemma = joined(text->pool, lh_parts_of(c, class->recipes.items));
    lh_put_format(text, "class %u, %.*s%s%.*s%s", id + 1, LH_SHOW(class->category),
                  class->category.length ? " " : "", LH_SHOW(lemma),
                  class->suppletive ? ", suppletive" : "");
    put_members(text, c, class->members);
    lh_put_char(text, '\n');
    table rows = {0};
    for (uint32_t cell = 0; cell < c->cells.count; cell++) {
        if (!lh_category_has(inflector, class->category, cell))
            continue;
        lh_str made = joined(text->pool, lh_complete(&inflector->completer, id, cell));
        bool seen = lh_recipe_for(class->recipes, cell);
        LH_PUSH(text->pool, rows,
                (row){c->cells.items[cell].name, made,
                      lh_form_source_name(seen ? LH_FORM_SEEN : LH_FORM_COMPLETED)});
    }
    put_table(text, rows);
}

/* In the parts of speech where the lemma is known, or else in all of them. */
static void put_paradigm(lh_buffer *text, lh_inflector *inflector, lh_str lemma) {
    const lh_classes *c = inflector->c;
    lemma = lh_in_known_order(inflector, text->pool, lemma);
    table known = {0}, guessed = {0};
    for (uint32_t cell = 0; cell < c->cells.count; cell++) {
        lh_str category = c->cells.items[cell].category;
        if (!lh_category_has(inflector, category, cell))
            continue;
        lh_inflected made = lh_inflect(inflector, text->pool, lemma, cell);
        table *rows = lh_find_lexeme(c, lemma, category, false) ? &known : &guessed;
        LH_PUSH(text->pool, *rows,
                (row){c->cells.items[cell].name, made.form, lh_form_source_name(made.source)});
    }
    lh_put_format(text, "%.*s\n", LH_SHOW(lemma));
    put_table(text, known.count ? known : guessed);
}

static lh_str lemma_argument(const char *lemma) {
    LH_REQUIRE(lemma);
    lh_str text = lh_str_of(lemma);
    if (!text.length || lh_utf8_valid(text) < text.length)
        lh_fail(LAHGA_ERROR_ARGUMENT, "a lemma is empty, or not UTF-8");
    return text;
}

lahga_status lahga_paradigms_show(const lahga_paradigms_show_options *options, lahga_error *error) {
    LH_ENTER(error);
    lahga_paradigms_show_options o;
    LH_OPTIONS(o, options);
    if (o.lemma_count)
        LH_REQUIRE(o.lemmas);
    lh_pool *pool = lh_scratch(), *work = lh_pool_new(pool);
    lh_inflector *inflector = lh_inflector_new(pool, lh_load_classes(pool, o.classes));
    lh_output *output = lh_output_open(pool, o.output, o.stream);
    for (size_t i = 0; i < (o.lemma_count ? o.lemma_count : inflector->c->classes.count); i++) {
        lh_pool_clear(work);
        lh_buffer text = {.pool = work};
        if (i)
            lh_put_char(&text, '\n');
        if (o.lemma_count)
            put_paradigm(&text, inflector, lemma_argument(o.lemmas[i]));
        else
            put_class(&text, inflector, (uint32_t)i);
        lh_output_write(output, lh_buffer_text(&text));
    }
    lh_output_commit(output);
    return lh_leave();
}
