/* Builds the six tables from a list of analyzed words, after Habash, Eskander and Hawwari (2012),
 * section 4.5. Each word is cut into a prefix, a stem and a suffix. Only the morpheme next to the
 * stem decides which stems an affix takes, so the tables accept many words that the list lacks. */
#include "morphology/exchange/importer.h"
#include "morphology/exchange/tags.h"
#include "text/arabic.h"
#include "text/tokenizer.h"

/* An affix's category is its edge, which meets the stem, and its outline, which meets the other
 * affix. A stem's category is its edge alone. */
typedef struct {
    uint32_t edge, outline;
} category;

typedef struct {
    lh_names entries, keys, edges, outlines, category_names;
    LH_VEC(category) categories;
} table_so_far;

/* A run of a word's morphemes, and the letters that were typed for it. */
typedef struct {
    lh_tagged_list morphemes;
    lh_str typed;
} piece;

typedef LH_VEC(piece) pieces;

typedef struct {
    lh_importer *importer;
    lh_pool *pool, *line_pool;
    table_so_far tables[LH_TABLE_COUNT];
    lh_keys prefix_stem, stem_suffix, prefix_suffix; /* the attested pairs */
    pieces conjunctions, bare_prefixes;
    lh_names seen_pieces;
} word_list;

static uint64_t pair_key(uint32_t first, uint32_t second) {
    return (uint64_t)first << 32 | second;
}

static piece part_of(lh_tagged_list morphemes, size_t begin, size_t end, lh_str typed) {
    return (piece){{morphemes.items + begin, end - begin, 0}, typed};
}

static lh_str bw_of(lh_pool *pool, piece p) {
    return lh_tagged_script(pool, p.morphemes, 0, p.morphemes.count);
}

/* In letters, with a space between words, and the mark that doubles a sun letter. */
static lh_str form_of(lh_pool *pool, piece p, lh_table table) {
    lh_buffer form = {.pool = pool};
    LH_EACH (i, p.morphemes) {
        const lh_tagged *m = &p.morphemes.items[i];
        lh_put(&form, m->form);
        lh_put_text(&form, table == LH_PREFIXES && lh_is(m->tag, "DET") ? "#" : "");
        lh_put_text(&form, m->ends_word ? " " : "");
    }
    return lh_buffer_text(&form);
}

/* Stems of an open class that have one tag and one skeleton inflect alike: katab is CVCVC, qAl is
 * CAC and qul is CVC. Any other stem is in a class of its own. */
static lh_str stem_edge(lh_pool *pool, lh_tagged stem) {
    lh_str pos = lh_pos_of_tag(stem.tag);
    bool open = lh_is(pos, "verb") || lh_is(pos, "noun") || lh_is(pos, "noun_prop") ||
                lh_is(pos, "adj") || lh_is(pos, "adj_comp");
    lh_buffer edge = {.pool = pool};
    for (size_t i = 0; i < stem.form.length; i++) {
        char c = stem.form.data[i];
        if (!open || lh_among(c, "AY~") || (i && lh_among(c, "wy")))
            lh_put_char(&edge, c);
        else if (c != 'o')
            lh_put_char(&edge, lh_is_diacritic(c) ? 'V' : 'C');
    }
    lh_put_format(&edge, "%s/%.*s", stem.ends_word ? "#" : "", LH_SHOW(stem.tag));
    return lh_buffer_text(&edge);
}

static bool starts_with_conjunction(piece prefix) {
    return prefix.morphemes.count && lh_is_conjunction_tag(prefix.morphemes.items[0].tag);
}

/* A conjunction has no bearing on the rest of the word, nor has the person of a pronoun. */
static category category_of(word_list *list, lh_table table, piece p) {
    lh_pool *pool = list->line_pool;
    size_t begin = table == LH_PREFIXES && starts_with_conjunction(p), end = p.morphemes.count;
    size_t inner = table == LH_PREFIXES ? end - 1 : 0;
    lh_str edge = table == LH_STEMS ? stem_edge(pool, p.morphemes.items[0])
                  : begin < end     ? lh_tagged_script(pool, p.morphemes, inner, inner + 1)
                                    : LH_STR("");
    lh_buffer outline = {.pool = pool};
    for (size_t i = begin; i < end && table != LH_STEMS; i++) {
        lh_str tag = p.morphemes.items[i].tag;
        lh_put(&outline, lh_is_pronoun_tag(tag) ? LH_STR("PRON") : tag);
        lh_put_char(&outline, '+');
    }
    table_so_far *t = &list->tables[table];
    return (category){lh_names_add(&t->edges, edge),
                      lh_names_add(&t->outlines, lh_buffer_text(&outline))};
}

static lh_str category_name(word_list *list, lh_table table, category c) {
    table_so_far *t = &list->tables[table];
    lh_str name = lh_format(list->line_pool, "%c%u.%u", "PSX"[table], c.edge, c.outline);
    if (lh_names_add(&t->category_names, name) == t->categories.count)
        LH_PUSH(list->pool, t->categories, c);
    return name;
}

static void add_key(word_list *list, lh_table table, uint32_t entry, lh_str spelling) {
    lh_buffer key = {.pool = list->line_pool};
    lh_str folded = lh_fold(list->line_pool, spelling, LH_FOLD_ALL);
    for (size_t i = 0; i < folded.length; i++)
        if (!lh_among(folded.data[i], "# "))
            lh_put_char(&key, folded.data[i]);
    lh_str letters = lh_buffer_text(&key);
    lh_names *keys = &list->tables[table].keys;
    size_t known = keys->count;
    if (lh_names_add(keys, lh_format(list->line_pool, "%u %s", entry, letters.data)) == known)
        lh_importer_add_key(list->importer, table, entry, letters);
}

/* `pairs` are the features beyond diac and bw. */
static category add_piece(word_list *list, lh_table table, piece p, lh_pairs pairs) {
    lh_pool *pool = list->line_pool;
    lh_str form = form_of(pool, p, table);
    LH_PUSH(pool, pairs, (lh_pair){LH_STR("diac"), lh_arabic_script(pool, form)});
    LH_PUSH(pool, pairs, (lh_pair){LH_STR("bw"), bw_of(pool, p)});
    lh_buffer identity = {.pool = pool};
    LH_EACH (i, pairs)
        lh_put_format(&identity, "%.*s\t", LH_SHOW(pairs.items[i].value));
    category c = category_of(list, table, p);
    lh_names *entries = &list->tables[table].entries;
    size_t known = entries->count;
    uint32_t entry = lh_names_add(entries, lh_buffer_text(&identity));
    if (entry == known)
        lh_importer_add(list->importer, table, category_name(list, table, c), pairs);
    add_key(list, table, entry, form);
    /* An affix that was left out in typing would match every word. */
    if (p.typed.length)
        add_key(list, table, entry, p.typed);
    return c;
}

static void remember(word_list *list, pieces *kept, piece p) {
    lh_str identity = lh_format(list->line_pool, "%s %s %.*s", bw_of(list->line_pool, p).data,
                                form_of(list->line_pool, p, LH_PREFIXES).data, LH_SHOW(p.typed));
    size_t known = list->seen_pieces.count;
    if (lh_names_add(&list->seen_pieces, identity) < known)
        return;
    piece copy = {.typed = lh_str_copy(list->pool, p.typed)};
    LH_EACH (i, p.morphemes) {
        lh_tagged m = p.morphemes.items[i];
        LH_PUSH(list->pool, copy.morphemes,
                (lh_tagged){lh_str_copy(list->pool, m.form), lh_str_copy(list->pool, m.tag),
                            m.ends_word});
    }
    LH_PUSH(list->pool, *kept, copy);
}

/* Where in the typed word each morpheme begins, and then where the word ends. */
static const char **typed_bounds(lh_pool *pool, lh_tagged_list tagged, lh_str typed) {
    lh_morphemes morphemes = {0};
    LH_EACH (i, tagged)
        LH_PUSH(pool, morphemes, (lh_morpheme){.form = tagged.items[i].form});
    lh_str *shares = lh_split_typed(pool, morphemes, typed);
    const char **bounds = LH_ARRAY(pool, const char *, tagged.count + 1);
    LH_EACH (i, tagged)
        bounds[i] = shares[i].data;
    bounds[tagged.count] = typed.data + typed.length;
    return bounds;
}

static piece piece_between(lh_tagged_list all, const char **bounds, size_t begin, size_t end) {
    return part_of(all, begin, end, (lh_str){bounds[begin], (size_t)(bounds[end] - bounds[begin])});
}

static void add_word(word_list *list, lh_str typed, lh_tagged_list all, lh_pairs stem_features) {
    const char **bounds = typed_bounds(list->line_pool, all, typed);
    size_t at = lh_stem_among(all);
    piece prefix = piece_between(all, bounds, 0, at);
    category p = add_piece(list, LH_PREFIXES, prefix, (lh_pairs){0});
    category s = add_piece(list, LH_STEMS, piece_between(all, bounds, at, at + 1), stem_features);
    category x =
        add_piece(list, LH_SUFFIXES, piece_between(all, bounds, at + 1, all.count), (lh_pairs){0});
    lh_keys_add(&list->prefix_stem, pair_key(p.edge, s.edge));
    lh_keys_add(&list->stem_suffix, pair_key(s.edge, x.edge));
    lh_keys_add(&list->prefix_suffix, pair_key(p.outline, x.outline));
    size_t joined = starts_with_conjunction(prefix);
    if (joined)
        remember(list, &list->conjunctions, piece_between(all, bounds, 0, 1));
    remember(list, &list->bare_prefixes, piece_between(all, bounds, joined, at));
}

/* From Arabic script or from letters. */
static lh_str checked_letters(const lh_reader *reader, lh_str letters, const char *what) {
    bool sound = letters.length <= LH_MAX_WORD;
    for (size_t i = 0; i < letters.length; i++)
        sound &= lh_arabic_character(letters.data[i]) || letters.data[i] == ' ';
    if (!sound)
        lh_reader_fail(reader, "%s must be up to %d Arabic or Buckwalter letters", what,
                       LH_MAX_WORD);
    return letters;
}

static void read_word(word_list *list, const lh_reader *reader, lh_str line) {
    lh_pool *pool = list->line_pool;
    lh_str fields[4];
    lh_reader_fields(reader, line, fields, 3, 4);
    lh_buffer typed = {.pool = pool};
    for (lh_str word; lh_next_word(&fields[0], &word);)
        lh_put(&typed, lh_fold(pool, lh_arabic_letters(pool, word), LH_FOLD_DIACRITICS));
    lh_tagged_list all;
    const char *mistake = lh_parse_tagged(pool, fields[1], &all);
    if (mistake)
        lh_reader_fail(reader, "%s", mistake);
    lh_buffer joined = {.pool = pool};
    LH_EACH (i, all)
        lh_put(&joined, all.items[i].form);
    checked_letters(reader, lh_buffer_text(&joined), "the morphemes");
    lh_str lemma = checked_letters(reader, lh_arabic_vowelled(pool, fields[2]), "the lemma");
    if (!typed.count || !lemma.length || !all.count || !all.items[lh_stem_among(all)].form.length)
        lh_reader_fail(reader, "a row needs a word, a stem among its morphemes and a lemma");
    const lh_pair given[] = {{LH_STR("lex"), lh_arabic_script(pool, lemma)},
                             {LH_STR("gloss"), fields[3]},
                             {LH_STR("pos"), lh_pos_of_tag(all.items[lh_stem_among(all)].tag)},
                             {LH_STR("source"), LH_STR("lex")}};
    lh_pairs features = {0};
    for (size_t i = 0; i < LH_COUNT(given); i++)
        LH_PUSH(pool, features, given[i]);
    add_word(list, checked_letters(reader, lh_buffer_text(&typed), "the word"), all, features);
}

/* Every prefix stands alone, and after each conjunction of the list. */
static void extend_prefixes(word_list *list) {
    lh_pool *pool = list->line_pool;
    LH_EACH (p, list->bare_prefixes) {
        lh_pool_clear(pool);
        piece bare = list->bare_prefixes.items[p];
        add_piece(list, LH_PREFIXES, bare, (lh_pairs){0});
        for (size_t c = 0; c < list->conjunctions.count && !starts_with_conjunction(bare); c++) {
            piece conjunction = list->conjunctions.items[c];
            bool typed = bare.typed.length || !bare.morphemes.count;
            piece both = {.typed =
                              typed ? lh_concat(pool, conjunction.typed, bare.typed) : LH_STR("")};
            LH_PUSH(pool, both.morphemes, conjunction.morphemes.items[0]);
            LH_EACH (i, bare.morphemes)
                LH_PUSH(pool, both.morphemes, bare.morphemes.items[i]);
            add_piece(list, LH_PREFIXES, both, (lh_pairs){0});
        }
    }
}

static void allow_attested(word_list *list, lh_table first, lh_table second, const lh_keys *pairs) {
    const table_so_far *left = &list->tables[first], *right = &list->tables[second];
    bool affixes = first != LH_STEMS && second != LH_STEMS;
    LH_EACH (l, left->categories) {
        LH_EACH (r, right->categories) {
            category a = left->categories.items[l], b = right->categories.items[r];
            uint64_t key = affixes ? pair_key(a.outline, b.outline) : pair_key(a.edge, b.edge);
            if (lh_keys_find(pairs, key) != LH_NONE)
                lh_builder_allow(list->importer->builder, first, left->category_names.items[l],
                                 second, right->category_names.items[r]);
        }
    }
}

lh_importer *lh_read_full_forms(lh_pool *pool, const char *path, const char *encoding) {
    word_list list = {.importer = lh_importer_new(pool, true),
                      .pool = pool,
                      .line_pool = lh_pool_new(pool),
                      .seen_pieces.pool = pool};
    list.prefix_stem.pool = list.stem_suffix.pool = list.prefix_suffix.pool = pool;
    for (table_so_far *t = list.tables; t < list.tables + LH_TABLE_COUNT; t++)
        t->entries.pool = t->keys.pool = t->edges.pool = t->outlines.pool = t->category_names.pool =
            pool;
    lh_importer_define(list.importer, "lex gloss bw pos source");
    lh_reader *reader = lh_reader_open(pool, path, encoding);
    for (lh_str line; lh_read_entry(reader, &line); lh_pool_clear(list.line_pool))
        read_word(&list, reader, line);
    extend_prefixes(&list);
    allow_attested(&list, LH_PREFIXES, LH_STEMS, &list.prefix_stem);
    allow_attested(&list, LH_STEMS, LH_SUFFIXES, &list.stem_suffix);
    allow_attested(&list, LH_PREFIXES, LH_SUFFIXES, &list.prefix_suffix);
    return list.importer;
}
