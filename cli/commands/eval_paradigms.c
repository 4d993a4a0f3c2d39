#include "cli.h"

#include <lahga/paradigms.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_eval_paradigms_options options = LAHGA_EVAL_PARADIGMS_OPTIONS_INIT;
    options.classes = cli_required(arguments, "classes");
    options.gold = cli_operands(arguments, 0, SIZE_MAX);
    options.encoding = cli_string(arguments, "encoding");
    options.select = cli_string(arguments, "select");
    options.ignore = cli_string(arguments, "ignore");
    lahga_scores scores;
    lahga_error error;
    cli_check(lahga_eval_paradigms(&options, &scores, &error), &error);
    cli_print_scores(arguments, &scores);
}

const cli_command command_eval_paradigms = {
    "eval paradigms",
    "--classes FILE [GOLD]...",
    "Score learned classes on UniMorph rows or CoNLL-U",
    CLI_ENCODING,
    (const cli_option[]){{"classes", "FILE", "what `paradigms learn` wrote"},
                         {"select", "FEATURES", "score only the words that have all of these"},
                         {"ignore", "NAMES", "drop these features"},
                         CLI_SCORES_FORMAT,
                         {0}},
    run};
