#include "spelling/letter_edits.h"

#include "text/alignment.h"

enum { LETTERS = 128, CLASSES = 6, FEATURES = 15, EPOCHS = 3, MOST_ROUNDS = 4 };

/* A word that gets here is often a name, which a doubtful edit would spoil. */
static const float least_confidence = 0.8F;
static const float least_weight = 0.25F;

/* The letters from `begin` to `end`, with zeros beyond the word. */
static uint64_t window(lh_str word, ptrdiff_t begin, ptrdiff_t end) {
    uint64_t letters = 0;
    for (ptrdiff_t i = begin; i < end; i++)
        letters = letters << 8 | (i >= 0 && (size_t)i < word.length ? (uint8_t)word.data[i] : 0);
    return letters;
}

/* The paper's features (two letters on each side, the word's first two and last two), in the
 * combinations that a linear model needs to match its nearest neighbours. */
static void describe(lh_str word, size_t index, lh_term features[FEATURES]) {
    ptrdiff_t at = (ptrdiff_t)index, length = (ptrdiff_t)word.length;
    uint64_t place = LH_MIN(index, 4) * 8 + LH_MIN(word.length - index, 4);
    const uint64_t values[FEATURES] = {place,
                                       window(word, at - 1, at),
                                       window(word, at + 1, at + 2),
                                       window(word, at - 2, at),
                                       window(word, at + 1, at + 3),
                                       window(word, at - 1, at + 2),
                                       window(word, at - 2, at + 2),
                                       window(word, at - 1, at + 3),
                                       window(word, at - 3, at + 2),
                                       window(word, at - 1, at + 4),
                                       window(word, 0, 1) << 8 | place,
                                       window(word, 0, 2) << 8 | place,
                                       window(word, length - 1, length) << 8 | place,
                                       window(word, length - 2, length) << 8 | place,
                                       word.length << 8 | place};
    for (size_t i = 0; i < FEATURES; i++)
        features[i] = (lh_term){lh_mix(i << 8 | (uint8_t)word.data[index], values[i]), 1};
}

static size_t first_outcome(char letter) {
    return (size_t)((uint8_t)letter % LETTERS) * CLASSES;
}

/* Each letter itself, then what it most often becomes. Unused classes keep it too. */
static lh_str *common_outcomes(lh_pool *pool, lh_spelled_words examples, lh_str *const *images) {
    lh_tally *tallies = LH_ARRAY(pool, lh_tally, LETTERS);
    for (size_t letter = 0; letter < LETTERS; letter++)
        tallies[letter].names.pool = pool;
    LH_EACH (e, examples) {
        lh_str typed = examples.items[e].typed;
        for (size_t i = 0; i < typed.length; i++)
            if (!lh_equal(images[e][i], lh_slice(typed, i, i + 1)))
                lh_tally_add(&tallies[(uint8_t)typed.data[i] % LETTERS], images[e][i], 1);
    }
    lh_str *outcomes = LH_ARRAY(pool, lh_str, LETTERS * CLASSES);
    for (size_t letter = 0; letter < LETTERS; letter++) {
        const lh_names *seen = &tallies[letter].names;
        const uint32_t *ranking = lh_tally_ranking(pool, &tallies[letter]);
        lh_str itself = lh_str_copy(pool, (lh_str){&(char){(char)letter}, 1});
        for (size_t c = 0; c < CLASSES; c++)
            outcomes[letter * CLASSES + c] =
                c && c <= seen->count ? seen->items[ranking[c - 1]] : itself;
    }
    return outcomes;
}

static unsigned class_of(const lh_str *outcomes, lh_str image) {
    for (unsigned c = 0; c < CLASSES; c++)
        if (lh_equal(outcomes[c], image))
            return c;
    return 0;
}

void lh_letter_edits_train(lh_spelled_words examples, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_str **images = LH_ARRAY(pool, lh_str *, examples.count);
    LH_EACH (e, examples)
        images[e] = lh_letter_images(pool, examples.items[e].typed, examples.items[e].coda);
    const lh_str *outcomes = common_outcomes(pool, examples, images);
    lh_learner *learner = lh_learner_new(pool, CLASSES, 0.15F, 0.001F);
    lh_random random = {1};
    for (unsigned epoch = 0; epoch < EPOCHS; epoch++) {
        const uint32_t *order = lh_random_order(pool, &random, examples.count);
        LH_EACH (e, examples) {
            lh_str typed = examples.items[order[e]].typed;
            for (size_t i = 0; i < typed.length; i++) {
                lh_term features[FEATURES];
                describe(typed, i, features);
                lh_learner_classify(
                    learner, features, FEATURES,
                    class_of(outcomes + first_outcome(typed.data[i]), images[order[e]][i]));
            }
        }
    }
    lh_learner_save(learner, writer, "edits", least_weight);
    lh_strings_save(writer, "outcomes", outcomes, (size_t)LETTERS * CLASSES);
    lh_pool_free(pool);
}

lh_letter_edits lh_letter_edits_load(const lh_part *part) {
    lh_letter_edits edits = {lh_linear_load(part, "edits"), lh_strings_load(part, "outcomes")};
    lh_part_verify(
        part, edits.weights.width == CLASSES && edits.outcomes.count == (size_t)LETTERS * CLASSES,
        "the letter edits");
    return edits;
}

static lh_str outcome_at(const lh_letter_edits *edits, lh_str word, size_t index) {
    lh_term features[FEATURES];
    float scores[CLASSES] = {0};
    describe(word, index, features);
    lh_linear_score(&edits->weights, features, FEATURES, scores);
    lh_softmax(scores, CLASSES);
    for (size_t c = 1; c < CLASSES; c++)
        if (scores[c] >= least_confidence)
            return lh_strings_at(&edits->outcomes, (uint32_t)(first_outcome(word.data[index]) + c));
    return lh_slice(word, index, index + 1);
}

lh_str lh_edit_letters(lh_pool *pool, const lh_letter_edits *edits, lh_str word) {
    lh_str current = word;
    for (unsigned round = 0; round < MOST_ROUNDS; round++) {
        lh_buffer text = {.pool = pool};
        for (size_t i = 0; i < current.length; i++)
            lh_put(&text, outcome_at(edits, current, i));
        lh_str edited = lh_trim(lh_buffer_text(&text));
        if (!edited.length)
            break;
        if (lh_equal(edited, current) || lh_has(edited, ' '))
            return edited;
        current = edited;
    }
    return word;
}
