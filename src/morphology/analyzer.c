#include "morphology/analyzer.h"

#include "morphology/compiler.h"
#include "morphology/exchange/import.h"

static const lh_lexicon *compile_source(lh_pool *pool, lahga_model *model, const char *path) {
    const lh_lexicon *shipped = lh_model_get(model, &lh_lexicon_component);
    lh_pool *work = lh_pool_new(pool);
    const lh_grammar *grammar = lh_grammar_of(work, shipped);
    lh_lemmas lemmas = lh_lemmas_read(work, grammar, (lahga_paths){&path, 1}, NULL);
    lh_part_writer *writer = lh_builder_write(lh_compile(work, grammar, lemmas, shipped), pool);
    lh_pool_free(work);
    return lh_lexicon_load(pool, lh_part_from_writer(pool, writer));
}

static const lh_lexicon *open_file(lh_pool *pool, lahga_model *model, const char *path) {
    const lh_component *kind = &lh_lexicon_component;
    if (lh_is_part_file(path))
        return lh_lexicon_load(pool, lh_part_open(pool, path, kind->kind, kind->version));
    lahga_lexicon_format format = lh_detect_lexicon(path, NULL);
    if (format == LAHGA_LEXICON_AUTO)
        return compile_source(pool, model, path);
    lh_part_writer *writer = lh_import_lexicon(pool, path, format, NULL);
    return lh_lexicon_load(pool, lh_part_from_writer(pool, writer));
}

lh_analyzer lh_analyzer_open(lh_pool *pool, lahga_model *model, lahga_paths files,
                             bool files_only) {
    const lh_component *kind = &lh_lexicon_component;
    lh_analyzer analyzer = {0};
    if (files_only && !files.count)
        lh_fail(LAHGA_ERROR_ARGUMENT, "leaving out the model's lexicon needs another lexicon");
    if (!files_only)
        LH_PUSH(pool, analyzer, (const lh_lexicon *)lh_model_get(model, kind));
    LH_EACH (i, files)
        LH_PUSH(pool, analyzer, open_file(pool, model, files.items[i]));
    return analyzer;
}
