#include "cli.h"

#include <lahga/correct.h>

static void run(const cli_arguments *arguments) {
    lahga_correct_options options = LAHGA_CORRECT_OPTIONS_INIT;
    options.format = cli_format(arguments);
    options.without = cli_choice_bits(arguments, "without");
    options.marks = (lahga_marks)cli_choice(arguments, "marks");
    options.pretokenized = cli_flag(arguments, "pretokenized");
    options.no_cache = cli_flag(arguments, "no-cache");
    options.confidence = cli_number(arguments, "confidence", 0.01, 1);
    lahga_model *model = cli_open_model(arguments);
    lahga_context *context;
    lahga_error error;
    cli_check(lahga_correct_open(model, &options, &context, &error), &error);
    cli_stream(arguments, model, context);
}

const cli_command command_correct = {
    "correct",
    "[FILE]...",
    "Correct the spelling and punctuation of Standard Arabic",
    CLI_TEXT_TASK,
    (const cli_option[]){
        {"format", "text|jsonl|m2", "the corrected text, or its edits"},
        {"pretokenized", NULL, "read and write tokens parted by spaces, as in M2 files"},
        /* In the order of the bits of lahga_correct_part. */
        {"without",
         "letters|inflection|phrases|typos|detection|reranking|patterns|punctuation|marks|dialect",
         "leave these parts out (repeatable, or with commas)"},
        {"marks", "auto|arabic|latin", "the forms of commas, semicolons and question marks"},
        {"confidence", "P", "make the edits that are at least this likely (default 0.35)"},
        {0}},
    run};
