#include "base/output.h"
#include "correct/fit.h"
#include "correct/items.h"
#include "correct/synthesis.h"
#include "correct/train_language.h"

enum { WRITERS_FOR_A_LINE = 6 };

/* Where fitting starts without a base: the noisy channel, with the rules' own rates. */
static const char first_weights[] = "edit\tfluency\twords\t\t0.7\n"
                                    "edit\trule-cost\t\t\t1.4\n"
                                    "edit\tslip-cost\t\t\t1.4\n"
                                    "edit\tkind\ttypo\t\t-6\n";

typedef struct {
    lh_pool *pool;
    lahga_train_correct_options options;
    lh_part_writer *writer;
    const lh_part *base;
    lh_correct_model model;
    lh_item_lines held_out;
    lh_synthesizer *synthesizer;
    lh_examples examples;
} trainer;

static void check_options(lahga_train_correct_options *o) {
    LH_REQUIRE(o->output);
    bool examples = o->m2.count || o->pairs.count || o->clean.count || o->tune.count;
    if (!examples && !o->texts.count && !o->weights)
        lh_fail(LAHGA_ERROR_ARGUMENT, "there is nothing to learn from: give examples or text");
    if ((o->resources || o->words.count) && !o->texts.count)
        lh_fail(LAHGA_ERROR_ARGUMENT, "resources and word lists need text to go with them");
    if (o->weights && o->tune.count)
        lh_fail(LAHGA_ERROR_ARGUMENT, "weights that are given cannot also be tuned");
    o->epochs = o->epochs ? o->epochs : 5;
    o->most_ngrams = o->most_ngrams ? o->most_ngrams : 1200000;
}

static void read_examples(trainer *t) {
    const lahga_train_correct_options *o = &t->options;
    const lahga_paths lists[] = {o->m2, o->tune, o->pairs};
    for (size_t list = 0; list < LH_COUNT(lists); list++) {
        LH_EACH (i, lists[list]) {
            lh_reader *reader = lh_reader_open(t->pool, lists[list].items[i], o->encoding);
            size_t before = t->examples.count;
            if (list == 2)
                lh_examples_read_parallel(t->pool, reader, &t->examples);
            else
                lh_examples_read_m2(t->pool, reader, list == 0, &t->examples);
            if (t->examples.count == before)
                lh_fail(LAHGA_ERROR_INPUT, "%s: has no examples", lh_reader_name(reader));
        }
    }
}

static void learn_base(trainer *t) {
    const lahga_train_correct_options *o = &t->options;
    if (o->resources) {
        lh_writing_compile(o->resources, t->writer);
        lh_affixes_compile(o->resources, t->writer);
        lh_phrases_compile(o->resources, t->writer);
    } else {
        lh_part_copy(t->writer, t->base, "lists");
    }
    if (o->texts.count) {
        const lh_part *lists = lh_part_from_writer(t->pool, t->writer);
        lh_writing rules = lh_writing_load(lists);
        lh_phrases phrases = lh_phrases_load(lists, "lists.phrases");
        lh_corpus *corpus = lh_corpus_read(t->pool, o);
        lh_corpus_clean(corpus, &rules, &phrases);
        lh_language_train(corpus, o->most_ngrams, &o->progress, t->writer);
        t->held_out = corpus->held_out;
    } else {
        lh_part_copy(t->writer, t->base, "language");
    }
    t->model = lh_correct_model_load_base(lh_part_from_writer(t->pool, t->writer));
    lh_part_writer *no_examples = lh_part_writer_new(t->pool, "examples", 1);
    lh_learn_words(&t->model, (lh_examples){0}, LH_NONE, no_examples);
    lh_correct_model_load_examples(&t->model, lh_part_from_writer(t->pool, no_examples));
}

static void add_synthetic(trainer *t, lh_example example, size_t writers) {
    example.origin = t->examples.count ? LH_LAST(t->examples).origin + 1 : 0;
    for (size_t i = 0; i < writers; i++) {
        lh_example typed = example;
        lh_synthesize(t->synthesizer, &typed);
        if (typed.typed.count)
            LH_PUSH(t->pool, t->examples, typed);
    }
}

/* Held-out text teaches the edit weights alone: its punctuation is no corrector's. */
static void synthesize_examples(trainer *t) {
    const lahga_train_correct_options *o = &t->options;
    LH_EACH (i, o->clean) {
        lh_reader *reader = lh_reader_open(t->pool, o->clean.items[i], o->encoding);
        for (lh_str line; lh_read_entry(reader, &line);) {
            lh_example example = {.right = lh_example_items(t->pool, reader, line),
                                  .teaches_words = true,
                                  .teaches_marks = true};
            add_synthetic(t, example, WRITERS_FOR_A_LINE);
        }
    }
    LH_EACH (i, t->held_out)
        add_synthetic(t, (lh_example){.right = t->held_out.items[i]}, 1);
}

/* The examples' one-word fixes join the synthetic slips, each once. */
static void learn_typos(trainer *t) {
    const float weight = 3;
    lh_string_pairs pairs = lh_synthesize_typos(t->synthesizer);
    lh_keys seen = {.pool = t->pool};
    LH_EACH (i, t->examples) {
        const lh_example *e = &t->examples.items[i];
        for (size_t n = 0; n < e->links.count && e->teaches_words && !e->synthetic; n++) {
            lh_link link = e->links.items[n];
            if (link.typed_end - link.typed != 1 || link.right_end - link.right != 1)
                continue;
            lh_string_pair pair = {e->right.items[link.right], e->typed.items[link.typed], weight,
                                   0};
            size_t known = seen.count;
            if (lh_item_is_word(pair.typed) && !lh_is_listed(&t->model.language, pair.typed) &&
                lh_keys_add(&seen, lh_mix(lh_hash(pair.typed), lh_hash(pair.meant))) == known)
                LH_PUSH(t->pool, pairs, pair);
        }
    }
    lh_transducer_train(pairs, t->writer, "typos");
    t->model.typos = lh_transducer_load(lh_part_from_writer(t->pool, t->writer), "typos");
}

static void learn_weights(trainer *t) {
    const lahga_train_correct_options *o = &t->options;
    lh_str first = t->base ? lh_weights_stored_text(t->base) : LH_STR("");
    lh_weights_start(t->pool, t->model.weights);
    lh_weights_read(t->model.weights,
                    o->weights ? lh_reader_open(t->pool, o->weights, NULL)
                               : lh_reader_from_text(t->pool, "the base model's weights",
                                                     t->base ? first : lh_str_of(first_weights)));
    if (!o->weights)
        lh_fit_corrector(&t->model, t->examples, o->epochs, &o->progress);
    lh_str text = lh_weights_text(t->pool, t->model.weights);
    lh_weights_save(text, t->writer);
    if (o->write_weights) {
        lh_output *output = lh_output_open(t->pool, o->write_weights, NULL);
        lh_output_write(output, text);
        lh_output_commit(output);
    }
}

lahga_status lahga_train_correct(lahga_model *model, const lahga_train_correct_options *options,
                                 lahga_error *error) {
    LH_ENTER(error);
    trainer t = {.pool = lh_scratch()};
    LH_OPTIONS(t.options, options);
    check_options(&t.options);
    if (!t.options.resources)
        t.base = ((const lh_correct_model *)lh_model_get(model, &lh_correct_component))->part;
    t.writer = lh_part_writer_new(t.pool, lh_correct_component.kind, lh_correct_component.version);
    read_examples(&t);
    learn_base(&t);
    t.synthesizer = lh_synthesizer_new(t.pool, &t.model);
    learn_typos(&t);
    synthesize_examples(&t);
    lh_learn_words(&t.model, t.examples, LH_NONE, t.writer);
    learn_weights(&t);
    lh_part_save_in(t.writer, t.options.output);
    return lh_leave();
}
