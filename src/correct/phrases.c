#include "correct/phrases.h"

#include "text/arabic.h"

static const char *fixes_group(lh_pool *pool, const char *group) {
    return lh_format(pool, "%s.fixes", group).data;
}

lh_phrases lh_phrases_load(const lh_part *part, const char *group) {
    lh_phrases table = {.keys = lh_dict_load(part, group),
                        .fixes = lh_strings_load(part, fixes_group(lh_scratch(), group))};
    size_t count = table.keys.strings.count;
    table.starts = lh_part_get_exactly(part, group, "starts", sizeof *table.starts, count + 1);
    LH_PART_GET(part, group, "entries", table.entries);
    bool sound = table.starts[count] == table.entries.count;
    for (size_t i = 0; i < count; i++)
        sound &= table.starts[i] <= table.starts[i + 1];
    lh_part_verify(part, sound, group);
    return table;
}

lh_phrase_list lh_phrases_at(const lh_phrases *table, uint32_t key) {
    if (key == LH_NONE)
        return (lh_phrase_list){NULL, 0};
    return (lh_phrase_list){table->entries.items + table->starts[key],
                            table->starts[key + 1] - table->starts[key]};
}

typedef struct {
    LH_VEC(lh_phrase) entries;
    uint32_t chances;
} key_entries;

struct lh_phrase_builder {
    lh_pool *pool;
    lh_names keys, fixes;
    LH_VEC(key_entries) by_key;
};

lh_phrase_builder *lh_phrase_builder_new(lh_pool *pool) {
    lh_phrase_builder *builder = LH_NEW(pool, lh_phrase_builder);
    builder->pool = builder->keys.pool = builder->fixes.pool = pool;
    return builder;
}

static key_entries *add_key(lh_phrase_builder *builder, lh_str key) {
    uint32_t id = lh_names_add(&builder->keys, key);
    if (id == builder->by_key.count)
        LH_PUSH(builder->pool, builder->by_key, (key_entries){0});
    return &builder->by_key.items[id];
}

void lh_phrase_builder_add(lh_phrase_builder *builder, lh_str typed, lh_str fix, uint32_t flags) {
    for (size_t i = 0; i < typed.length; i++)
        if (typed.data[i] == ' ')
            add_key(builder, lh_slice(typed, 0, i));
    key_entries *key = add_key(builder, typed);
    uint32_t id = lh_names_add(&builder->fixes, fix);
    size_t place = 0;
    while (place < key->entries.count && key->entries.items[place].fix != id)
        place++;
    if (place == key->entries.count)
        LH_PUSH(builder->pool, key->entries, (lh_phrase){id, flags, 0, 0});
    key->entries.items[place].flags &= flags;
    key->entries.items[place].count++;
}

void lh_phrase_builder_see(lh_phrase_builder *builder, lh_str typed) {
    uint32_t id = lh_names_find(&builder->keys, typed);
    if (id != LH_NONE)
        builder->by_key.items[id].chances++;
}

void lh_phrase_builder_save(const lh_phrase_builder *builder, lh_part_writer *writer,
                            const char *group) {
    enum { MOST_CHANCES_FOR_ONE_USE = 50 };
    lh_pool *pool = builder->pool;
    lh_ids starts = {0};
    LH_VEC(lh_phrase) entries = {0};
    LH_PUSH(pool, starts, 0);
    LH_EACH (id, builder->by_key) {
        const key_entries *key = &builder->by_key.items[id];
        LH_EACH (i, key->entries) {
            lh_phrase entry = key->entries.items[i];
            entry.chances = key->chances;
            if (entry.chances / entry.count <= MOST_CHANCES_FOR_ONE_USE)
                LH_PUSH(pool, entries, entry);
        }
        LH_PUSH(pool, starts, (uint32_t)entries.count);
    }
    lh_dict_save(writer, group, &builder->keys);
    lh_strings_save(writer, fixes_group(pool, group), builder->fixes.items, builder->fixes.count);
    LH_PART_ADD(writer, group, "starts", starts);
    LH_PART_ADD(writer, group, "entries", entries);
}

static lh_str read_phrase(const lh_reader *reader, lh_pool *pool, lh_str field, size_t longest) {
    lh_str letters = lh_resource_letters(reader, pool, field);
    if (!letters.length || lh_words(pool, letters).count > longest)
        lh_reader_fail(reader, "\"%.*s\" must have from 1 to %zu words", LH_SHOW(field), longest);
    return letters;
}

static void read_list(lh_phrase_builder *builder, lh_reader *reader, uint32_t flags) {
    lh_pool *pool = builder->pool;
    for (lh_str line, f[2]; lh_read_entry(reader, &line);) {
        lh_reader_fields(reader, line, f, 2, 2);
        while (f[1].length) {
            lh_str field = lh_trim(lh_cut(&f[1], ','));
            bool doubtful = lh_starts(field, LH_STR("?"));
            uint32_t own = flags | (doubtful ? LH_PHRASE_DOUBTFUL : 0);
            lh_str typed = read_phrase(reader, pool, lh_skip(field, doubtful), LH_LONGEST_PHRASE);
            lh_str folded = lh_fold(pool, typed, LH_FOLD_ALL);
            for (lh_str rest = f[0]; rest.length;) {
                lh_str fix = read_phrase(reader, pool, lh_cut(&rest, ','), LH_LONGEST_FIX);
                lh_phrase_builder_add(builder, typed, fix, own);
                lh_phrase_builder_add(builder, folded, fix, own | LH_PHRASE_FOLDED);
            }
        }
    }
}

void lh_phrases_compile(const char *folder, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_phrase_builder *builder = lh_phrase_builder_new(pool);
    read_list(builder, lh_resource_open(pool, folder, "misspellings.tsv"), 0);
    read_list(builder, lh_resource_open(pool, folder, "dialect.tsv"), LH_PHRASE_DIALECT);
    lh_phrase_builder_save(builder, writer, "lists.phrases");
    lh_pool_free(pool);
}
