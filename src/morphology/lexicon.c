#include "morphology/lexicon.h"

#include "morphology/exchange/imported.h"

const char *const lh_table_names[LH_TABLE_COUNT] = {"prefixes", "stems", "suffixes"};

const char *const lh_feature_names[LH_FEATURE_COUNT] = {
    "pos", "prc3",     "prc2", "prc1", "prc0", "per",  "asp",  "vox",  "mod", "form_gen",
    "gen", "form_num", "num",  "stt",  "cas",  "enc0", "enc1", "enc2", "rat", "source"};

lh_feature lh_feature_named(lh_str name) {
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++) {
        /* The first difference comes soon, and sooner than the calls of lh_is. */
        const char *known = lh_feature_names[feature];
        size_t same = 0;
        while (same < name.length && known[same] && known[same] == name.data[same])
            same++;
        if (same == name.length && !known[same])
            return feature;
    }
    return LH_FEATURE_COUNT;
}

bool lh_is_one_of(lh_str name, const char *names) {
    for (lh_str rest = lh_str_of(names), word; lh_next_word(&rest, &word);)
        if (lh_equal(word, name))
            return true;
    return false;
}

lh_str lh_spaced(lh_pool *pool, lh_str form) {
    lh_buffer spaced = {.pool = pool};
    for (size_t i = 0; i < form.length; i++)
        lh_put_char(&spaced, form.data[i] == '_' ? ' ' : form.data[i]);
    return lh_buffer_text(&spaced);
}

const char *lh_table_group(lh_table table, const char *piece) {
    return lh_format(lh_scratch(), "%s.%s", lh_table_names[table], piece).data;
}

static lh_entry_table load_table(const lh_part *part, lh_table kind, size_t row_count) {
    lh_entry_table table;
    LH_PART_GET(part, lh_table_names[kind], "entries", table.entries);
    LH_PART_GET(part, lh_table_names[kind], "keys", table.keys);
    table.spellings = lh_trie_load(part, lh_table_group(kind, "spelt"), table.keys.count);
    table.sounds = lh_trie_load(part, lh_table_group(kind, "said"), table.entries.count);
    table.categories = lh_strings_load(part, lh_table_group(kind, "kinds"));
    bool sound = true;
    LH_EACH (i, table.entries) {
        const lh_entry *entry = &table.entries.items[i];
        sound &= entry->category < table.categories.count && entry->features < row_count &&
                 entry->cost > -1000 && entry->cost < 1000;
    }
    LH_EACH (i, table.keys)
        sound &= table.keys.items[i].entry < table.entries.count &&
                 table.keys.items[i].category < table.categories.count;
    lh_part_verify(part, sound, lh_table_names[kind]);
    return table;
}

static lh_matrix load_matrix(const lh_part *part, const lh_lexicon *lexicon, lh_table first,
                             lh_table second) {
    size_t rows = lexicon->tables[first].categories.count;
    size_t columns = lexicon->tables[second].categories.count;
    return (lh_matrix){lh_part_get_exactly(part, lh_table_names[first], lh_table_names[second], 1,
                                           (rows * columns + 7) / 8),
                       columns};
}

static void load_confusions(const lh_part *part, lh_lexicon *lexicon) {
    LH_PART_GET(part, "lookup", "confusions", lexicon->confusions);
    memset(lexicon->letter_costs, LH_UNLIKE, sizeof lexicon->letter_costs);
    LH_EACH (i, lexicon->confusions) {
        lh_confusion confusion = lexicon->confusions.items[i];
        lexicon->letter_costs[confusion.typed & 127][confusion.meant] = confusion.cost;
    }
    for (size_t letter = 0; letter < LH_COUNT(lexicon->letter_costs); letter++)
        lexicon->letter_costs[letter][letter] = 0;
}

const lh_lexicon *lh_lexicon_load(lh_pool *pool, const lh_part *part) {
    lh_lexicon *lexicon = LH_NEW(pool, lh_lexicon);
    lexicon->strings = lh_strings_load(part, "strings");
    LH_PART_GET(part, "features", "rows", lexicon->rows);
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        lexicon->tables[table] = load_table(part, table, lexicon->rows.count);
    lexicon->prefix_stem = load_matrix(part, lexicon, LH_PREFIXES, LH_STEMS);
    lexicon->stem_suffix = load_matrix(part, lexicon, LH_STEMS, LH_SUFFIXES);
    lexicon->prefix_suffix = load_matrix(part, lexicon, LH_PREFIXES, LH_SUFFIXES);
    size_t stem_count = lexicon->tables[LH_STEMS].entries.count;
    lexicon->lemmas = lh_trie_load(part, "lemmas", stem_count);
    LH_PART_GET(part, "lookup", "guesses", lexicon->guesses);
    LH_EACH (i, lexicon->guesses)
        lh_part_verify(part, lexicon->guesses.items[i].stem < stem_count, "guesses");
    load_confusions(part, lexicon);
    lexicon->spelling_rules = lh_rules_load(part, "spelling");
    lexicon->reading_rules = lh_rules_load(part, "reading");
    lexicon->sound_rules = lh_rules_load(part, "sound");
    lexicon->note_names = lh_dict_load(part, "note_names");
    lexicon->notes = lh_strings_load(part, "notes");
    lexicon->imported = lh_imported_load(pool, part, lexicon);
    return lexicon;
}

lh_str lh_lexicon_note(const lh_lexicon *lexicon, const char *name) {
    return lh_strings_at(&lexicon->notes, lh_dict_find(&lexicon->note_names, lh_str_of(name)));
}

static const void *load_component(lh_pool *pool, const lh_part *part, lahga_model *model) {
    (void)model;
    return lh_lexicon_load(pool, part);
}

const lh_component lh_lexicon_component = {"lexicon", 1, load_component};
