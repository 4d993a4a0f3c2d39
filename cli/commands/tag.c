#include "cli.h"

#include <lahga/tag.h>

static void run(const cli_arguments *arguments) {
    lahga_tag_options options = LAHGA_TAG_OPTIONS_INIT;
    options.format = cli_format(arguments);
    options.lexicons = cli_list(arguments, "lexicon");
    options.lexicons_only = cli_flag(arguments, "lexicons-only");
    options.pretokenized = cli_flag(arguments, "pretokenized");
    options.no_cache = cli_flag(arguments, "no-cache");
    lahga_model *model = cli_open_model(arguments);
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_tag_open(model, &options, &context, &error), &error);
    cli_stream(arguments, model, context);
}

static const cli_option options[] = {
    {"format", "conllu|tsv|jsonl|farasa", "how to write the tagged words"},
    {"pretokenized", NULL, "take each run without white space as one token"},
    {0}};

const cli_command command_tag = {"tag",
                                 "[FILE]...",
                                 "Choose each word's reading in its sentence",
                                 CLI_TEXT_TASK | CLI_LEXICONS,
                                 options,
                                 run};
