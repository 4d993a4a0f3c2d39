#include "cli.h"

#include <lahga/paradigms.h>

static void run(const cli_arguments *arguments) {
    lahga_paradigms_options options = LAHGA_PARADIGMS_OPTIONS_INIT;
    options.classes = cli_required(arguments, "classes");
    options.explain = cli_flag(arguments, "explain");
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_paradigms_inflect_open(&options, &context, &error), &error);
    cli_stream(arguments, NULL, context);
}

const cli_command command_paradigms_inflect = {
    "paradigms inflect",
    "--classes FILE [FILE]...",
    "Append the form to each row of lemma TAB features",
    CLI_OUTPUT | CLI_ENCODING | CLI_THREADS,
    (const cli_option[]){{"classes", "FILE", "what `paradigms learn` wrote"},
                         {"explain", NULL, "also give each form's source and the cell used"},
                         {0}},
    run};
