/* Trains a ranker on the labels, lets it tag the raw text, learns n-grams and classifiers from
 * that, and trains the ranker again with their scores. */
#include "base/parallel.h"
#include "tagger/farasa.h"
#include "tagger/features.h"
#include "tagger/search.h"
#include "tagger/self_training.h"

#include <math.h>

enum { DEFAULT_EPOCHS = 4, MOST_EPOCHS = 1000 };

static const float rate = 0.15F, decay = 0.002F, least_weight = 0.01F;

typedef struct {
    lh_tokens tokens;
    LH_VEC(bool) allowed; /* for every candidate of every word */
} lesson;

typedef struct {
    lh_pool *pool;
    lahga_train_tagger_options options;
    lh_tagger tagger;
    LH_VEC(lesson) lessons;
} trainer;

/* Keeps the sentences whose labels rule something out. */
static void prepare_lessons(trainer *t, lh_gold gold) {
    lh_pool *pool = lh_pool_new(t->pool), *work = lh_pool_new(pool);
    lh_chooser *chooser = lh_chooser_new(pool, &t->tagger, false);
    LH_EACH (g, gold) {
        lh_pool_clear(work);
        lesson l = {lh_tokens_of_labels(t->pool, gold.items[g]), {0}};
        lh_sentence sentence = lh_sentence_of(chooser, work, l.tokens);
        bool teaches = false;
        LH_EACH (i, sentence) {
            lh_word *word = &sentence.items[i];
            lh_constrain(work, word, &gold.items[g].items[i]);
            for (size_t c = 0; c < word->count; c++) {
                LH_PUSH(t->pool, l.allowed, isfinite(word->candidates[c].bonus));
                teaches |= !LH_LAST(l.allowed);
            }
        }
        if (teaches)
            LH_PUSH(t->pool, t->lessons, l);
        lh_report(&t->options.progress, "matching labels", g, gold.count);
    }
    if (!t->lessons.count)
        lh_fail(LAHGA_ERROR_INPUT, "%s: no label chooses among the readings of an Arabic word",
                t->options.labelled.items[0]);
    lh_pool_free(pool);
}

/* Moves the weights toward the paths that the labels allow, and away from all paths. */
static void learn_lesson(lh_chooser *chooser, lh_pool *pool, const lesson *l) {
    lh_sentence sentence = lh_sentence_of(chooser, pool, l->tokens);
    lh_push_expected(chooser, pool, sentence, -1);
    const bool *allowed = l->allowed.items;
    LH_EACH (i, sentence)
        for (size_t c = 0; c < sentence.items[i].count; c++)
            sentence.items[i].candidates[c].bonus = *allowed++ ? 0 : -INFINITY;
    lh_push_expected(chooser, pool, sentence, 1);
    lh_learner_step(chooser->tagger->learner);
}

/* Adds a ranker to a part that holds what was learned from raw text, or nothing. */
static void train_ranker(trainer *t, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(t->pool), *work = lh_pool_new(pool);
    lh_tagger tagger = {t->tagger.analyzer, lh_tagger_model_load(lh_part_from_writer(pool, writer)),
                        lh_learner_new(pool, 1, rate, decay)};
    lh_seed_ranker(tagger.learner);
    lh_chooser *chooser = lh_chooser_new(pool, &tagger, false);
    lh_random random = {1};
    size_t epochs = t->options.epochs ? t->options.epochs : DEFAULT_EPOCHS;
    for (size_t epoch = 0; epoch < epochs; epoch++) {
        const uint32_t *order = lh_random_order(pool, &random, t->lessons.count);
        LH_EACH (i, t->lessons) {
            lh_pool_clear(work);
            learn_lesson(chooser, work, &t->lessons.items[order[i]]);
            lh_report(&t->options.progress, "ranker", epoch * t->lessons.count + i,
                      epochs * t->lessons.count);
        }
    }
    lh_learner_save(tagger.learner, writer, "ranker", least_weight);
    lh_pool_free(pool);
    t->tagger.model = lh_tagger_model_load(lh_part_from_writer(t->pool, writer));
}

static lh_part_writer *new_writer(lh_pool *pool) {
    return lh_part_writer_new(pool, lh_tagger_component.kind, lh_tagger_component.version);
}

lahga_status lahga_train_tagger(lahga_model *model, const lahga_train_tagger_options *options,
                                lahga_error *error) {
    LH_ENTER(error);
    trainer t = {.pool = lh_scratch()};
    LH_OPTIONS(t.options, options);
    LH_REQUIRE(model);
    LH_REQUIRE(t.options.output);
    if (t.options.epochs > MOST_EPOCHS)
        lh_fail(LAHGA_ERROR_ARGUMENT, "at most %d epochs", MOST_EPOCHS);
    t.tagger.analyzer =
        lh_analyzer_open(t.pool, model, t.options.lexicons, t.options.lexicons_only);
    lh_gold gold = lh_read_gold(t.pool, t.options.labelled, t.options.encoding);
    prepare_lessons(&t, gold);
    lh_part_writer *writer = new_writer(t.pool);
    train_ranker(&t, writer);
    if (t.options.texts.count) {
        writer = new_writer(t.pool);
        lh_self_train(t.pool, &t.tagger, &t.options, writer);
        train_ranker(&t, writer);
    }
    if (!lh_farasa_train(t.pool, &t.tagger, gold, writer) &&
        lh_model_has(model, &lh_tagger_component))
        lh_farasa_copy(lh_model_get(model, &lh_tagger_component), writer);
    lh_part_save_in(writer, t.options.output);
    return lh_leave();
}
