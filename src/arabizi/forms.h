/* What the converter takes from the table of word forms (formats/word_forms.h). */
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
