#include "cli.h"

#include <lahga/translit_training.h>
#include <stdlib.h>

enum { MOST_TEXTS = 256 };

static void read_weights(const char *list, double *weights, size_t count) {
    for (size_t i = 0; i < count; i++) {
        char *end;
        weights[i] = strtod(list, &end);
        if (end == list || *end != (i + 1 < count ? ',' : '\0'))
            cli_usage_error("--weights takes one number for each text, with commas between");
        list = end + 1;
    }
}

static void run(const cli_arguments *arguments) {
    lahga_train_vocabulary_options options = LAHGA_TRAIN_VOCABULARY_OPTIONS_INIT;
    options.texts = cli_operands(arguments, 1, MOST_TEXTS);
    options.output = cli_required(arguments, "output");
    double weights[MOST_TEXTS];
    if (cli_flag(arguments, "weights")) {
        read_weights(cli_string(arguments, "weights"), weights, options.texts.count);
        options.weights = weights;
    }
    options.forms = cli_list(arguments, "forms");
    options.no_lexicon = cli_flag(arguments, "no-lexicon");
    options.most_ngrams = cli_count(arguments, "ngrams", 1, 1000000000);
    options.encoding = cli_string(arguments, "encoding");
    options.progress = cli_progress();
    lahga_model *model = cli_open_model(arguments);
    lahga_error error;
    cli_check(lahga_train_vocabulary(model, &options, &error), &error);
    lahga_model_free(model);
}

static const cli_option options[] = {
    {"output", "FOLDER", "the model folder to write vocabulary.lahga in"},
    {"weights", "W,W...", "each text's share of the mixture (default equal)"},
    {"forms", "FILE", "a table of word forms (repeatable)"},
    {"no-lexicon", NULL, "do not analyze the words, as for another dialect"},
    {"ngrams", "N", "the most n-grams in each language model (default 350000)"},
    {0}};

const cli_command command_train_vocabulary = {
    "train vocabulary",
    "-o FOLDER TEXT...",
    "Count the words and n-grams that the converter chooses among",
    CLI_MODEL | CLI_ENCODING,
    options,
    run};
