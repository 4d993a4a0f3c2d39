#include "morphology/analyzer.h"

#include "text/arabic.h"

/* "u" leaves a feature open, and a word that takes no such clitic has none. */
static bool satisfies(lh_str value, lh_str wanted) {
    return !wanted.length || lh_equal(value, wanted) || lh_is(value, "u") ||
           (lh_is(wanted, "0") && (!value.length || lh_is(value, "na")));
}

/* The affixes that bring no unwanted clitic. */
static lh_ids possible_affixes(lh_pool *pool, const lh_lexicon *lexicon, lh_table table,
                               const lh_wanted *wanted) {
    bool *ruled_out = LH_ARRAY(pool, bool, lexicon->rows.count);
    LH_EACH (row, lexicon->rows) {
        for (lh_feature feature = 0; feature < LH_FEATURE_COUNT && !ruled_out[row]; feature++) {
            uint32_t id = lexicon->rows.items[row].values[feature];
            if (!id || !lh_is_clitic(feature))
                continue;
            lh_str value = lh_lexicon_string(lexicon, id);
            ruled_out[row] = !lh_is(value, "0") && !satisfies(value, wanted->values[feature]);
        }
    }
    lh_ids affixes = {0};
    LH_EACH (i, lexicon->tables[table].entries)
        if (!ruled_out[lexicon->tables[table].entries.items[i].features])
            LH_PUSH(pool, affixes, (uint32_t)i);
    return affixes;
}

static bool has_wanted(const lh_reading *reading, const lh_wanted *wanted) {
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++)
        if (wanted->values[feature].length &&
            !satisfies(lh_reading_feature(reading, feature), wanted->values[feature]))
            return false;
    return true;
}

/* Whether `given` is the lemma with some of its diacritics. A sukun is never required. */
static bool names_lemma(lh_str given, lh_str lemma) {
    size_t at = 0;
    for (size_t i = 0; i < given.length; i++) {
        if (given.data[i] == 'o')
            continue;
        while (at < lemma.length && lemma.data[at] != given.data[i] &&
               lh_is_diacritic(lemma.data[at]))
            at++;
        if (at == lemma.length ||
            lh_is_diacritic(lemma.data[at++]) != lh_is_diacritic(given.data[i]))
            return false;
    }
    return true;
}

/* The stems of the lemma that is spelt exactly so; failing that, of any that it may stand for. */
static lh_ids stems_of(lh_pool *pool, const lh_lexicon *lexicon, lh_str given) {
    uint32_t node = lh_trie_find(&lexicon->lemmas, lh_fold(pool, given, LH_FOLD_ALL));
    lh_trie_values stems = lh_trie_values_at(&lexicon->lemmas, node);
    bool vowelled = lh_fold(pool, given, LH_FOLD_DIACRITICS).length < given.length;
    lh_str loose = lh_fold(pool, given, LH_FOLD_ALL & ~LH_FOLD_DIACRITICS);
    lh_ids exact = {0}, near = {0};
    LH_EACH (i, stems) {
        lh_str lemma =
            lh_lexicon_string(lexicon, lh_entry_at(lexicon, LH_STEMS, stems.items[i])->lemma);
        if (vowelled && lh_equal(lemma, given))
            LH_PUSH(pool, exact, stems.items[i]);
        if (names_lemma(loose, lh_fold(pool, lemma, LH_FOLD_ALL & ~LH_FOLD_DIACRITICS)))
            LH_PUSH(pool, near, stems.items[i]);
    }
    return exact.count ? exact : near;
}

static void generate_from(lh_pool *pool, const lh_lexicon *lexicon, lh_str lemma,
                          const lh_wanted *wanted, lh_readings *readings) {
    lh_ids stems = stems_of(pool, lexicon, lemma);
    if (!stems.count)
        return;
    lh_ids prefixes = possible_affixes(pool, lexicon, LH_PREFIXES, wanted);
    lh_ids suffixes = possible_affixes(pool, lexicon, LH_SUFFIXES, wanted);
    LH_EACH (s, stems) {
        LH_EACH (x, suffixes) {
            uint32_t stem = stems.items[s], suffix = suffixes.items[x];
            if (!lh_stem_fits_suffix(lexicon, stem, suffix))
                continue;
            LH_EACH (p, prefixes) {
                if (!lh_prefix_fits_stem(lexicon, prefixes.items[p], stem) ||
                    !lh_prefix_fits_suffix(lexicon, prefixes.items[p], suffix))
                    continue;
                lh_reading reading = lh_reading_of(lexicon, prefixes.items[p], stem, suffix);
                if (has_wanted(&reading, wanted))
                    LH_PUSH(pool, *readings, reading);
            }
        }
    }
}

static int by_cost(const void *left, const void *right) {
    const lh_reading *a = left, *b = right;
    if (a->cost != b->cost)
        return LH_COMPARE(a->cost, b->cost);
    if (a->stem != b->stem)
        return LH_COMPARE(a->stem, b->stem);
    return a->prefix != b->prefix ? LH_COMPARE(a->prefix, b->prefix)
                                  : LH_COMPARE(a->suffix, b->suffix);
}

void lh_generate(const lh_analyzer *analyzer, lh_pool *pool, lh_str lemma, const lh_wanted *wanted,
                 lh_readings *readings) {
    readings->count = 0;
    LH_EACH (i, *analyzer)
        generate_from(pool, analyzer->items[i], lemma, wanted, readings);
    LH_SORT(*readings, by_cost);
}
