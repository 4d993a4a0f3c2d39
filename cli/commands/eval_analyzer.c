#include "cli.h"

#include <lahga/morphology.h>

static void run(const cli_arguments *arguments) {
    lahga_eval_analyzer_options options = LAHGA_EVAL_ANALYZER_OPTIONS_INIT;
    options.gold = cli_operands(arguments, 1, 1).items[0];
    options.encoding = cli_string(arguments, "encoding");
    options.lexicons = cli_list(arguments, "lexicon");
    options.lexicons_only = cli_flag(arguments, "lexicons-only");
    lahga_model *model = cli_open_model(arguments);
    lahga_scores scores;
    lahga_error error;
    lahga_status status = lahga_eval_analyzer(model, &options, &scores, &error);
    lahga_model_free(model);
    cli_check(status, &error);
    cli_print_scores(arguments, &scores);
}

static const cli_option options[] = {CLI_SCORES_FORMAT, {0}};

const cli_command command_eval_analyzer = {"eval analyzer",
                                           "GOLD",
                                           "Measure coverage, recall and ambiguity on a treebank",
                                           CLI_MODEL | CLI_LEXICONS | CLI_ENCODING,
                                           options,
                                           run};
