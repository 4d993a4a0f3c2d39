/* What the converter knows about an Arabic word, apart from how it was typed. */
#ifndef LH_FACTS_H
#define LH_FACTS_H

#include "morphology/analyzer.h"

/* The ways in which the language models see a sentence. */
typedef enum {
    LH_VIEW_WORDS,   /* whole, but for the clitics that Arabizi may type apart */
    LH_VIEW_TOKENS,  /* the D3 scheme */
    LH_VIEW_CLASSES, /* function words themselves, and the features of other words */
    LH_VIEW_COUNT
} lh_view;

enum { LH_MOST_SOUNDS = 4 };

/* The cost of a word that a source does not have. */
#define LH_UNSEEN 40.0F

typedef struct {
    lh_str views[LH_VIEW_COUNT]; /* spaced tokens */
    lh_str sounds;               /* spaced pronunciations, likeliest first */
    float sound_costs[LH_MOST_SOUNDS];
    float lexicon_cost; /* -log P(word), summed over the readings that CODA spells this way */
    float name_share;   /* of those readings */
    bool misspelled;    /* the lexicon reads it only as a spontaneous spelling of another word */
} lh_facts;

/* `analyzer` may be empty. */
lh_facts lh_work_out_facts(lh_pool *pool, const lh_analyzer *analyzer, lh_str word);
/* The readings whose CODA spelling is exactly `word`, cheapest first. */
lh_readings lh_coda_readings(lh_pool *pool, const lh_analyzer *analyzer, lh_str word);
/* Adds a pronunciation, or makes it likelier, unless there is no room. */
void lh_add_sound(lh_pool *pool, lh_facts *facts, lh_str sound, float cost);
/* A word without its spaces and its final "+". */
lh_str lh_bare_letters(lh_pool *pool, lh_str word);

#endif
