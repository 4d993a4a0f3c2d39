/* The public functions that make a lexicon from its sources. */
#include "base/output.h"
#include "morphology/induce.h"
#include "morphology/priors.h"

#include <lahga/lexicon.h>

enum { DEFAULT_ITERATIONS = 12 };

typedef struct {
    const lh_grammar *grammar;
    lh_lemmas lemmas;
    lh_builder *builder;
} compiled;

static compiled compile(lh_pool *pool, lahga_model *model,
                        const lahga_lexicon_compile_options *options) {
    LH_REQUIRE(options->output);
    if (!options->sources.count)
        lh_fail(LAHGA_ERROR_ARGUMENT, "name at least one file of lemmas");
    const lh_lexicon *trained =
        options->grammar ? NULL : lh_model_get(model, &lh_lexicon_component);
    compiled c = {.grammar = trained ? lh_grammar_of(pool, trained)
                                     : lh_grammar_read(pool, options->grammar)};
    c.lemmas = lh_lemmas_read(pool, c.grammar, options->sources, options->encoding);
    if (!c.lemmas.count)
        lh_fail(LAHGA_ERROR_INPUT, "%s: there are no lemmas", options->sources.items[0]);
    c.builder = lh_compile(pool, c.grammar, c.lemmas, trained);
    return c;
}

lahga_status lahga_lexicon_compile(lahga_model *model, const lahga_lexicon_compile_options *options,
                                   lahga_error *error) {
    LH_ENTER(error);
    lahga_lexicon_compile_options o;
    LH_OPTIONS(o, options);
    lh_part_save(lh_builder_write(compile(lh_scratch(), model, &o).builder, lh_scratch()),
                 o.output);
    return lh_leave();
}

lahga_status lahga_train_lexicon(lahga_model *model, const lahga_train_lexicon_options *options,
                                 lahga_error *error) {
    LH_ENTER(error);
    lh_pool *pool = lh_scratch();
    lahga_train_lexicon_options o;
    LH_OPTIONS(o, options);
    lahga_lexicon_compile_options compiling = {sizeof compiling, o.sources, o.grammar, o.encoding,
                                               o.output};
    compiled c = compile(pool, model, &compiling);
    lh_evidence evidence = lh_evidence_read(pool, &o);
    const lh_lexicon *untrained =
        lh_lexicon_load(pool, lh_part_from_writer(pool, lh_builder_write(c.builder, pool)));
    lh_learn_priors(c.builder, untrained, &evidence,
                    o.iterations ? o.iterations : DEFAULT_ITERATIONS, &o.progress);
    lh_part_writer *trained = lh_builder_write(c.builder, pool);
    lh_part_save_in(trained, o.output);
    if (o.induced) {
        const lh_lexicon *lexicon = lh_lexicon_load(pool, lh_part_from_writer(pool, trained));
        lh_output *output = lh_output_open(pool, o.induced, NULL);
        lh_output_write(output, lh_induce(pool, lexicon, c.lemmas, &evidence.words));
        lh_output_commit(output);
    }
    return lh_leave();
}
