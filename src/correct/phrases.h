/* A table from one to three typed words to what they may stand for. */
#ifndef LH_CORRECT_PHRASES_H
#define LH_CORRECT_PHRASES_H

#include "correct/rules.h"

enum { LH_LONGEST_PHRASE = 3, LH_LONGEST_FIX = 4 };

typedef enum {
    LH_PHRASE_DIALECT = 1,
    LH_PHRASE_DOUBTFUL = 2, /* the typed words can be right as they are */
    LH_PHRASE_FOLDED = 4    /* the key is the entry without hamza and the dots of ة */
} lh_phrase_flag;

typedef struct {
    uint32_t fix, flags;
    uint32_t count, chances; /* in examples: how often it was made, and could have been */
} lh_phrase;

typedef struct {
    lh_dict keys; /* with the first words of longer keys, which may have no entries */
    lh_strings fixes;
    const uint32_t *starts;
    LH_VIEW(lh_phrase) entries;
} lh_phrases;

typedef LH_VIEW(lh_phrase) lh_phrase_list;

lh_phrases lh_phrases_load(const lh_part *part, const char *group);
/* Takes an id in `keys`, or LH_NONE. */
lh_phrase_list lh_phrases_at(const lh_phrases *table, uint32_t key);

typedef struct lh_phrase_builder lh_phrase_builder;

lh_phrase_builder *lh_phrase_builder_new(lh_pool *pool);
/* Counts one use of a fix. */
void lh_phrase_builder_add(lh_phrase_builder *builder, lh_str typed, lh_str fix, uint32_t flags);
/* Counts one occurrence of typed words; call it once every fix is added. */
void lh_phrase_builder_see(lh_phrase_builder *builder, lh_str typed);
void lh_phrase_builder_save(const lh_phrase_builder *builder, lh_part_writer *writer,
                            const char *group);

/* Reads misspellings.tsv and dialect.tsv into the group lists.phrases. */
void lh_phrases_compile(const char *folder, lh_part_writer *writer);

#endif
