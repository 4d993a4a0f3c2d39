#include "cli.h"

#include <lahga/correct.h>

static void run(const cli_arguments *arguments) {
    cli_operands(arguments, 0, 0);
    lahga_train_correct_options options = LAHGA_TRAIN_CORRECT_OPTIONS_INIT;
    options.output = cli_required(arguments, "output");
    options.resources = cli_string(arguments, "resources");
    options.text = cli_list(arguments, "text");
    options.words = cli_list(arguments, "words");
    options.m2 = cli_list(arguments, "m2");
    options.parallel = cli_list(arguments, "parallel");
    options.clean = cli_list(arguments, "clean");
    options.tune = cli_list(arguments, "tune");
    options.weights = cli_string(arguments, "weights");
    options.write_weights = cli_string(arguments, "write-weights");
    options.encoding = cli_string(arguments, "encoding");
    options.epochs = cli_count(arguments, "epochs", 1, 1000);
    options.ngrams = cli_count(arguments, "ngrams", 1, 1000000000);
    options.progress = cli_progress();
    options.base = options.resources ? NULL : cli_open_model(arguments);
    lahga_error error;
    lahga_status status = lahga_train_correct(&options, &error);
    lahga_model_free(options.base);
    cli_check(status, &error);
}

const cli_command command_train_correct = {
    "train correct",
    "-o FOLDER",
    "Train the corrector on your own examples or text",
    CLI_MODEL | CLI_OUTPUT | CLI_ENCODING,
    (const cli_option[]){
        {"output", "FOLDER", "where to write correct.lahga"},
        {"model", "FOLDER", "the model to start from, instead of the shipped one"},
        {"m2", "FILE", "examples in M2 (repeatable, as all inputs are)"},
        {"parallel", "FILE", "examples as typed TAB corrected"},
        {"clean", "FILE", "right text to make examples of, with synthetic errors"},
        {"tune", "FILE", "M2 examples that move the weights but teach no words"},
        {"text", "FILE", "edited text to learn the language from afresh"},
        {"words", "FILE", "word TAB count, to go with --text"},
        {"resources", "FOLDER", "lists laid out as resources/msa, to go with --text"},
        {"weights", "FILE", "use these weights instead of fitting any"},
        {"write-weights", "FILE", "also write the weights as text"},
        {"epochs", "N", "passes over the examples (default 5)"},
        {"ngrams", "N", "the most word n-grams to keep (default 1200000)"},
        {0}},
    run};
