/* The regular expressions of Camel Morph's POSTREGEX section, as rewrite rules over letters. */
#ifndef LH_REGEX_H
#define LH_REGEX_H

#include "morphology/rewrite.h"

/* Appends the rule for a substitution in Python's notation and Arabic script. Returns NULL, or what
 * is wrong with it. */
const char *lh_rule_from_regex(lh_pool *pool, lh_rule_list *rules, lh_str pattern,
                               lh_str replacement);

#endif
