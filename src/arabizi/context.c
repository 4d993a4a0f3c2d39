/* The converter's side of the decoder: what a candidate gains from the path before it. */
#include "arabizi/sentence.h"

enum { NO_LANGUAGE, IN_ARABIC, IN_FOREIGN };
enum { TERM_KINDS = 100, TERM_CLASSES, TERM_AFTER_WORD, TERM_AFTER_CLASS, TERM_PAIR };

typedef struct {
    lh_lm_state models[LH_MODEL_COUNT];
    uint32_t word_key, class_key;
    uint32_t language; /* of the last word that had one */
} state;

typedef struct {
    const lh_converter *converter;
    const lh_lm *models[LH_MODEL_COUNT];
} scorer;

static scorer scorer_for(const lh_converter *converter) {
    scorer s = {.converter = converter};
    for (size_t m = 0; m < LH_MODEL_COUNT; m++)
        s.models[m] = lh_model_at(converter, m);
    return s;
}

static float *feature(lh_step_features *step, size_t index) {
    return &step->features[index - LH_FIRST_PATH_WEIGHT];
}

static void add_term(lh_step_features *step, uint64_t type, uint32_t a, uint32_t b) {
    step->terms[step->term_count++] = (lh_term){lh_mix(type, (uint64_t)a << 32 | b), 1};
}

static void weigh_terms(const scorer *s, lh_step_features *step) {
    if (s->converter->without & LAHGA_ARABIZI_FEATURES)
        step->term_count = 0;
    *feature(step, LH_W_path_terms) =
        lh_weigh_terms(&s->converter->weights, step->terms, step->term_count);
}

static void describe_gains(const scorer *s, const state *before, const lh_candidate *c,
                           state *after, lh_step_features *step) {
    const uint32_t *token = c->tokens;
    for (size_t m = 0; m < LH_MODEL_COUNT; m++) {
        const lh_lm_state *history = &before->models[m];
        float gain = -c->alone[m];
        after->models[m] = (lh_lm_state){0};
        for (size_t i = 0; i < c->token_counts[m]; i++, history = &after->models[m])
            gain += lh_lm_score(s->models[m], history, *token++, &after->models[m]);
        *feature(step, LH_W_gain_words + m) = gain * LH_LN10;
    }
}

static void describe_choice(const scorer *s, const state *before, const lh_choice *choice,
                            state *after, lh_step_features *step) {
    const lh_candidate *c = choice->candidate;

    after->word_key = c->word_key;
    after->class_key = c->class_key;
    after->language = c->neutral                   ? before->language
                      : lh_has_word(c->label.kind) ? IN_ARABIC
                                                   : IN_FOREIGN;
    *feature(step, LH_W_ending) = 0;
    *feature(step, LH_W_language_switch) = before->language && after->language != before->language;
    step->term_count = 0;
    add_term(step, TERM_KINDS, before->language, c->word_key);
    add_term(step, TERM_CLASSES, before->class_key, c->class_key);
    add_term(step, TERM_AFTER_WORD, before->word_key, c->class_key);
    add_term(step, TERM_AFTER_CLASS, before->class_key, c->word_key);
    add_term(step, TERM_PAIR, before->word_key, c->word_key);
    /* The terms' rows arrive while the language models are asked. */
    for (size_t i = 0; i < step->term_count; i++)
        lh_linear_prefetch(&s->converter->weights.stored, step->terms[i].key);
    describe_gains(s, before, c, after, step);
    weigh_terms(s, step);
}

static void describe_ending(const scorer *s, const state *before, lh_step_features *step) {
    *step = (lh_step_features){0};
    for (size_t m = 0; m < LH_MODEL_COUNT; m++) {
        lh_lm_state after, none = {0};
        if (s->models[m])
            *feature(step, LH_W_ending) +=
                LH_LN10 * (lh_lm_score(s->models[m], &before->models[m], LH_LM_END, &after) -
                           lh_lm_score(s->models[m], &none, LH_LM_END, &after));
    }
}

static float total(const scorer *s, const lh_step_features *step) {
    return lh_weigh(&s->converter->weights, step->features, LH_FIRST_PATH_WEIGHT, LH_WEIGHT_COUNT);
}

static float extend(void *task, const void *before, const lh_edge *edge, void *after) {
    lh_step_features step;
    describe_choice(task, before, lh_choice_of(edge), after, &step);
    return total(task, &step);
}

static float finish(void *task, const void *before) {
    lh_step_features step;
    describe_ending(task, before, &step);
    return total(task, &step);
}

lh_step_features lh_describe_step(const lh_converter *converter, const void *before,
                                  const lh_edge *edge) {
    scorer s = scorer_for(converter);
    lh_step_features step;
    if (edge)
        describe_choice(&s, before, lh_choice_of(edge), &(state){0}, &step);
    else
        describe_ending(&s, before, &step);
    return step;
}

lh_lattice *lh_decode_sentence(lh_pool *pool, const lh_converter *converter,
                               const lh_sentence *sentence, lh_edges edges) {
    scorer s = scorer_for(converter);
    state start = {0};
    for (size_t m = 0; m < LH_MODEL_COUNT; m++)
        if (s.models[m])
            start.models[m] = lh_lm_begin(s.models[m]);
    lh_decoder decoder = {
        sizeof start, &start,    extend,      sentence->unfinished ? NULL : finish,
        &s,           .beam = 4, .margin = 5, .hasty = 4.5F};
    if (sentence->generous || converter->weights.learner) {
        decoder.beam = 10;
        decoder.margin = sentence->generous ? 21 : 7;
        decoder.hasty = 0;
    }
    return lh_decode(pool, &decoder, edges, (uint32_t)sentence->pieces.count);
}
