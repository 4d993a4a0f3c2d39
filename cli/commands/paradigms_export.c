#include "cli.h"

#include <lahga/paradigms.h>

static void run(const cli_arguments *arguments) {
    lahga_paradigms_export_options options = LAHGA_PARADIGMS_EXPORT_OPTIONS_INIT;
    cli_operands(arguments, 0, 0);
    options.classes = cli_required(arguments, "classes");
    options.mapping = cli_required(arguments, "mapping");
    options.output = cli_string(arguments, "output");
    options.stream = stdout;
    lahga_error error;
    lahga_model *model = cli_open_model(arguments);
    lahga_status status = lahga_paradigms_export(model, &options, &error);
    lahga_model_free(model);
    cli_check(status, &error);
}

const cli_command command_paradigms_export = {
    "paradigms export",
    "--classes FILE --mapping FILE",
    "Write learned lemmas as lexicon source for the analyzer",
    CLI_MODEL | CLI_OUTPUT,
    (const cli_option[]){{"classes", "FILE", "what `paradigms learn` wrote"},
                         {"mapping", "FILE", "which cells fill which fields of the lexicon"},
                         {0}},
    run};
