/* The table of word forms: CODA, pronunciations, spontaneous spellings, Arabizi spellings. */
#ifndef LH_FORMS_H
#define LH_FORMS_H

#include "base/str.h"

typedef struct {
    lh_str word;
    lh_strs sounds, typed;
} lh_form;

typedef LH_VEC(lh_form) lh_forms;

lh_forms lh_read_forms(lh_pool *pool, lahga_paths paths, const char *encoding);

#endif
