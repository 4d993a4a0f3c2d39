#include "arabizi/foreign.h"

#include "arabizi/facts.h"
#include "arabizi/guess_letters.h"

static const void *load(lh_pool *pool, const lh_part *part, lahga_model *model) {
    (void)model;
    lh_foreign *f = LH_NEW(pool, lh_foreign);
    f->words = lh_dict_load(part, "words");
    f->records =
        lh_part_get_exactly(part, "words", "records", sizeof *f->records, f->words.strings.count);
    f->spellings = lh_strings_load(part, "spellings");
    f->letters = lh_lm_load(part, "letters");
    f->spelled_letters = lh_lm_load(part, "spelled");
    f->transducer = lh_transducer_load(part, "transducer");
    return f;
}

const lh_component lh_foreign_component = {"foreign", 1, load};

lh_foreign_word lh_foreign_find(const lh_foreign *foreign, lh_str letters) {
    uint32_t id = lh_dict_find(&foreign->words, letters);
    if (id == LH_NONE)
        return (lh_foreign_word){LH_UNSEEN, 0, LH_STR("")};
    const lh_foreign_record *record = &foreign->records[id];
    return (lh_foreign_word){(float)record->cost * LH_TRIE_COST_UNIT, record->flags,
                             lh_strings_at(&foreign->spellings, record->borrowed)};
}

lh_str lh_foreign_spelling(lh_pool *pool, const lh_foreign *foreign, lh_str letters) {
    lh_str borrowed = lh_foreign_find(foreign, letters).borrowed;
    if (borrowed.length)
        return borrowed;
    lh_typed typed;
    lh_typed_prepare(&typed, &foreign->transducer, letters);
    lh_strs guesses = lh_guess_letters(pool, &typed, &foreign->spelled_letters, 1);
    return guesses.count ? guesses.items[0] : LH_STR("");
}
