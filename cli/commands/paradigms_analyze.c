#include "cli.h"

#include <lahga/paradigms.h>

static void run(const cli_arguments *arguments) {
    lahga_paradigms_options options = LAHGA_PARADIGMS_OPTIONS_INIT;
    options.classes = cli_required(arguments, "classes");
    options.explain = cli_flag(arguments, "explain");
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_paradigms_analyze_open(&options, &context, &error), &error);
    cli_stream(arguments, NULL, context);
}

const cli_command command_paradigms_analyze = {
    "paradigms analyze",
    "--classes FILE [FILE]...",
    "Give the lemma and features of each form, from learned classes",
    CLI_OUTPUT | CLI_ENCODING | CLI_THREADS | CLI_TABLE,
    (const cli_option[]){{"classes", "FILE", "what `paradigms learn` wrote"},
                         {"explain", NULL, "also give each reading's source"},
                         {0}},
    run};
