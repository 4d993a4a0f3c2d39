/* The spelling part as it is stored. Arabic is in letters throughout. */
#ifndef LH_SPELLER_H
#define LH_SPELLER_H

#include "morphology/analyzer.h"
#include "ngram/lm.h"
#include "spelling/letter_edits.h"
#include "spelling/respell.h"

/* The sections of a rule file. */
typedef enum {
    LH_RULES_KEEP,       /* match the words that are left alone */
    LH_RULES_REPAIRS,    /* each offers one rewriting of a word that reads badly */
    LH_RULES_JOINERS,    /* match the words that may join the next one */
    LH_RULES_JOINS,      /* rewrite such a word, a space and the next word */
    LH_RULES_STAR_JOINS, /* the same, before them, for CODA* alone */
    LH_RULES_CODA_STAR,  /* rewrite the CODA, a colon and the typed word */
    LH_SPELLING_SECTIONS
} lh_spelling_section;

extern const char *const lh_spelling_section_names[LH_SPELLING_SECTIONS];

/* The same letters are different words in the two: AlY is Ally in one, and <lY in the other. */
typedef enum { LH_DIALECT, LH_STANDARD, LH_REGISTERS } lh_register;

typedef struct {
    uint32_t coda; /* a string; LH_NONE says that the word is one that the lexicon lacks */
    float costs[LH_REGISTERS];
} lh_table_choice;

typedef struct {
    lh_dict typed;
    const uint32_t *first; /* the choices of a word end where those of the next begin */
    LH_VIEW(lh_table_choice) choices;
    lh_strings codas;
} lh_word_table;

/* From strings to strings. */
typedef struct {
    lh_dict keys;
    lh_strings values;
} lh_spelling_map;

struct lh_speller {
    lh_analyzer analyzer;
    lh_rules rules[LH_SPELLING_SECTIONS];
    lh_lm letters; /* how likely a string is as an unknown word */
    lh_word_table table;
    lh_letter_edits edits;
    lh_spelling_map everyday_words, everyday_pieces;
};

/* Loads what needs no counts: the analyzer, the rules and the letter model. */
lh_speller *lh_speller_begin(lh_pool *pool, const lh_part *part, lahga_model *model);

#endif
