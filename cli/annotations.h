/* What the two annotations commands share. */
#ifndef CLI_ANNOTATIONS_H
#define CLI_ANNOTATIONS_H

#include "cli.h"

#include <lahga/annotations.h>

typedef lahga_status cli_annotator(lahga_model *model, const lahga_annotations_options *options,
                                   lahga_scores *counts, lahga_error *error);

extern const cli_option cli_annotations_options[];

void cli_annotate(const cli_arguments *arguments, cli_annotator *annotate);

#endif
