#include "cli.h"

#include <lahga/lm.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_eval_lm_options options = LAHGA_EVAL_LM_OPTIONS_INIT;
    options.texts = cli_operands(arguments, 1, SIZE_MAX);
    options.encoding = cli_string(arguments, "encoding");
    lahga_lm_options opening = LAHGA_LM_OPTIONS_INIT;
    opening.lm = cli_required(arguments, "lm");
    lahga_context *context;
    lahga_scores scores;
    lahga_error error;
    cli_check(lahga_lm_open(&opening, &context, &error), &error);
    cli_check(lahga_eval_lm(context, &options, &scores, &error), &error);
    lahga_context_free(context);
    cli_print_scores(arguments, &scores);
}

static const cli_option options[] = {
    {"lm", "FILE", "a compact or ARPA model"}, CLI_SCORES_FORMAT, {0}};

const cli_command command_eval_lm = {
    "eval lm", "--lm FILE TEXT...", "Measure a language model's perplexity", CLI_ENCODING, options,
    run};
