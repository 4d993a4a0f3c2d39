/* Reads the text databases of CAMeL Tools and Camel Morph. */
#include "morphology/exchange/importer.h"
#include "morphology/exchange/regex.h"
#include "text/arabic.h"
#include "text/unicode.h"

typedef struct {
    lh_importer *importer;
    lh_reader *reader;
    lh_pool *line_pool;
    lh_names name_categories, any_categories; /* of the backoff stems */
    lh_strs patterns;                         /* of a MATCH row that awaits its REPLACE row */
} database;

typedef struct section {
    const char *header, *keyword;
    void (*read)(database *db, const struct section *section, lh_str line);
    lh_table first, second;
    bool optional;
} section;

static lh_pairs pairs_of(const database *db, lh_pool *pool, lh_str text) {
    lh_pairs pairs = {0};
    for (lh_str word; lh_next_word(&text, &word);) {
        if (!lh_has(word, ':'))
            lh_reader_fail(db->reader, "expected feature:value, found \"%.*s\"", LH_SHOW(word));
        lh_str name = lh_cut(&word, ':');
        LH_PUSH(pool, pairs, (lh_pair){name, word});
    }
    return pairs;
}

static void read_define(database *db, const section *in, lh_str line) {
    (void)in;
    lh_str feature;
    if (!lh_next_word(&line, &feature) || !pairs_of(db, db->line_pool, line).count)
        lh_reader_fail(db->reader, "DEFINE needs a feature and its values");
    lh_names_add(&db->importer->defined, feature);
}

static void read_default(database *db, const section *in, lh_str line) {
    static const char *const token_pos[LH_TOKEN_ROWS] = {"digit", "punc", "latin"};
    (void)in;
    lh_pool *pool = db->importer->pool;
    lh_pairs pairs = pairs_of(db, pool, lh_str_copy(pool, line));
    lh_str pos = lh_pairs_value(pairs, LH_STR("pos"));
    if (!pos.length)
        lh_reader_fail(db->reader, "DEFAULT needs a pos");
    for (lh_token_row row = 0; row < LH_TOKEN_ROWS; row++)
        if (lh_is(pos, token_pos[row]))
            db->importer->token_defaults[row] = pairs;
}

static void read_order(database *db, const section *in, lh_str line) {
    (void)in;
    for (lh_str feature; lh_next_word(&line, &feature);)
        lh_names_add(&db->importer->order, feature);
}

static void read_backoff(database *db, const section *in, lh_str line) {
    (void)in;
    lh_str mode = LH_STR("");
    lh_next_word(&line, &mode);
    if (!lh_is(mode, "ALL") && !lh_is(mode, "PROP"))
        lh_reader_fail(db->reader, "STEMBACKOFF needs ALL or PROP, then categories");
    for (lh_str category; lh_next_word(&line, &category);)
        lh_names_add(lh_is(mode, "ALL") ? &db->any_categories : &db->name_categories, category);
}

static void read_regexes(database *db, const section *in, lh_str line) {
    (void)in;
    lh_pool *pool = db->importer->pool;
    const char *keyword = db->patterns.count ? "REPLACE" : "MATCH";
    if (!lh_is(lh_cut(&line, '\t'), keyword))
        lh_reader_fail(db->reader, "expected %s and a tab", keyword);
    size_t count = lh_split(line, '\t', NULL, 0);
    lh_str *fields = LH_ARRAY(pool, lh_str, count);
    lh_split(lh_str_copy(pool, line), '\t', fields, count);
    if (!db->patterns.count) {
        db->patterns = (lh_strs){fields, count, 0};
        return;
    }
    if (count != db->patterns.count)
        lh_reader_fail(db->reader, "%zu replacements for %zu patterns", count, db->patterns.count);
    lh_rule_list rules = {0};
    for (size_t i = 0; i < count; i++) {
        const char *mistake = lh_rule_from_regex(pool, &rules, db->patterns.items[i], fields[i]);
        if (mistake)
            lh_reader_fail(db->reader, "substitution %zu: %s", i + 1, mistake);
    }
    lh_builder_add_rules(db->importer->builder, LH_SPELLING_RULES, LH_RULES(rules));
    db->patterns.count = 0;
}

/* Exactly: CAMeL Tools does not normalize keys, so one with a tatweel matches nothing. */
static lh_str letters_of_key(lh_pool *pool, lh_str key) {
    lh_buffer letters = {.pool = pool};
    for (size_t offset = 0; offset < key.length;) {
        int32_t c = lh_utf8_next(key, &offset);
        lh_put_char(&letters,
                    c && lh_arabic_character(lh_buckwalter(c)) == c ? lh_buckwalter(c) : '?');
    }
    return lh_buffer_text(&letters);
}

/* Cuts the vowel class and the sense number off the lemma, and adds the category. */
static void complete_stem(const database *db, lh_pairs *pairs, lh_str category) {
    bool has_form = false, has_lemma = false;
    LH_EACH (i, *pairs) {
        lh_pair *pair = &pairs->items[i];
        has_form |= lh_is(pair->name, "diac");
        if (lh_is(pair->name, "lex")) {
            has_lemma = true;
            lh_str numbered = pair->value, classed = lh_cut(&numbered, '_');
            pair->value = lh_cut(&classed, '-');
        }
    }
    if (!has_form || !has_lemma)
        lh_reader_fail(db->reader, "a stem needs %s", has_form ? "lex" : "diac");
    LH_PUSH(db->line_pool, *pairs, (lh_pair){LH_STR("stemcat"), category});
}

static unsigned backoff_modes(const database *db, lh_str category, lh_pairs pairs) {
    lh_str bw = lh_pairs_value(pairs, LH_STR("bw"));
    bool name = lh_names_find(&db->name_categories, category) != LH_NONE &&
                lh_find(bw, LH_STR("NOUN_PROP")) < bw.length;
    bool any = lh_names_find(&db->any_categories, category) != LH_NONE;
    return (name ? LH_GUESS_NAME : 0U) | (any ? LH_GUESS_ANY : 0U);
}

static void read_entry(database *db, const section *in, lh_str line) {
    lh_str fields[3];
    lh_reader_fields(db->reader, line, fields, 3, 3);
    lh_str key = fields[0], category = fields[1];
    if (!category.length)
        lh_reader_fail(db->reader, "the category is empty");
    lh_pairs pairs = pairs_of(db, db->line_pool, fields[2]);
    if (in->first == LH_STEMS)
        complete_stem(db, &pairs, category);
    if (in->first == LH_STEMS && lh_is(key, "NOAN")) {
        lh_importer_add_guess(db->importer, category, pairs, backoff_modes(db, category, pairs));
        return;
    }
    uint32_t entry = lh_importer_add(db->importer, in->first, category, pairs);
    lh_importer_add_key(db->importer, in->first, entry, letters_of_key(db->line_pool, key));
}

static void read_pair(database *db, const section *in, lh_str line) {
    lh_importer_allow(db->importer, db->reader, line, in->first, in->second);
}

static const section sections[] = {
    {.header = "###DEFINES###", .keyword = "DEFINE", .read = read_define},
    {.header = "###DEFAULTS###", .keyword = "DEFAULT", .read = read_default},
    {.header = "###ORDER###", .keyword = "ORDER", .read = read_order},
    {.header = "###TOKENIZATIONS###", .keyword = "TOKENIZATION", .optional = true},
    {.header = "###STEMBACKOFF###", .keyword = "STEMBACKOFF", .read = read_backoff},
    {.header = "###POSTREGEX###", .read = read_regexes, .optional = true},
    {.header = "###PREFIXES###", .read = read_entry, .first = LH_PREFIXES},
    {.header = "###SUFFIXES###", .read = read_entry, .first = LH_SUFFIXES},
    {.header = "###STEMS###", .read = read_entry, .first = LH_STEMS},
    {.header = "###SMARTBACKOFF###", .optional = true},
    {.header = "###TABLE AB###", .read = read_pair, .first = LH_PREFIXES, .second = LH_STEMS},
    {.header = "###TABLE BC###", .read = read_pair, .first = LH_STEMS, .second = LH_SUFFIXES},
    {.header = "###TABLE AC###", .read = read_pair, .first = LH_PREFIXES, .second = LH_SUFFIXES}};

/* The section that a header opens, when `next` is the first that may still come. */
static const section *section_from(const database *db, const section *next, lh_str header) {
    if (db->patterns.count)
        lh_reader_fail(db->reader, "the MATCH row has no REPLACE row");
    for (; next < sections + LH_COUNT(sections); next++) {
        if (lh_is(header, next->header))
            return next;
        if (!next->optional)
            lh_reader_fail(db->reader, "expected %s", next->header);
    }
    lh_reader_fail(db->reader, "no section follows %s", next[-1].header);
}

static void read_in_section(database *db, const section *in, lh_str line) {
    lh_pool_clear(db->line_pool);
    lh_str keyword;
    if (in->keyword && !(lh_next_word(&line, &keyword) && lh_is(keyword, in->keyword)))
        lh_reader_fail(db->reader, "a line of %s begins with %s", in->header, in->keyword);
    if (in->read)
        in->read(db, in, line);
}

lh_importer *lh_read_camel_db(lh_pool *pool, const char *path, const char *encoding) {
    database db = {.importer = lh_importer_new(pool, true),
                   .reader = lh_reader_open(pool, path, encoding),
                   .line_pool = lh_pool_new(pool),
                   .name_categories.pool = pool,
                   .any_categories.pool = pool};
    db.importer->has_token_rows = true;
    const section *next = sections;
    for (lh_str line; lh_read_table_line(db.reader, &line);) {
        if (!lh_trim(line).length)
            continue;
        if (next == sections || lh_starts(line, LH_STR("###")))
            next = section_from(&db, next, lh_trim(line)) + 1;
        else
            read_in_section(&db, next - 1, line);
    }
    if (next < sections + LH_COUNT(sections))
        lh_reader_fail(db.reader, "the file ends before %s", next[next->optional].header);
    return db.importer;
}
