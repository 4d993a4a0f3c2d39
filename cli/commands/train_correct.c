#include "cli.h"

#include <lahga/correct.h>

static void run(const cli_arguments *arguments) {
    cli_operands(arguments, 0, 0);
    lahga_train_correct_options options = LAHGA_TRAIN_CORRECT_OPTIONS_INIT;
    options.output = cli_required(arguments, "output");
    options.resources = cli_string(arguments, "resources");
    options.texts = cli_list(arguments, "text");
    options.words = cli_list(arguments, "words");
    options.m2 = cli_list(arguments, "m2");
    options.pairs = cli_list(arguments, "pairs");
    options.clean = cli_list(arguments, "clean");
    options.tune = cli_list(arguments, "tune");
    options.weights = cli_string(arguments, "weights");
    options.write_weights = cli_string(arguments, "write-weights");
    options.encoding = cli_string(arguments, "encoding");
    options.epochs = cli_count(arguments, "epochs", 1, 1000);
    options.most_ngrams = cli_count(arguments, "ngrams", 1, 1000000000);
    options.progress = cli_progress();
    lahga_model *model = options.resources ? NULL : cli_open_model(arguments);
    lahga_error error;
    lahga_status status = lahga_train_correct(model, &options, &error);
    lahga_model_free(model);
    cli_check(status, &error);
}

const cli_command command_train_correct = {
    "train correct",
    "-o FOLDER",
    "Train the corrector on your own examples or text",
    CLI_MODEL | CLI_OUTPUT | CLI_ENCODING,
    (const cli_option[]){
        {"output", "FOLDER", "the model folder to write correct.lahga in"},
        {"model", "FOLDER", "the model to start from, instead of the shipped one"},
        {"m2", "FILE", "examples in M2 (repeatable)"},
        {"pairs", "FILE", "examples as typed TAB corrected (repeatable)"},
        {"clean", "FILE", "right text to make examples of, with synthetic errors (repeatable)"},
        {"tune", "FILE", "M2 examples that move the weights but teach no words (repeatable)"},
        {"text", "FILE", "edited text to learn the language from afresh (repeatable)"},
        {"words", "FILE", "word TAB count, to go with --text (repeatable)"},
        {"resources", "FOLDER", "lists laid out as resources/msa, to go with --text"},
        {"weights", "FILE", "use these weights instead of fitting any"},
        {"write-weights", "FILE", "also write the weights as text"},
        {"epochs", "N", "passes over the examples (default 5)"},
        {"ngrams", "N", "the most word n-grams to keep (default 1200000)"},
        {0}},
    run};
