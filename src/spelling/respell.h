/* From CODA to the other spellings. */
#ifndef LH_RESPELL_H
#define LH_RESPELL_H

#include "model/model.h"

typedef struct lh_speller lh_speller;

/* lh_model_get gives an lh_speller. */
extern const lh_component lh_spelling_component;

/* Respells a CODA word or phrase in letters. A final "+" marks a lone clitic, and stays. */
lh_str lh_respell(lh_pool *pool, const lh_speller *speller, lh_str coda, lahga_spelling target);

/* CODA* leaves some choices to the writer's pronunciation, which `typed` shows. It may be empty. */
lh_str lh_coda_star(lh_pool *pool, const lh_speller *speller, lh_str coda, lh_str typed);

#endif
