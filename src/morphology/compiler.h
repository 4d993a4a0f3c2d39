/* From a grammar and lemmas in source form to the six tables. */
#ifndef LH_COMPILER_H
#define LH_COMPILER_H

#include "morphology/builder.h"
#include "morphology/grammar.h"

/* In nats: what a stem costs before training. */
enum { LH_STEM_COST = 12 };

typedef struct {
    lh_str form, pos, class, gloss;
    lh_str origin; /* the written lemma that it derives from, which say= and alt= describe */
    lh_extras extras;
} lh_lemma;

typedef LH_VEC(lh_lemma) lh_lemmas;

/* Checks the lines of each file, and of the *.tsv files of each folder. */
lh_lemmas lh_lemmas_read(lh_pool *pool, const lh_grammar *grammar, lahga_paths sources,
                         const char *encoding);

/* Fails as compiling the reader's line would. */
void lh_check_lemma(lh_pool *pool, const lh_grammar *grammar, const lh_reader *reader, lh_str line);

/* With `trained`, a lexicon of the same grammar, affixes take their costs from it. */
lh_builder *lh_compile(lh_pool *pool, const lh_grammar *grammar, lh_lemmas lemmas,
                       const lh_lexicon *trained);

/* Turns the letters that the lemma's any= or root= names into a backoff stem's placeholders. */
lh_str lh_with_placeholders(lh_pool *pool, const lh_lemma *lemma, lh_str form);

/* What follows is shared by the compiler's own files. */

typedef LH_VEC(lh_profile) lh_profiles;

typedef struct {
    lh_pool *pool;
    const lh_grammar *grammar;
    lh_builder *builder;
    /* By category. An affix fits if any of its profiles does; these differ only in what they need
     * of the stem. */
    LH_VEC(lh_profiles) affix_profiles[LH_TABLE_COUNT];
    lh_marks needed; /* the marks that affixes ask of stems */
    lh_names stem_profiles, stem_behaviours;
    lh_strs stem_categories; /* by profile */
} lh_compiler;

void lh_compile_affixes(lh_compiler *compiler, lh_table table, const lh_lexicon *trained);
/* Adds the stems of a lemma. `pool` is for scratch. */
void lh_compile_stems(lh_compiler *compiler, lh_pool *pool, const lh_lemma *lemma);

lh_str lh_category_name(lh_pool *pool, lh_table table, size_t number);
/* The category of the stems with this profile; empty if no word can be made of them. */
lh_str lh_stem_category(lh_compiler *compiler, const lh_profile *profile);

/* The marks, needs and features that a lemma's fields give to each of its stems. */
lh_extras lh_lemma_defaults(lh_pool *pool, const lh_grammar *grammar, const lh_lemma *lemma);

/* A form that a line of a class makes from a lemma. */
typedef struct {
    const lh_class_line *line;
    lh_str form;
    lh_profile profile;
} lh_class_form;

typedef LH_VEC(lh_class_form) lh_class_forms;

/* The forms of the lines that derive lemmas, or of those that give stems. */
lh_class_forms lh_lemma_forms(lh_pool *pool, const lh_grammar *grammar, const lh_lemma *lemma,
                              const lh_profile *defaults, bool derived);

#endif
