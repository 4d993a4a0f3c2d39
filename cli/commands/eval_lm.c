#include "cli.h"

#include <lahga/lm.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_paths texts = cli_operands(arguments, 1, SIZE_MAX);
    lahga_context *context;
    lahga_scores scores;
    lahga_error error;
    cli_check(lahga_lm_open(cli_required(arguments, "lm"), &context, &error), &error);
    cli_check(lahga_eval_lm(context, texts, cli_string(arguments, "encoding"), &scores, &error),
              &error);
    lahga_context_free(context);
    cli_print_scores(arguments, &scores);
}

static const cli_option options[] = {
    {"lm", "FILE", "a compact or ARPA model"}, CLI_SCORES_FORMAT, {0}};

const cli_command command_eval_lm = {
    "eval lm", "TEXT...", "Measure a language model's perplexity", CLI_ENCODING, options, run};
