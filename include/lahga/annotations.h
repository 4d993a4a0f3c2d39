/* Mending and enriching a morphologically annotated corpus, after Eskander et al. (2013).
 * docs/annotations.md gives the table's format and the report's. */
#ifndef LAHGA_ANNOTATIONS_H
#define LAHGA_ANNOTATIONS_H

#include "core.h"

typedef struct lahga_annotations_options {
    size_t size;
    const char *input; /* NULL or "-" is standard input */
    const char *encoding;
    const char *columns;  /* for a table without a header: "RAW,DIAC,MORPH,POS,LEM" by default */
    bool buckwalter;      /* RAW is in Buckwalter letters, and so are the cells that are filled */
    lahga_paths lexicons; /* compiled or source files, merged with the model's lexicon */
    bool lexicons_only;   /* leave the model's lexicon out */
    const char *output;   /* replaced only once it is complete */
    FILE *stream;         /* written to when `output` is NULL */
    const char *report;
    FILE *report_stream; /* written to when `report` is NULL; without either there is no report */
    lahga_progress progress;
} lahga_annotations_options;

#define LAHGA_ANNOTATIONS_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_annotations_options)

/* In both functions a malformed row is no error: it is reported, and written as it was read.
 * `counts` may be NULL. */

/* Corrects the analyses that the lexicons do not have. Counts the "rows", and among them the
 * "sound", the "repaired", the "unknown" that were left alone, and the "malformed". */
LAHGA_API lahga_status lahga_annotations_repair(lahga_model *model,
                                                const lahga_annotations_options *options,
                                                lahga_scores *counts, lahga_error *error);

/* Fills in full analyses that agree with the cells given. Counts the "rows", and among them the
 * "matched", those with a "guessed" stem, the "approximate" and the "malformed". */
LAHGA_API lahga_status lahga_annotations_extend(lahga_model *model,
                                                const lahga_annotations_options *options,
                                                lahga_scores *counts, lahga_error *error);

#endif
