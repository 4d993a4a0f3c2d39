#include "cli.h"

#include <lahga/tag.h>

static void run(const cli_arguments *arguments) {
    lahga_tokenize_options options = LAHGA_TOKENIZE_OPTIONS_INIT;
    options.scheme = (lahga_scheme)cli_choice(arguments, "scheme");
    options.lexicons = cli_list(arguments, "lexicon");
    options.lexicons_only = cli_flag(arguments, "lexicons-only");
    options.pretokenized = cli_flag(arguments, "pretokenized");
    options.no_cache = cli_flag(arguments, "no-cache");
    lahga_model *model = cli_open_model(arguments);
    lahga_context *context;
    lahga_error error;
    cli_check(cli_flag(arguments, "detokenize")
                  ? lahga_detokenize_open(model, &options, &context, &error)
                  : lahga_tokenize_open(model, &options, &context, &error),
              &error);
    cli_stream(arguments, model, context);
}

static const cli_option options[] = {
    {"scheme", "d3|d1|d2|atb|morph", "what to split off"},
    {"detokenize", NULL, "join that scheme's tokens back into words"},
    {"pretokenized", NULL, "take each run without white space as one token"},
    {0}};

const cli_command command_tokenize = {"tokenize",
                                      "[FILE]...",
                                      "Split clitics off words, or join them again",
                                      CLI_TEXT_TASK | CLI_LEXICONS,
                                      options,
                                      run};
