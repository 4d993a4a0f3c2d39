/* Tables counted from a message would make it look easy, so the weights are fitted on folds: each
 * message is decoded with tables counted from the others. */
#include "arabizi/training.h"

#include "base/parallel.h"

enum { FOLDS = 4 };
static const float synthetic_weight = 0.3F;

typedef struct {
    lahga_train_arabizi_options options;
    lh_converter base;
    lh_messages labelled, synthetic;
    lh_forms forms;
    /* One for each fold, and the last for all the messages. */
    lh_pool *pools[FOLDS + 1];
    lh_part_writer *writers[FOLDS + 1];
    lh_converter converters[FOLDS + 1];
    lh_examples *examples[FOLDS];
} training;

/* By the labels, so that a message that was typed anew falls in the fold of its original. Word
 * pairs go by their spelling, as new text has new spellings of known words. */
static size_t fold_of(lh_message message) {
    uint64_t hash = message.count == 1 ? lh_hash(message.items[0].typed) : 0;
    LH_EACH (i, message)
        if (message.items[i].labels.count)
            hash = lh_mix(hash, lh_hash(message.items[i].labels.items[0].word));
    return hash % FOLDS;
}

static lh_messages select_fold(lh_pool *pool, lh_messages messages, size_t fold, bool inside) {
    lh_messages chosen = {0};
    LH_EACH (i, messages)
        if ((fold_of(messages.items[i]) == fold) == inside)
            LH_PUSH(pool, chosen, messages.items[i]);
    return chosen;
}

static void prepare_fold(void *shared, unsigned worker, size_t fold) {
    training *t = shared;
    lh_pool *pool = t->pools[fold];
    if (!worker)
        lh_report(&t->options.progress, "counting", fold, FOLDS + 1);

    lh_build_tables(&t->base, select_fold(pool, t->labelled, fold, false),
                    select_fold(pool, t->synthetic, fold, false), t->forms, t->writers[fold]);
    t->converters[fold] = t->base;
    lh_converter_load_tables(pool, &t->converters[fold],
                             lh_part_from_writer(pool, t->writers[fold]));
    if (fold == FOLDS)
        return;
    t->examples[fold] = lh_examples_new(pool, &t->converters[fold]);
    lh_examples_add(t->examples[fold], select_fold(pool, t->labelled, fold, true), 1);
    lh_examples_add(t->examples[fold], select_fold(pool, t->synthetic, fold, true),
                    synthetic_weight);
}

static bool has_arabic(lh_messages messages) {
    LH_EACH (m, messages)
        LH_EACH (t, messages.items[m])
            if (messages.items[m].items[t].labels.count &&
                messages.items[m].items[t].labels.items[0].word.length)
                return true;
    return false;
}

static lh_part_writer *train_own_vocabulary(lahga_model *model,
                                            const lahga_train_arabizi_options *o) {
    lahga_train_vocabulary_options options = {.texts = o->texts,
                                              .forms = o->forms,
                                              .encoding = o->encoding,
                                              .no_lexicon = o->without & LAHGA_ARABIZI_LEXICON,
                                              .progress = o->progress};
    return o->texts.count ? lh_build_vocabulary(lh_scratch(), model, &options) : NULL;
}

static void train(lahga_model *model, training *t) {
    lh_pool *pool = lh_scratch();
    const lahga_train_arabizi_options *o = &t->options;
    t->labelled = lh_read_messages(pool, o->labelled, o->encoding);
    t->synthetic = lh_read_messages(pool, o->synthetic, o->encoding);
    t->forms = lh_read_forms(pool, o->forms, o->encoding);
    lh_messages tune = lh_read_messages(pool, o->tune, o->encoding);
    float adjustment[LH_WEIGHT_COUNT] = {0};
    if (o->adjustment && !o->tune.count)
        lh_read_adjustment(o->adjustment, adjustment);
    if (!has_arabic(t->labelled))
        lh_fail(LAHGA_ERROR_INPUT, "%s: no token has a label in Arabic script",
                o->labelled.items[0]);

    lh_part_writer *vocabulary = train_own_vocabulary(model, o);
    t->base = lh_converter_base(
        pool, model, o->without,
        vocabulary ? lh_vocabulary_load(pool, lh_part_from_writer(pool, vocabulary)) : NULL);
    lh_learner *terms = lh_learner_new(pool, 1, 0.07F, 0.004F);
    t->base.weights = lh_first_weights(terms);
    for (size_t fold = 0; fold <= FOLDS; fold++) {
        t->pools[fold] = lh_pool_new(pool);
        t->writers[fold] = lh_part_writer_new(t->pools[fold], lh_converter_component.kind,
                                              lh_converter_component.version);
    }

    lh_parallel(o->threads, FOLDS + 1, prepare_fold, t);

    lh_converter *whole = &t->converters[FOLDS];
    whole->weights = lh_fit_weights(t->examples, FOLDS, terms, &o->progress);
    if (o->tune.count) {
        lh_examples *examples = lh_examples_new(pool, whole);
        lh_examples_add(examples, tune, 1);
        lh_fit_adjustment(examples, adjustment);
    }
    if (o->tune.count && o->adjustment) {
        /* Read back, so that a later run from the file gives the same model. */
        lh_write_adjustment(o->adjustment, adjustment);
        lh_read_adjustment(o->adjustment, adjustment);
    }
    for (size_t i = 0; i < LH_WEIGHT_COUNT; i++)
        whole->weights.global[i] += adjustment[i];

    lh_part_writer *writer = t->writers[FOLDS];
    lh_part_add(writer, "converter", "without", &(uint32_t){o->without}, 1, sizeof(uint32_t));
    lh_part_add(writer, "weights", "global", whole->weights.global, LH_WEIGHT_COUNT, sizeof(float));
    lh_learner_save(terms, writer, "weights", 0.03F);
    if (vocabulary)
        lh_part_save_in(vocabulary, o->output);
    lh_part_save_in(writer, o->output);
}

lahga_status lahga_train_arabizi(lahga_model *model, const lahga_train_arabizi_options *options,
                                 lahga_error *error) {
    LH_ENTER(error);
    training *t = LH_NEW(lh_scratch(), training);
    LH_OPTIONS(t->options, options);
    LH_REQUIRE(t->options.output);
    LH_REQUIRE(t->options.labelled.count);
    train(model, t);
    return lh_leave();
}
