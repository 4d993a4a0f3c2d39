#include "cli.h"

#include <lahga/lexicon.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_train_lexicon_options options = LAHGA_TRAIN_LEXICON_OPTIONS_INIT;
    options.sources = cli_operands(arguments, 1, SIZE_MAX);
    options.grammar = cli_string(arguments, "grammar");
    options.encoding = cli_string(arguments, "encoding");
    options.output = cli_required(arguments, "output");
    options.texts = cli_list(arguments, "text");
    options.forms = cli_list(arguments, "forms");
    options.tagged = cli_list(arguments, "tagged");
    options.induced = cli_string(arguments, "induce");
    options.iterations = cli_count(arguments, "iterations", 1, 1000);
    options.progress = cli_progress();
    lahga_model *model = cli_open_model(arguments);
    lahga_error error;
    lahga_status status = lahga_train_lexicon(model, &options, &error);
    lahga_model_free(model);
    cli_check(status, &error);
}

static const cli_option options[] = {
    {"text", "FILE[=WEIGHT]", "raw text to count words in (repeatable)"},
    {"forms", "FILE", "a table of word forms, for their pronunciations (repeatable)"},
    {"tagged", "FILE", "rows of a word, its vowelled form, lemma and part of speech (repeatable)"},
    {"grammar", "FOLDER", "classes, affixes and rules to use in place of the model's"},
    {"induce", "FILE", "write the lemmas that the text suggests adding"},
    {"iterations", "N", "rounds of estimation (default 12)"},
    {"output", "FOLDER", "the model folder to write lexicon.lahga in"},
    {0}};

const cli_command command_train_lexicon = {
    "train lexicon",
    "--text FILE -o FOLDER SOURCE...",
    "Compile a lexicon and learn how likely its readings are",
    CLI_MODEL | CLI_OUTPUT | CLI_ENCODING,
    options,
    run};
