#ifndef LH_DETOKENIZE_H
#define LH_DETOKENIZE_H

#include "morphology/analyzer.h"

/* A task that joins a scheme's tokens into words. The context takes `pool` over. */
lahga_context *lh_detokenizer_new(lh_pool *pool, lh_analyzer analyzer, lh_scheme scheme,
                                  bool no_cache);

#endif
