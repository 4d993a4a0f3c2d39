/* Reads the six files of Buckwalter's analyzer (BAMA) and of its successor SAMA. */
#include "morphology/exchange/importer.h"
#include "morphology/exchange/tags.h"
#include "text/arabic.h"

typedef struct {
    lh_importer *importer;
    lh_reader *reader;
    lh_pool *line_pool;
    lh_table table;
    lh_str lemma_id; /* "katab-u_1" */
} dictionary;

static lahga_status read_through(const char *path, lahga_error *error) {
    LH_ENTER(error);
    lh_reader *reader = lh_reader_open(lh_scratch(), path, NULL);
    for (lh_str line; lh_read_line(reader, &line);)
        continue;
    return lh_leave();
}

/* The glosses of the older releases are in Latin-1. */
static lh_reader *open_table(lh_pool *pool, const char *folder, const char *name,
                             const char *encoding) {
    const char *path = lh_format(pool, "%s/%s", folder, name).data;
    lahga_error error;
    lahga_status status = encoding ? LAHGA_OK : read_through(path, &error);
    if (status == LAHGA_ERROR_INPUT)
        encoding = "ISO-8859-1";
    else
        lh_check(status, &error);
    return lh_reader_open(pool, path, encoding);
}

/* Takes "<pos>...</pos>" out of a gloss. */
static lh_str cut_morphemes(const dictionary *d, lh_str *gloss) {
    const lh_str open = LH_STR("<pos>"), close = LH_STR("</pos>");
    size_t begin = lh_find(*gloss, open);
    if (begin == gloss->length)
        return LH_STR("");
    lh_str rest = lh_skip(*gloss, begin + open.length);
    size_t length = lh_find(rest, close);
    if (length == rest.length)
        lh_reader_fail(d->reader, "a <pos> is not closed");
    *gloss = lh_trim(
        lh_concat(d->line_pool, lh_slice(*gloss, 0, begin), lh_skip(rest, length + close.length)));
    return lh_slice(rest, 0, length);
}

static lh_str tag_of_category(const dictionary *d, lh_str category, lh_str gloss) {
    static const char *const tags[][2] = {{"F", "FUNC_WORD"},
                                          {"IV", "VERB_IMPERFECT"},
                                          {"PV", "VERB_PERFECT"},
                                          {"CV", "VERB_IMPERATIVE"}};
    for (size_t i = 0; i < LH_COUNT(tags); i++)
        if (lh_starts(category, lh_str_of(tags[i][0])))
            return lh_str_of(tags[i][1]);
    if (!lh_starts(category, LH_STR("N")))
        lh_reader_fail(d->reader,
                       "the category \"%.*s\" implies no tag, so the gloss needs a <pos>",
                       LH_SHOW(category));
    bool capital = gloss.length && gloss.data[0] >= 'A' && gloss.data[0] <= 'Z';
    return lh_str_of(capital ? "NOUN_PROP" : "NOUN");
}

/* The tables have a few slips in their <pos> fields, so a piece without a tag is kept as it is. */
static lh_str script_of_morphemes(lh_pool *pool, lh_str text) {
    lh_buffer bw = {.pool = pool};
    while (text.length) {
        lh_str morpheme = lh_cut(&text, '+');
        size_t slash = lh_find(morpheme, LH_STR("/"));
        size_t letters =
            slash == morpheme.length || lh_starts(morpheme, LH_STR("(null)")) ? 0 : slash;
        lh_put_text(&bw, bw.count && morpheme.length ? "+" : "");
        lh_put_arabic(&bw, lh_slice(morpheme, 0, letters));
        lh_put(&bw, lh_skip(morpheme, letters));
    }
    return lh_buffer_text(&bw);
}

static void add_stem_features(const dictionary *d, lh_str morphemes, lh_pairs *pairs) {
    lh_pool *pool = d->line_pool;
    if (!d->lemma_id.length)
        lh_reader_fail(d->reader, "a stem comes before the first lemma line, \";; lemma_1\"");
    lh_str id = d->lemma_id, classed = lh_cut(&id, '_'), lemma = lh_cut(&classed, '-');
    lh_tagged_list tagged;
    bool sound = !lh_parse_tagged(pool, morphemes, &tagged) && tagged.count;
    lh_str tag = sound ? tagged.items[lh_stem_among(tagged)].tag : morphemes;
    LH_PUSH(pool, *pairs, (lh_pair){LH_STR("lex"), lh_arabic_script(pool, lemma)});
    LH_PUSH(pool, *pairs, (lh_pair){LH_STR("pos"), lh_pos_of_tag(tag)});
    LH_PUSH(pool, *pairs, (lh_pair){LH_STR("lemma_id"), d->lemma_id});
}

static void read_entry(const dictionary *d, lh_str line) {
    lh_pool *pool = d->line_pool;
    lh_str fields[4];
    lh_reader_fields(d->reader, line, fields, 4, 4);
    lh_str key = fields[0], form = fields[1], category = fields[2], gloss = fields[3];
    if (!category.length)
        lh_reader_fail(d->reader, "the category is empty");
    lh_str morphemes = cut_morphemes(d, &gloss);
    if (!morphemes.length && d->table == LH_STEMS)
        morphemes = lh_concat(pool, lh_concat(pool, form, LH_STR("/")),
                              tag_of_category(d, category, gloss));
    lh_pairs pairs = {0};
    LH_PUSH(pool, pairs, (lh_pair){LH_STR("diac"), lh_arabic_script(pool, form)});
    LH_PUSH(pool, pairs, (lh_pair){LH_STR("gloss"), gloss});
    LH_PUSH(pool, pairs, (lh_pair){LH_STR("bw"), script_of_morphemes(pool, morphemes)});
    if (d->table == LH_STEMS)
        add_stem_features(d, morphemes, &pairs);
    lh_importer_add_key(d->importer, d->table,
                        lh_importer_add(d->importer, d->table, category, pairs), key);
}

static bool is_comment(lh_str line) {
    return !lh_trim(line).length || line.data[0] == ';';
}

static void read_dictionary(lh_importer *importer, lh_reader *reader, lh_table table) {
    dictionary d = {importer, reader, lh_pool_new(importer->pool), table, LH_STR("")};
    for (lh_str line; lh_read_table_line(reader, &line); lh_pool_clear(d.line_pool)) {
        if (lh_starts(line, LH_STR(";; ")))
            d.lemma_id = lh_str_copy(importer->pool, lh_trim(lh_skip(line, strlen(";; "))));
        else if (!is_comment(line))
            read_entry(&d, line);
    }
}

lh_importer *lh_read_buckwalter(lh_pool *pool, const char *folder, const char *encoding) {
    static const char *const dictionaries[] = {"dictPrefixes", "dictStems", "dictSuffixes"};
    static const struct {
        const char *name;
        lh_table first, second;
    } tables[] = {{"tableAB", LH_PREFIXES, LH_STEMS},
                  {"tableBC", LH_STEMS, LH_SUFFIXES},
                  {"tableAC", LH_PREFIXES, LH_SUFFIXES}};
    lh_importer *importer = lh_importer_new(pool, false);
    lh_importer_define(importer, "lex gloss bw pos lemma_id");
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        read_dictionary(importer, open_table(pool, folder, dictionaries[table], encoding), table);
    for (size_t i = 0; i < LH_COUNT(tables); i++) {
        lh_reader *reader = open_table(pool, folder, tables[i].name, encoding);
        for (lh_str line; lh_read_table_line(reader, &line);)
            if (!is_comment(line))
                lh_importer_allow(importer, reader, line, tables[i].first, tables[i].second);
    }
    return importer;
}
