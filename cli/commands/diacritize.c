#include "cli.h"

#include <lahga/tag.h>

static void run(const cli_arguments *arguments) {
    lahga_diacritize_options options = LAHGA_DIACRITIZE_OPTIONS_INIT;
    options.lexicons = cli_list(arguments, "lexicon");
    options.lexicons_only = cli_flag(arguments, "lexicons-only");
    options.keep_letters = cli_flag(arguments, "keep-letters");
    options.no_cache = cli_flag(arguments, "no-cache");
    lahga_model *model = cli_open_model(arguments);
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_diacritize_open(model, &options, &context, &error), &error);
    cli_stream(arguments, model, context);
}

static const cli_option options[] = {
    {"keep-letters", NULL, "vowel the words as typed, not their CODA spelling"}, {0}};

const cli_command command_diacritize = {
    "diacritize", "[FILE]...", "Write each word with its vowels", CLI_TEXT_TASK | CLI_LEXICONS,
    options,      run};
