/* From a line to tokens, and from tokens to their candidate readings. */
#include "context/context.h"
#include "tagger/profile.h"
#include "tagger/vowels.h"
#include "text/arabic.h"
#include "text/unicode.h"

enum { AFFIX_LETTERS = 2 };

/* In nats. A word whose best reading costs more than `doubtful_cost` may be one that the lexicon
 * lacks. */
static const float doubtful_cost = 20, cost_of_wrong_vowel = 5;

lh_token lh_whole_token(lh_pool *pool, lh_str text) {
    lh_tokens pieces = {0};
    size_t offset = 0;
    lh_tokenize_some(pool, text, &offset, LH_SENTENCE_TOKENS, &pieces);
    lh_token token = {text, pieces.count ? pieces.items[0].kind : LH_TOKEN_OTHER, false};
    bool tagged = token.kind == LH_TOKEN_MENTION || token.kind == LH_TOKEN_HASHTAG;
    for (size_t i = 1; i < pieces.count && !tagged; i++)
        if (pieces.items[i].kind != token.kind || token.kind == LH_TOKEN_ARABIC)
            token.kind = LH_TOKEN_OTHER;
    return token;
}

bool lh_next_tokens(lh_pool *pool, lh_str line, size_t *offset, bool pretokenized,
                    lh_tokens *tokens) {
    *tokens = (lh_tokens){0};
    if (!pretokenized)
        lh_tokenize_some(pool, line, offset, LH_SENTENCE_TOKENS, tokens);
    while (pretokenized && tokens->count < LH_SENTENCE_TOKENS) {
        size_t begin = lh_skip_run(line, *offset, true);
        *offset = lh_skip_run(line, begin, false);
        if (begin == line.length)
            break;
        LH_PUSH(pool, *tokens, lh_whole_token(pool, lh_slice(line, begin, *offset)));
    }
    return tokens->count > 0;
}

static void forget(lh_chooser *chooser) {
    lh_pool_clear(chooser->memory);
    chooser->words = lh_cache_new(chooser->memory, lh_cache_budget(chooser->no_cache));
    chooser->tags = lh_cache_new(chooser->memory, lh_cache_budget(false));
}

lh_chooser *lh_chooser_new(lh_pool *pool, const lh_tagger *tagger, bool no_cache) {
    lh_chooser *chooser = LH_NEW(pool, lh_chooser);
    *chooser = (lh_chooser){.tagger = tagger, .no_cache = no_cache, .memory = lh_pool_new(pool)};
    forget(chooser);
    return chooser;
}

static lh_shape shape_of(lh_pool *pool, lh_token token, lh_str letters) {
    if (!letters.length) {
        size_t offset = 0;
        int32_t mark = token.kind == LH_TOKEN_PUNCT ? lh_utf8_next(token.text, &offset) : 0;
        return (lh_shape){lh_mix(token.kind, (uint64_t)mark), token.kind + 1, token.kind + 1};
    }
    lh_str folded = lh_fold(pool, letters, LH_FOLD_ALL);
    size_t affix = LH_MIN(folded.length, AFFIX_LETTERS);
    return (lh_shape){lh_hash(folded), lh_hash(lh_slice(folded, 0, affix)),
                      lh_hash(lh_skip(folded, folded.length - affix))};
}

static lh_readings readings_of(lh_pool *pool, const lh_analyzer *analyzer, lh_str letters) {
    lh_readings readings = {0};
    lh_analyze(analyzer, pool, letters, LAHGA_BACKOFF_ALL, &readings);
    const lh_reading *best = readings.items;
    if (readings.count && !best->guessed.length && best->cost + best->spelling > doubtful_cost)
        lh_analyze(analyzer, pool, letters, LAHGA_BACKOFF_ADD_ALL, &readings);
    return readings;
}

/* `home` takes what must last, and `pool` the rest. */
static lh_word_type *new_type(const lh_tagger *tagger, lh_pool *home, lh_pool *pool,
                              lh_token token) {
    lh_word_type *type = LH_NEW(home, lh_word_type);
    *type = (lh_word_type){.pool = home, .letters = LH_STR("")};
    lh_readings readings = {0};
    lh_str typed = LH_STR("");
    if (token.kind == LH_TOKEN_ARABIC && token.text.length <= LH_MAX_WORD)
        typed = lh_arabic_vowelled(pool, token.text);
    /* A character without a Buckwalter letter, or a ligature of whole words, stays as typed. */
    if (typed.length && !lh_has(typed, '?') && !lh_has(typed, ' ')) {
        type->letters = lh_fold(home, typed, LH_FOLD_DIACRITICS);
        readings = readings_of(pool, &tagger->analyzer, type->letters);
    }
    type->shape = shape_of(pool, token, type->letters);
    type->count = LH_MAX(readings.count, 1);
    type->profiles = LH_ARRAY(home, lh_profile, type->count);
    LH_EACH (i, readings) {
        lh_profile *profile = &type->profiles[i];
        profile->reading = readings.items[i];
        if (profile->reading.guessed.length)
            profile->reading.guessed = lh_str_copy(home, profile->reading.guessed);
        if (typed.length > type->letters.length)
            profile->vowel_cost = cost_of_wrong_vowel *
                                  (float)lh_vowel_conflicts(
                                      pool, typed, lh_reading_vowelled(pool, &profile->reading));
    }
    return type;
}

static lh_word_type *type_of(lh_chooser *chooser, lh_pool *pool, lh_token token) {
    /* Other tokens are quick to describe, and their kind can depend on what precedes them. */
    if (chooser->no_cache || token.kind != LH_TOKEN_ARABIC || token.text.length > LH_MAX_WORD)
        return new_type(chooser->tagger, pool, pool, token);
    lh_word_type *type = lh_cache_find(&chooser->words, token.text);
    if (!type) {
        type = new_type(chooser->tagger, chooser->words.pool, pool, token);
        lh_cache_add(&chooser->words, token.text, type);
    }
    return type;
}

lh_sentence lh_sentence_of(lh_chooser *chooser, lh_pool *pool, lh_tokens tokens) {
    if (lh_pool_bytes(chooser->tags.pool) > chooser->tags.budget)
        forget(chooser);
    lh_cache_trim(&chooser->words);
    lh_sentence sentence = {0};
    LH_RESERVE(pool, sentence, tokens.count);
    LH_EACH (i, tokens) {
        lh_word_type *type = type_of(chooser, pool, tokens.items[i]);
        lh_candidate *candidates = lh_alloc_raw(pool, type->count, sizeof *candidates);
        for (size_t c = 0; c < type->count; c++) {
            lh_profile *profile = &type->profiles[c];
            candidates[c] =
                (lh_candidate){profile->reading.lexicon ? &profile->reading : NULL, 0, 0, profile};
        }
        sentence.items[sentence.count++] =
            (lh_word){tokens.items[i], type->letters, candidates, type->count, 0, type};
    }
    return sentence;
}

void lh_offer(lh_pool *pool, lh_word *word, lh_reading reading, float bonus) {
    lh_profile *profile = LH_NEW(pool, lh_profile);
    profile->reading = reading;
    lh_candidate *candidates = LH_ARRAY(pool, lh_candidate, word->count + 1);
    if (!word->candidates[0].reading)
        word->count = 0; /* the stand-in for a word without readings */
    memcpy(candidates, word->candidates, word->count * sizeof *candidates);
    candidates[word->count++] = (lh_candidate){&profile->reading, bonus, 0, profile};
    word->candidates = candidates;
}
