/* Ordered rewrite rules over ASCII strings, "from -> to / left _ right". docs/lexicon.md gives the
 * pattern language. Compiled rules are plain arrays, so a part can hold them. */
#ifndef LH_REWRITE_H
#define LH_REWRITE_H

#include "model/part.h"

typedef struct {
    uint8_t bits[16];
} lh_byte_set;

typedef struct {
    uint16_t operation, argument;
    lh_byte_set set;
} lh_step;

/* The steps of each rule follow those of the one before. Zeroed is no rules. */
typedef LH_VIEW(lh_step) lh_rules;
typedef LH_VEC(lh_step) lh_rule_list;

#define LH_RULES(list) ((lh_rules){(list).items, (list).count})

typedef struct {
    lh_str from, to, left, right;
} lh_rule_text;

/* Appends a rule. Returns NULL, or what is wrong with it. */
const char *lh_rule_compile(lh_pool *pool, lh_rule_list *rules, lh_rule_text text);
lh_rules lh_rules_load(const lh_part *part, const char *name);

/* Applies each rule in turn, from left to right. Returns whether any matched. */
bool lh_rewrite(lh_rules rules, lh_buffer *text);
/* The same on a copy, which is NUL-terminated. */
lh_str lh_rewritten(lh_pool *pool, lh_rules rules, lh_str text);
bool lh_rules_match(lh_rules rules, lh_str text);

#endif
