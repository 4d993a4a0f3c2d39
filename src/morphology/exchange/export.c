/* Writes a lexicon as a CAMeL Tools database. */
#include "morphology/exchange/export.h"

#include "base/output.h"
#include "morphology/exchange/imported.h"
#include "text/arabic.h"

#include <lahga/lexicon.h>

/* CAMeL Tools does not rank spellings, so those that cost this many nats would only be noise. */
static const float unusual_spelling = 3;

typedef struct {
    lh_str key; /* folded letters; LH_ANY_STEM for a backoff stem */
    uint32_t entry, category;
    unsigned modes;
} row;

typedef struct {
    const lh_lexicon *lexicon;
    lh_pool *pool, *row_pool;
    LH_VEC(row) rows[LH_TABLE_COUNT];
    bool *used[LH_TABLE_COUNT]; /* by category */
    lh_names features, values;  /* the second as "feature:value", for closed features */
    lh_names parts_of_speech;
    lh_ids first_stems; /* of each part of speech */
    lh_output *output;
    lh_buffer line;
} exporter;

static const struct {
    const char *header;
    lh_table first, second;
} pair_tables[] = {{"###TABLE AB###", LH_PREFIXES, LH_STEMS},
                   {"###TABLE BC###", LH_STEMS, LH_SUFFIXES},
                   {"###TABLE AC###", LH_PREFIXES, LH_SUFFIXES}};

static size_t category_count(const exporter *e, lh_table table) {
    return e->lexicon->tables[table].categories.count;
}

static void collect_keys(exporter *e, lh_table table) {
    const lh_entry_table *t = &e->lexicon->tables[table];
    const lh_trie *trie = &t->spellings;
    lh_str *paths = LH_ARRAY(e->pool, lh_str, trie->node_count);
    for (uint32_t node = 0; node < trie->node_count; node++) {
        const lh_trie_node *n = &trie->nodes[node];
        for (uint32_t child = n->first_child; child < n[1].first_child; child++) {
            lh_str label = {(const char *)&trie->labels[child].label, 1};
            paths[child] = table == LH_SUFFIXES ? lh_concat(e->pool, label, paths[node])
                                                : lh_concat(e->pool, paths[node], label);
        }
        for (uint32_t v = n->first_value; v < n[1].first_value; v++) {
            lh_key key = t->keys.items[trie->values[v]];
            if ((float)trie->costs[v] * LH_TRIE_COST_UNIT < unusual_spelling &&
                !lh_has(paths[node], ' '))
                LH_PUSH(
                    e->pool, e->rows[table],
                    (row){lh_fold(e->pool, paths[node], LH_FOLD_ALL), key.entry, key.category, 0});
        }
    }
}

/* CAMeL Tools has no backoff stems with a pattern. */
static void collect_guesses(exporter *e) {
    LH_EACH (i, e->lexicon->guesses) {
        lh_guess guess = e->lexicon->guesses.items[i];
        lh_str key = lh_lexicon_string(e->lexicon, guess.key);
        uint32_t category = lh_entry_at(e->lexicon, LH_STEMS, guess.stem)->category;
        if (key.length == 1 && key.data[0] == LH_ANY_STEM && guess.modes)
            LH_PUSH(e->pool, e->rows[LH_STEMS], (row){key, guess.stem, category, guess.modes});
    }
}

static bool go_together(const exporter *e, size_t pair_table, uint32_t first, uint32_t second) {
    const lh_matrix matrices[] = {e->lexicon->prefix_stem, e->lexicon->stem_suffix,
                                  e->lexicon->prefix_suffix};
    return e->used[pair_tables[pair_table].first][first] &&
           e->used[pair_tables[pair_table].second][second] &&
           lh_matrix_has(matrices[pair_table], first, second);
}

static bool has_partner(const exporter *e, size_t pair_table, lh_table table, uint32_t category) {
    bool first = pair_tables[pair_table].first == table;
    lh_table other = first ? pair_tables[pair_table].second : pair_tables[pair_table].first;
    for (uint32_t partner = 0; partner < category_count(e, other); partner++)
        if (go_together(e, pair_table, first ? category : partner, first ? partner : category))
            return true;
    return false;
}

/* CAMeL Tools fails on a category that one of its tables lacks. */
static bool drop_lone_categories(exporter *e) {
    bool dropped = false;
    for (size_t i = 0; i < 2 * LH_COUNT(pair_tables); i++) {
        lh_table table = i % 2 ? pair_tables[i / 2].second : pair_tables[i / 2].first;
        for (uint32_t category = 0; category < category_count(e, table); category++) {
            if (e->used[table][category] && !has_partner(e, i / 2, table, category)) {
                e->used[table][category] = false;
                dropped = true;
            }
        }
    }
    return dropped;
}

static int by_entry(const void *left, const void *right) {
    const row *a = left, *b = right;
    if (a->entry != b->entry || a->category != b->category)
        return a->entry != b->entry ? LH_COMPARE(a->entry, b->entry)
                                    : LH_COMPARE(a->category, b->category);
    return lh_str_compare(a->key, b->key);
}

static void collect_rows(exporter *e) {
    collect_guesses(e);
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++) {
        collect_keys(e, table);
        LH_SORT(e->rows[table], by_entry);
        e->used[table] = LH_ARRAY(e->pool, bool, category_count(e, table));
        LH_EACH (i, e->rows[table])
            e->used[table][e->rows[table].items[i].category] = true;
    }
    while (drop_lone_categories(e))
        continue;
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++) {
        row *rows = e->rows[table].items;
        size_t kept = 0;
        LH_EACH (i, e->rows[table])
            if (e->used[table][rows[i].category] && (!kept || by_entry(&rows[kept - 1], &rows[i])))
                rows[kept++] = rows[i];
        e->rows[table].count = kept;
    }
    if (!e->rows[LH_STEMS].count)
        lh_fail(LAHGA_ERROR_INPUT, "the lexicon has no word to export");
}

static lh_pairs pairs_of(exporter *e, lh_table table, uint32_t entry) {
    lh_pool_clear(e->row_pool);
    return lh_entry_pairs(e->row_pool, e->lexicon, table, entry);
}

static bool is_slot(lh_str feature) {
    return lh_starts(feature, LH_STR("prc")) || lh_starts(feature, LH_STR("enc"));
}

static bool is_closed(lh_str feature) {
    return lh_feature_named(feature) < LH_FEATURE_COUNT || is_slot(feature);
}

static void note_value(exporter *e, lh_str feature, lh_str value) {
    lh_names_add(&e->features, feature);
    if (is_closed(feature) && !lh_is(value, "-"))
        lh_names_add(&e->values,
                     lh_concat(e->row_pool, lh_concat(e->row_pool, feature, LH_STR(":")), value));
}

static void survey(exporter *e) {
    static const lh_table stems_first[] = {LH_STEMS, LH_PREFIXES, LH_SUFFIXES};
    for (const lh_table *table = stems_first; table < stems_first + LH_TABLE_COUNT; table++) {
        LH_EACH (i, e->rows[*table]) {
            uint32_t entry = e->rows[*table].items[i].entry;
            lh_pairs pairs = pairs_of(e, *table, entry);
            LH_EACH (p, pairs)
                note_value(e, pairs.items[p].name, pairs.items[p].value);
            lh_str pos = lh_pairs_value(pairs, LH_STR("pos"));
            if (*table == LH_STEMS && pos.length &&
                lh_names_add(&e->parts_of_speech, pos) == e->first_stems.count)
                LH_PUSH(e->pool, e->first_stems, entry);
        }
    }
    for (lh_str rest = LH_STR("digit punc latin"), pos; lh_next_word(&rest, &pos);) {
        note_value(e, LH_STR("pos"), pos);
        if (lh_names_add(&e->parts_of_speech, pos) == e->first_stems.count)
            LH_PUSH(e->pool, e->first_stems, LH_NONE);
    }
    LH_EACH (i, e->features)
        if (!lh_is(e->features.items[i], "pos"))
            note_value(e, e->features.items[i], LH_STR("na"));
}

static void end_line(exporter *e) {
    lh_put_char(&e->line, '\n');
    lh_output_write(e->output, lh_buffer_text(&e->line));
    e->line.count = 0;
}

static void write_line(exporter *e, const char *text) {
    lh_put_text(&e->line, text);
    end_line(e);
}

/* A space would end the value. */
static void put_pair(exporter *e, const char *separator, lh_str feature, lh_str value) {
    lh_put_text(&e->line, separator);
    lh_put(&e->line, feature);
    lh_put_char(&e->line, ':');
    for (size_t i = 0; i < value.length; i++)
        lh_put_char(&e->line, lh_among(value.data[i], " \t") ? '_' : value.data[i]);
}

static void put_category(exporter *e, const char *separator, lh_table table, uint32_t category) {
    lh_put_text(&e->line, separator);
    lh_put_char(&e->line, "PXS"[table]);
    lh_put_size(&e->line, category);
}

static void write_defines(exporter *e) {
    write_line(e, "###DEFINES###");
    LH_EACH (f, e->features) {
        lh_str feature = e->features.items[f];
        lh_put_format(&e->line, "DEFINE %s", feature.data);
        if (!is_closed(feature))
            put_pair(e, " ", feature, LH_STR("*open*"));
        LH_EACH (v, e->values) {
            lh_str value = e->values.items[v];
            if (lh_equal(lh_cut(&value, ':'), feature))
                put_pair(e, " ", feature, value);
        }
        end_line(e);
    }
}

/* A part of speech has no clitics by default, and otherwise the features of its first stem. */
static void write_defaults(exporter *e) {
    write_line(e, "###DEFAULTS###");
    LH_EACH (p, e->parts_of_speech) {
        uint32_t stem = e->first_stems.items[p];
        lh_pairs pairs = stem == LH_NONE ? (lh_pairs){0} : pairs_of(e, LH_STEMS, stem);
        put_pair(e, "DEFAULT ", LH_STR("pos"), e->parts_of_speech.items[p]);
        LH_EACH (f, e->features) {
            lh_str feature = e->features.items[f], value = lh_pairs_value(pairs, feature);
            if (!is_closed(feature))
                value = LH_STR("*");
            else if (!value.length)
                value = LH_STR("na");
            else if (is_slot(feature) && !lh_is(value, "na"))
                value = LH_STR("0");
            if (!lh_is(feature, "pos"))
                put_pair(e, " ", feature, value);
        }
        end_line(e);
    }
}

static void write_feature_lists(exporter *e) {
    lh_buffer schemes = {.pool = e->pool};
    lh_put_text(&e->line, "###ORDER###\nORDER");
    LH_EACH (f, e->features) {
        lh_str feature = e->features.items[f];
        lh_put_format(&e->line, " %s", feature.data);
        if (lh_ends(feature, LH_STR("tok")) || lh_ends(feature, LH_STR("seg")))
            lh_put_format(&schemes, "%s %s", schemes.count ? "" : "\nTOKENIZATION", feature.data);
    }
    lh_put_text(&e->line, "\n###TOKENIZATIONS###");
    write_line(e, lh_buffer_text(&schemes).data);
}

static void write_backoff(exporter *e, const char *keywords, unsigned mode) {
    lh_keys listed = {.pool = e->pool};
    LH_EACH (i, e->rows[LH_STEMS])
        if (e->rows[LH_STEMS].items[i].modes & mode)
            lh_keys_add(&listed, e->rows[LH_STEMS].items[i].category);
    if (!listed.count)
        return;
    lh_put_text(&e->line, keywords);
    LH_EACH (i, listed)
        put_category(e, " ", LH_STEMS, (uint32_t)listed.items[i]);
    end_line(e);
}

static void write_entries(exporter *e, const char *header, lh_table table) {
    write_line(e, header);
    LH_EACH (i, e->rows[table]) {
        row r = e->rows[table].items[i];
        lh_pairs pairs = pairs_of(e, table, r.entry);
        lh_put(&e->line, r.modes ? LH_STR("NOAN") : lh_arabic_script(e->row_pool, r.key));
        put_category(e, "\t", table, r.category);
        LH_EACH (p, pairs)
            put_pair(e, p ? " " : "\t", pairs.items[p].name, pairs.items[p].value);
        end_line(e);
    }
}

static void write_pair_table(exporter *e, size_t index) {
    lh_table first = pair_tables[index].first, second = pair_tables[index].second;
    write_line(e, pair_tables[index].header);
    for (uint32_t left = 0; left < category_count(e, first); left++) {
        for (uint32_t right = 0; right < category_count(e, second); right++) {
            if (!go_together(e, index, left, right))
                continue;
            put_category(e, "", first, left);
            put_category(e, " ", second, right);
            end_line(e);
        }
    }
}

static void write_database(exporter *e) {
    collect_rows(e);
    survey(e);
    write_defines(e);
    write_defaults(e);
    write_feature_lists(e);
    write_line(e, "###STEMBACKOFF###");
    write_backoff(e, "STEMBACKOFF ALL", LH_GUESS_ANY);
    write_backoff(e, "STEMBACKOFF PROP", LH_GUESS_NAME);
    write_entries(e, "###PREFIXES###", LH_PREFIXES);
    write_entries(e, "###SUFFIXES###", LH_SUFFIXES);
    write_entries(e, "###STEMS###", LH_STEMS);
    for (size_t i = 0; i < LH_COUNT(pair_tables); i++)
        write_pair_table(e, i);
}

lahga_status lahga_lexicon_export(lahga_model *model, const lahga_lexicon_export_options *options,
                                  lahga_error *error) {
    LH_ENTER(error);
    lh_pool *pool = lh_scratch();
    lahga_lexicon_export_options o;
    LH_OPTIONS(o, options);
    lahga_paths files = {&o.lexicon, o.lexicon != NULL};
    exporter e = {.lexicon = lh_analyzer_open(pool, model, files, files.count).items[0],
                  .pool = pool,
                  .row_pool = lh_pool_new(pool)};
    if (e.lexicon->imported && e.lexicon->spelling_rules.count)
        lh_fail(LAHGA_ERROR_INPUT, "%s: CAMeL Tools has no place for its POSTREGEX rules",
                o.lexicon ? o.lexicon : "the model's lexicon");
    e.features.pool = e.values.pool = e.parts_of_speech.pool = e.line.pool = pool;
    e.output = lh_output_open(pool, o.output, o.stream);
    write_database(&e);
    lh_output_commit(e.output);
    return lh_leave();
}
