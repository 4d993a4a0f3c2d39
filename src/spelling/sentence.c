#include "spelling/sentence.h"

#include "context/context.h"

enum { MOST_PASSES = 12 };

lh_codafier *lh_codafier_new(lh_pool *pool, const lh_codafy_settings *settings) {
    lh_codafier *codafier = LH_NEW(pool, lh_codafier);
    *codafier = (lh_codafier){settings, lh_cache_new(pool, lh_cache_budget(settings->no_cache)),
                              lh_pool_new(pool), lh_pool_new(pool)};
    return codafier;
}

static const lh_word_options *options_of(lh_codafier *c, lh_str letters) {
    lh_word_options *known = lh_cache_find(&c->cache, letters);
    if (known)
        return known;
    const lh_codafy_settings *s = c->settings;
    lh_pool *pool = c->cache.pool;
    lh_choices choices = lh_choices_of(c->scratch, s->speller, letters, s->methods);
    known = LH_NEW(pool, lh_word_options);
    known->option_count = s->methods & LH_USE_TAGGER ? choices.count : 1;
    known->options = LH_ARRAY(pool, lh_option, known->option_count);
    known->may_join =
        s->methods & LH_USE_JOINS && lh_rules_match(s->speller->rules[LH_RULES_JOINERS], letters);
    for (size_t i = 0; i < known->option_count; i++) {
        lh_str coda = lh_str_copy(pool, choices.items[i].coda), spelled = coda;
        if (s->spelling == LAHGA_SPELLING_CODA_STAR)
            spelled = lh_str_copy(pool, lh_coda_star(c->scratch, s->speller, coda, letters));
        known->options[i] = (lh_option){coda, lh_words(pool, spelled), choices.items[i].cost};
    }
    lh_cache_add(&c->cache, letters, known);
    lh_pool_clear(c->scratch);
    return known;
}

/* Whether the word and the next became one, which is then in `word`. */
static bool join(lh_codafier *c, lh_pool *pool, lh_slot *word, const lh_slot *next) {
    if (!word->known || !word->known->may_join || !next->letters.length || !next->after_space ||
        word->letters.length + next->letters.length > LH_MAX_WORD / 4)
        return false;
    lh_str both = lh_phrase(pool, (lh_str[]){word->letters, next->letters}, 2);
    both = lh_rewritten(pool, c->settings->speller->rules[LH_RULES_JOINS], both);
    if (!both.length || lh_has(both, ' '))
        return false;
    *word = (lh_slot){both, options_of(c, both), word->first, next->last, word->after_space};
    return true;
}

static lh_wording joined(lh_codafier *c, lh_pool *pool, lh_wording words) {
    lh_wording result = {0};
    LH_RESERVE(pool, result, words.count);
    LH_EACH (i, words) {
        lh_slot word = words.items[i];
        if (word.letters.length && !word.known)
            word.known = options_of(c, word.letters);
        while (result.count && join(c, pool, &LH_LAST(result), &word))
            word = result.items[--result.count];
        LH_PUSH(pool, result, word);
    }
    return result;
}

static lh_wording one_pass(lh_codafier *c, lh_pool *pool, lh_tokens tokens, lh_wording words) {
    (void)tokens;
    words = joined(c, pool, words);
    lh_wording result = {0};
    LH_RESERVE(pool, result, words.count + 4);
    LH_EACH (i, words) {
        lh_slot word = words.items[i];
        if (!word.known) {
            LH_PUSH(pool, result, word);
            continue;
        }
        lh_strs spelled = word.known->options[0].words;
        LH_EACH (k, spelled) {
            bool same = lh_equal(spelled.items[k], word.letters);
            LH_PUSH(pool, result,
                    (lh_slot){spelled.items[k], same ? word.known : NULL, word.first, word.last,
                              k || word.after_space});
        }
    }
    return result;
}

static bool same_letters(lh_wording a, lh_wording b) {
    if (a.count != b.count)
        return false;
    LH_EACH (i, a)
        if (!lh_equal(a.items[i].letters, b.items[i].letters))
            return false;
    return true;
}

lh_wording lh_codafy_sentence(lh_codafier *codafier, lh_pool *pool, lh_tokens tokens,
                              lh_wording typed) {
    lh_wording current = typed;
    for (unsigned pass = 0; pass < MOST_PASSES; pass++) {
        lh_wording next = one_pass(codafier, pool, tokens, current);
        if (same_letters(next, current))
            return current;
        current = next;
    }
    /* A sentence that never settles is left as it is, so a second run leaves it too. */
    return typed;
}
