/* What the lists in resources/msa say about letters and small words. */
#ifndef LH_CORRECT_RULES_H
#define LH_CORRECT_RULES_H

#include "model/dict.h"
#include "text/reader.h"

#include <lahga/correct.h>

enum { LH_KINDS = LAHGA_EDIT_MARK + 1 };

const char *lh_kind_name(lahga_edit_kind kind);
/* The lahga_correct_part that makes edits of a kind. */
unsigned lh_kind_part(lahga_edit_kind kind);

typedef enum {
    LH_ANYWHERE,
    LH_AT_START, /* of the word, or after its conjunction */
    LH_AT_STEM,  /* after any proclitics */
    LH_INSIDE,   /* anywhere else but the end */
    LH_AT_END,
    LH_RULE_PLACES
} lh_rule_place;

/* Some letters typed in place of others. The strings are NUL-terminated. */
typedef struct {
    char typed[6], meant[10], name[30];
    uint8_t place, kind;
    float rate;  /* how often a careless writer types it */
    float noise; /* in edited text, a form this much rarer than its correction is a slip */
} lh_letter_rule;

/* A shortcut that many writers take throughout, as with a bare alif. */
static inline bool lh_rule_is_habit(const lh_letter_rule *rule) {
    return rule->rate >= 0.3F;
}

typedef enum {
    LH_CONJUNCTION = 1,
    LH_PROCLITIC = 2,
    LH_JOINS = 4,     /* belongs on the next word */
    LH_SPLITS = 8,    /* is often run into the next word */
    LH_PARTICLE = 16, /* a function word */
    LH_ASKS = 32,
    LH_VALID = 64,     /* right, although it looks like a slip for a commoner word */
    LH_UNJOINED = 128, /* a letter that does not join the next, so a missing space hardly shows */
    LH_KEY_ROW = 256,  /* a row of the keyboard */
    LH_WASL = 512,     /* a pattern whose first alif takes no hamza */
    LH_FIRST_PARTICLE_KIND = 1024 /* each kind of function word has a bit */
} lh_word_role;

typedef struct {
    LH_VIEW(lh_letter_rule) letters;
    lh_dict words;
    const uint32_t *roles;
    lh_strings wasl_patterns;
    const float *rates; /* by kind, for the errors that no letter rule makes */
} lh_writing;

/* Reads letters.tsv, words.tsv and rates.tsv. */
void lh_writing_compile(const char *folder, lh_part_writer *writer);
lh_writing lh_writing_load(const lh_part *part);
/* Opens one file of the folder. */
lh_reader *lh_resource_open(lh_pool *pool, const char *folder, const char *name);
/* The letters of a field of Arabic words, where "-" is empty; fails on anything else. */
lh_str lh_resource_letters(const lh_reader *reader, lh_pool *pool, lh_str field);

bool lh_word_is(const lh_writing *rules, lh_str letters, lh_word_role role);
/* The name of a function word's kind, or NULL if it has none. */
const char *lh_particle_kind(const lh_writing *rules, lh_str letters);
/* Whether a word could begin with a conjunction. */
bool lh_has_conjunction(const lh_writing *rules, lh_str letters);

/* Whether letters begin as a pattern of LH_WASL does, whatever their first alif carries. */
bool lh_has_wasl(const lh_writing *rules, lh_str letters);

/* A place where a rule fits a word. */
typedef struct {
    const lh_letter_rule *rule;
    size_t begin, end;
} lh_site;

typedef LH_VEC(lh_site) lh_sites;

/* Where the rules' typed sides occur, or their meant sides, from left to right. */
lh_sites lh_typed_sites(lh_pool *pool, const lh_writing *rules, lh_str word);
lh_sites lh_meant_sites(lh_pool *pool, const lh_writing *rules, lh_str word);

enum { LH_MOST_RULES = 3 };

typedef struct {
    lh_str letters; /* lasts until the visitor returns */
    const lh_letter_rule *rules[LH_MOST_RULES];
    size_t count;
    float cost; /* in nats, by the rules' rates */
} lh_respelling;

typedef void lh_respelling_visitor(void *user, const lh_respelling *respelling);

/* Visits what a word may stand for by up to LH_MOST_RULES rules that cost `limit` at most. */
void lh_visit_respellings(lh_pool *pool, const lh_writing *rules, lh_str word, float limit,
                          lh_respelling_visitor *visit, void *user);

#endif
