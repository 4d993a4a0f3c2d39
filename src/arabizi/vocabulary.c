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

lh_facts lh_stored_facts(const lh_vocabulary *vocabulary, uint32_t word) {
    const lh_word_record *record = &vocabulary->records[word];
    lh_facts facts = {.sounds = lh_strings_at(&vocabulary->notes, word),
                      .lexicon_cost = record->lexicon_cost,
                      .misspelled = record->misspelled,
                      .name_share = (float)record->name_share / 255};
    /* An empty view repeats the one before it, and the first repeats the word. */
    lh_str previous = lh_strings_at(&vocabulary->words.strings, word);
    for (size_t v = 0; v < LH_VIEW_COUNT; v++) {
        lh_str view = lh_cut(&facts.sounds, '\t');
        previous = facts.views[v] = view.length ? view : previous;
    }
    for (size_t i = 0; i < LH_MOST_SOUNDS; i++)
        facts.sound_costs[i] = (float)record->sound_costs[i] * LH_TRIE_COST_UNIT;
    return facts;
}
