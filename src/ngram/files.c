/* Language models as files of their own: the public functions. */
#include "base/parallel.h"
#include "base/scores.h"
#include "context/context.h"
#include "ngram/ngrams.h"

#include <lahga/lm.h>
#include <math.h>

#define KIND "lm"
enum { VERSION = 1, DEFAULT_ORDER = 3 };

static void count_file(lh_ngrams *model, lh_reader *reader, const lahga_progress *progress) {
    lh_ids sentence = {0};
    for (lh_str line, word; lh_read_line(reader, &line); sentence.count = 0) {
        while (lh_next_word(&line, &word)) {
            uint32_t id = lh_names_add(model->words, word);
            if (id == LH_LM_BEGIN || id == LH_LM_END)
                lh_reader_fail(reader, "%.*s is added to each line, and may not be in it",
                               LH_SHOW(word));
            LH_PUSH(model->pool, sentence, id);
        }
        lh_ngrams_count(model, sentence.items, sentence.count);
        lh_report(progress, lh_reader_name(reader), lh_reader_line_number(reader), 0);
    }
}

static lh_ngrams *read_model(lh_pool *pool, const lahga_train_lm_options *o) {
    if (o->from_arpa && o->inputs.count != 1)
        lh_fail(LAHGA_ERROR_ARGUMENT, "give exactly one ARPA file");
    if (o->from_arpa)
        return lh_ngrams_read_arpa(pool, lh_reader_open(pool, o->inputs.items[0], o->encoding));
    lh_ngrams *model = lh_ngrams_new(pool, o->order ? o->order : DEFAULT_ORDER, NULL);
    LH_EACH (i, o->inputs)
        count_file(model, lh_reader_open(pool, o->inputs.items[i], o->encoding), &o->progress);
    if (model->words->count == LH_LM_FIRST_WORD)
        lh_fail(LAHGA_ERROR_INPUT, "%s: there are no words to count", o->inputs.items[0]);
    lh_ngrams_estimate(model);
    return model;
}

static lh_part_writer *compact(lh_pool *pool, const lh_ngrams *model) {
    lh_part_writer *writer = lh_part_writer_new(pool, KIND, VERSION);
    lh_ngrams_save(model, writer, KIND, false);
    return writer;
}

lahga_status lahga_train_lm(const lahga_train_lm_options *options, lahga_error *error) {
    LH_ENTER(error);
    lahga_train_lm_options given;
    LH_OPTIONS(given, options);
    LH_REQUIRE(given.inputs.count);
    if (!given.output && !given.arpa)
        lh_fail(LAHGA_ERROR_ARGUMENT, "name a compact file or an ARPA file to write");
    lh_ngrams *model = read_model(lh_scratch(), &given);
    if (given.most_ngrams)
        lh_ngrams_prune(model, given.most_ngrams);
    if (given.output)
        lh_part_save(compact(lh_scratch(), model), given.output);
    if (given.arpa) {
        lh_output *output = lh_output_open(lh_scratch(), given.arpa, NULL);
        lh_ngrams_write_arpa(model, output);
        lh_output_commit(output);
    }
    return lh_leave();
}

static lh_ids word_ids(lh_pool *pool, const lh_lm *lm, lh_str line) {
    lh_ids ids = {0};
    for (lh_str word; lh_next_word(&line, &word);)
        LH_PUSH(pool, ids, lh_lm_word(lm, word));
    return ids;
}

static void *start(lh_pool *pool, const void *lm) {
    return lh_copy(pool, lm, 1, sizeof(lh_lm));
}

static void process(void *lm, lh_pool *pool, lh_str line, lh_buffer *output) {
    lh_ids ids = word_ids(pool, lm, line);
    lh_put_decimal(output, lh_lm_sentence(lm, ids.items, ids.count), 6);
}

static const lh_task task = {"lm", start, .process = process};

lahga_status lahga_lm_open(const lahga_lm_options *options, lahga_context **context,
                           lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    *context = NULL;
    lahga_lm_options o;
    LH_OPTIONS(o, options);
    LH_REQUIRE(o.lm);
    lh_pool *work = lh_scratch(), *pool = lh_pool_new(work);
    const lh_part *part =
        lh_is_part_file(o.lm)
            ? lh_part_open(pool, o.lm, KIND, VERSION)
            : lh_part_from_writer(
                  pool, compact(pool, lh_ngrams_read_arpa(work, lh_reader_open(work, o.lm, NULL))));
    lh_lm *lm = LH_NEW(pool, lh_lm);
    *lm = lh_lm_load(part, KIND);
    *context = lh_context_new(pool, &task, lm);
    return lh_leave();
}

lahga_status lahga_eval_lm(lahga_context *context, const lahga_eval_lm_options *options,
                           lahga_scores *scores, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(scores);
    lahga_eval_lm_options o;
    LH_OPTIONS(o, options);
    LH_REQUIRE(o.texts.count);
    double total = 0, tokens = 0, unknown = 0;
    LH_EACH (i, o.texts) {
        lh_reader *reader = lh_reader_open(lh_scratch(), o.texts.items[i], o.encoding);
        for (lh_str line; lh_read_line(reader, &line);) {
            lh_call call = lh_context_call(context, &task, line.data, line.length);
            lh_ids ids = word_ids(call.pool, call.state, line);
            total += lh_lm_sentence(call.state, ids.items, ids.count);
            tokens += (double)ids.count + 1;
            LH_EACH (w, ids)
                unknown += ids.items[w] == LH_LM_UNKNOWN;
        }
    }
    if (tokens == 0)
        lh_fail(LAHGA_ERROR_INPUT, "%s: there is no text to score", o.texts.items[0]);
    *scores = (lahga_scores){0};
    lh_scores_add(scores, "perplexity", pow(10, -total / tokens));
    lh_scores_add(scores, "tokens", tokens);
    lh_scores_add(scores, "unknown", unknown);
    return lh_leave();
}
