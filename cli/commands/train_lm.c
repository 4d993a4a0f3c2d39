#include "cli.h"

#include <lahga/lm.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_train_lm_options options = LAHGA_TRAIN_LM_OPTIONS_INIT;
    options.inputs = cli_operands(arguments, 1, SIZE_MAX);
    options.from_arpa = cli_flag(arguments, "from-arpa");
    options.encoding = cli_string(arguments, "encoding");
    options.order = cli_count(arguments, "order", 1, 5);
    options.most_ngrams = cli_count(arguments, "ngrams", 1, 1000000000);
    options.output = cli_string(arguments, "output");
    options.arpa = cli_string(arguments, "arpa");
    options.progress = cli_progress();
    lahga_error error;
    cli_check(lahga_train_lm(&options, &error), &error);
}

static const cli_option options[] = {{"output", "FILE", "write the compact form"},
                                     {"arpa", "FILE", "write an ARPA file"},
                                     {"order", "N", "from 1 to 5 (default 3)"},
                                     {"ngrams", "N", "prune to this many n-grams"},
                                     {"from-arpa", NULL, "read an ARPA file instead of text"},
                                     {0}};

const cli_command command_train_lm = {"train lm",   "TEXT...", "Estimate an n-gram language model",
                                      CLI_ENCODING, options,   run};
