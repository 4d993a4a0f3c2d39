#include "spelling/speller.h"

const char *const lh_spelling_section_names[LH_SPELLING_SECTIONS] = {
    "keep", "repairs", "joiners", "joins", "coda-star-joins", "coda-star"};

lh_speller *lh_speller_begin(lh_pool *pool, const lh_part *part, lahga_model *model) {
    lh_speller *speller = LH_NEW(pool, lh_speller);
    speller->analyzer = lh_analyzer_open(pool, model, (lahga_paths){0}, false);
    for (size_t i = 0; i < LH_SPELLING_SECTIONS; i++)
        speller->rules[i] = lh_rules_load(part, lh_spelling_section_names[i]);
    speller->letters = lh_lm_load(part, "letters");
    return speller;
}

static lh_word_table load_table(const lh_part *part) {
    lh_word_table table = {.typed = lh_dict_load(part, "typed"),
                           .codas = lh_strings_load(part, "codas")};
    size_t words = table.typed.strings.count;
    table.first = lh_part_get_exactly(part, "table", "first", sizeof *table.first, words + 1);
    LH_PART_GET(part, "table", "choices", table.choices);
    bool sound = table.first[words] == table.choices.count;
    for (size_t i = 0; i < words; i++)
        sound &= table.first[i] < table.first[i + 1];
    lh_part_verify(part, sound, "the word table");
    return table;
}

static lh_spelling_map load_map(const lh_part *part, const char *keys, const char *values) {
    lh_spelling_map map = {lh_dict_load(part, keys), lh_strings_load(part, values)};
    lh_part_verify(part, map.keys.strings.count == map.values.count, values);
    return map;
}

static const void *load(lh_pool *pool, const lh_part *part, lahga_model *model) {
    lh_speller *speller = lh_speller_begin(pool, part, model);
    speller->table = load_table(part);
    speller->edits = lh_letter_edits_load(part);
    speller->everyday_words = load_map(part, "words", "usual-words");
    speller->everyday_pieces = load_map(part, "pieces", "usual-pieces");
    return speller;
}

const lh_component lh_spelling_component = {"spelling", 1, load};
