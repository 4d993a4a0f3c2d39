/* tag, tokenize and diacritize: one task with a writer each. */
#include "base/limits.h"
#include "context/context.h"
#include "tagger/detokenize.h"
#include "tagger/writers.h"

#include <lahga/tag.h>

typedef struct {
    const lh_view *view;
    lh_chooser *chooser;
    lh_pool *piece_pool;
} state;

static void *start(lh_pool *pool, const void *settings) {
    const lh_view *view = settings;
    state *s = LH_NEW(pool, state);
    *s = (state){view, lh_chooser_new(pool, view->tagger, view->no_cache), lh_pool_new(pool)};
    return s;
}

static void process(void *working, lh_pool *pool, lh_str line, lh_buffer *output) {
    (void)pool;
    const state *s = working;
    const lh_writer *writer = s->view->writer;
    lh_page page = {.view = s->view, .pool = s->piece_pool, .output = output, .line = line};
    lh_tokens tokens;
    for (size_t offset = 0; offset < line.length;) {
        lh_pool_clear(page.pool);
        if (!lh_next_tokens(page.pool, line, &offset, s->view->pretokenized, &tokens))
            break;
        lh_sentence sentence = lh_sentence_of(s->chooser, page.pool, tokens);
        lh_choose(s->chooser, page.pool, sentence);
        LH_EACH (i, sentence) {
            lh_str text = tokens.items[i].text;
            writer->word(&page, sentence, i);
            page.tokens++;
            page.offset = (size_t)(text.data + text.length - line.data);
        }
        lh_check_result_size(output->count);
    }
    if (writer->end)
        writer->end(&page);
}

static lahga_context *open_view(lahga_model *model, lahga_paths lexicons, bool lexicons_only,
                                lh_view view) {
    static const lh_task tag = {"tag", start, .process = process},
                         tokenize = {"tokenize", start, .process = process},
                         diacritize = {"diacritize", start, .process = process};
    const lh_task *task = view.writer == &lh_token_writer   ? &tokenize
                          : view.writer == &lh_vowel_writer ? &diacritize
                                                            : &tag;
    lh_pool *pool = lh_pool_new(lh_scratch());
    view.tagger = lh_tagger_open(pool, model, lexicons, lexicons_only);
    if (view.writer == &lh_farasa_writer)
        view.farasa = lh_farasa_open(view.tagger);
    return lh_context_new(pool, task, lh_copy(pool, &view, 1, sizeof view));
}

static const lh_writer *writer_of(lahga_format format) {
    switch (format) {
    case LAHGA_FORMAT_TEXT:
    case LAHGA_FORMAT_CONLLU:
        return &lh_conllu_writer;
    case LAHGA_FORMAT_TSV:
        return &lh_tsv_writer;
    case LAHGA_FORMAT_JSONL:
        return &lh_jsonl_writer;
    case LAHGA_FORMAT_FARASA:
        return &lh_farasa_writer;
    default:
        lh_fail(LAHGA_ERROR_ARGUMENT, "the format must be conllu, tsv, jsonl or farasa");
    }
}

static lh_scheme scheme_of(lahga_scheme scheme) {
    static const lh_scheme schemes[] = {[LAHGA_SCHEME_D1] = LH_SCHEME_D1,
                                        [LAHGA_SCHEME_D2] = LH_SCHEME_D2,
                                        [LAHGA_SCHEME_D3] = LH_SCHEME_D3,
                                        [LAHGA_SCHEME_ATB] = LH_SCHEME_ATB,
                                        [LAHGA_SCHEME_MORPH] = LH_SCHEME_MORPH};
    if ((size_t)scheme >= LH_COUNT(schemes))
        lh_fail(LAHGA_ERROR_ARGUMENT, "the scheme must be d1, d2, d3, atb or morph");
    return schemes[scheme];
}

lahga_status lahga_tag_open(lahga_model *model, const lahga_tag_options *options,
                            lahga_context **context, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    *context = NULL;
    lahga_tag_options o;
    LH_OPTIONS(o, options);
    lh_view view = {
        .writer = writer_of(o.format), .pretokenized = o.pretokenized, .no_cache = o.no_cache};
    *context = open_view(model, o.lexicons, o.lexicons_only, view);
    lh_context_set_format(*context, o.format);
    return lh_leave();
}

lahga_status lahga_tokenize_open(lahga_model *model, const lahga_tokenize_options *options,
                                 lahga_context **context, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    *context = NULL;
    lahga_tokenize_options o;
    LH_OPTIONS(o, options);
    lh_view view = {.writer = &lh_token_writer,
                    .scheme = scheme_of(o.scheme),
                    .pretokenized = o.pretokenized,
                    .no_cache = o.no_cache};
    *context = open_view(model, o.lexicons, o.lexicons_only, view);
    return lh_leave();
}

lahga_status lahga_detokenize_open(lahga_model *model, const lahga_tokenize_options *options,
                                   lahga_context **context, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    *context = NULL;
    lahga_tokenize_options o;
    LH_OPTIONS(o, options);
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_analyzer analyzer = lh_analyzer_open(pool, model, o.lexicons, o.lexicons_only);
    *context = lh_detokenizer_new(pool, analyzer, scheme_of(o.scheme), o.no_cache);
    return lh_leave();
}

lahga_status lahga_diacritize_open(lahga_model *model, const lahga_diacritize_options *options,
                                   lahga_context **context, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    *context = NULL;
    lahga_diacritize_options o;
    LH_OPTIONS(o, options);
    lh_view view = {
        .writer = &lh_vowel_writer, .keep_letters = o.keep_letters, .no_cache = o.no_cache};
    *context = open_view(model, o.lexicons, o.lexicons_only, view);
    return lh_leave();
}
