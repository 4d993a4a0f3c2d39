#include "cli.h"

#include <lahga/lexicon.h>

static void run(const cli_arguments *arguments) {
    lahga_paths files = cli_operands(arguments, 0, 1);
    lahga_model *model = cli_open_model(arguments);
    lahga_scores scores;
    lahga_error error;
    lahga_status status =
        lahga_lexicon_stats(model, files.count ? files.items[0] : NULL, &scores, &error);
    lahga_model_free(model);
    cli_check(status, &error);
    cli_print_scores(arguments, &scores);
}

static const cli_option options[] = {CLI_SCORES_FORMAT, {0}};

const cli_command command_lexicon_stats = {
    "lexicon stats", "[LEXICON]", "Count a lexicon's lemmas, entries and readings",
    CLI_MODEL,       options,     run};
