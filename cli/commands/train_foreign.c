#include "cli.h"

#include <lahga/translit_training.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_train_foreign_options options = LAHGA_TRAIN_FOREIGN_OPTIONS_INIT;
    options.words = cli_operands(arguments, 1, SIZE_MAX);
    options.output = cli_required(arguments, "output");
    options.pairs = cli_list(arguments, "pairs");
    options.encoding = cli_string(arguments, "encoding");
    lahga_model *model = cli_open_model(arguments);
    lahga_error error;
    cli_check(lahga_train_foreign(model, &options, &error), &error);
    lahga_model_free(model);
}

static const cli_option options[] = {
    {"output", "FOLDER", "the model folder to write foreign.lahga in"},
    {"pairs", "FILE", "foreign words with their spellings in Arabic script (repeatable)"},
    {0}};

const cli_command command_train_foreign = {"train foreign",
                                           "-o FOLDER WORDS...",
                                           "Learn the foreign words that Arabizi mixes in",
                                           CLI_MODEL | CLI_ENCODING,
                                           options,
                                           run};
