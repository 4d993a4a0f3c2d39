/* A lexicon's entries as CAMeL Tools' feature:value pairs. */
#ifndef LH_EXPORT_H
#define LH_EXPORT_H

#include "morphology/reading.h"

/* In Arabic script, with "NOAN" for a backoff stem. Values may hold spaces. */
lh_pairs lh_entry_pairs(lh_pool *pool, const lh_lexicon *lexicon, lh_table table, uint32_t entry);

#endif
