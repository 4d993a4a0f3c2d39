/* Writers' habits, for typing a pronunciation as someone might. */
#ifndef LH_STYLES_H
#define LH_STYLES_H

#include "base/hash.h"

typedef struct {
    lh_str typed;
    double weight;
} lh_style_option;

typedef struct {
    lh_str sounds;
    bool initial, final;
    LH_VEC(lh_style_option) options;
} lh_style_rule;

typedef LH_VEC(lh_style_rule) lh_styles;

lh_styles lh_read_styles(lh_pool *pool, const char *path);

/* One imagined writer. */
typedef struct {
    const lh_styles *styles;
    lh_random random;
    uint64_t habits; /* decides the favourite option of every rule */
    double omitting; /* scales the weight of typing nothing */
    double slipping; /* the chance of a typo in a word */
} lh_typist;

lh_typist lh_typist_new(const lh_styles *styles, uint64_t seed);
lh_str lh_type_sound(lh_pool *pool, lh_typist *typist, lh_str sound);
/* Now and then drops, swaps, doubles or replaces one letter. */
lh_str lh_type_carelessly(lh_pool *pool, lh_typist *typist, lh_str typed);

#endif
