/* Collects entries as CAMeL Tools' feature:value pairs, and the readers that supply them. */
#ifndef LH_IMPORTER_H
#define LH_IMPORTER_H

#include "morphology/builder.h"
#include "morphology/exchange/imported.h"
#include "text/reader.h"

typedef struct {
    uint32_t name, value; /* ids in the importer's strings */
} lh_stored_pair;

typedef LH_VEC(lh_stored_pair) lh_stored_pairs;

typedef struct {
    size_t first, count; /* among the importer's pairs */
    bool guess;
} lh_stored_entry;

typedef struct {
    lh_pool *pool, *entry_pool;
    lh_builder *builder;
    /* CAMeL Tools' conventions: alif, ya and ta marbuta are folded, and seams are mended. */
    bool camel;
    lh_names strings;
    lh_names order;   /* the features, as analyses list them */
    lh_names defined; /* those that are joined even where the stem lacks them */
    lh_stored_pairs pairs;
    LH_VEC(lh_stored_entry) entries[LH_TABLE_COUNT];
    bool has_token_rows;
    lh_pairs token_defaults[LH_TOKEN_ROWS];
} lh_importer;

lh_importer *lh_importer_new(lh_pool *pool, bool camel);
/* Defines and orders spaced feature names. */
void lh_importer_define(lh_importer *importer, const char *features);
/* Copies an entry, whose values are in Arabic script, and returns its id. */
uint32_t lh_importer_add(lh_importer *importer, lh_table table, lh_str category, lh_pairs pairs);
/* Adds a backoff stem, in which "NOAN" stands for the typed stem. */
void lh_importer_add_guess(lh_importer *importer, lh_str category, lh_pairs pairs, unsigned modes);
/* Leaves out a key that no typed word can match. */
void lh_importer_add_key(lh_importer *importer, lh_table table, uint32_t entry, lh_str letters);
/* Reads a line that holds two categories which go together. */
void lh_importer_allow(lh_importer *importer, const lh_reader *reader, lh_str line, lh_table first,
                       lh_table second);
/* Adds the sections that lh_imported_load reads. */
void lh_write_cells(lh_importer *importer, lh_part_writer *writer);

/* As lh_read_line, but fails on a control character other than tab. */
bool lh_read_table_line(lh_reader *reader, lh_str *line);

lh_importer *lh_read_camel_db(lh_pool *pool, const char *path, const char *encoding);
lh_importer *lh_read_buckwalter(lh_pool *pool, const char *folder, const char *encoding);
lh_importer *lh_read_full_forms(lh_pool *pool, const char *path, const char *encoding);

#endif
