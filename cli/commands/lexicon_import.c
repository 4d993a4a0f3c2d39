#include "cli.h"

#include <lahga/lexicon.h>

static void run(const cli_arguments *arguments) {
    lahga_lexicon_import_options options = LAHGA_LEXICON_IMPORT_OPTIONS_INIT;
    options.input = cli_operands(arguments, 1, 1).items[0];
    options.format = (lahga_lexicon_format)cli_choice(arguments, "from");
    options.encoding = cli_string(arguments, "encoding");
    options.output = cli_required(arguments, "output");
    lahga_error error;
    cli_check(lahga_lexicon_import(&options, &error), &error);
}

static const cli_option options[] = {
    {"from", "auto|camel|buckwalter|forms", "the format of the lexicon; a pipe needs it named"},
    {"output", "FILE", "the compiled lexicon to write"},
    {0}};

const cli_command command_lexicon_import = {
    "lexicon import",
    "-o FILE LEXICON",
    "Compile a CAMeL database, Buckwalter tables or a full-form list",
    CLI_OUTPUT | CLI_ENCODING,
    options,
    run};
