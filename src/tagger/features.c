#include "tagger/features.h"

/* Scores in nats are scaled so that one step of learning moves them about as far as the rest. */
static const float scale = 0.5F, context_scale = 0.25F;

size_t lh_own_terms(const lh_word *word, const lh_profile *profile, lh_term *terms) {
    const lh_reading *reading = &profile->reading;
    const lh_tag *tag = profile->tag;
    lh_term *next = terms;
    if (!reading->lexicon)
        return 0;
    LH_AMOUNT("co", 0, -reading->cost * scale);
    LH_AMOUNT("sp", 0, -reading->spelling * scale);
    LH_IS("sl", (uint64_t)LH_MIN(reading->spelling + 0.9F, 7), 0);
    LH_IS("le", profile->lemma, 0);
    LH_IS("st", profile->stem, 0);
    LH_IS("li", profile->stem, tag->inflection);
    LH_IS("lf", profile->lemma, tag->front);
    LH_IS("lb", profile->lemma, tag->back);
    LH_IS("wo", word->type->shape.whole, lh_mix(profile->stem, tag->whole));
    LH_IS("po", tag->pos, 0);
    LH_IS("ta", tag->whole, 0);
    LH_IS("in", tag->inflection, 0);
    LH_IS("fr", tag->front, 0);
    LH_IS("ba", tag->back, 0);
    LH_IS("en", tag->enclitics, tag->pos);
    LH_IS("ae", tag->agreement, tag->enclitics);
    LH_IS("ei", word->type->shape.ending, lh_mix(tag->inflection, tag->enclitics));
    LH_IS("bf", word->type->shape.beginning, tag->front);
    LH_IS("ad", tag->addressee, 0);
    if (reading->guessed.length) {
        LH_IS("gu", 0, 0);
        LH_IS("gl", reading->guessed.length, tag->pos);
    }
    return (size_t)(next - terms);
}

void lh_seed_ranker(lh_learner *learner) {
    *lh_learner_row(learner, lh_term_key("co", 0, 0)) = 0.7F / scale;
    *lh_learner_row(learner, lh_term_key("sp", 0, 0)) = 1 / scale;
}

lh_window lh_window_at(lh_sentence sentence, size_t index) {
    lh_window window = {0};
    for (size_t i = 0; i < LH_COUNT(window.words); i++)
        if (index + i >= LH_WINDOW_CENTRE && index + i - LH_WINDOW_CENTRE < sentence.count)
            window.words[i] = sentence.items[index + i - LH_WINDOW_CENTRE].type->shape;
    return window;
}

size_t lh_classifier_terms(const lh_window *window, lh_term *terms) {
    lh_term *next = terms;
    for (size_t i = 0; i < LH_COUNT(window->words); i++) {
        if (i == LH_WINDOW_CENTRE)
            continue;
        LH_IS("cw", window->words[i].whole, i);
        if (i + 1 == LH_WINDOW_CENTRE || i - 1 == LH_WINDOW_CENTRE) {
            LH_IS("cb", window->words[i].beginning, i);
            LH_IS("ce", window->words[i].ending, i);
        }
    }
    return (size_t)(next - terms);
}

size_t lh_context_terms(const lh_window *window, const float *predictions,
                        const lh_profile *profile, lh_term *terms) {
    const lh_shape *before = &window->words[LH_WINDOW_CENTRE - 1];
    const lh_shape *after = &window->words[LH_WINDOW_CENTRE + 1];
    const lh_tag *tag = profile->tag;
    lh_term *next = terms;
    LH_IS("wf", before->whole, tag->front);
    LH_IS("wa", before->whole, tag->agreement);
    LH_IS("bw", tag->back, after->whole);
    LH_IS("bb", tag->back, after->beginning);
    LH_IS("lw", profile->lemma, after->whole);
    LH_IS("wl", before->whole, profile->lemma);
    for (size_t i = 0; predictions && i < LH_CLASSIFIED_COUNT; i++)
        LH_AMOUNT("cl", i, predictions[tag->columns[i]] * context_scale);
    return (size_t)(next - terms);
}

size_t lh_pair_terms(const lh_profile *before, const lh_profile *profile, lh_term *terms) {
    const lh_tag *first = before->tag, *second = profile->tag;
    lh_term *next = terms;
    LH_IS("pp", first->pos, second->pos);
    LH_IS("pf", first->back, second->front);
    LH_IS("pl", before->lemma, second->front);
    LH_IS("pm", first->back, profile->lemma);
    LH_IS("pn", before->lemma, profile->lemma);
    LH_IS("pa", lh_mix(first->pos, first->agreement), lh_mix(second->pos, second->agreement));
    LH_IS("pg", first->back + (first->agreement == second->agreement), second->pos);
    LH_IS("pe", first->agreement, second->enclitics);
    LH_IS("pq", first->enclitics, second->agreement);
    if (second->addressee)
        LH_IS("pd", lh_mix(first->pos, first->agreement), second->addressee);
    if (first->addressee)
        LH_IS("pr", first->addressee, lh_mix(second->pos, second->agreement));
    return (size_t)(next - terms);
}

lh_history lh_history_begin(const lh_tagger_model *model) {
    if (!model->self_trained)
        return (lh_history){0};
    return (lh_history){.lemmas = lh_lm_begin(&model->lemmas), .tags = lh_lm_begin(&model->tags)};
}

/* How much likelier the history makes a word than it is alone. */
static float gain(const lh_lm *lm, lh_lm_state *state, uint32_t word) {
    return (lh_lm_score(lm, state, word, state) - lm->unigrams[word].score) * LH_LN10;
}

size_t lh_history_terms(const lh_tagger_model *model, lh_history *history, const lh_profile *before,
                        const lh_profile *profile, lh_term *terms) {
    const lh_tag *tag = profile->tag;
    lh_term *next = terms;
    if (tag->subject) {
        LH_IS("hs", history->subject, tag->subject);
        LH_IS("hk", history->subject == tag->subject, tag->front);
        history->subject = tag->subject;
    }
    if (tag->addressee) {
        LH_IS("ha", history->addressee, tag->addressee);
        history->addressee = tag->addressee;
    } else if (before->tag->calls) {
        LH_IS("hv", history->addressee, tag->gender);
        history->addressee = tag->gender;
    }
    if (model->self_trained) {
        LH_AMOUNT("hl", 0,
                  gain(&model->lemmas, &history->lemmas, profile->lm_word) * context_scale);
        LH_AMOUNT("ht", 0, gain(&model->tags, &history->tags, tag->lm_word) * context_scale);
    }
    return (size_t)(next - terms);
}
