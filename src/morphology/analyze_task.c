#include "base/cache.h"
#include "context/context.h"
#include "morphology/analyzer.h"
#include "morphology/exchange/tokens.h"
#include "morphology/report.h"
#include "text/arabic.h"
#include "text/tokenizer.h"

enum { TOKENS_AT_ONCE = 1024 };

typedef struct {
    lahga_analyze_options options;
    lh_analyzer analyzer;
} settings;

typedef struct {
    const settings *settings;
    lh_cache cache;
    lh_pool *word_pool, *token_pool;
} state;

static void *start(lh_pool *pool, const void *shared) {
    state *s = LH_NEW(pool, state);
    s->settings = shared;
    s->cache = lh_cache_new(pool, lh_cache_budget(s->settings->options.no_cache));
    s->word_pool = lh_pool_new(pool);
    s->token_pool = lh_pool_new(pool);
    return s;
}

static lh_analyses analyses_of(const settings *given, lh_pool *pool, lh_token token) {
    lh_analyses special;
    if (lh_analyze_as_camel(given->analyzer.items[0], pool, token, given->options.backoff,
                            &special))
        return special;
    if (token.kind != LH_TOKEN_ARABIC) {
        lh_pairs only = lh_plain_analysis(pool, token);
        return (lh_analyses){lh_copy(pool, &only, 1, sizeof only), 1};
    }
    lh_readings readings = {0};
    if (token.text.length <= LH_MAX_WORD)
        lh_analyze(&given->analyzer, pool, lh_arabic_letters(pool, token.text),
                   given->options.backoff, &readings);
    return lh_analyses_of(pool, readings, token.text);
}

static void put_token(state *s, lh_token token, lh_buffer *output) {
    bool cached = token.kind == LH_TOKEN_ARABIC && token.text.length <= LH_MAX_WORD &&
                  !s->settings->options.no_cache;
    const lh_str *known = cached ? lh_cache_find(&s->cache, token.text) : NULL;
    if (known) {
        lh_put(output, *known);
        return;
    }
    size_t begin = output->count;
    lh_pool_clear(s->word_pool);
    lh_put_analyses(output, s->settings->options.format, "word", token.text,
                    analyses_of(s->settings, s->word_pool, token));
    if (cached) {
        lh_cache_trim(&s->cache);
        lh_str *text = LH_NEW(s->cache.pool, lh_str);
        *text = lh_str_copy(s->cache.pool, lh_skip(lh_buffer_text(output), begin));
        lh_cache_add(&s->cache, token.text, text);
    }
}

static void process(void *working, lh_pool *pool, lh_str line, lh_buffer *output) {
    (void)pool;
    state *s = working;
    for (size_t offset = 0; offset < line.length;) {
        lh_pool_clear(s->token_pool);
        lh_tokens tokens = {0};
        lh_tokenize_some(s->token_pool, line, &offset, TOKENS_AT_ONCE, &tokens);
        LH_EACH (i, tokens) {
            if (output->count)
                lh_put_char(output, '\n');
            put_token(s, tokens.items[i], output);
        }
    }
}

static lh_cache *shared_cache(void *working) {
    return &((state *)working)->cache;
}

static const lh_task task = {"analyze", start, process, shared_cache};

lahga_status lahga_analyze_open(lahga_model *model, const lahga_analyze_options *options,
                                lahga_context **context, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    *context = NULL;
    lh_pool *pool = lh_pool_new(lh_scratch());
    settings *s = LH_NEW(pool, settings);
    LH_OPTIONS(s->options, options);
    lh_check_report_format(s->options.format);
    if ((unsigned)s->options.backoff > LAHGA_BACKOFF_ADD_ALL)
        lh_fail(LAHGA_ERROR_ARGUMENT, "unknown backoff");
    s->analyzer = lh_analyzer_open(pool, model, s->options.lexicons, s->options.lexicons_only);
    *context = lh_context_new(pool, &task, s);
    lh_context_set_format(*context, s->options.format);
    return lh_leave();
}
