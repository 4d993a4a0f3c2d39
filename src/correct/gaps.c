#include "correct/gaps.h"

enum { FEATURES = 17, MOST_EXAMPLES = 6000000 };

lh_gap lh_gap_class(char mark) {
    return mark == ':' ? LH_GAP_COLON : mark == ',' || mark == ';' ? LH_GAP_PAUSE : LH_GAP_STOP;
}

typedef struct {
    uint64_t shape, word, common_word;
} view;

/* A word outside the commonest is seen as its shape. */
static view view_of(lh_gap_words words, size_t position) {
    enum { WORDS = 20000, COMMON_WORDS = 1500 };
    if (position >= words.count)
        return (view){0};
    const lh_gap_word *w = &words.items[position];
    uint64_t conjunction = (uint64_t)w->conjunction << 48;
    uint64_t shape = conjunction | (uint64_t)w->shape << 32, word = conjunction | w->word;
    return (view){shape, w->word && w->word < WORDS ? word : shape,
                  w->word && w->word < COMMON_WORDS ? word : shape};
}

static void describe(lh_gap_words words, size_t position, lh_term features[FEATURES]) {
    /* The gap is between c and d. */
    view a = view_of(words, position - 3), b = view_of(words, position - 2);
    view c = view_of(words, position - 1), d = view_of(words, position);
    view e = view_of(words, position + 1), f = view_of(words, position + 2);
    uint64_t conjunction = d.shape >> 48;
    const uint64_t parts[FEATURES][3] = {{conjunction},
                                         {c.word},
                                         {d.word},
                                         {c.shape, conjunction},
                                         {d.shape},
                                         {c.shape, d.shape},
                                         {d.shape, e.shape},
                                         {b.shape, c.shape},
                                         {c.common_word, conjunction},
                                         {d.common_word, e.shape},
                                         {b.common_word, conjunction},
                                         {e.common_word, conjunction},
                                         {a.shape, conjunction},
                                         {f.shape, conjunction},
                                         {b.shape, d.shape},
                                         {b.shape, c.shape, conjunction},
                                         {e.shape, f.shape, conjunction}};
    for (size_t i = 0; i < FEATURES; i++)
        features[i] =
            (lh_term){lh_mix(lh_mix(lh_mix(i, parts[i][0]), parts[i][1]), parts[i][2]), 1};
}

void lh_gaps_train(lh_gap_words words, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_learner *learner = lh_learner_new(pool, LH_GAP_CLASSES, 0.08F, 0.0005F);
    const uint32_t *order = lh_random_order(pool, &(lh_random){1}, words.count);
    for (size_t i = 0; i < LH_MIN(words.count, MOST_EXAMPLES); i++) {
        if (!order[i] || words.items[order[i]].mark == LH_GAP_UNKNOWN)
            continue;
        lh_term features[FEATURES];
        describe(words, order[i], features);
        lh_learner_classify(learner, features, FEATURES, words.items[order[i]].mark);
    }
    lh_learner_save(learner, writer, "language.gaps", 0.15F);
    lh_pool_free(pool);
}

lh_linear lh_gaps_load(const lh_part *part) {
    lh_linear gaps = lh_linear_load(part, "language.gaps");
    lh_part_verify(part, gaps.width == LH_GAP_CLASSES, "gaps");
    return gaps;
}

void lh_gaps_predict(const lh_linear *gaps, lh_gap_words words, size_t position,
                     float probabilities[LH_GAP_CLASSES]) {
    lh_term features[FEATURES];
    describe(words, position, features);
    memset(probabilities, 0, LH_GAP_CLASSES * sizeof *probabilities);
    lh_linear_score(gaps, features, FEATURES, probabilities);
    lh_softmax(probabilities, LH_GAP_CLASSES);
}
