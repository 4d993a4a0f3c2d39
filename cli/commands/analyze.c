#include "cli.h"

#include <lahga/morphology.h>

static void run(const cli_arguments *arguments) {
    lahga_analyze_options options = LAHGA_ANALYZE_OPTIONS_INIT;
    options.format = cli_format(arguments);
    options.backoff = (lahga_backoff)cli_choice(arguments, "backoff");
    options.lexicons = cli_list(arguments, "lexicon");
    options.lexicons_only = cli_flag(arguments, "lexicons-only");
    options.no_cache = cli_flag(arguments, "no-cache");
    lahga_model *model = cli_open_model(arguments);
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_analyze_open(model, &options, &context, &error), &error);
    cli_stream(arguments, model, context);
}

static const cli_option options[] = {
    {"format", "text|tsv|jsonl", "how to write the readings"},
    {"backoff", "none|prop|all|add-prop|add-all",
     "guess names, or any stem, for words without a reading; add- guesses for every word"},
    {0}};

const cli_command command_analyze = {
    "analyze", "[FILE]...", "List every reading of each word", CLI_TEXT_TASK | CLI_LEXICONS,
    options,   run};
