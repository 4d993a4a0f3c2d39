#include "arabizi/vocabulary.h"

const lh_vocabulary *lh_vocabulary_load(lh_pool *pool, const lh_part *part) {
    lh_vocabulary *v = LH_NEW(pool, lh_vocabulary);
    v->words = lh_dict_load(part, "words");
    size_t count = v->words.strings.count;
    v->records = lh_part_get_exactly(part, "words", "records", sizeof *v->records, count);
    v->notes = lh_strings_load(part, "notes");
    v->spellings = lh_trie_load(part, "spellings", count);
    v->sounds = lh_trie_load(part, "sounds", count);
    for (int view = 0; view < LH_VIEW_COUNT; view++) {
        const char *group = lh_format(pool, "view%d", view).data;
        if (!view || lh_part_has(part, group, "order"))
            v->models[view] = lh_lm_load(part, group);
    }
    v->letters = lh_lm_load(part, "letters");
    return v;
}

static const void *load(lh_pool *pool, const lh_part *part, lahga_model *model) {
    (void)model;
    return lh_vocabulary_load(pool, part);
}

const lh_component lh_vocabulary_component = {"vocabulary", 1, load};

const lh_word_record *lh_word_record_in(const lh_vocabulary *vocabulary, lh_str word) {
    uint32_t id = vocabulary ? lh_dict_find(&vocabulary->words, word) : LH_NONE;
    return id == LH_NONE ? NULL : &vocabulary->records[id];
}

lh_facts lh_stored_facts(const lh_vocabulary *vocabulary, const lh_word_record *record,
                         lh_str word) {
    uint32_t id = (uint32_t)(record - vocabulary->records);
    lh_facts facts = {.sounds = lh_strings_at(&vocabulary->notes, id),
                      .lexicon_cost = record->lexicon_cost,
                      .misspelled = record->misspelled,
                      .name_share = (float)record->name_share / 255};
    /* An empty view repeats the one before it, and the first repeats the word. */
    lh_str previous = word;
    for (size_t v = 0; v < LH_VIEW_COUNT; v++) {
        lh_str view = lh_cut(&facts.sounds, '\t');
        previous = facts.views[v] = view.length ? view : previous;
    }
    for (size_t i = 0; i < LH_MOST_SOUNDS; i++)
        facts.sound_costs[i] = (float)record->sound_costs[i] * LH_TRIE_COST_UNIT;
    return facts;
}
