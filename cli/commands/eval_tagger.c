#include "cli.h"

#include <lahga/tag.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_eval_tagger_options options = LAHGA_EVAL_TAGGER_OPTIONS_INIT;
    options.gold = cli_operands(arguments, 1, SIZE_MAX);
    options.encoding = cli_string(arguments, "encoding");
    options.lexicons = cli_list(arguments, "lexicon");
    options.lexicons_only = cli_flag(arguments, "lexicons-only");
    options.mistakes = cli_string(arguments, "mistakes");
    lahga_model *model = cli_open_model(arguments);
    lahga_scores scores;
    lahga_error error;
    lahga_status status = lahga_eval_tagger(model, &options, &scores, &error);
    lahga_model_free(model);
    cli_check(status, &error);
    cli_print_scores(arguments, &scores);
}

static const cli_option options[] = {
    {"mistakes", "FILE", "list the wrongly tagged words there"}, CLI_SCORES_FORMAT, {0}};

const cli_command command_eval_tagger = {"eval tagger",
                                         "GOLD...",
                                         "Score the tagger on labelled sentences",
                                         CLI_MODEL | CLI_LEXICONS | CLI_ENCODING,
                                         options,
                                         run};
