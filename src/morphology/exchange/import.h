/* Lexicons in the formats of other analyzers. */
#ifndef LH_IMPORT_H
#define LH_IMPORT_H

#include "model/part.h"

#include <lahga/lexicon.h>

/* LAHGA_LEXICON_AUTO when the path holds none of the formats, or cannot be read twice. */
lahga_lexicon_format lh_detect_lexicon(const char *path, const char *encoding);
lh_part_writer *lh_import_lexicon(lh_pool *pool, const char *path, lahga_lexicon_format format,
                                  const char *encoding);

#endif
