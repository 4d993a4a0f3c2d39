#include "cli.h"

#include <lahga/correct.h>
#include <string.h>

/* In the order of the bits of lahga_correct_part. */
#define PARTS                                                                                      \
    "letters, inflection, phrases, typos, detection, reranking, patterns, punctuation, marks, "    \
    "dialect"

static unsigned part_named(const char *name, size_t length) {
    unsigned part = 1;
    for (const char *known = PARTS; *known; part <<= 1) {
        size_t known_length = strcspn(known, ",");
        if (known_length == length && strncmp(known, name, length) == 0)
            return part;
        known += known_length + strspn(known + known_length, ", ");
    }
    cli_usage_error("\"%.*s\" is not a part; the parts are " PARTS, (int)length, name);
}

static unsigned parts_left_out(const cli_arguments *arguments) {
    lahga_paths lists = cli_list(arguments, "without");
    unsigned parts = 0;
    for (size_t i = 0; i < lists.count; i++) {
        for (const char *name = lists.items[i]; *name; name += *name == ',') {
            size_t length = strcspn(name, ",");
            parts |= part_named(name, length);
            name += length;
        }
    }
    return parts;
}

static void run(const cli_arguments *arguments) {
    lahga_correct_options options = LAHGA_CORRECT_OPTIONS_INIT;
    options.format = cli_format(arguments);
    options.without = parts_left_out(arguments);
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
        {"without", "PARTS", "leave out any of: " PARTS},
        {"marks", "auto|arabic|latin", "the forms of commas, semicolons and question marks"},
        {"confidence", "P", "make the edits that are at least this likely (default 0.35)"},
        {0}},
    run};
