#include "arabizi/training.h"

#include "base/parallel.h"
#include "text/arabic.h"
#include "text/tokenizer.h"
#include "text/unicode.h"

enum { MOST_WORDS = 130000, DEFAULT_NGRAMS = 350000 };

static lh_str word_for(lh_pool *pool, lh_token token) {
    if (token.kind == LH_TOKEN_PUNCT || token.kind == LH_TOKEN_EMOTICON)
        return LH_STR(LH_PUNCT_WORD);
    if (token.kind == LH_TOKEN_NUMBER)
        return LH_STR(LH_NUMBER_WORD);
    if (token.kind != LH_TOKEN_ARABIC || token.text.length > LH_MAX_WORD)
        return LH_STR(LH_FOREIGN_WORD);
    lh_str letters = lh_arabic_letters(pool, token.text);
    bool usable = letters.length && letters.length <= LH_LONGEST_STRING && !lh_has(letters, '?') &&
                  !lh_has(letters, ' ');
    return usable ? letters : LH_STR(LH_FOREIGN_WORD);
}

static void read_text(lh_vocabulary_builder *builder, const char *path,
                      const lahga_train_vocabulary_options *options) {
    lh_pool *file = lh_pool_new(lh_scratch()), *pool = lh_pool_new(file);
    lh_reader *reader = lh_reader_open(file, path, options->encoding);
    bool arabic = false;
    for (lh_str line; lh_read_line(reader, &line); lh_pool_clear(pool)) {
        lh_tokens tokens = lh_tokenize(pool, line);
        lh_strs words = {0};
        LH_EACH (i, tokens) {
            LH_PUSH(pool, words, word_for(pool, tokens.items[i]));
            arabic |= tokens.items[i].kind == LH_TOKEN_ARABIC;
        }
        lh_vocabulary_add_sentence(builder, words);
        lh_report(&options->progress, path, lh_reader_line_number(reader), 0);
    }
    if (!arabic)
        lh_fail(LAHGA_ERROR_INPUT, "%s: there is no Arabic-script text", lh_reader_name(reader));
    lh_pool_free(file);
}

lh_part_writer *lh_build_vocabulary(lh_pool *pool, lahga_model *model,
                                    const lahga_train_vocabulary_options *options) {
    lh_pool *work = lh_pool_new(pool);
    lh_analyzer analyzer = {0};
    if (!options->no_lexicon)
        analyzer = lh_analyzer_open(work, model, (lahga_paths){0}, false);
    lh_vocabulary_builder *builder = lh_vocabulary_builder_new(work, analyzer);
    lh_vocabulary_add_forms(builder, lh_read_forms(work, options->forms, options->encoding));
    LH_EACH (i, options->texts) {
        double weight = options->weights ? options->weights[i] : 1;
        if (!(weight > 0))
            lh_fail(LAHGA_ERROR_ARGUMENT, "the weight of a text must be above 0");
        lh_vocabulary_add_text(builder, weight);
        read_text(builder, options->texts.items[i], options);
    }
    lh_part_writer *writer =
        lh_part_writer_new(pool, lh_vocabulary_component.kind, lh_vocabulary_component.version);
    size_t ngrams = options->most_ngrams ? options->most_ngrams : DEFAULT_NGRAMS;
    lh_vocabulary_save(
        builder, (lh_vocabulary_size){MOST_WORDS, ngrams, LH_VIEW_COUNT, &options->progress, NULL},
        writer);
    lh_pool_free(work);
    return writer;
}

lahga_status lahga_train_vocabulary(lahga_model *model,
                                    const lahga_train_vocabulary_options *options,
                                    lahga_error *error) {
    LH_ENTER(error);
    lahga_train_vocabulary_options given;
    LH_OPTIONS(given, options);
    LH_REQUIRE(given.output);
    LH_REQUIRE(given.texts.count);
    lh_part_save_in(lh_build_vocabulary(lh_scratch(), model, &given), given.output);
    return lh_leave();
}
