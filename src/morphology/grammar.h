/* The source files that describe a dialect's morphology, parsed. See docs/lexicon.md. */
#ifndef LH_GRAMMAR_H
#define LH_GRAMMAR_H

#include "morphology/marks.h"
#include "morphology/reading.h"
#include "text/reader.h"

/* The last field of most lines: "+mark", "?need", "feature:value" and "name=value". */
typedef struct {
    const char *place; /* "file:line" */
    lh_profile profile;
    lh_pairs features, fields;
} lh_extras;

typedef struct {
    lh_rule_list steps;
    lh_extras extras;
    float cost; /* of using the rule; negative if it has none */
} lh_rule;

typedef struct {
    lh_str name;
    LH_VEC(lh_rule) rules;
    lh_rule_list steps; /* all of them in order */
} lh_section;

typedef struct {
    lh_strs states, next;
    lh_str form, tag;
    lh_extras extras;
} lh_affix_line;

typedef struct {
    lh_str name, source;
    lh_strs steps;
    lh_extras extras;
} lh_class_line;

typedef struct {
    lh_str name; /* "iv", "reg=msa", or "*" for every lemma */
    lh_extras extras;
} lh_field_line;

enum { LH_GRAMMAR_FILE_COUNT = 7 };
extern const char *const lh_grammar_files[LH_GRAMMAR_FILE_COUNT];

typedef struct {
    lh_pool *pool;
    lh_str texts[LH_GRAMMAR_FILE_COUNT];
    LH_VEC(lh_section) sections;
    LH_VEC(lh_affix_line) affixes[LH_TABLE_COUNT]; /* none for LH_STEMS */
    LH_VEC(lh_class_line) classes;
    LH_VEC(lh_field_line) fields;
    lh_names marks;
    LH_VEC(const char *) mark_places; /* where each is first named */
    lh_marks owned[LH_TABLE_COUNT];
} lh_grammar;

const lh_grammar *lh_grammar_read(lh_pool *pool, const char *folder);
/* The grammar that a lexicon was compiled with. */
const lh_grammar *lh_grammar_of(lh_pool *pool, const lh_lexicon *lexicon);

/* An absent section has no rules. */
const lh_section *lh_grammar_section(const lh_grammar *grammar, lh_str name);
/* NULL when absent. */
const lh_field_line *lh_grammar_field(const lh_grammar *grammar, lh_str name);
/* Reads the rule file at the reader into sections. */
void lh_grammar_read_rules(lh_grammar *grammar, lh_reader *reader);

/* Parses extras, which may name only the marks in `marks`; `growing` adds new ones instead. */
lh_extras lh_extras_parse(lh_pool *pool, const lh_reader *reader, lh_str text,
                          const lh_names *marks, lh_grammar *growing);
/* The value of a field; its data is NULL when it is absent. */
lh_str lh_extras_field(const lh_extras *extras, lh_str name);
/* Fails on a field that is neither among the spaced names nor a {variable}. */
void lh_extras_allow(const lh_extras *extras, const char *names);
/* The field "cost"; negative when it is absent. */
float lh_extras_cost(const lh_extras *extras);
/* Arabic script as vowelled letters, with "_" as a space and "-" alone as nothing. */
lh_str lh_source_form(lh_pool *pool, lh_str text, const char *place);
_Noreturn void lh_source_fail(const char *place, const char *format, ...) LH_PRINTF(2, 3);

/* Adds the marks of each rule in the section that matches the text. */
void lh_section_mark(const lh_section *section, lh_str text, lh_marks *marks);

typedef struct {
    lh_str text;
    float cost;
    lh_profile profile; /* the needs of the rules that made it */
} lh_variant;

typedef LH_VEC(lh_variant) lh_variants;

/* Runs a section over the variants: a rule with a cost adds new ones, unless it is marked
 * "always", and the others change them in place. Rules whose needs in `scope` are not met by
 * `marks` are passed over. */
void lh_section_vary(lh_pool *pool, const lh_section *section, const lh_marks *marks,
                     const lh_marks *scope, lh_variants *variants);
/* Keeps the cheapest of those with the same text and needs. */
void lh_variants_merge(lh_variants *variants);

#endif
