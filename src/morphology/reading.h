/* One reading of a word, and what can be worked out from it. Arabic is in letters throughout. */
#ifndef LH_READING_H
#define LH_READING_H

#include "morphology/lexicon.h"

typedef struct {
    const lh_lexicon *lexicon;
    uint32_t prefix, stem, suffix;
    float cost;     /* -log P(reading) out of context */
    float spelling; /* -log P(typed letters | reading); 0 exactly when they are CODA */
    lh_str guessed; /* the typed stem of a backoff reading, else empty */
} lh_reading;

typedef LH_VEC(lh_reading) lh_readings;

/* The reading of three entries that fit each other. */
static inline lh_reading lh_reading_of(const lh_lexicon *lexicon, uint32_t prefix, uint32_t stem,
                                       uint32_t suffix) {
    float cost = lh_entry_at(lexicon, LH_PREFIXES, prefix)->cost +
                 lh_entry_at(lexicon, LH_STEMS, stem)->cost +
                 lh_entry_at(lexicon, LH_SUFFIXES, suffix)->cost;
    return (lh_reading){lexicon, prefix, stem, suffix, cost, 0, {"", 0}};
}

static inline const lh_entry *lh_reading_entry(const lh_reading *reading, lh_table table) {
    const uint32_t ids[] = {reading->prefix, reading->stem, reading->suffix};
    return lh_entry_at(reading->lexicon, table, ids[table]);
}

/* A string of the stem's entry, with a backoff stem's placeholders filled in. */
lh_str lh_reading_fill(lh_pool *pool, const lh_reading *reading, lh_str text);

/* The CODA spelling, with a space where CODA splits the word: "mA byktb$", "qlt lk". */
lh_str lh_reading_coda(lh_pool *pool, const lh_reading *reading);
lh_str lh_reading_vowelled(lh_pool *pool, const lh_reading *reading);
/* The vowelled word that the reading's affixes make with another stem. */
lh_str lh_vowelled_around(lh_pool *pool, const lh_reading *reading, lh_str stem);
/* Without spaces: "ma$uftuu$". Empty if the lexicon has no sounds. */
lh_str lh_reading_pronunciation(lh_pool *pool, const lh_reading *reading);
/* Vowelled. */
lh_str lh_reading_lemma(lh_pool *pool, const lh_reading *reading);
/* The stem's English gloss. */
lh_str lh_reading_gloss(const lh_reading *reading);
/* A CAMeL Tools value, such as "verb" or "3ms_dobj"; empty if the lexicon lacks the feature. */
lh_str lh_reading_feature(const lh_reading *reading, lh_feature feature);
/* The LDC tags alone: "NEG_PART+PROG_PART+IV3MS+IV+NEG_PART". */
lh_str lh_reading_tag(lh_pool *pool, const lh_reading *reading);

typedef enum {
    LH_ROLE_CONJUNCTION, /* d1 splits these off */
    LH_ROLE_PARTICLE,    /* d2 these too: prepositions, negation, the vocative, tense */
    LH_ROLE_ARTICLE,     /* d3 splits these, and atb does not */
    LH_ROLE_INFLECTION,  /* person, gender, number and case: only morph splits these */
    LH_ROLE_STEM,
    LH_ROLE_ENCLITIC /* d3 and atb split these: pronouns, the preposition l, the negative $ */
} lh_role;

typedef struct {
    lh_str form; /* vowelled, as it stands in the word; empty for a null morpheme */
    lh_str base; /* vowelled, as it is written before no enclitic: "ap" for "it", "Al" for "l" */
    lh_str tag;
    lh_role role;
    bool starts_word; /* CODA puts a space before it */
} lh_morpheme;

typedef LH_VEC(lh_morpheme) lh_morphemes;

lh_morphemes lh_reading_morphemes(lh_pool *pool, const lh_reading *reading);
/* Shares the typed letters out among the morphemes: a view into `typed` for each, in order and
 * without gaps. Some may be empty. */
lh_str *lh_split_typed(lh_pool *pool, lh_morphemes morphemes, lh_str typed);

typedef enum { LH_SCHEME_D1, LH_SCHEME_D2, LH_SCHEME_D3, LH_SCHEME_ATB, LH_SCHEME_MORPH } lh_scheme;

/* Unvowelled CODA tokens, with "+" on the side where a clitic or affix attaches: "w+" "Al+" "byt",
 * "ktbwA" "+h". A word that CODA writes apart has no "+" on that side: "mA" "qlt" "l" "+k" "+$".
 * The morph scheme gives morphemes as they stand; the others restore base forms. */
lh_strs lh_reading_tokens(lh_pool *pool, const lh_reading *reading, lh_scheme scheme);

typedef struct {
    lh_str name, value;
} lh_pair;

typedef LH_VEC(lh_pair) lh_pairs;

/* Empty when absent. */
lh_str lh_pairs_value(lh_pairs pairs, lh_str name);

/* Every feature as CAMeL Tools gives it, in Arabic script: diac, lex, bw, gloss, pos and the rest.
 */
lh_pairs lh_reading_analysis(lh_pool *pool, const lh_reading *reading);

#endif
