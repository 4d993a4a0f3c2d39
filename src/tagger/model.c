#include "tagger/model.h"

lh_tagger_model lh_tagger_model_load(const lh_part *part) {
    lh_tagger_model model = {.part = part};
    if (lh_part_has(part, "ranker", "shape")) {
        model.ranker = lh_linear_load(part, "ranker");
        lh_part_verify(part, model.ranker.width == 1, "ranker");
    }
    model.self_trained = lh_part_has(part, "classifiers", "shape");
    if (model.self_trained) {
        model.lemmas = lh_lm_load(part, "lemmas");
        model.tags = lh_lm_load(part, "tags");
        model.classifiers = lh_linear_load(part, "classifiers");
        LH_PART_GET(part, "classifiers", "columns", model.columns);
        lh_part_verify(part,
                       model.columns.count + 1 == model.classifiers.width &&
                           model.classifiers.width <= LH_MOST_COLUMNS,
                       "classifiers");
    }
    return model;
}

static const void *load(lh_pool *pool, const lh_part *part, lahga_model *parts) {
    (void)parts;
    lh_tagger_model model = lh_tagger_model_load(part);
    lh_part_verify(part, model.ranker.width != 0, "ranker");
    return lh_copy(pool, &model, 1, sizeof model);
}

const lh_component lh_tagger_component = {"tagger", 1, load};

const lh_tagger *lh_tagger_open(lh_pool *pool, lahga_model *model, lahga_paths lexicons,
                                bool lexicons_only) {
    lh_tagger *tagger = LH_NEW(pool, lh_tagger);
    tagger->model = *(const lh_tagger_model *)lh_model_get(model, &lh_tagger_component);
    tagger->analyzer = lh_analyzer_open(pool, model, lexicons, lexicons_only);
    return tagger;
}

const lh_analyzer *lh_tagger_analyzer(const lh_tagger *tagger) {
    return &tagger->analyzer;
}

uint8_t lh_column_of(const lh_tagger_model *model, uint64_t value) {
    uint8_t column = 0;
    while (column < model->columns.count && model->columns.items[column] != value)
        column++;
    return column;
}

float lh_weigh(const lh_tagger *tagger, const lh_term *terms, size_t count) {
    float score = 0;
    if (tagger->learner) {
        lh_learner_score(tagger->learner, terms, count, &score);
        return score;
    }
    for (size_t i = 0; i < count; i++)
        lh_linear_prefetch(&tagger->model.ranker, terms[i].key);
    for (size_t i = 0; i < count; i++) {
        const float *weight = lh_linear_row(&tagger->model.ranker, terms[i].key);
        if (weight)
            score += *weight * terms[i].value;
    }
    return score;
}
