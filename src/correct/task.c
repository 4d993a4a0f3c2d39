#include "context/context.h"
#include "correct/edits.h"

typedef struct {
    lahga_correct_options options;
    const lh_correct_model *model;
} settings;

typedef struct {
    const lahga_correct_options *options;
    lh_corrector corrector;
} worker;

static void *start(lh_pool *pool, const void *shared) {
    const settings *s = shared;
    worker *w = LH_NEW(pool, worker);
    w->options = &s->options;
    w->corrector =
        lh_corrector_new(pool, s->model, s->options.without, lh_cache_budget(s->options.no_cache));
    return w;
}

static void process(void *state, lh_pool *pool, lh_str line, lh_buffer *output) {
    worker *w = state;
    lh_write_edits(w->options, pool, line, lh_find_edits(&w->corrector, w->options, pool, line),
                   output);
}

static lh_cache *shared_cache(void *working) {
    return &((worker *)working)->corrector.cache;
}

static const lh_task task = {"correct", start, process, shared_cache};

lahga_status lahga_correct_open(lahga_model *model, const lahga_correct_options *options,
                                lahga_context **context, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(model);
    LH_REQUIRE(context);
    lh_pool *pool = lh_pool_new(lh_scratch());
    settings *s = LH_NEW(pool, settings);
    lahga_correct_options *o = &s->options;
    LH_OPTIONS(*o, options);
    if (o->format != LAHGA_FORMAT_TEXT && o->format != LAHGA_FORMAT_JSONL &&
        o->format != LAHGA_FORMAT_M2)
        lh_fail(LAHGA_ERROR_ARGUMENT, "correct writes text, jsonl or m2");
    if ((unsigned)o->marks > LAHGA_MARKS_LATIN)
        lh_fail(LAHGA_ERROR_ARGUMENT, "marks must be auto, arabic or latin");
    if (o->without >= 2 * LAHGA_CORRECT_DIALECT)
        lh_fail(LAHGA_ERROR_ARGUMENT, "without names an unknown part");
    if (!(o->confidence >= 0 && o->confidence <= 1))
        lh_fail(LAHGA_ERROR_ARGUMENT, "confidence must be from 0 to 1");
    o->confidence = o->confidence > 0 ? o->confidence : 0.35;
    s->model = lh_model_get(model, &lh_correct_component);
    *context = lh_context_new(pool, &task, s);
    lh_context_set_format(*context, o->format);
    return lh_leave();
}

lahga_status lahga_correct(lahga_context *context, const char *text, size_t length,
                           const lahga_edit **edits, size_t *count, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(edits);
    LH_REQUIRE(count);
    lh_call call = lh_context_call(context, &task, text, length);
    worker *w = call.state;
    lh_edits found = lh_find_edits(&w->corrector, w->options, call.pool, call.line);
    *edits = found.items;
    *count = found.count;
    return lh_leave();
}
