/* The classes file, which docs/paradigms.md describes. */
#include "base/output.h"
#include "paradigms/classes.h"
#include "paradigms/examples.h"
#include "text/reader.h"
#include "text/tokenizer.h"

#define MAGIC "lahga-classes"
enum { FORMAT_VERSION = 1, MOST_FIELDS = 2 + LH_CLUES };

static void put_weighting(lh_buffer *text, const lh_weighting *w) {
    lh_put_format(text, "weights\t%.*s", LH_SHOW(w->category));
    for (size_t k = 0; k < LH_CLUES; k++) {
        lh_put_char(text, '\t');
        lh_put_decimal(text, w->weights[k], 3);
    }
    lh_put_char(text, '\n');
}

static void put_class(lh_buffer *text, const lh_classes *c, const lh_class *class) {
    const lh_str *strings = c->strings.items;
    lh_put_format(text, "\nclass\t%s\n", class->suppletive ? "suppletive" : "regular");
    LH_EACH (i, class->recipes) {
        lh_recipe r = class->recipes.items[i];
        lh_put_format(text, "make\t%u\t%.*s\t%.*s\t%.*s\n", r.cell, LH_SHOW(strings[r.prefix]),
                      LH_SHOW(strings[r.stem]), LH_SHOW(strings[r.suffix]));
    }
    LH_EACH (m, class->members) {
        const lh_lexeme *lexeme = &c->lexemes.items[class->members.items[m]];
        lh_put_format(text, "%s\t%.*s\n", lexeme->seed ? "seed" : "lemma", LH_SHOW(lexeme->lemma));
        LH_EACH (i, lexeme->forms) {
            lh_seen_form seen = lexeme->forms.items[i];
            lh_put_format(text, "seen\t%u\t%.*s\t%u\n", seen.cell, LH_SHOW(seen.form), seen.count);
        }
    }
}

void lh_save_classes(const lh_classes *c, const char *path, FILE *stream) {
    lh_buffer text = {.pool = c->pool};
    lh_put_format(&text, MAGIC "\t%d\npattern\t%.*s\t%s\t%.*s\n", FORMAT_VERSION,
                  LH_SHOW(c->pattern.letters), c->pattern.clusters ? "clusters" : "letters",
                  LH_SHOW(c->pattern.outline));
    LH_EACH (i, c->weightings)
        put_weighting(&text, &c->weightings.items[i]);
    for (size_t id = 1; id < c->cells.count; id++) {
        const lh_cell *cell = &c->cells.items[id];
        lh_put_format(&text, "cell\t%zu\t%.*s\n", id, LH_SHOW(cell->name));
        if (cell->citation)
            lh_put_format(&text, "citation\t%zu\n", id);
        if (cell->zone != LH_NONE)
            lh_put_format(&text, "zone\t%zu\t%u\n", id, cell->zone + 1);
    }
    LH_EACH (id, c->classes)
        put_class(&text, c, &c->classes.items[id]);
    lh_put_text(&text, "\nend\n");
    lh_output *output = lh_output_open(c->pool, path, stream);
    lh_output_write(output, lh_buffer_text(&text));
    lh_output_commit(output);
}

typedef struct {
    lh_reader *reader;
    lh_classes *c;
    lh_str fields[MOST_FIELDS];
} loader;

static void require(const loader *l, bool condition, const char *cause) {
    if (!condition)
        lh_reader_fail(l->reader, "damaged classes file: %s", cause);
}

static uint32_t number_in(const loader *l, size_t field, size_t least, size_t most) {
    size_t value;
    require(l, lh_parse_size(l->fields[field], &value) && value >= least && value <= most,
            "a number is out of range");
    return (uint32_t)value;
}

static uint32_t cell_number(const loader *l, size_t least) {
    return number_in(l, 1, least, l->c->cells.count - 1);
}

static lh_class *open_class(const loader *l) {
    require(l, l->c->classes.count, "the row belongs in a class");
    return &LH_LAST(l->c->classes);
}

static void check_last_class(const loader *l) {
    require(l, !l->c->classes.count || LH_LAST(l->c->classes).members.count,
            "the class before has no lemma");
}

static void load_pattern(loader *l) {
    require(l, !l->c->classes.count && !lh_has(l->fields[1], LH_SLOT), "a misplaced pattern");
    l->c->pattern =
        (lh_pattern){lh_str_copy(l->c->pool, l->fields[1]), lh_is(l->fields[2], "clusters"),
                     lh_str_copy(l->c->pool, l->fields[3])};
}

static void load_weighting(loader *l) {
    lh_weighting w = {.category = lh_str_copy(l->c->pool, l->fields[1])};
    for (size_t k = 0; k < LH_CLUES; k++)
        require(l, lh_parse_double(l->fields[2 + k], &w.weights[k]), "a weight is not a number");
    LH_PUSH(l->c->pool, l->c->weightings, w);
}

static void load_cell(loader *l) {
    uint32_t id = number_in(l, 1, l->c->cells.count, l->c->cells.count);
    require(l, lh_cells_add(&l->c->cells, l->fields[2]) == id, "the cell is listed twice");
}

static void load_citation(loader *l) {
    l->c->cells.items[cell_number(l, 1)].citation = true;
}

static void load_zone(loader *l) {
    l->c->cells.items[cell_number(l, 1)].zone = number_in(l, 2, 1, UINT32_MAX) - 1;
}

static void load_class(loader *l) {
    check_last_class(l);
    bool suppletive = lh_is(l->fields[1], "suppletive");
    require(l, suppletive || lh_is(l->fields[1], "regular"), "an unknown kind of class");
    LH_PUSH(l->c->pool, l->c->classes, (lh_class){.suppletive = suppletive});
}

static void load_recipe(loader *l) {
    lh_class *class = open_class(l);
    uint32_t cell = cell_number(l, 0);
    require(l, class->recipes.count ? cell > LH_LAST(class->recipes).cell : cell == LH_LEMMA_CELL,
            "a class lists its cells in order, from 0");
    lh_str category = l->c->cells.items[cell].category;
    require(l, class->recipes.count < 2 || lh_equal(category, class->category),
            "the cell is of another part of speech");
    class->category = category;
    LH_PUSH(l->c->pool, class->recipes,
            lh_new_recipe(l->c, cell, l->fields[2], l->fields[3], l->fields[4]));
}

static void load_lexeme(loader *l) {
    lh_classes *c = l->c;
    lh_class *class = open_class(l);
    require(l, class->recipes.count > 1, "the class has no cells");
    lh_str lemma = l->fields[1], prefix = c->strings.items[class->recipes.items[0].prefix],
           suffix = c->strings.items[class->recipes.items[0].suffix];
    require(l,
            lemma.length <= LH_MAX_WORD && lh_starts(lemma, prefix) &&
                lh_ends(lh_skip(lemma, prefix.length), suffix),
            "the lemma does not fit its class");
    uint32_t id = lh_add_lexeme(c, lemma, class->category, lh_is(l->fields[0], "seed"));
    require(l, c->lexemes.items[id].class_id == LH_NONE, "the lemma is listed twice");
    c->lexemes.items[id].class_id = (uint32_t)c->classes.count - 1;
    LH_PUSH(c->pool, class->members, id);
}

static void load_seen_form(loader *l) {
    const lh_class *class = open_class(l);
    lh_seen_form seen = {.cell = cell_number(l, 1), .count = number_in(l, 3, 0, UINT32_MAX)};
    require(l, class->members.count && lh_recipe_for(class->recipes, seen.cell),
            "the form has no lemma, or no cell in its class");
    seen.form = lh_str_copy(l->c->pool, l->fields[2]);
    LH_PUSH(l->c->pool, LH_LAST(l->c->lexemes).forms, seen);
}

static void load_row(loader *l, lh_str line) {
    static const struct {
        const char *name;
        size_t fields;
        void (*load)(loader *);
    } kinds[] = {{"seen", 4, load_seen_form},  {"lemma", 2, load_lexeme},
                 {"make", 5, load_recipe},     {"class", 2, load_class},
                 {"seed", 2, load_lexeme},     {"cell", 3, load_cell},
                 {"zone", 3, load_zone},       {"citation", 2, load_citation},
                 {"pattern", 4, load_pattern}, {"weights", MOST_FIELDS, load_weighting}};
    /* Not lh_reader_fields, which trims: an affix may begin or end with a space. */
    size_t count = lh_split(line, '\t', l->fields, MOST_FIELDS), k = 0;
    while (k < LH_COUNT(kinds) && !lh_is(l->fields[0], kinds[k].name))
        k++;
    require(l, k < LH_COUNT(kinds), "an unknown kind of row");
    require(l, count == kinds[k].fields, "the wrong number of fields");
    require(l, line.length <= 2 * (size_t)LH_MAX_FEATURES, "the row is too long");
    kinds[k].load(l);
}

static void check_header(lh_reader *reader) {
    lh_str line;
    size_t version;
    if (!lh_read_line(reader, &line) || !lh_is(lh_cut(&line, '\t'), MAGIC) ||
        !lh_parse_size(line, &version))
        lh_fail(LAHGA_ERROR_INPUT, "%s: not a classes file; `lahga paradigms learn` makes one",
                lh_reader_name(reader));
    if (version != FORMAT_VERSION)
        lh_reader_fail(reader, "the classes are in format %zu, and this release reads format %d",
                       version, FORMAT_VERSION);
}

lh_classes *lh_load_classes(lh_pool *pool, const char *path) {
    if (!path)
        lh_fail(LAHGA_ERROR_ARGUMENT, "a classes file is required");
    lh_pool *file_pool = lh_pool_new(pool);
    loader l = {.reader = lh_reader_open(file_pool, path, NULL),
                .c = lh_classes_new(pool, LH_NO_PATTERN)};
    check_header(l.reader);
    lh_str line;
    for (;;) {
        require(&l, lh_read_entry(l.reader, &line), "it stops before its \"end\" row");
        if (lh_is(line, "end"))
            break;
        load_row(&l, line);
    }
    check_last_class(&l);
    require(&l, !lh_read_entry(l.reader, &line), "rows follow its end");
    LH_EACH (i, l.c->lexemes)
        lh_sort_seen_forms(&l.c->lexemes.items[i]);
    lh_pool_free(file_pool);
    return l.c;
}
