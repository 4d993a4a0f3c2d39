/* What the rest of a message says about its writer: the language, and habits of spelling. Each
 * word is judged by the likeliest readings of the others. */
#include "arabizi/sentence.h"

#include <math.h>

enum { HABIT_SLOTS = 512 };

/* How many sightings the habits of writers at large are worth. */
static const float habit_prior = 2, omission_prior = 3, language_prior = 1;

typedef struct {
    float symbols[LH_SYMBOLS], units[HABIT_SLOTS];
    float omissible, omitted, words, foreign_words;
} writer;

static size_t habit_slot(const lh_habit *habit) {
    return (habit->symbol * 37U + habit->chunk * 101U) % HABIT_SLOTS;
}

/* `sign` is 1 to count a word and -1 to take it back. */
static void observe(writer *w, const lh_candidates *candidates, float sign) {
    const lh_candidate *best = &candidates->items[0];
    float weight = sign * candidates->first_share;
    if (best->neutral)
        return;
    w->words += sign;
    w->foreign_words += sign * candidates->foreign_share;
    w->omissible += weight * best->omissible;
    w->omitted += weight * best->omitted;
    for (size_t i = 0; i < best->habit_count; i++) {
        w->symbols[best->habits[i].symbol % LH_SYMBOLS] += weight;
        w->units[habit_slot(&best->habits[i])] += weight;
    }
}

/* How much likelier this writer makes the candidate's letter choices, in nats. */
static float habit_gain(const writer *w, const lh_candidate *c) {
    float ratio = 1;
    for (size_t i = 0; i < c->habit_count; i++) {
        const lh_habit *habit = &c->habits[i];
        float chances = w->symbols[habit->symbol % LH_SYMBOLS];
        if (chances > 0.01F)
            ratio *= (fmaxf(fminf(w->units[habit_slot(habit)], chances), 0) / habit->probability +
                      habit_prior) /
                     (chances + habit_prior);
    }
    return ratio == 1 ? 0 : logf(ratio);
}

static bool is_capitalized(const lh_sentence *s, size_t i) {
    lh_str text = s->pieces.items[i].text;
    return i && !s->candidates[i - 1]->items[0].neutral && text.data[0] >= 'A' &&
           text.data[0] <= 'Z' && text.length > 1 && text.data[1] >= 'a';
}

static float *feature(lh_choice *choice, size_t index) {
    return &choice->features[index - LH_FIRST_TOKEN_WEIGHT];
}

void lh_message_features(lh_sentence *s) {
    writer w = {0};
    LH_EACH (i, s->pieces)
        observe(&w, s->candidates[i], 1);
    LH_EACH (i, s->pieces) {
        if (s->candidates[i]->count == 1)
            continue;
        observe(&w, s->candidates[i], -1);
        bool capital = is_capitalized(s, i);
        float foreignness = logf((fmaxf(w.foreign_words, 0) + 0.3F * language_prior) /
                                 (fmaxf(w.words - w.foreign_words, 0) + 0.7F * language_prior));
        for (uint32_t e = s->first_edge[i]; e < s->first_edge[i + 1]; e++) {
            lh_choice *choice = (lh_choice *)s->edges.items[e].data;
            const lh_candidate *c = choice->candidate;
            bool foreign = c->label.kind == LAHGA_KIND_FOREIGN;
            *feature(choice, LH_W_capital_name) = capital && c->label.kind == LAHGA_KIND_NAME;
            *feature(choice, LH_W_capital_foreign) = capital && foreign;
            *feature(choice, LH_W_foreign_message) = foreign ? foreignness : 0;
            *feature(choice, LH_W_letter_habit) = habit_gain(&w, c);
            *feature(choice, LH_W_omission_habit) =
                4 * c->omitted * w.omitted / (w.omissible + omission_prior);
        }
        observe(&w, s->candidates[i], 1);
    }
}
