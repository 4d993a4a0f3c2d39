#include "cli.h"

#include <lahga/correct.h>

static void run(const cli_arguments *arguments) {
    lahga_paths files = cli_operands(arguments, 2, 2);
    lahga_eval_m2_options options = LAHGA_EVAL_M2_OPTIONS_INIT;
    options.gold = files.items[0];
    options.system = files.items[1];
    options.encoding = cli_string(arguments, "encoding");
    options.beta = cli_number(arguments, "beta", 0.01, 100);
    options.max_unchanged_words = (int)cli_count(arguments, "max-unchanged-words", 0, 100);
    if (cli_string(arguments, "max-unchanged-words") && !options.max_unchanged_words)
        options.max_unchanged_words = -1;
    options.progress = cli_progress();
    lahga_scores scores;
    lahga_error error;
    cli_check(lahga_eval_m2(&options, &scores, &error), &error);
    cli_print_scores(arguments, &scores);
}

const cli_command command_eval_m2 = {
    "eval m2",
    "GOLD SYSTEM",
    "Score corrected, tokenized lines against an M2 file by MaxMatch",
    CLI_ENCODING,
    (const cli_option[]){
        CLI_SCORES_FORMAT,
        {"beta", "NUMBER", "the F-score that chooses among annotators (default 0.5)"},
        {"max-unchanged-words", "N", "the most unchanged words inside one edit (default 2)"},
        {0}},
    run};
