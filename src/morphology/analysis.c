/* A reading as CAMeL Tools' feature:value pairs. */
#include "morphology/reading.h"

#include "text/arabic.h"

static bool is_listed(lh_str name, const char *names) {
    for (lh_str rest = lh_str_of(names), word; lh_next_word(&rest, &word);)
        if (lh_equal(word, name))
            return true;
    return false;
}

static lh_pairs other_features(lh_pool *pool, const lh_reading *reading, lh_table table) {
    lh_pairs pairs = {0};
    lh_str rest = lh_lexicon_string(reading->lexicon, lh_reading_entry(reading, table)->others);
    for (lh_str value; lh_next_word(&rest, &value);) {
        lh_str name = lh_cut(&value, ':');
        LH_PUSH(pool, pairs, (lh_pair){name, value});
    }
    return pairs;
}

/* NULL when absent. */
static const lh_pair *find_pair(lh_pairs pairs, lh_str name) {
    LH_EACH (i, pairs)
        if (lh_equal(pairs.items[i].name, name))
            return &pairs.items[i];
    return NULL;
}

lh_str lh_pairs_value(lh_pairs pairs, lh_str name) {
    const lh_pair *pair = find_pair(pairs, name);
    return pair ? pair->value : LH_STR("");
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

static lh_str with_guess(lh_pool *pool, const lh_reading *reading, lh_str text) {
    size_t at = lh_find(text, LH_STR("NOAN"));
    if (!reading->guessed.length || at == text.length)
        return text;
    lh_buffer filled = {.pool = pool};
    lh_put(&filled, lh_slice(text, 0, at));
    lh_put_arabic(&filled, reading->guessed);
    lh_put(&filled, lh_skip(text, at + strlen("NOAN")));
    return lh_buffer_text(&filled);
}

static lh_str script_of_form(lh_pool *pool, const lh_reading *reading, lh_table table) {
    lh_str form = lh_lexicon_string(reading->lexicon, lh_reading_entry(reading, table)->form);
    return lh_arabic_script(pool, table == LH_STEMS ? lh_reading_fill(pool, reading, form) : form);
}

static const char joined_features[] = "bw caphi catib6 ud";
static const char scheme_features[] = "d1seg d2seg d3seg atbseg d1tok d2tok d3tok atbtok bwtok";

static lh_str merge_other(lh_pool *pool, const lh_reading *reading,
                          const lh_pairs others[LH_TABLE_COUNT], lh_str name) {
    lh_str parts[LH_TABLE_COUNT];
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        parts[table] = lh_pairs_value(others[table], name);
    if (is_listed(name, joined_features))
        return with_guess(pool, reading, join(pool, parts, "+"));
    if (is_listed(name, scheme_features)) {
        if (!find_pair(others[LH_STEMS], name))
            parts[LH_STEMS] = script_of_form(pool, reading, LH_STEMS);
        return join(pool, parts, "");
    }
    if (lh_is(name, "pattern")) {
        parts[LH_PREFIXES] = script_of_form(pool, reading, LH_PREFIXES);
        parts[LH_SUFFIXES] = script_of_form(pool, reading, LH_SUFFIXES);
        return join(pool, parts, "");
    }
    for (lh_table table = LH_PREFIXES; table < LH_TABLE_COUNT; table += 2)
        if (parts[table].length && !lh_is(parts[table], "-"))
            return parts[table];
    return parts[LH_STEMS];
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

static void add_others(lh_pool *pool, const lh_reading *reading,
                       const lh_pairs others[LH_TABLE_COUNT], lh_pairs *pairs) {
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++) {
        LH_EACH (i, others[table]) {
            lh_str name = others[table].items[i].name;
            if (!find_pair(*pairs, name) &&
                (table == LH_STEMS || is_listed(name, joined_features) ||
                 is_listed(name, scheme_features)))
                LH_PUSH(pool, *pairs, (lh_pair){name, merge_other(pool, reading, others, name)});
        }
    }
}

static lh_pairs in_order(lh_pool *pool, lh_pairs pairs, lh_str order) {
    lh_pairs ordered = {0};
    for (lh_str name; lh_next_word(&order, &name);) {
        const lh_pair *pair = find_pair(pairs, name);
        if (pair)
            LH_PUSH(pool, ordered, *pair);
    }
    return ordered;
}

lh_pairs lh_reading_analysis(lh_pool *pool, const lh_reading *reading) {
    lh_pairs others[LH_TABLE_COUNT];
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        others[table] = other_features(pool, reading, table);
    bool given_bw = find_pair(others[LH_STEMS], LH_STR("bw"));
    const lh_pair first[] = {
        {LH_STR("diac"), lh_arabic_script(pool, lh_reading_vowelled(pool, reading))},
        {LH_STR("lex"), lh_arabic_script(pool, lh_reading_lemma(pool, reading))},
        {LH_STR("gloss"), joined_gloss(pool, reading)},
        {LH_STR("bw"),
         given_bw ? merge_other(pool, reading, others, LH_STR("bw")) : bw_of(pool, reading)}};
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
    add_others(pool, reading, others, &pairs);
    lh_str order = lh_lexicon_note(reading->lexicon, "order");
    return order.length ? in_order(pool, pairs, order) : pairs;
}
