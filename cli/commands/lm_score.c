#include "cli.h"

#include <lahga/lm.h>

static void run(const cli_arguments *arguments) {
    lahga_lm_options options = LAHGA_LM_OPTIONS_INIT;
    options.lm = cli_required(arguments, "lm");
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_lm_open(&options, &context, &error), &error);
    cli_stream(arguments, NULL, context);
}

static const cli_option options[] = {{"lm", "FILE", "a compact or ARPA model"}, {0}};

const cli_command command_lm_score = {"lm score",
                                      "--lm FILE [FILE]...",
                                      "Give each line's log10 probability",
                                      CLI_OUTPUT | CLI_ENCODING | CLI_THREADS | CLI_TABLE,
                                      options,
                                      run};
