#include "cli.h"

#include <lahga/conversations.h>

static void run(const cli_arguments *arguments) {
    lahga_paths files = cli_operands(arguments, 2, 2);
    lahga_eval_agreement_options options = LAHGA_EVAL_AGREEMENT_OPTIONS_INIT;
    options.first = files.items[0];
    options.second = files.items[1];
    options.encoding = cli_string(arguments, "encoding");
    options.disagreements = cli_string(arguments, "disagreements");
    lahga_scores scores;
    lahga_error error;
    cli_check(lahga_eval_agreement(&options, &scores, &error), &error);
    cli_print_scores(arguments, &scores);
}

static const cli_option options[] = {
    CLI_SCORES_FORMAT, {"disagreements", "FILE", "list them there"}, {0}};

const cli_command command_eval_agreement = {
    "eval agreement", "FIRST SECOND", "Compare two annotators' labels of the same Arabizi",
    CLI_ENCODING,     options,        run};
