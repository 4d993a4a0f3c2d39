/* Reading annotated words: UniMorph rows or CoNLL-U. */
#ifndef LH_EXAMPLES_H
#define LH_EXAMPLES_H

#include "base/str.h"

/* The most bytes in a bundle of features. */
enum { LH_MAX_FEATURES = 1024 };

typedef struct {
    lh_str lemma, form, features;
    lh_str stem; /* a view into `form` when it was written prefix+stem+suffix, else empty */
} lh_example;

typedef LH_VEC(lh_example) lh_examples;

typedef struct {
    const char *encoding, *select, *ignore;
} lh_example_options;

/* No paths means standard input. */
lh_examples lh_read_examples(lh_pool *pool, lahga_paths paths, lh_example_options options);
/* About `wanted` distinct examples, taken by lemma so that paradigms stay as full as they are. */
lh_examples lh_sample_examples(lh_pool *pool, lh_examples all, size_t wanted);

#endif
