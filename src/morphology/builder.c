#include "morphology/builder.h"

#include "text/arabic.h"
#include "text/unicode.h"

/* A key as it was added. Keys are numbered only once they are sorted. */
typedef struct {
    lh_str letters;
    lh_key key;
    float cost;
} spelling;

typedef struct {
    LH_VEC(lh_entry) entries;
    LH_VEC(spelling) spellings;
    lh_trie_entries sounds;
    lh_names categories;
} growing_table;

struct lh_builder {
    lh_pool *pool;
    growing_table tables[LH_TABLE_COUNT];
    lh_keys allowed[LH_TABLE_COUNT]; /* pairs of categories, by the table that they leave out */
    lh_names strings, rows, note_names;
    lh_strs notes;
    LH_VEC(lh_guess) guesses;
    LH_VEC(lh_confusion) confusions;
    lh_rule_list rules[LH_RULE_USES];
};

/* Letter for letter, so that the script comes back exactly. */
static lh_str exact_letters(lh_pool *pool, lh_str text) {
    lh_buffer letters = {.pool = pool};
    for (size_t offset = 0; offset < text.length;) {
        size_t begin = offset;
        if (lh_starts(lh_skip(text, offset), LH_STR("NOAN"))) {
            lh_put_char(&letters, LH_ANY_STEM);
            offset += strlen("NOAN");
            continue;
        }
        int32_t character = lh_utf8_next(text, &offset);
        char letter = lh_buckwalter(character);
        bool exact = letter && lh_arabic_character(letter) == character;
        lh_put(&letters, exact ? (lh_str){&letter, 1} : lh_slice(text, begin, offset));
    }
    return lh_buffer_text(&letters);
}

static lh_str morphemes_of_bw(lh_pool *pool, lh_str bw) {
    lh_buffer morphemes = {.pool = pool};
    while (bw.length) {
        lh_str tag = lh_cut(&bw, '+');
        lh_str form = lh_has(tag, '/') ? lh_cut(&tag, '/') : LH_STR("");
        if (!tag.length)
            continue;
        if (morphemes.count)
            lh_put_char(&morphemes, '+');
        if (!lh_is(form, "(null)"))
            lh_put(&morphemes, exact_letters(pool, form));
        lh_put_format(&morphemes, "/%.*s", LH_SHOW(tag));
    }
    return lh_buffer_text(&morphemes);
}

void lh_draft_set(lh_pool *pool, lh_draft *draft, lh_str feature, lh_str value) {
    lh_feature known = lh_feature_named(feature);
    if (known < LH_FEATURE_COUNT) {
        draft->features[known] = value;
    } else if (lh_is(feature, "diac")) {
        draft->form = exact_letters(pool, value);
    } else if (lh_is(feature, "lex")) {
        draft->lemma = exact_letters(pool, value);
    } else if (lh_is(feature, "gloss")) {
        draft->gloss = value;
    } else if (lh_is(feature, "bw")) {
        draft->morphemes = morphemes_of_bw(pool, value);
    }
}

lh_builder *lh_builder_new(lh_pool *pool) {
    lh_builder *builder = LH_NEW(pool, lh_builder);
    builder->pool = builder->strings.pool = builder->rows.pool = builder->note_names.pool = pool;
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        builder->tables[table].categories.pool = builder->allowed[table].pool = pool;
    lh_names_add(&builder->strings, LH_STR(""));
    return builder;
}

static uint32_t intern(lh_builder *builder, lh_str text) {
    return text.length ? lh_names_add(&builder->strings, text) : 0;
}

uint32_t lh_builder_add(lh_builder *builder, lh_table table, const lh_draft *draft) {
    growing_table *t = &builder->tables[table];
    lh_feature_row row;
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++)
        row.values[feature] = intern(builder, draft->features[feature]);
    lh_entry entry = {.cost = draft->cost};
    entry.category = lh_names_add(&t->categories, draft->category);
    entry.features = lh_names_add(&builder->rows, (lh_str){(const char *)&row, sizeof row});
    entry.form = intern(builder, draft->form);
    entry.sound = intern(builder, draft->sound);
    entry.morphemes = intern(builder, draft->morphemes);
    entry.lemma = intern(builder, draft->lemma);
    entry.gloss = intern(builder, draft->gloss);
    LH_PUSH(builder->pool, t->entries, entry);
    return (uint32_t)t->entries.count - 1;
}

void lh_builder_add_key(lh_builder *builder, lh_table table, uint32_t entry, lh_str letters,
                        lh_str category, float cost) {
    growing_table *t = &builder->tables[table];
    char *copy = lh_alloc_raw(builder->pool, letters.length + 1, 1);
    for (size_t i = 0; i < letters.length; i++)
        copy[i] = letters.data[table == LH_SUFFIXES ? letters.length - 1 - i : i];
    lh_key key = {entry, category.length ? lh_names_add(&t->categories, category)
                                         : t->entries.items[entry].category};
    LH_PUSH(builder->pool, t->spellings, (spelling){{copy, letters.length}, key, cost});
}

void lh_builder_add_sound(lh_builder *builder, lh_table table, uint32_t entry, lh_str sound,
                          float cost) {
    LH_PUSH(builder->pool, builder->tables[table].sounds,
            (lh_trie_entry){lh_str_copy(builder->pool, sound), entry, cost});
}

void lh_builder_add_guess(lh_builder *builder, uint32_t stem, lh_str key, unsigned modes) {
    LH_PUSH(builder->pool, builder->guesses, (lh_guess){stem, intern(builder, key), modes});
}

static size_t left_out(lh_table first, lh_table second) {
    return (size_t)(LH_PREFIXES + LH_STEMS + LH_SUFFIXES - first - second);
}

void lh_builder_allow(lh_builder *builder, lh_table first, lh_str first_category, lh_table second,
                      lh_str second_category) {
    uint64_t row = lh_names_add(&builder->tables[first].categories, first_category);
    uint32_t column = lh_names_add(&builder->tables[second].categories, second_category);
    lh_keys_add(&builder->allowed[left_out(first, second)], row << 32 | column);
}

void lh_builder_confuse(lh_builder *builder, char typed, char meant, float cost) {
    uint8_t units = (uint8_t)LH_MIN(cost / LH_TRIE_COST_UNIT + 0.5F, UINT8_MAX);
    LH_PUSH(builder->pool, builder->confusions,
            (lh_confusion){(uint8_t)typed, (uint8_t)meant, units});
}

void lh_builder_set_cost(lh_builder *builder, lh_table table, uint32_t entry, float cost) {
    builder->tables[table].entries.items[entry].cost = cost;
}

void lh_builder_add_rules(lh_builder *builder, lh_rule_use use, lh_rules rules) {
    LH_EACH (i, rules)
        LH_PUSH(builder->pool, builder->rules[use], rules.items[i]);
}

void lh_builder_note(lh_builder *builder, const char *name, lh_str text) {
    uint32_t id = lh_names_add(&builder->note_names, lh_str_of(name));
    if (id == builder->notes.count)
        LH_PUSH(builder->pool, builder->notes, text);
    builder->notes.items[id] = lh_str_copy(builder->pool, text);
}

/* Shorter keys first, as a trie orders its values: the ids then rise, and compress well. */
static int by_spelling(const void *left, const void *right) {
    const spelling *a = left, *b = right;
    if (a->letters.length != b->letters.length)
        return LH_COMPARE(a->letters.length, b->letters.length);
    int order = lh_str_compare(a->letters, b->letters);
    if (order || a->cost != b->cost)
        return order ? order : LH_COMPARE(a->cost, b->cost);
    return a->key.entry != b->key.entry ? LH_COMPARE(a->key.entry, b->key.entry)
                                        : LH_COMPARE(a->key.category, b->key.category);
}

static void write_table(lh_part_writer *writer, lh_pool *pool, const growing_table *t,
                        lh_table table) {
    spelling *sorted = lh_copy(pool, t->spellings.items, t->spellings.count, sizeof *sorted);
    lh_sort(sorted, t->spellings.count, sizeof *sorted, by_spelling);
    LH_VEC(lh_key) keys = {0};
    lh_trie_entries spellings = {0}, sounds = {0};
    LH_EACH (i, t->spellings) {
        LH_PUSH(pool, keys, sorted[i].key);
        LH_PUSH(pool, spellings, (lh_trie_entry){sorted[i].letters, (uint32_t)i, sorted[i].cost});
    }
    LH_EACH (i, t->sounds) {
        LH_PUSH(pool, sounds, t->sounds.items[i]);
        LH_LAST(sounds).cost += t->entries.items[LH_LAST(sounds).value].cost;
    }
    LH_PART_ADD(writer, lh_table_names[table], "entries", t->entries);
    LH_PART_ADD(writer, lh_table_names[table], "keys", keys);
    lh_trie_save(writer, lh_table_group(table, "spelt"), spellings);
    lh_trie_save(writer, lh_table_group(table, "said"), sounds);
    lh_strings_save(writer, lh_table_group(table, "kinds"), t->categories.items,
                    t->categories.count);
}

static void write_matrix(lh_part_writer *writer, lh_pool *pool, const lh_builder *builder,
                         lh_table first, lh_table second) {
    size_t columns = builder->tables[second].categories.count;
    size_t size = (builder->tables[first].categories.count * columns + 7) / 8;
    uint8_t *bits = LH_ARRAY(pool, uint8_t, size);
    const lh_keys *pairs = &builder->allowed[left_out(first, second)];
    LH_EACH (i, *pairs) {
        size_t bit = (size_t)(pairs->items[i] >> 32) * columns + (uint32_t)pairs->items[i];
        bits[bit / 8] |= (uint8_t)(1 << (bit % 8));
    }
    lh_part_add(writer, lh_table_names[first], lh_table_names[second], bits, size, 1);
}

static void write_lemmas(lh_part_writer *writer, lh_pool *pool, const lh_builder *builder) {
    const growing_table *stems = &builder->tables[LH_STEMS];
    bool *guessed = LH_ARRAY(pool, bool, stems->entries.count);
    LH_EACH (i, builder->guesses)
        guessed[builder->guesses.items[i].stem] = true;
    lh_trie_entries lemmas = {0};
    LH_EACH (i, stems->entries) {
        lh_str lemma = builder->strings.items[stems->entries.items[i].lemma];
        if (!guessed[i])
            LH_PUSH(pool, lemmas,
                    (lh_trie_entry){lh_fold(pool, lemma, LH_FOLD_ALL), (uint32_t)i, 0});
    }
    lh_trie_save(writer, "lemmas", lemmas);
}

static int by_bytes(const void *a, const void *b) {
    return memcmp(a, b, sizeof(lh_confusion));
}

static void write_lookup(lh_part_writer *writer, lh_pool *pool, const lh_builder *builder) {
    size_t count = builder->confusions.count;
    lh_confusion *sorted = lh_copy(pool, builder->confusions.items, count, sizeof *sorted);
    lh_sort(sorted, count, sizeof *sorted, by_bytes);
    lh_part_add(writer, "lookup", "confusions", sorted, count, sizeof *sorted);
    LH_PART_ADD(writer, "lookup", "guesses", builder->guesses);
}

lh_part_writer *lh_builder_write(const lh_builder *builder, lh_pool *pool) {
    lh_part_writer *writer =
        lh_part_writer_new(pool, lh_lexicon_component.kind, lh_lexicon_component.version);
    lh_pool *work = lh_pool_new(pool);
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        write_table(writer, work, &builder->tables[table], table);
    write_matrix(writer, work, builder, LH_PREFIXES, LH_STEMS);
    write_matrix(writer, work, builder, LH_STEMS, LH_SUFFIXES);
    write_matrix(writer, work, builder, LH_PREFIXES, LH_SUFFIXES);
    write_lemmas(writer, work, builder);
    write_lookup(writer, work, builder);
    lh_strings_save(writer, "strings", builder->strings.items, builder->strings.count);
    lh_feature_row *rows = LH_ARRAY(work, lh_feature_row, builder->rows.count);
    LH_EACH (i, builder->rows)
        memcpy(&rows[i], builder->rows.items[i].data, sizeof *rows);
    lh_part_add(writer, "features", "rows", rows, builder->rows.count, sizeof *rows);
    LH_PART_ADD(writer, "rules", "spelling", builder->rules[LH_SPELLING_RULES]);
    LH_PART_ADD(writer, "rules", "reading", builder->rules[LH_READING_RULES]);
    LH_PART_ADD(writer, "rules", "sound", builder->rules[LH_SOUND_RULES]);
    lh_dict_save(writer, "note_names", &builder->note_names);
    lh_strings_save(writer, "notes", builder->notes.items, builder->notes.count);
    lh_pool_free(work);
    return writer;
}
