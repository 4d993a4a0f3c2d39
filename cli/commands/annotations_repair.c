#include "annotations.h"

static void run(const cli_arguments *arguments) {
    cli_annotate(arguments, lahga_annotations_repair);
}

const cli_command command_annotations_repair = {
    "annotations repair",
    "[TABLE]",
    "Correct the malformed analyses in an annotated corpus",
    CLI_MODEL | CLI_LEXICONS | CLI_OUTPUT | CLI_ENCODING,
    cli_annotations_options,
    run};
