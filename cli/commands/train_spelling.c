#include "cli.h"

#include <lahga/codafy.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_train_spelling_options options = LAHGA_TRAIN_SPELLING_OPTIONS_INIT;
    options.informal = cli_operands(arguments, 0, SIZE_MAX);
    options.rules = cli_required(arguments, "rules");
    options.output = cli_required(arguments, "output");
    options.words = cli_list(arguments, "words");
    options.forms = cli_list(arguments, "forms");
    options.pairs = cli_list(arguments, "pairs");
    options.coda = cli_list(arguments, "coda");
    options.texts = cli_list(arguments, "text");
    options.standard = cli_list(arguments, "standard");
    options.encoding = cli_string(arguments, "encoding");
    options.progress = cli_progress();
    lahga_model *model = cli_open_model(arguments);
    lahga_error error;
    cli_check(lahga_train_spelling(model, &options, &error), &error);
    lahga_model_free(model);
}

const cli_command command_train_spelling = {
    "train spelling",
    "--rules FILE -o FOLDER [INFORMAL-TEXT]...",
    "Learn the word table, the letter edits and the everyday spelling",
    CLI_MODEL | CLI_OUTPUT | CLI_ENCODING,
    (const cli_option[]){
        {"output", "FOLDER", "the model folder to write spelling.lahga in"},
        {"rules", "FILE", "repairs, joins and the rules of coda-star"},
        {"words", "FILE", "typed words with the CODA that they must get (repeatable)"},
        {"forms", "FILE", "CODA forms with their other spellings (repeatable)"},
        {"pairs", "FILE", "rows of typed text TAB its CODA (repeatable)"},
        {"coda", "FILE", "text that is in CODA (repeatable)"},
        {"text", "FILE", "dialect text that is not informal (repeatable)"},
        {"standard", "FILE", "Standard Arabic text (repeatable)"},
        {0}},
    run};
