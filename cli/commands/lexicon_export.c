#include "cli.h"

#include <lahga/lexicon.h>

static void run(const cli_arguments *arguments) {
    lahga_paths files = cli_operands(arguments, 0, 1);
    lahga_lexicon_export_options options = LAHGA_LEXICON_EXPORT_OPTIONS_INIT;
    options.lexicon = files.count ? files.items[0] : NULL;
    options.output = cli_string(arguments, "output");
    options.stream = stdout;
    lahga_model *model = cli_open_model(arguments);
    lahga_error error;
    lahga_status status = lahga_lexicon_export(model, &options, &error);
    lahga_model_free(model);
    cli_check(status, &error);
}

const cli_command command_lexicon_export = {
    "lexicon export",       "[LEXICON]", "Write a lexicon as a database for CAMeL Tools",
    CLI_MODEL | CLI_OUTPUT, NULL,        run};
