#include "cli.h"

#include <lahga/translit_training.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_train_arabizi_options options = LAHGA_TRAIN_ARABIZI_OPTIONS_INIT;
    options.labelled = cli_operands(arguments, 1, SIZE_MAX);
    options.output = cli_required(arguments, "output");
    options.forms = cli_list(arguments, "forms");
    options.synthetic = cli_list(arguments, "synthetic");
    options.texts = cli_list(arguments, "text");
    options.tune = cli_list(arguments, "tune");
    options.adjustment = cli_string(arguments, "adjustment");
    options.without = cli_choice_bits(arguments, "without");
    options.encoding = cli_string(arguments, "encoding");
    options.threads = cli_threads(arguments);
    options.progress = cli_progress();
    lahga_model *model = cli_open_model(arguments);
    lahga_error error;
    cli_check(lahga_train_arabizi(model, &options, &error), &error);
    lahga_model_free(model);
}

static const cli_option options[] = {
    {"output", "FOLDER", "the model folder to write arabizi.lahga in"},
    {"text", "FILE", "raw Arabic-script text to train a vocabulary from (repeatable)"},
    {"forms", "FILE", "a table of word forms (repeatable)"},
    {"synthetic", "FILE", "messages from `lahga synthesize` (repeatable)"},
    {"tune", "FILE", "messages to adjust the global weights to (repeatable)"},
    {"adjustment", "FILE", "where that adjustment is written, or without --tune, read from"},
    {"without", "lexicon|vocabulary|lookup|transducer|word-lm|token-lm|features",
     "leave these parts out (repeatable, or with commas); for another dialect, the lexicon"},
    {0}};

const cli_command command_train_arabizi = {"train arabizi",
                                           "-o FOLDER LABELLED...",
                                           "Train the Arabizi converter on messages or word pairs",
                                           CLI_MODEL | CLI_ENCODING | CLI_THREADS,
                                           options,
                                           run};
