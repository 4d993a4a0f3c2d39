#include "cli.h"

#include <lahga/translit.h>

static void run(const cli_arguments *arguments) {
    lahga_translit_options options = LAHGA_TRANSLIT_OPTIONS_INIT;
    options.format = cli_format(arguments);
    options.spelling = cli_spelling(arguments);
    options.foreign = (lahga_foreign)cli_choice(arguments, "foreign");
    options.nbest = cli_count(arguments, "nbest", 1, LAHGA_MAX_NBEST);
    options.user_words = cli_string(arguments, "user-words");
    options.no_cache = cli_flag(arguments, "no-cache");
    lahga_model *model = cli_open_model(arguments);
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_translit_open(model, &options, &context, &error), &error);
    cli_stream(arguments, model, context);
}

static const cli_option options[] = {
    {"format", "text|tsv|jsonl", "running text, a row for each token, or an object a line"},
    {"spelling", "coda|coda-star|everyday", "the convention to write Arabic in"},
    {"foreign", "keep|translit", "leave foreign words as typed, or put them in Arabic script"},
    {"nbest", "N", "give up to N alternatives"},
    {"user-words", "FILE", "your own words and spellings"},
    {0}};

const cli_command command_translit = {"translit",    "[FILE]...", "Turn Arabizi into Arabic script",
                                      CLI_TEXT_TASK, options,     run};
