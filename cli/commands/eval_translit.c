#include "cli.h"

#include <lahga/translit_training.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_eval_translit_options options = LAHGA_EVAL_TRANSLIT_OPTIONS_INIT;
    options.gold = cli_operands(arguments, 1, SIZE_MAX);
    options.encoding = cli_string(arguments, "encoding");
    options.mistakes = cli_string(arguments, "mistakes");
    lahga_model *model = cli_open_model(arguments);
    lahga_context *context;
    lahga_scores scores;
    lahga_error error;
    cli_check(lahga_translit_open(model, NULL, &context, &error), &error);
    cli_check(lahga_eval_translit(context, &options, &scores, &error), &error);
    lahga_context_free(context);
    lahga_model_free(model);
    cli_print_scores(arguments, &scores);
}

static const cli_option options[] = {
    CLI_SCORES_FORMAT, {"mistakes", "FILE", "list the wrongly converted tokens there"}, {0}};

const cli_command command_eval_translit = {
    "eval translit",          "GOLD...", "Score the Arabizi converter on labelled messages",
    CLI_MODEL | CLI_ENCODING, options,   run};
