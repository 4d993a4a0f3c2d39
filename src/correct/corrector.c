#include "correct/corrector.h"

#include "correct/gaps.h"

lh_correct_model lh_correct_model_load_base(const lh_part *part) {
    return (lh_correct_model){.part = part,
                              .language = lh_language_load(part),
                              .gaps = lh_gaps_load(part),
                              .listed = lh_phrases_load(part, "lists.phrases")};
}

void lh_correct_model_load_examples(lh_correct_model *model, const lh_part *part) {
    model->language.domain = lh_lm_load(part, "examples.words");
    model->learned = lh_phrases_load(part, "examples.phrases");
}

static const void *load(lh_pool *pool, const lh_part *part, lahga_model *whole) {
    (void)whole;
    lh_correct_model *model = LH_NEW(pool, lh_correct_model);
    *model = lh_correct_model_load_base(part);
    lh_correct_model_load_examples(model, part);
    model->typos = lh_transducer_load(part, "typos");
    lh_weights_load(part, model->weights);
    return model;
}

const lh_component lh_correct_component = {"correct", 1, load};

lh_corrector lh_corrector_new(lh_pool *pool, const lh_correct_model *model, unsigned without,
                              size_t cache_budget) {
    lh_corrector corrector = {model, without, .cache = lh_cache_new(pool, cache_budget)};
    corrector.work = lh_pool_new(pool);
    corrector.piece = lh_pool_new(pool);
    return corrector;
}
