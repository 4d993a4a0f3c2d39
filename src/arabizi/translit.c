/* The translit task: its public functions and output formats. */
#include "arabizi/answers.h"
#include "base/limits.h"
#include "context/context.h"

enum { USUAL_CANDIDATES = 5 };

static void *start(lh_pool *pool, const void *settings) {
    lh_translit_state *state = LH_NEW(pool, lh_translit_state);
    state->settings = settings;
    /* Arabizi has many spellings for each word, and each is dear to work out. */
    state->cache = lh_cache_new(pool, lh_cache_budget(state->settings->options.no_cache) * 4 / 3);
    state->window = lh_pool_new(pool);
    state->work = lh_pool_new(pool);
    return state;
}

typedef struct {
    lh_str line;
    lh_buffer *output;
    size_t tokens;
} printer;

static void put_rows(void *user, lh_translit_tokens tokens) {
    const printer *p = user;
    LH_EACH (t, tokens) {
        const lahga_translit_token *token = &tokens.items[t];
        lh_put(p->output, lh_slice(p->line, token->begin, token->end));
        for (size_t i = 0; i < token->candidate_count; i++) {
            lh_put_char(p->output, '\t');
            lh_put_text(p->output, lahga_kind_name(token->candidates[i].kind));
            lh_put_char(p->output, '\t');
            lh_put(p->output, token->candidates[i].output);
        }
        lh_put_char(p->output, '\n');
    }
    lh_check_result_size(p->output->count);
}

static void put_candidate_fields(lh_buffer *out, const lahga_candidate *candidate,
                                 const char *number) {
    lh_put_text(out, "\"tag\":\"");
    lh_put_text(out, lahga_kind_name(candidate->kind));
    lh_put_text(out, "\",\"output\":");
    lh_put_json(out, candidate->output);
    lh_put_text(out, number);
    lh_put_decimal(out, candidate->probability, 4);
}

static void put_objects(void *user, lh_translit_tokens tokens) {
    printer *p = user;
    lh_buffer *out = p->output;
    LH_EACH (t, tokens) {
        const lahga_translit_token *token = &tokens.items[t];
        lh_put_text(out, p->tokens++ ? ",{\"token\":" : "{\"token\":");
        lh_put_json(out, lh_slice(p->line, token->begin, token->end));
        lh_put_text(out, ",\"start\":");
        lh_put_size(out, token->begin);
        lh_put_text(out, ",\"end\":");
        lh_put_size(out, token->end);
        lh_put_char(out, ',');
        put_candidate_fields(out, token->candidates, ",\"confidence\":");
        for (size_t i = 0; i < token->candidate_count; i++) {
            lh_put_text(out, i ? "},{" : ",\"candidates\":[{");
            put_candidate_fields(out, &token->candidates[i], ",\"probability\":");
        }
        lh_put_text(out, "}]}");
    }
    lh_check_result_size(out->count);
}

static size_t candidate_count(const lh_translit_state *state) {
    unsigned nbest = state->settings->options.nbest;
    return nbest ? nbest : USUAL_CANDIDATES;
}

static void put_json(lh_translit_state *state, lh_pool *pool, lh_request request, lh_buffer *out) {
    lh_put_text(out, "{\"input\":");
    lh_put_json(out, request.line);
    lh_put_text(out, ",\"tokens\":[");
    request.most_candidates = candidate_count(state);
    request.take_tokens = put_objects;
    lh_strs texts = lh_answer(state, pool, &request);
    lh_put_text(out, "],\"text\":");
    lh_put_json(out, texts.items[0]);
    for (size_t i = 0; request.text_count > 1 && i < texts.count; i++) {
        lh_put_text(out, i ? "," : ",\"nbest\":[");
        lh_put_json(out, texts.items[i]);
    }
    lh_put_text(out, request.text_count > 1 ? "]}" : "}");
}

static void process(void *task_state, lh_pool *pool, lh_str line, lh_buffer *output) {
    lh_translit_state *state = task_state;
    const lahga_translit_options *options = &state->settings->options;
    size_t nbest = LH_MAX(options->nbest, 1);
    lh_request request = {.line = line, .text_count = nbest, .user = &(printer){line, output, 0}};
    if (options->format == LAHGA_FORMAT_JSONL) {
        put_json(state, pool, request, output);
        return;
    }
    if (options->format == LAHGA_FORMAT_TSV)
        request = (lh_request){line, false, nbest, 0, put_rows, request.user};
    lh_strs texts = lh_answer(state, pool, &request);
    LH_EACH (i, texts) {
        lh_put_text(output, i ? "\t" : "");
        lh_put(output, texts.items[i]);
    }
}

static lh_cache *shared_cache(void *working) {
    return &((lh_translit_state *)working)->cache;
}

static const lh_task task = {"translit", start, process, shared_cache};

lahga_status lahga_translit_open(lahga_model *model, const lahga_translit_options *options,
                                 lahga_context **context, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    *context = NULL;
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_translit_settings *settings = LH_NEW(pool, lh_translit_settings);
    LH_OPTIONS(settings->options, options);
    const lahga_translit_options *o = &settings->options;
    if ((unsigned)o->format > LAHGA_FORMAT_JSONL)
        lh_fail(LAHGA_ERROR_ARGUMENT, "translit writes the formats text, tsv and jsonl");
    if ((unsigned)o->spelling > LAHGA_SPELLING_EVERYDAY ||
        (unsigned)o->foreign > LAHGA_FOREIGN_TRANSLIT)
        lh_fail(LAHGA_ERROR_ARGUMENT, "unknown value for the spelling or for foreign words");
    if (o->nbest > LAHGA_MAX_NBEST)
        lh_fail(LAHGA_ERROR_ARGUMENT, "nbest is at most %d", LAHGA_MAX_NBEST);
    settings->converter = lh_model_get(model, &lh_converter_component);
    if (o->spelling != LAHGA_SPELLING_CODA)
        settings->speller = lh_model_get(model, &lh_spelling_component);
    if (o->user_words)
        settings->user = lh_read_user_words(pool, o->user_words);
    *context = lh_context_new(pool, &task, settings);
    lh_context_set_format(*context, o->format);
    return lh_leave();
}

typedef struct {
    lh_pool *pool;
    lh_translit_tokens tokens;
    size_t bytes;
} collector;

static void collect(void *user, lh_translit_tokens tokens) {
    collector *c = user;
    LH_EACH (t, tokens) {
        lahga_translit_token token = tokens.items[t];
        lahga_candidate *copies =
            lh_copy(c->pool, token.candidates, token.candidate_count, sizeof *copies);
        for (size_t i = 0; i < token.candidate_count; i++) {
            copies[i].output = lh_str_copy(c->pool, copies[i].output);
            c->bytes += sizeof *copies + copies[i].output.length;
        }
        token.candidates = copies;
        LH_PUSH(c->pool, c->tokens, token);
        c->bytes += sizeof token;
    }
    lh_check_result_size(c->bytes);
}

static lahga_status convert(lahga_context *context, lh_str text, bool unfinished,
                            lahga_translit_result *result, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(result);
    lh_call call = lh_context_call(context, &task, text.data, text.length);
    collector c = {.pool = call.pool};
    lh_request request = {call.line, unfinished, candidate_count(call.state), 1, collect, &c};
    lh_str converted = lh_answer(call.state, call.pool, &request).items[0];
    *result = (lahga_translit_result){converted, c.tokens.items, c.tokens.count};
    return lh_leave();
}

lahga_status lahga_translit(lahga_context *context, const char *text, size_t length,
                            lahga_translit_result *result, lahga_error *error) {
    return convert(context, (lh_str){text, length}, false, result, error);
}

lahga_status lahga_translit_complete(lahga_context *context, const char *text, size_t length,
                                     lahga_translit_result *result, lahga_error *error) {
    return convert(context, (lh_str){text, length}, true, result, error);
}
