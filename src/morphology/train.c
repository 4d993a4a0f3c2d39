/* The public functions that make a lexicon from its sources. */
#include "base/output.h"
#include "base/parallel.h"
#include "morphology/induce.h"
#include "morphology/priors.h"
#include "text/arabic.h"
#include "text/tokenizer.h"

#include <lahga/morphology.h>

enum { DEFAULT_ITERATIONS = 25, TOKENS_AT_ONCE = 4096 };

typedef struct {
    const lh_grammar *grammar;
    lh_lemmas lemmas;
    lh_builder *builder;
} compiled;

static compiled compile(lh_pool *pool, lahga_model *model, const lahga_lexicon_options *options) {
    LH_REQUIRE(options->output);
    if (!options->sources.count)
        lh_fail(LAHGA_ERROR_ARGUMENT, "name at least one file of lemmas");
    const lh_lexicon *trained =
        options->grammar ? NULL : lh_model_get(model, &lh_lexicon_component);
    compiled c = {.grammar = trained ? lh_grammar_of(pool, trained)
                                     : lh_grammar_read(pool, options->grammar)};
    c.lemmas = lh_lemmas_read(pool, c.grammar, options->sources, options->encoding);
    if (!c.lemmas.count)
        lh_fail(LAHGA_ERROR_INPUT, "%s: there are no lemmas", options->sources.items[0]);
    c.builder = lh_compile(pool, c.grammar, c.lemmas, trained);
    return c;
}

lahga_status lahga_lexicon_compile(lahga_model *model, const lahga_lexicon_options *options,
                                   lahga_error *error) {
    LH_ENTER(error);
    lahga_lexicon_options o;
    LH_OPTIONS(o, options);
    lh_part_save(lh_builder_write(compile(lh_scratch(), model, &o).builder, lh_scratch()),
                 o.output);
    return lh_leave();
}

static void count_line(lh_pool *scratch, lh_str line, double weight, lh_tally *words) {
    for (size_t offset = 0; offset < line.length;) {
        lh_pool_clear(scratch);
        lh_tokens tokens = {0};
        lh_tokenize_some(scratch, line, &offset, TOKENS_AT_ONCE, &tokens);
        LH_EACH (i, tokens)
            if (tokens.items[i].kind == LH_TOKEN_ARABIC &&
                tokens.items[i].text.length <= LH_MAX_WORD)
                lh_tally_add(words, lh_arabic_letters(scratch, tokens.items[i].text), weight);
    }
}

static void count_file(const char *given, const lahga_lexicon_options *options, lh_tally *words) {
    lh_pool *pool = lh_pool_new(lh_scratch()), *scratch = lh_pool_new(pool);
    const char *equals = strrchr(given, '=');
    double weight;
    if (equals && lh_parse_double(lh_str_of(equals + 1), &weight))
        given = lh_str_copy(pool, (lh_str){given, (size_t)(equals - given)}).data;
    else
        weight = 1;
    if (weight <= 0 || weight > 1e6)
        lh_fail(LAHGA_ERROR_ARGUMENT, "%s: a weight is above 0 and at most a million", given);
    lh_reader *reader = lh_reader_open(pool, given, options->encoding);
    for (lh_str line; lh_read_line(reader, &line);) {
        count_line(scratch, line, weight, words);
        lh_report(&options->progress, given, lh_reader_line_number(reader), 0);
    }
    lh_pool_free(pool);
}

static void read_pronunciations(lh_pool *pool, lh_reader *reader, lh_pronunciations *known) {
    for (lh_str line; lh_read_entry(reader, &line);) {
        lh_str word = lh_trim(lh_cut(&line, '\t')), sounds = lh_cut(&line, '\t');
        if (!word.length || !sounds.length)
            lh_reader_fail(reader, "expected a word, a tab and its pronunciations");
        uint32_t id = lh_names_add(&known->words, lh_arabic_letters(pool, word));
        if (id == known->sounds.count)
            LH_PUSH(pool, known->sounds, LH_STR(""));
        lh_buffer all = {.pool = pool};
        lh_put(&all, known->sounds.items[id]);
        for (lh_str piece; lh_next_word(&sounds, &piece);)
            lh_put(&all, piece);
        lh_put_char(&all, ',');
        known->sounds.items[id] = lh_buffer_text(&all);
    }
}

lahga_status lahga_train_lexicon(lahga_model *model, const lahga_lexicon_options *options,
                                 lahga_error *error) {
    LH_ENTER(error);
    lh_pool *pool = lh_scratch();
    lahga_lexicon_options o;
    LH_OPTIONS(o, options);
    if (!o.corpus.count)
        lh_fail(LAHGA_ERROR_ARGUMENT, "name at least one file of text");
    compiled c = compile(pool, model, &o);
    lh_tally words = {.names.pool = pool};
    LH_EACH (i, o.corpus)
        count_file(o.corpus.items[i], &o, &words);
    if (!words.names.count)
        lh_fail(LAHGA_ERROR_INPUT, "%s: the text has no Arabic words", o.corpus.items[0]);
    lh_pronunciations known = {.words.pool = pool};
    LH_EACH (i, o.pronunciations)
        read_pronunciations(pool, lh_reader_open(pool, o.pronunciations.items[i], o.encoding),
                            &known);
    const lh_lexicon *untrained =
        lh_lexicon_load(pool, lh_part_from_writer(pool, lh_builder_write(c.builder, pool)));
    lh_learn_priors(c.builder, untrained, &words, &known,
                    o.iterations ? o.iterations : DEFAULT_ITERATIONS, &o.progress);
    lh_part_writer *trained = lh_builder_write(c.builder, pool);
    lh_part_save_in(trained, o.output);
    if (o.induced) {
        const lh_lexicon *lexicon = lh_lexicon_load(pool, lh_part_from_writer(pool, trained));
        lh_output *output = lh_output_open(pool, o.induced, NULL);
        lh_output_write(output, lh_induce(pool, lexicon, c.lemmas, &words));
        lh_output_commit(output);
    }
    return lh_leave();
}
