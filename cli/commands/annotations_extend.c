#include "annotations.h"

static void run(const cli_arguments *arguments) {
    cli_annotate(arguments, lahga_annotations_extend);
}

const cli_command command_annotations_extend = {"annotations extend",
                                                "[TABLE]",
                                                "Fill in full analyses from partial annotations",
                                                CLI_MODEL | CLI_LEXICONS | CLI_OUTPUT |
                                                    CLI_ENCODING,
                                                cli_annotations_options,
                                                run};
