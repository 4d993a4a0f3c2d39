#include "cli.h"

#include <lahga/codafy.h>

static void run(const cli_arguments *arguments) {
    lahga_eval_coda_options options = LAHGA_EVAL_CODA_OPTIONS_INIT;
    options.gold = cli_operands(arguments, 1, 1).items[0];
    options.encoding = cli_string(arguments, "encoding");
    options.spelling = cli_spelling(arguments);
    options.fast = cli_flag(arguments, "fast");
    options.compare = cli_flag(arguments, "compare");
    options.progress = cli_progress();
    lahga_model *model = cli_open_model(arguments);
    lahga_scores scores;
    lahga_error error;
    cli_check(lahga_eval_coda(model, &options, &scores, &error), &error);
    cli_print_scores(arguments, &scores);
    lahga_model_free(model);
}

const cli_command command_eval_coda = {
    "eval coda",
    "GOLD",
    "Score codafy on rows of typed text and its CODA",
    CLI_MODEL | CLI_ENCODING,
    (const cli_option[]){{"spelling", "coda|coda-star", "the convention of the gold text"},
                         {"fast", NULL, "leave the tagger out"},
                         {"compare", NULL, "give the word error rate of each method"},
                         CLI_SCORES_FORMAT,
                         {0}},
    run};
