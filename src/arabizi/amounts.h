/* Times, prices and sizes, whose digits could be taken for letters: 5pm, 75LE, 32GB. */
#ifndef LH_AMOUNTS_H
#define LH_AMOUNTS_H

#include "arabizi/render.h"

/* The pieces, with each amount and its unit as a number. With `unfinished` the last piece is
 * partly typed, and may yet become a word. */
lh_tokens lh_keep_amounts(lh_pool *pool, const lh_translit_settings *settings, lh_tokens pieces,
                          bool unfinished);

#endif
