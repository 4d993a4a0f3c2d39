/* Writing a file so that it appears whole or not at all. */
#ifndef LH_OUTPUT_H
#define LH_OUTPUT_H

#include "base/str.h"

typedef struct lh_output lh_output;

/* Writes to `stream` when `path` is NULL or "-". A file that is not committed is dropped with
 * the pool. */
lh_output *lh_output_open(lh_pool *pool, const char *path, FILE *stream);
/* Whether the descriptor is open on the very file that is being written. */
bool lh_output_writes_to(const lh_output *output, int descriptor);
void lh_output_write(lh_output *output, lh_str text);
void lh_output_flush(lh_output *output);
void lh_output_commit(lh_output *output);

#endif
