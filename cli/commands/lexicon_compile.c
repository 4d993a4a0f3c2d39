#include "cli.h"

#include <lahga/lexicon.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_lexicon_compile_options options = LAHGA_LEXICON_COMPILE_OPTIONS_INIT;
    options.sources = cli_operands(arguments, 1, SIZE_MAX);
    options.grammar = cli_string(arguments, "grammar");
    options.encoding = cli_string(arguments, "encoding");
    options.output = cli_required(arguments, "output");
    lahga_model *model = cli_open_model(arguments);
    lahga_error error;
    lahga_status status = lahga_lexicon_compile(model, &options, &error);
    lahga_model_free(model);
    cli_check(status, &error);
}

static const cli_option options[] = {
    {"grammar", "FOLDER", "classes, affixes and rules to use in place of the model's"},
    {"output", "FILE", "the compiled lexicon to write"},
    {0}};

const cli_command command_lexicon_compile = {"lexicon compile",
                                             "-o FILE SOURCE...",
                                             "Compile files of lemmas into a lexicon",
                                             CLI_MODEL | CLI_OUTPUT | CLI_ENCODING,
                                             options,
                                             run};
