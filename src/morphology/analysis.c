/* A reading as CAMeL Tools' feature:value pairs. */
#include "morphology/reading.h"

#include "morphology/exchange/imported.h"
#include "text/arabic.h"

lh_str lh_pairs_value(lh_pairs pairs, lh_str name) {
    LH_EACH (i, pairs)
        if (lh_equal(pairs.items[i].name, name))
            return pairs.items[i].value;
    return LH_STR("");
}

static lh_str join(lh_pool *pool, const lh_str parts[LH_TABLE_COUNT], const char *separator) {
    lh_buffer joined = {.pool = pool};
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++) {
        if (joined.count && parts[table].length)
            lh_put_text(&joined, separator);
        lh_put(&joined, parts[table]);
    }
    return lh_buffer_text(&joined);
}

static lh_str joined_gloss(lh_pool *pool, const lh_reading *reading) {
    lh_str parts[LH_TABLE_COUNT];
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        parts[table] = lh_lexicon_string(reading->lexicon, lh_reading_entry(reading, table)->gloss);
    return join(pool, parts, "+");
}

static lh_str bw_of(lh_pool *pool, const lh_reading *reading) {
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    lh_buffer bw = {.pool = pool};
    LH_EACH (i, morphemes) {
        lh_put_text(&bw, i ? "+" : "");
        lh_put_arabic(&bw, morphemes.items[i].form);
        lh_put_text(&bw, morphemes.items[i].form.length ? "/" : "(null)/");
        lh_put(&bw, morphemes.items[i].tag);
    }
    return lh_buffer_text(&bw);
}

/* The CAMeL Arabic Phonetic Inventory's symbols, with "_" between them. */
static lh_str caphi_of(lh_pool *pool, lh_str said) {
    static const char *const symbols[128] = {['x'] = "kh", ['$'] = "sh", ['G'] = "gh", ['S'] = "s.",
                                             ['D'] = "d.", ['T'] = "t.", ['Z'] = "z."};
    lh_buffer caphi = {.pool = pool};
    for (size_t i = 0; i < said.length; i++) {
        char c = said.data[i];
        bool vowel = lh_among(c, "aeiou");
        if (i ? !(vowel && said.data[i - 1] == c) : vowel)
            lh_put_text(&caphi, i ? "_" : "2_");
        const char *symbol = symbols[c & 127];
        lh_put(&caphi, symbol ? lh_str_of(symbol) : (lh_str){&c, 1});
    }
    return lh_buffer_text(&caphi);
}

static lh_str tokens_of(lh_pool *pool, const lh_reading *reading, lh_scheme scheme) {
    lh_strs tokens = lh_reading_tokens(pool, reading, scheme);
    lh_buffer text = {.pool = pool};
    LH_EACH (i, tokens) {
        lh_put_text(&text, i ? "_" : "");
        lh_put_arabic(&text, tokens.items[i]);
    }
    return lh_buffer_text(&text);
}

/* What only a lexicon compiled from source can tell. */
static void add_derived(lh_pool *pool, const lh_reading *reading, lh_pairs *pairs) {
    lh_str said = lh_reading_pronunciation(pool, reading);
    const lh_pair derived[] = {
        {LH_STR("coda"), lh_arabic_script(pool, lh_reading_coda(pool, reading))},
        {LH_STR("pronunciation"), said},
        {LH_STR("caphi"), caphi_of(pool, said)},
        {LH_STR("d3tok"), tokens_of(pool, reading, LH_SCHEME_D3)}};
    for (size_t i = 0; i < LH_COUNT(derived); i++)
        LH_PUSH(pool, *pairs, derived[i]);
}

lh_pairs lh_reading_analysis(lh_pool *pool, const lh_reading *reading) {
    if (reading->lexicon->imported)
        return lh_imported_analysis(pool, reading, LH_STR(""));
    const lh_pair first[] = {
        {LH_STR("diac"), lh_arabic_script(pool, lh_reading_vowelled(pool, reading))},
        {LH_STR("lex"), lh_arabic_script(pool, lh_reading_lemma(pool, reading))},
        {LH_STR("gloss"), joined_gloss(pool, reading)},
        {LH_STR("bw"), bw_of(pool, reading)}};
    lh_pairs pairs = {0};
    LH_RESERVE(pool, pairs, 2 * LH_FEATURE_COUNT);
    for (size_t i = 0; i < LH_COUNT(first); i++)
        LH_PUSH(pool, pairs, first[i]);
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++) {
        lh_pair pair = {lh_str_of(lh_feature_names[feature]), lh_reading_feature(reading, feature)};
        if (pair.value.length)
            LH_PUSH(pool, pairs, pair);
    }
    if (reading->lexicon->sound_rules.count)
        add_derived(pool, reading, &pairs);
    return pairs;
}
