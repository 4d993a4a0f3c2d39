#include "spelling/tagging.h"

#include "spelling/pieces.h"
#include "text/arabic.h"

#include <math.h>

/* How much the tagger's opinion counts beside the costs out of context. */
static const float context_weight = 0.3F;

/* How one word's readings fall among its options. */
typedef struct {
    uint32_t *owners; /* by candidate: an option, or LH_NONE */
    float *masses;    /* by option: the probability of its readings out of context */
} sharing;

static uint32_t option_spelled(const lh_word_options *known, lh_str coda) {
    for (uint32_t o = 0; o < known->count; o++)
        if (lh_equal(known->options[o].coda, coda))
            return o;
    return LH_NONE;
}

static float mass_of(const lh_reading *reading) {
    return expf(-LH_MIN(reading->cost + reading->spelling, 80));
}

/* An option that only the word table knows needs a reading to stand for it. */
static sharing share_out(const lh_codafier *c, lh_pool *pool, const lh_slot *slot, lh_word *word) {
    const lh_word_options *known = slot->known;
    sharing s = {LH_ARRAY(pool, uint32_t, word->count + known->count),
                 LH_ARRAY(pool, float, known->count)};
    for (size_t i = 0; i < word->count; i++) {
        const lh_reading *r = word->candidates[i].reading;
        s.owners[i] =
            !r ? LH_NONE
               : option_spelled(known, r->spelling > 0 ? lh_reading_coda(pool, r) : slot->letters);
        if (s.owners[i] != LH_NONE)
            s.masses[s.owners[i]] += mass_of(r);
    }
    for (uint32_t o = 0; o < known->count; o++) {
        lh_reading reading;
        if (s.masses[o] > 0 ||
            !lh_reading_spelled(pool, c->settings->speller, known->options[o].coda, &reading))
            continue;
        reading.spelling = 0;
        s.owners[word->count] = o;
        s.masses[o] = mass_of(&reading);
        lh_offer(pool, word, reading, 0);
    }
    return s;
}

/* The table's costs take the place of the analyzer's, so the tagger adds only the context. */
static void set_bonuses(const lh_slot *slot, sharing s, lh_style style, lh_word *word) {
    for (size_t i = 0; i < word->count; i++) {
        uint32_t o = s.owners[i];
        word->candidates[i].bonus =
            o == LH_NONE ? -INFINITY
                         : -lh_option_cost(&slot->known->options[o], style) - logf(s.masses[o]);
    }
}

static const lh_option *best_in_context(const lh_slot *slot, sharing s, lh_style style,
                                        const lh_word *word) {
    const lh_option *best = slot->chosen;
    float best_score = -INFINITY;
    for (uint32_t o = 0; o < slot->known->count; o++) {
        const lh_option *option = &slot->known->options[o];
        float probability = 0;
        for (size_t i = 0; i < word->count; i++)
            probability += s.owners[i] == o ? word->candidates[i].probability : 0;
        if (probability <= 0)
            continue;
        float score = context_weight * logf(probability) -
                      (1 - context_weight) * lh_option_cost(option, style);
        if (score > best_score) {
            best = option;
            best_score = score;
        }
    }
    return best;
}

static bool is_ambiguous(const lh_slot *slot) {
    return slot->known && slot->known->count > 1;
}

static void choose_in_window(lh_codafier *c, lh_pool *pool, lh_tokens tokens, lh_wording words,
                             lh_style style) {
    lh_tokens shown = {0};
    LH_EACH (i, words) {
        const lh_slot *slot = &words.items[i];
        lh_token token = tokens.items[slot->first];
        if (slot->known)
            token = (lh_token){lh_arabic_script(pool, slot->letters), LH_TOKEN_ARABIC, false};
        LH_PUSH(pool, shown, token);
    }
    lh_sentence sentence = lh_sentence_of(c->chooser, pool, shown);
    sharing *sharings = LH_ARRAY(pool, sharing, words.count);
    LH_EACH (i, words) {
        const lh_slot *slot = &words.items[i];
        if (!is_ambiguous(slot))
            continue;
        sharing s = share_out(c, pool, slot, &sentence.items[i]);
        /* Where the best spelling has no reading, the tagger cannot judge it. */
        if (s.masses[slot->chosen - slot->known->options] > 0) {
            sharings[i] = s;
            set_bonuses(slot, s, style, &sentence.items[i]);
        }
    }
    lh_choose(c->chooser, pool, sentence);
    LH_EACH (i, words)
        if (sharings[i].owners)
            words.items[i].chosen =
                best_in_context(&words.items[i], sharings[i], style, &sentence.items[i]);
}

void lh_choose_in_context(lh_codafier *codafier, lh_tokens tokens, lh_wording words,
                          lh_style style) {
    for (size_t begin = 0; begin < words.count; begin += LH_SENTENCE_TOKENS) {
        lh_wording window = {words.items + begin, LH_MIN(words.count - begin, LH_SENTENCE_TOKENS),
                             0};
        bool ambiguous = false;
        LH_EACH (i, window)
            ambiguous |= is_ambiguous(&window.items[i]);
        if (ambiguous)
            choose_in_window(codafier, codafier->scratch, tokens, window, style);
        lh_pool_clear(codafier->scratch);
    }
}
