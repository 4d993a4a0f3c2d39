#include "morphology/exchange/import.h"

#include "base/folder.h"
#include "morphology/exchange/importer.h"

#include <sys/stat.h>

/* Whether the second field begins as "form/TAG" does. */
static bool has_morphemes(lh_str line) {
    lh_cut(&line, '\t');
    lh_str field = lh_cut(&line, '\t');
    lh_cut(&field, '/');
    return field.length && field.data[0] >= 'A' && field.data[0] <= 'Z';
}

lahga_lexicon_format lh_detect_lexicon(const char *path, const char *encoding) {
    struct stat status;
    if (lh_is_folder(path))
        return stat(lh_format(lh_scratch(), "%s/dictStems", path).data, &status) == 0
                   ? LAHGA_LEXICON_BUCKWALTER
                   : LAHGA_LEXICON_AUTO;
    if (strcmp(path, "-") == 0 || (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) ||
        lh_is_part_file(path))
        return LAHGA_LEXICON_AUTO;
    lh_pool *pool = lh_pool_new(lh_scratch());
    lahga_lexicon_format format = LAHGA_LEXICON_AUTO;
    lh_str line;
    if (lh_read_entry(lh_reader_open(pool, path, encoding), &line))
        format = lh_starts(line, LH_STR("###")) ? LAHGA_LEXICON_CAMEL
                 : has_morphemes(line)          ? LAHGA_LEXICON_FULL_FORMS
                                                : format;
    lh_pool_free(pool);
    return format;
}

static lh_importer *read_lexicon(lh_pool *pool, const char *path, lahga_lexicon_format format,
                                 const char *encoding) {
    switch (format) {
    case LAHGA_LEXICON_CAMEL:
        return lh_read_camel_db(pool, path, encoding);
    case LAHGA_LEXICON_BUCKWALTER:
        return lh_read_buckwalter(pool, path, encoding);
    case LAHGA_LEXICON_FULL_FORMS:
        return lh_read_full_forms(pool, path, encoding);
    case LAHGA_LEXICON_AUTO:
        lh_fail(LAHGA_ERROR_INPUT,
                "%s: not recognized as a CAMeL database, a folder of Buckwalter tables or a "
                "full-form list; for a pipe, name the format",
                path);
    }
    lh_fail(LAHGA_ERROR_ARGUMENT, "unknown lexicon format");
}

lh_part_writer *lh_import_lexicon(lh_pool *pool, const char *path, lahga_lexicon_format format,
                                  const char *encoding) {
    lh_pool *work = lh_pool_new(pool);
    lh_importer *importer = read_lexicon(work, path, format, encoding);
    if (!importer->entries[LH_STEMS].count)
        lh_fail(LAHGA_ERROR_INPUT, "%s: the lexicon has no stems", path);
    lh_part_writer *writer = lh_builder_write(importer->builder, pool);
    lh_write_cells(importer, writer);
    lh_pool_free(work);
    return writer;
}

lahga_status lahga_lexicon_import(const lahga_lexicon_import_options *options, lahga_error *error) {
    LH_ENTER(error);
    lahga_lexicon_import_options o;
    LH_OPTIONS(o, options);
    const char *input = o.input, *output = o.output;
    LH_REQUIRE(input);
    LH_REQUIRE(output);
    lahga_lexicon_format format = o.format ? o.format : lh_detect_lexicon(input, o.encoding);
    lh_part_save(lh_import_lexicon(lh_scratch(), input, format, o.encoding), output);
    return lh_leave();
}
