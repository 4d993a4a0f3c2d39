#include "cli.h"

#include <lahga/translit_training.h>

static void run(const cli_arguments *arguments) {
    lahga_synthesize_options options = LAHGA_SYNTHESIZE_OPTIONS_INIT;
    options.styles = cli_required(arguments, "styles");
    options.seed = cli_count(arguments, "seed", 0, 1000000000);
    lahga_model *model = cli_open_model(arguments);
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_synthesize_open(model, &options, &context, &error), &error);
    cli_stream(arguments, model, context);
}

static const cli_option options[] = {{"styles", "FILE", "how writers type each sound"},
                                     {"seed", "N", "another number gives other writers"},
                                     {0}};

const cli_command command_synthesize = {"synthesize",
                                        "--styles FILE [FILE]...",
                                        "Turn CODA text into labelled Arabizi, for training",
                                        CLI_MODEL | CLI_OUTPUT | CLI_ENCODING | CLI_THREADS,
                                        options,
                                        run};
