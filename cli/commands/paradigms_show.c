#include "cli.h"

#include <lahga/paradigms.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_paradigms_show_options options = LAHGA_PARADIGMS_SHOW_OPTIONS_INIT;
    lahga_paths lemmas = cli_operands(arguments, 0, SIZE_MAX);
    options.classes = cli_required(arguments, "classes");
    options.lemmas = lemmas.items;
    options.lemma_count = lemmas.count;
    options.output = cli_string(arguments, "output");
    options.stream = stdout;
    lahga_error error;
    cli_check(lahga_paradigms_show(&options, &error), &error);
}

const cli_command command_paradigms_show = {
    "paradigms show",
    "--classes FILE [LEMMA]...",
    "Print learned classes, or the paradigms of some lemmas, as tables",
    CLI_OUTPUT,
    (const cli_option[]){{"classes", "FILE", "what `paradigms learn` wrote"}, {0}},
    run};
