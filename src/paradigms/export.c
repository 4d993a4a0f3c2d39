/* Learned lemmas as lexicon source. A mapping file supplies all that depends on the language. */
#include "base/output.h"
#include "model/model.h"
#include "morphology/compiler.h"
#include "paradigms/inflector.h"
#include "text/reader.h"

#include <lahga/paradigms.h>

typedef struct {
    lh_str from, to;
} replacement;

/* Lemmas of one part of speech that end in a certain way. */
typedef struct {
    lh_str category, ending, pos, class_name;
} class_rule;

typedef struct {
    lh_str class_name, key;
    uint32_t cell;
} field_rule;

typedef struct {
    lh_inflector *inflector;
    LH_VEC(replacement) replacements;
    LH_VEC(class_rule) classes;
    LH_VEC(field_rule) fields;
} mapping;

/* The first of the bundles of features that the classes know. */
static uint32_t first_known_cell(const mapping *m, lh_pool *pool, const lh_reader *reader,
                                 lh_str key, lh_str bundles) {
    for (lh_str features; lh_next_word(&bundles, &features);) {
        uint32_t cell = lh_cells_find(&m->inflector->c->cells, pool, features);
        if (cell != LH_NONE && lh_cell_is_known(&m->inflector->completer, cell))
            return cell;
    }
    lh_reader_fail(reader,
                   "the classes have none of the cells that would fill %.*s=", LH_SHOW(key));
}

static replacement new_replacement(lh_pool *pool, lh_str from, lh_str to) {
    if (!lh_ends(from, LH_STR("$")))
        return (replacement){from, to};
    from.length--;
    return (replacement){lh_concat(pool, from, LH_STR("\t")), lh_concat(pool, to, LH_STR("\t"))};
}

static void read_mapping(mapping *m, lh_pool *pool, const char *path) {
    lh_reader *reader = lh_reader_open(pool, path, NULL);
    for (lh_str line, f[5]; lh_read_entry(reader, &line);) {
        lh_str rest = lh_str_copy(pool, line),
               kind = lh_cut(&(lh_str){rest.data, rest.length}, '\t');
        if (lh_is(kind, "replace")) {
            lh_reader_fields(reader, rest, f, 2, 3);
            if (!f[1].length)
                lh_reader_fail(reader, "there is nothing to replace");
            LH_PUSH(pool, m->replacements, new_replacement(pool, f[1], f[2]));
        } else if (lh_is(kind, "class")) {
            lh_reader_fields(reader, rest, f, 5, 5);
            LH_PUSH(pool, m->classes, (class_rule){f[1], f[2], f[3], f[4]});
        } else if (lh_is(kind, "field")) {
            lh_reader_fields(reader, rest, f, 4, 4);
            uint32_t cell = first_known_cell(m, pool, reader, f[2], f[3]);
            LH_PUSH(pool, m->fields, (field_rule){f[1], f[2], cell});
        } else {
            lh_reader_fail(reader, "a row begins with replace, class or field");
        }
    }
}

/* A tab, which no word has, stands for its end while the replacements run. */
static lh_str respell(const mapping *m, lh_pool *pool, lh_str word) {
    word = lh_concat(pool, word, LH_STR("\t"));
    LH_EACH (i, m->replacements) {
        replacement r = m->replacements.items[i];
        lh_buffer text = {.pool = pool};
        for (size_t at; (at = lh_find(word, r.from)) < word.length;) {
            lh_put(&text, lh_slice(word, 0, at));
            lh_put(&text, r.to);
            word = lh_skip(word, at + r.from.length);
        }
        lh_put(&text, word);
        word = lh_buffer_text(&text);
    }
    return lh_trim(word);
}

/* "?" in the ending stands for any one letter. */
static bool has_ending(lh_str word, lh_str ending) {
    size_t letters = lh_letter_count(word), wanted = lh_letter_count(ending), at = 0;
    for (; letters > wanted; letters--)
        lh_next_letter(word, &at);
    for (size_t next = 0; letters == wanted && next < ending.length;) {
        lh_str letter = lh_next_letter(word, &at), pattern = lh_next_letter(ending, &next);
        if (!lh_is(pattern, "?") && !lh_equal(pattern, letter))
            return false;
    }
    return letters == wanted;
}

static const class_rule *class_for(const mapping *m, lh_str category, lh_str lemma) {
    LH_EACH (i, m->classes) {
        const class_rule *rule = &m->classes.items[i];
        if (lh_equal(rule->category, category) && has_ending(lemma, rule->ending))
            return rule;
    }
    return NULL;
}

/* False for a lemma that the mapping does not cover, or that a field cannot hold. */
static bool put_entry(const mapping *m, lh_buffer *text, const lh_lexeme *lexeme) {
    lh_str lemma = respell(m, text->pool, lexeme->lemma);
    const class_rule *rule = class_for(m, lexeme->category, lemma);
    if (!rule || lexeme->seed || lh_has(lemma, ' '))
        return false;
    lh_put_format(text, "%.*s\t%.*s\t%.*s", LH_SHOW(lemma), LH_SHOW(rule->pos),
                  LH_SHOW(rule->class_name));
    bool first = true;
    LH_EACH (i, m->fields) {
        field_rule field = m->fields.items[i];
        if (!lh_category_has(m->inflector, lexeme->category, field.cell) ||
            (!lh_is(field.class_name, "*") && !lh_equal(field.class_name, rule->class_name)))
            continue;
        lh_inflected made = lh_inflect(m->inflector, text->pool, lexeme->lemma, field.cell);
        lh_str form = respell(m, text->pool, made.form);
        if (lh_has(form, ' '))
            return false;
        lh_put_format(text, "%c%.*s=%.*s", first ? '\t' : ' ', LH_SHOW(field.key), LH_SHOW(form));
        first = false;
    }
    lh_put_text(text, first ? "\t-\t-\n" : "\t-\n");
    return true;
}

static lahga_status check_entry(const lh_grammar *grammar, lh_str entry, lahga_error *error) {
    LH_ENTER(error);
    lh_reader *reader = lh_reader_from_text(lh_scratch(), "", entry);
    for (lh_str line; lh_read_line(reader, &line);)
        lh_check_lemma(lh_scratch(), grammar, reader, line);
    return lh_leave();
}

/* One entry that the lexicon's compiler refuses would cost the user the whole file, so it becomes
 * a comment that gives the cause. */
static lh_str checked(lh_pool *pool, const lh_grammar *grammar, lh_str entry) {
    lahga_error error;
    lahga_status status = check_entry(grammar, entry, &error);
    if (status == LAHGA_OK)
        return entry;
    if (status != LAHGA_ERROR_INPUT)
        lh_check(status, &error);
    lh_str cause = lh_str_of(error.message);
    lh_cut(&cause, ' '); /* the place */
    return lh_format(pool, "# %.*s: %.*s", LH_SHOW(cause), LH_SHOW(entry));
}

lahga_status lahga_paradigms_export(lahga_model *model,
                                    const lahga_paradigms_export_options *options,
                                    lahga_error *error) {
    LH_ENTER(error);
    lahga_paradigms_export_options o;
    LH_OPTIONS(o, options);
    LH_REQUIRE(model);
    LH_REQUIRE(o.mapping);
    lh_pool *pool = lh_scratch(), *work = lh_pool_new(pool);
    const lh_classes *c = lh_load_classes(pool, o.classes);
    mapping m = {.inflector = lh_inflector_new(pool, c)};
    read_mapping(&m, pool, o.mapping);
    const lh_grammar *grammar = lh_grammar_of(pool, lh_model_get(model, &lh_lexicon_component));
    lh_names entries = {.pool = pool};
    LH_EACH (i, c->lexemes) {
        lh_pool_clear(work);
        lh_buffer text = {.pool = work};
        if (put_entry(&m, &text, &c->lexemes.items[i]))
            lh_names_add(&entries, checked(work, grammar, lh_buffer_text(&text)));
    }
    if (!entries.count)
        lh_fail(LAHGA_ERROR_INPUT, "%s: no class row fits any of the lemmas", o.mapping);
    LH_SORT(entries, lh_str_order);
    lh_output *output = lh_output_open(pool, o.output, o.stream);
    LH_EACH (i, entries)
        lh_output_write(output, entries.items[i]);
    lh_output_commit(output);
    return lh_leave();
}
