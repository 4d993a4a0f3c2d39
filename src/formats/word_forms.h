/* The table of word forms, as in resources/egy/forms. */
#ifndef LH_WORD_FORMS_H
#define LH_WORD_FORMS_H

#include "text/reader.h"

/* Views into the line. */
typedef struct {
    lh_str word;       /* in CODA */
    lh_strs sounds;    /* the likeliest first */
    lh_strs spellings; /* spontaneous ones, in Arabic script */
    lh_strs arabizi;
} lh_word_form;

/* A row has these fields with tabs between them, and commas inside the lists. "-" is an empty
 * list, and the last two may be left out. */
lh_word_form lh_word_form_of(lh_pool *pool, const lh_reader *reader, lh_str line);

#endif
