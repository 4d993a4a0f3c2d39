#include "spelling/sentence.h"

#include "spelling/tagging.h"

enum { MOST_PASSES = 12, LONGEST_JOINED = 40 };

/* In nats. */
static const float least_formality = 3; /* of a sentence that is taken for Standard Arabic */
static const float trust_per_word = 0.2F, most_trust = 1.25F;

static bool may_join(const lh_slot *word, const lh_slot *next) {
    return word->known && word->known->may_join && next->known && next->after_space &&
           word->letters.length + next->letters.length <= LONGEST_JOINED;
}

/* More is known of a word than of that word with a clitic, so it is respelled first if it can be.
 */
static lh_str host_of(const lh_slot *word) {
    const lh_option *best = word->known->best[LH_DIALECT];
    bool settled = best == word->known->best[LH_STANDARD] && !word->known->unchanged;
    return settled && best->word_count == 1 ? best->words[0] : word->letters;
}

/* Whether the word and the next became one, which is then in `word`. */
static bool join(lh_codafier *c, lh_slot *word, const lh_slot *next) {
    const lh_rules *rules = c->settings->speller->rules;
    lh_str both = lh_join_words(c->sentence, (lh_str[]){word->letters, host_of(next)}, 2);
    if (c->settings->spelling == LAHGA_SPELLING_CODA_STAR)
        both = lh_rewritten(c->sentence, rules[LH_RULES_STAR_JOINS], both);
    both = lh_rewritten(c->sentence, rules[LH_RULES_JOINS], both);
    if (!both.length || lh_has(both, ' '))
        return false;
    word->letters = both;
    word->known = lh_options_of(c, both);
    word->last = next->last;
    return true;
}

/* Most of the time goes in waiting for memory, so the words wait together. */
static void look_up(lh_codafier *c, lh_wording words) {
    LH_EACH (i, words)
        lh_cache_prefetch(&c->cache, words.items[i].letters);
    LH_EACH (i, words) {
        lh_slot *word = &words.items[i];
        if (!word->letters.length)
            continue;
        word->known = lh_options_of(c, word->letters);
        __builtin_prefetch(word->known);
        __builtin_prefetch(word->known->options + 1);
    }
}

static lh_wording joined(lh_codafier *c, lh_wording words) {
    lh_wording result = {0};
    LH_RESERVE(c->sentence, result, words.count);
    LH_EACH (i, words) {
        lh_slot word = words.items[i];
        while (result.count && may_join(&LH_LAST(result), &word) &&
               join(c, &LH_LAST(result), &word))
            word = result.items[--result.count];
        result.items[result.count++] = word;
    }
    return result;
}

/* A writer who makes no plain mistake earns trust with each word. */
static lh_style style_of(lh_wording words) {
    float formality = 0, trust = 0;
    bool mistaken = false;
    LH_EACH (i, words) {
        const lh_word_options *known = words.items[i].known;
        if (!known)
            continue;
        formality += known->formality;
        trust += trust_per_word;
        mistaken |= !known->unchanged;
    }
    return (lh_style){formality > least_formality ? LH_STANDARD : LH_DIALECT,
                      mistaken ? 0 : LH_MIN(trust, most_trust)};
}

static void choose(lh_codafier *c, lh_tokens tokens, lh_wording words) {
    lh_style style = style_of(words);
    LH_EACH (i, words) {
        const lh_word_options *known = words.items[i].known;
        if (!known)
            continue;
        const lh_option *best = known->best[style.register_];
        if (known->unchanged &&
            lh_option_cost(known->unchanged, style) < lh_option_cost(best, style))
            best = known->unchanged;
        words.items[i].chosen = best;
    }
    /* The tagger knows only the dialect. */
    if (c->chooser && style.register_ == LH_DIALECT)
        lh_choose_in_context(c, tokens, words, style);
}

static lh_wording one_pass(lh_codafier *c, lh_tokens tokens, lh_wording words) {
    words = joined(c, words);
    choose(c, tokens, words);
    lh_wording result = {0};
    LH_RESERVE(c->sentence, result, words.count + 4);
    LH_EACH (i, words) {
        const lh_slot *word = &words.items[i];
        if (!word->known || !word->chosen->word_count) {
            LH_PUSH(c->sentence, result, *word);
            continue;
        }
        for (size_t k = 0; k < word->chosen->word_count; k++) {
            lh_str part = word->chosen->words[k];
            LH_PUSH(c->sentence, result,
                    (lh_slot){part, lh_options_of(c, part), NULL, word->first, word->last,
                              k || word->after_space});
        }
    }
    return result;
}

static bool same_letters(lh_wording a, lh_wording b) {
    if (a.count != b.count)
        return false;
    LH_EACH (i, a) {
        lh_str x = a.items[i].letters, y = b.items[i].letters;
        if (x.length != y.length || (x.data != y.data && !lh_equal(x, y)))
            return false;
    }
    return true;
}

lh_wording lh_codafy_sentence(lh_codafier *codafier, lh_tokens tokens, lh_wording typed) {
    look_up(codafier, typed);
    lh_wording current = typed;
    for (unsigned pass = 0; pass < MOST_PASSES; pass++) {
        lh_wording next = one_pass(codafier, tokens, current);
        if (same_letters(next, current))
            return current;
        current = next;
    }
    /* A sentence that never settles is left as it is, so a second run leaves it too. */
    return typed;
}
