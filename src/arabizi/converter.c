#include "arabizi/converter.h"

lh_converter lh_converter_base(lh_pool *pool, lahga_model *model, unsigned without,
                               const lh_vocabulary *corpus) {
    lh_converter c = {.without = without, .foreign = lh_model_get(model, &lh_foreign_component)};
    if (!(without & LAHGA_ARABIZI_LEXICON))
        c.analyzer = lh_analyzer_open(pool, model, (lahga_paths){0}, false);
    if (!(without & LAHGA_ARABIZI_VOCABULARY))
        c.corpus = corpus ? corpus : lh_model_get(model, &lh_vocabulary_component);
    return c;
}

void lh_converter_load_tables(lh_pool *pool, lh_converter *converter, const lh_part *part) {
    converter->chat = lh_vocabulary_load(pool, part);
    converter->lookup = lh_lookup_load(part);

    converter->rescorer = lh_rescorer_load(pool, part);
    converter->typed_letters = lh_lm_load(part, "typed");

    converter->by_letter = lh_transducer_load(part, "by_letter");
    converter->by_sound = lh_transducer_load(part, "by_sound");
}

static const void *load(lh_pool *pool, const lh_part *part, lahga_model *model) {
    const uint32_t *without = lh_part_get_exactly(part, "converter", "without", sizeof *without, 1);
    lh_converter *c = LH_NEW(pool, lh_converter);
    *c = lh_converter_base(pool, model, *without, NULL);

    lh_converter_load_tables(pool, c, part);
    memcpy(c->weights.global,
           lh_part_get_exactly(part, "weights", "global", sizeof(float), LH_WEIGHT_COUNT),
           sizeof c->weights.global);
    c->weights.stored = lh_linear_load(part, "weights");
    lh_part_verify(part, c->weights.stored.width == 1, "weights");
    return c;
}

const lh_component lh_converter_component = {"arabizi", 1, load};

lh_known_word lh_find_word(const lh_converter *converter, lh_str letters) {
    return (lh_known_word){letters, lh_word_record_in(converter->corpus, letters),
                           lh_word_record_in(converter->chat, letters)};
}

lh_facts lh_facts_of(lh_pool *pool, const lh_converter *converter, lh_known_word word) {
    if (word.corpus)
        return lh_stored_facts(converter->corpus, word.corpus, word.letters);
    return word.chat ? lh_stored_facts(converter->chat, word.chat, word.letters)
                     : lh_work_out_facts(pool, &converter->analyzer, word.letters);
}
