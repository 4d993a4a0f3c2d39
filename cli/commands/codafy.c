#include "cli.h"

#include <lahga/codafy.h>

static void run(const cli_arguments *arguments) {
    lahga_codafy_options options = LAHGA_CODAFY_OPTIONS_INIT;
    options.format = cli_format(arguments);
    options.spelling = cli_spelling(arguments);
    options.fast = cli_flag(arguments, "fast");
    options.no_cache = cli_flag(arguments, "no-cache");
    lahga_model *model = cli_open_model(arguments);
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_codafy_open(model, &options, &context, &error), &error);
    cli_stream(arguments, model, context);
}

const cli_command command_codafy = {
    "codafy",
    "[FILE]...",
    "Bring spontaneous Arabic-script spelling to CODA",
    CLI_TEXT_TASK,
    (const cli_option[]){{"spelling", "coda|coda-star", "the convention to write"},
                         {"fast", NULL, "leave the tagger out"},
                         {"format", "text|jsonl", "jsonl also lists each edit with its offsets"},
                         {0}},
    run};
