/* Everything that the converter reads: its own part, and the parts that it builds on. */
#ifndef LH_CONVERTER_H
#define LH_CONVERTER_H

#include "arabizi/foreign.h"
#include "arabizi/lookup.h"
#include "arabizi/rescorer.h"
#include "arabizi/vocabulary.h"
#include "arabizi/weights.h"

#include <lahga/translit_training.h>

typedef struct {
    unsigned without; /* lahga_arabizi_part */
    lh_analyzer analyzer;
    const lh_vocabulary *corpus; /* may be NULL */
    const lh_vocabulary *chat;
    const lh_foreign *foreign;
    lh_lookup lookup;
    lh_transducer by_letter, by_sound;
    const lh_rescorer *rescorer; /* may be NULL */
    lh_lm typed_letters;         /* what Arabizi looks like */
    lh_weights weights;
} lh_converter;

extern const lh_component lh_converter_component;

/* The parts that `without` leaves in; `corpus`, if not NULL, stands for the model's vocabulary. */
lh_converter lh_converter_base(lh_pool *pool, lahga_model *model, unsigned without,
                               const lh_vocabulary *corpus);
/* Adds what was counted in labelled messages: all of the part but its weights. */
void lh_converter_load_tables(lh_pool *pool, lh_converter *converter, const lh_part *part);

/* An Arabic word, and its record in each vocabulary that has it. */
typedef struct {
    lh_str letters;
    const lh_word_record *corpus, *chat;
} lh_known_word;

lh_known_word lh_find_word(const lh_converter *converter, lh_str letters);
/* From a vocabulary if one has the word, and else worked out. */
lh_facts lh_facts_of(lh_pool *pool, const lh_converter *converter, lh_known_word word);

#endif
