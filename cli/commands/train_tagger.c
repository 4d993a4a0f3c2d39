#include "cli.h"

#include <lahga/tag.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_train_tagger_options options = LAHGA_TRAIN_TAGGER_OPTIONS_INIT;
    options.labelled = cli_operands(arguments, 1, SIZE_MAX);
    options.texts = cli_list(arguments, "text");
    options.encoding = cli_string(arguments, "encoding");
    options.lexicons = cli_list(arguments, "lexicon");
    options.lexicons_only = cli_flag(arguments, "lexicons-only");
    options.epochs = cli_count(arguments, "epochs", 1, 1000);
    options.output = cli_required(arguments, "output");
    options.progress = cli_progress();
    lahga_model *model = cli_open_model(arguments);
    lahga_error error;
    lahga_status status = lahga_train_tagger(model, &options, &error);
    lahga_model_free(model);
    cli_check(status, &error);
}

static const cli_option options[] = {
    {"text", "FILE", "raw text to self-train on (repeatable)"},
    {"epochs", "N", "passes over the labelled sentences (default 4)"},
    {"output", "FOLDER", "the model folder to write tagger.lahga in"},
    {0}};

const cli_command command_train_tagger = {
    "train tagger",
    "-o FOLDER LABELLED...",
    "Learn to choose readings from labelled sentences and raw text",
    CLI_MODEL | CLI_LEXICONS | CLI_OUTPUT | CLI_ENCODING,
    options,
    run};
