#include "paradigms/examples.h"

#include "formats/conllu.h"
#include "paradigms/cells.h"
#include "text/tokenizer.h"
#include "text/unicode.h"

#include <utf8proc.h>

enum { ROWS_TO_JUDGE_LAYOUT = 200 };

typedef enum { FEATURES_LAST, FORM_LAST, CONLLU } layout;

typedef struct {
    lh_pool *pool, *row_pool;
    lh_strs selected, ignored;
    lh_examples examples;
} collector;

static bool is_ignored(const collector *c, lh_str feature) {
    lh_str name = lh_cut(&(lh_str){feature.data, feature.length}, '=');
    LH_EACH (i, c->ignored)
        if (lh_equal(c->ignored.items[i], name) || lh_equal(c->ignored.items[i], feature))
            return true;
    return false;
}

static lh_str without_ignored(const collector *c, lh_str features) {
    lh_buffer kept = {.pool = c->row_pool};
    for (size_t begin = 0, end = 0; end <= features.length; end++) {
        if (end < features.length && !lh_among(features.data[end], ";|"))
            continue;
        if (!is_ignored(c, lh_slice(features, begin, end)))
            lh_put(&kept, lh_slice(features, begin - (kept.count > 0), end));
        begin = end + 1;
    }
    return lh_buffer_text(&kept);
}

static void collect(collector *c, lh_example example) {
    if (c->selected.count &&
        lh_shared_features(c->selected, lh_parse_features(c->row_pool, example.features)) <
            c->selected.count)
        return;
    example.features = lh_str_copy(c->pool, without_ignored(c, example.features));
    example.lemma = lh_str_copy(c->pool, example.lemma);
    if (example.features.length)
        LH_PUSH(c->pool, c->examples, example);
}

static bool fits(lh_str lemma, lh_str form, lh_str features) {
    return lemma.length <= LH_MAX_WORD && form.length <= LH_MAX_WORD &&
           features.length <= LH_MAX_FEATURES;
}

static lh_str lower_case(lh_pool *pool, lh_str text) {
    lh_buffer lower = {.pool = pool};
    for (size_t at = 0; at < text.length;)
        lh_put_utf8(&lower, utf8proc_tolower(lh_utf8_next(text, &at)));
    return lh_buffer_text(&lower);
}

static void collect_word(collector *c, const lh_conllu_row *row) {
    if (row->kind != LH_CONLLU_WORD || !row->lemma.length ||
        lh_conllu_value(row->features, "Typo").length)
        return;
    lh_str tag = lh_usual_feature(row->upos);
    lh_str features =
        lh_format(c->row_pool, "%.*s%s%.*s", LH_SHOW(tag),
                  tag.length && row->features.length ? "|" : "", LH_SHOW(row->features));
    /* A capital that the lemma lacks belongs to the sentence. */
    bool lower = lh_equal(row->lemma, lower_case(c->row_pool, row->lemma));
    lh_str form = lower ? lower_case(c->row_pool, row->form) : row->form;
    if (fits(row->lemma, form, features))
        collect(c, (lh_example){row->lemma, lh_str_copy(c->pool, form), features, LH_STR("")});
}

static void read_conllu(collector *c, lh_reader *reader) {
    for (lh_conllu_sentence sentence; lh_conllu_read(reader, c->row_pool, &sentence);) {
        LH_EACH (i, sentence.rows)
            collect_word(c, &sentence.rows.items[i]);
        lh_pool_clear(c->row_pool);
    }
}

static void set_form(lh_pool *pool, lh_example *example, lh_str form) {
    lh_str parts[3];
    if (lh_has(example->lemma, '+') || lh_split(form, '+', parts, 3) != 3 || !parts[1].length) {
        example->form = lh_str_copy(pool, form);
        return;
    }
    example->form =
        lh_format(pool, "%.*s%.*s%.*s", LH_SHOW(parts[0]), LH_SHOW(parts[1]), LH_SHOW(parts[2]));
    example->stem = lh_slice(example->form, parts[0].length, parts[0].length + parts[1].length);
}

static void read_rows(collector *c, lh_reader *reader, layout order) {
    for (lh_str line, fields[3]; lh_read_entry(reader, &line); lh_pool_clear(c->row_pool)) {
        lh_reader_fields(reader, line, fields, 3, 3);
        lh_str form = fields[order == FORM_LAST ? 2 : 1];
        lh_example example = {.lemma = fields[0], .features = fields[order == FORM_LAST ? 1 : 2]};
        if (!example.lemma.length || !form.length || !example.features.length)
            lh_reader_fail(reader, "a row needs a lemma, a form and features");
        if (!fits(example.lemma, form, example.features))
            lh_reader_fail(reader, "the limit is %d bytes for a word and %d for its features",
                           LH_MAX_WORD, LH_MAX_FEATURES);
        set_form(c->pool, &example, form);
        collect(c, example);
    }
}

static bool looks_like_features(lh_pool *pool, lh_str field) {
    return lh_has(field, ';') || lh_has(field, '=') ||
           (field.length <= LH_MAX_FEATURES && lh_category(lh_parse_features(pool, field)).length);
}

/* UniMorph puts the features last, and the later shared tasks put the form last. */
static layout judge_layout(lh_pool *pool, lh_reader *reader) {
    int lead = 0, rows = 0;
    for (lh_str line, fields[3]; rows < ROWS_TO_JUDGE_LAYOUT && lh_read_entry(reader, &line);) {
        if (lh_conllu_is_row(line) && lh_among(line.data[0], "0123456789"))
            return CONLLU;
        if (lh_split(line, '\t', fields, 3) < 3)
            continue;
        lead += looks_like_features(pool, fields[1]) - looks_like_features(pool, fields[2]);
        rows++;
    }
    return lead > 0 ? FORM_LAST : FEATURES_LAST;
}

static void read_file(collector *c, const char *path, const char *encoding) {
    lh_pool *pool = lh_pool_new(c->pool);
    lh_reader *file = lh_reader_open(pool, path, encoding);
    /* The text is read twice, which a pipe does not allow. */
    lh_buffer buffer = {.pool = pool};
    for (lh_str line; lh_read_line(file, &line); lh_put_char(&buffer, '\n'))
        lh_put(&buffer, line);
    lh_str text = lh_buffer_text(&buffer);
    layout found = judge_layout(pool, lh_reader_from_text(pool, lh_reader_name(file), text));
    lh_reader *reader = lh_reader_from_text(pool, lh_reader_name(file), text);
    if (found == CONLLU)
        read_conllu(c, reader);
    else
        read_rows(c, reader, found);
    lh_pool_free(pool);
}

lh_examples lh_read_examples(lh_pool *pool, lahga_paths paths, lh_example_options options) {
    collector c = {.pool = pool, .row_pool = lh_pool_new(pool)};
    c.selected = lh_parse_features(pool, lh_str_of(options.select ? options.select : ""));
    c.ignored = lh_parse_features(pool, lh_str_of(options.ignore ? options.ignore : ""));
    if (!paths.count)
        read_file(&c, "-", options.encoding);
    LH_EACH (i, paths)
        read_file(&c, paths.items[i], options.encoding);
    return c.examples;
}

lh_examples lh_sample_examples(lh_pool *pool, lh_examples all, size_t wanted) {
    lh_examples distinct = {0}, sample = {0};
    lh_keys keys = {.pool = pool};
    LH_EACH (i, all) {
        lh_example e = all.items[i];
        if (lh_keys_add(&keys, lh_mix(lh_hash(e.lemma), lh_hash(e.features))) == distinct.count)
            LH_PUSH(pool, distinct, e);
    }
    LH_EACH (i, distinct)
        if (lh_hash_slot(lh_hash(distinct.items[i].lemma), distinct.count) < wanted &&
            sample.count < 2 * wanted)
            LH_PUSH(pool, sample, distinct.items[i]);
    return sample;
}
