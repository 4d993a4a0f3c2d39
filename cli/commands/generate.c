#include "cli.h"

#include <lahga/morphology.h>

static void run(const cli_arguments *arguments) {
    lahga_generate_options options = LAHGA_GENERATE_OPTIONS_INIT;
    options.format = cli_format(arguments);
    options.reinflect = cli_flag(arguments, "reinflect");
    options.lexicons = cli_list(arguments, "lexicon");
    options.lexicons_only = cli_flag(arguments, "lexicons-only");
    lahga_model *model = cli_open_model(arguments);
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_generate_open(model, &options, &context, &error), &error);
    cli_stream(arguments, model, context);
}

static const cli_option options[] = {
    {"format", "text|tsv|jsonl", "how to write the forms"},
    {"reinflect", NULL, "lines begin with any form of a word, whose other features are kept"},
    {0}};

const cli_command command_generate = {"generate",
                                      "[FILE]...",
                                      "Inflect each line's lemma for its feature:value pairs",
                                      (CLI_TEXT_TASK & ~CLI_CACHE) | CLI_LEXICONS,
                                      options,
                                      run};
