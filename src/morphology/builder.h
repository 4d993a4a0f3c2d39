/* Collects the six tables in memory and writes them as a lexicon part. */
#ifndef LH_BUILDER_H
#define LH_BUILDER_H

#include "morphology/lexicon.h"

typedef struct lh_builder lh_builder;

/* An entry before it is stored; see lh_entry. Zeroed is empty. */
typedef struct {
    lh_str category, form, sound, morphemes, lemma, gloss;
    lh_str features[LH_FEATURE_COUNT];
    float cost;
} lh_draft;

/* Sets a feature from its CAMeL Tools name and value, in Arabic script. "NOAN" in diac, lex and bw
 * becomes LH_ANY_STEM. */
void lh_draft_set(lh_pool *pool, lh_draft *draft, lh_str feature, lh_str value);

lh_builder *lh_builder_new(lh_pool *pool);
/* Copies the entry and returns its id. Lookup finds it only through its keys. */
uint32_t lh_builder_add(lh_builder *builder, lh_table table, const lh_draft *draft);
/* `letters` run left to right. An empty `category` is the entry's own. */
void lh_builder_add_key(lh_builder *builder, lh_table table, uint32_t entry, lh_str letters,
                        lh_str category, float cost);
void lh_builder_add_sound(lh_builder *builder, lh_table table, uint32_t entry, lh_str sound,
                          float cost);
/* Makes a stem a backoff stem; see lh_guess. */
void lh_builder_add_guess(lh_builder *builder, uint32_t stem, lh_str key, unsigned modes);
/* Lets two categories go together. `first` comes before `second` in a word. */
void lh_builder_allow(lh_builder *builder, lh_table first, lh_str first_category, lh_table second,
                      lh_str second_category);
/* Without confusions, a typed letter matches only itself. */
void lh_builder_confuse(lh_builder *builder, char typed, char meant, float cost);
void lh_builder_set_cost(lh_builder *builder, lh_table table, uint32_t entry, float cost);

typedef enum { LH_SPELLING_RULES, LH_READING_RULES, LH_SOUND_RULES, LH_RULE_USES } lh_rule_use;

/* Appends to the lexicon's rules. Spelling rules see the non-empty forms joined by "+", and any "+"
 * or "#" that they leave is dropped. */
void lh_builder_add_rules(lh_builder *builder, lh_rule_use use, lh_rules rules);
/* Stores text under a name. */
void lh_builder_note(lh_builder *builder, const char *name, lh_str text);

/* The part, to save or to give to lh_part_from_writer. The builder can go on being used. */
lh_part_writer *lh_builder_write(const lh_builder *builder, lh_pool *pool);

#endif
