#include "cli.h"

#include <lahga/conversations.h>
#include <string.h>
#include <strings.h>

static bool names_xml(lahga_paths paths) {
    for (size_t i = 0; i < paths.count; i++) {
        const char *suffix = strrchr(paths.items[i], '.');
        if (suffix && strcasecmp(suffix, ".xml") == 0)
            return true;
    }
    return false;
}

static void run(const cli_arguments *arguments) {
    lahga_translit_options options = LAHGA_TRANSLIT_OPTIONS_INIT;
    options.format = cli_format(arguments);
    options.spelling = cli_spelling(arguments);
    options.foreign = (lahga_foreign)cli_choice(arguments, "foreign");
    options.nbest = cli_count(arguments, "nbest", 1, LAHGA_MAX_NBEST);
    options.user_words = cli_string(arguments, "user-words");
    options.no_cache = cli_flag(arguments, "no-cache");
    lahga_model *model = cli_open_model(arguments);
    lahga_files_options files = cli_files(arguments);
    bool from_xml = cli_flag(arguments, "from-xml");
    lahga_error error;
    if (from_xml || options.format == LAHGA_FORMAT_XML || names_xml(files.inputs)) {
        lahga_conversation_input input =
            from_xml ? LAHGA_CONVERSATION_XML : LAHGA_CONVERSATION_BY_NAME;
        lahga_status status = lahga_translit_conversations(model, &options, &files, input, &error);
        lahga_model_free(model);
        cli_check(status, &error);
        return;
    }
    lahga_context *context;
    cli_check(lahga_translit_open(model, &options, &context, &error), &error);
    cli_stream(arguments, model, context);
}

static const cli_option options[] = {
    {"format", "text|tsv|jsonl|xml",
     "running text, a row for each token, an object a line, or a conversation to annotate"},
    {"from-xml", NULL, "read XML conversations, whatever the files are called"},
    {"spelling", "coda|coda-star|everyday", "the convention to write Arabic in"},
    {"foreign", "keep|translit", "leave foreign words as typed, or put them in Arabic script"},
    {"nbest", "N", "give up to N alternatives"},
    {"user-words", "FILE", "your own words and spellings"},
    {0}};

const cli_command command_translit = {"translit",    "[FILE]...", "Turn Arabizi into Arabic script",
                                      CLI_TEXT_TASK, options,     run};
