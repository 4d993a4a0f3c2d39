/* A compiled lexicon: tables of prefixes, stems and suffixes, and three tables that say which of
 * their categories go together. An affix entry is a whole chain of morphemes, perhaps empty. */
#ifndef LH_LEXICON_H
#define LH_LEXICON_H

#include "model/dict.h"
#include "model/model.h"
#include "model/trie.h"
#include "morphology/rewrite.h"

typedef enum { LH_PREFIXES, LH_STEMS, LH_SUFFIXES, LH_TABLE_COUNT } lh_table;

extern const char *const lh_table_names[LH_TABLE_COUNT];

/* The CAMeL Tools features that have few values. */
typedef enum {
    LH_FEATURE_POS,
    LH_FEATURE_PRC3,
    LH_FEATURE_PRC2,
    LH_FEATURE_PRC1,
    LH_FEATURE_PRC0,
    LH_FEATURE_PER,
    LH_FEATURE_ASP,
    LH_FEATURE_VOX,
    LH_FEATURE_MOD,
    LH_FEATURE_FORM_GEN,
    LH_FEATURE_GEN,
    LH_FEATURE_FORM_NUM,
    LH_FEATURE_NUM,
    LH_FEATURE_STT,
    LH_FEATURE_CAS,
    LH_FEATURE_ENC0,
    LH_FEATURE_ENC1,
    LH_FEATURE_ENC2,
    LH_FEATURE_RAT,
    LH_FEATURE_SOURCE,
    LH_FEATURE_COUNT
} lh_feature;

extern const char *const lh_feature_names[LH_FEATURE_COUNT];
/* LH_FEATURE_COUNT for any other name. */
lh_feature lh_feature_named(lh_str name);

static inline bool lh_is_clitic(lh_feature feature) {
    return (feature >= LH_FEATURE_PRC3 && feature <= LH_FEATURE_PRC0) ||
           (feature >= LH_FEATURE_ENC0 && feature <= LH_FEATURE_ENC2);
}

/* Ids in the lexicon's strings. 0, the empty string, stands for no value. */
typedef struct {
    uint32_t values[LH_FEATURE_COUNT];
} lh_feature_row;

/* In the form, lemma and key of a backoff stem, this byte stands for the stem as typed, and the
 * digits from 1 stand for the letters of its root. */
enum { LH_ANY_STEM = '%' };

typedef struct {
    uint32_t category;
    uint32_t features; /* a row */
    /* The rest are ids in the lexicon's strings. */
    uint32_t form;      /* vowelled letters, with a space where CODA splits */
    uint32_t sound;     /* before the changes that take the whole word into account */
    uint32_t morphemes; /* "form/TAG/base" joined by "+"; a stem's empty form is `form` */
    uint32_t lemma;     /* vowelled letters */
    uint32_t gloss;
    float cost; /* in nats; the three costs of a word add up to -log P(word) */
} lh_entry;

/* One spelling of an entry. It may have a narrower category than the entry itself. */
typedef struct {
    uint32_t entry, category;
} lh_key;

typedef struct {
    LH_VIEW(lh_entry) entries;
    LH_VIEW(lh_key) keys;
    /* From letters, reversed for suffixes, to keys. The cost is that of the spelling. */
    lh_trie spellings;
    /* From pronunciations, left to right in all three tables, to entries. The cost is the entry's,
     * and a little more for a less usual pronunciation. */
    lh_trie sounds;
    lh_strings categories;
} lh_entry_table;

typedef struct {
    const uint8_t *bits;
    size_t columns;
} lh_matrix;

/* A typed letter that may stand for another letter of a key. */
typedef struct {
    uint8_t typed, meant;
    uint8_t cost; /* in LH_TRIE_COST_UNIT */
} lh_confusion;

enum { LH_UNLIKE = UINT8_MAX };

typedef struct {
    uint32_t stem;
    uint32_t key;   /* a string */
    uint32_t modes; /* LH_GUESS_NAME, LH_GUESS_ANY or both */
} lh_guess;

enum { LH_GUESS_NAME = 1, LH_GUESS_ANY = 2 };

typedef struct {
    lh_entry_table tables[LH_TABLE_COUNT];
    lh_matrix prefix_stem, stem_suffix, prefix_suffix; /* by category */
    lh_strings strings;
    LH_VIEW(lh_feature_row) rows;
    lh_trie lemmas;                   /* from a lemma's letters under LH_FOLD_ALL to its stems */
    LH_VIEW(lh_guess) guesses;        /* the backoff stems, which no trie holds */
    LH_VIEW(lh_confusion) confusions; /* sorted by typed letter */
    uint8_t letter_costs[128][256];   /* the same by typed and meant letter, or LH_UNLIKE */
    lh_rules spelling_rules;          /* from the three joined forms to the vowelled word */
    lh_rules reading_rules;           /* from a backoff stem's form to its sound */
    lh_rules sound_rules;             /* from the three joined sounds to the pronunciation */
    lh_dict note_names;
    lh_strings notes;
    const struct lh_imported *imported; /* NULL if it was compiled from source */
} lh_lexicon;

extern const lh_component lh_lexicon_component;

/* Whether `name` is one of the spaced `names`. */
bool lh_is_one_of(lh_str name, const char *names);
/* A copy of a form in which each "_" is a space, as the tables have it. */
lh_str lh_spaced(lh_pool *pool, lh_str form);

/* The name of the section group that holds one piece of a table. */
const char *lh_table_group(lh_table table, const char *piece);
const lh_lexicon *lh_lexicon_load(lh_pool *pool, const lh_part *part);
/* Text that was stored beside the tables, or the empty string. */
lh_str lh_lexicon_note(const lh_lexicon *lexicon, const char *name);

static inline lh_str lh_lexicon_string(const lh_lexicon *lexicon, uint32_t id) {
    return lh_strings_at(&lexicon->strings, id);
}

static inline const lh_entry *lh_entry_at(const lh_lexicon *lexicon, lh_table table, uint32_t id) {
    return &lexicon->tables[table].entries.items[id];
}

static inline bool lh_matrix_has(lh_matrix matrix, uint32_t row, uint32_t column) {
    size_t bit = row * matrix.columns + column;
    return matrix.bits[bit / 8] >> (bit % 8) & 1;
}

/* These take entry ids. A word needs all three to hold. */
static inline bool lh_prefix_fits_stem(const lh_lexicon *lexicon, uint32_t prefix, uint32_t stem) {
    return lh_matrix_has(lexicon->prefix_stem, lh_entry_at(lexicon, LH_PREFIXES, prefix)->category,
                         lh_entry_at(lexicon, LH_STEMS, stem)->category);
}

static inline bool lh_stem_fits_suffix(const lh_lexicon *lexicon, uint32_t stem, uint32_t suffix) {
    return lh_matrix_has(lexicon->stem_suffix, lh_entry_at(lexicon, LH_STEMS, stem)->category,
                         lh_entry_at(lexicon, LH_SUFFIXES, suffix)->category);
}

static inline bool lh_prefix_fits_suffix(const lh_lexicon *lexicon, uint32_t prefix,
                                         uint32_t suffix) {
    return lh_matrix_has(lexicon->prefix_suffix,
                         lh_entry_at(lexicon, LH_PREFIXES, prefix)->category,
                         lh_entry_at(lexicon, LH_SUFFIXES, suffix)->category);
}

#endif
