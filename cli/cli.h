/* What commands share. A file cli/commands/NAME.c defines `const cli_command command_NAME`,
 * and the build lists it. Helpers that fail print the reason and exit. */
#ifndef CLI_H
#define CLI_H

#include <lahga/files.h>

enum { CLI_FAILURE = 1, CLI_USAGE = 2 };

typedef struct {
    const char *name;  /* without the dashes */
    const char *value; /* NULL for a flag; "a|b|c" lists the choices, the default first */
    const char *help;
} cli_option;

/* The common options that a command takes. */
enum {
    CLI_MODEL = 1,
    CLI_OUTPUT = 2, /* -o */
    CLI_ENCODING = 4,
    CLI_THREADS = 8,
    CLI_CACHE = 16,
    CLI_TABLE = 32, /* --column and its company */
    CLI_TEXT_TASK = 63,
    CLI_LEXICONS = 64
};

typedef struct cli_arguments cli_arguments;

typedef struct {
    const char *name;     /* one word or two: "translit", "train arabizi" */
    const char *operands; /* for the usage line */
    const char *summary;
    unsigned common;
    const cli_option *options; /* ends with {0}; one may replace a common option's text */
    void (*run)(const cli_arguments *arguments);
} cli_command;

/* Every command, the everyday ones first; NULL past the last. */
const cli_command *cli_command_at(size_t index);
/* The length of the name's first word, such as "train". */
int cli_group_length(const cli_command *command);

/* Prints the help and exits if --help is among the words. */
const cli_arguments *cli_parse(const cli_command *command, int count, char **words);
/* The command's own options, then the common ones; NULL past the last. */
const cli_option *cli_option_at(const cli_command *command, size_t index);
bool cli_has_choices(const cli_option *option);
/* Whether its help says "(repeatable". */
bool cli_repeats(const cli_option *option);

bool cli_flag(const cli_arguments *arguments, const char *name);
/* NULL when absent. */
const char *cli_string(const cli_arguments *arguments, const char *name);
const char *cli_required(const cli_arguments *arguments, const char *name);
/* Every value of a repeated option. */
lahga_paths cli_list(const cli_arguments *arguments, const char *name);
/* 0 when absent, which is the library's "use the default". */
unsigned cli_count(const cli_arguments *arguments, const char *name, unsigned least, unsigned most);
double cli_number(const cli_arguments *arguments, const char *name, double least, double most);
/* The position of the value among the option's choices. */
int cli_choice(const cli_arguments *arguments, const char *name);
/* For a repeated option: bit N is set if the choice at position N was given. */
unsigned cli_choice_bits(const cli_arguments *arguments, const char *name);
/* --format and --spelling, by their names. */
lahga_format cli_format(const cli_arguments *arguments);
lahga_spelling cli_spelling(const cli_arguments *arguments);
lahga_paths cli_operands(const cli_arguments *arguments, size_t least, size_t most);

_Noreturn void cli_usage_error(const char *format, ...) __attribute__((format(printf, 1, 2)));
void cli_check(lahga_status status, const lahga_error *error);

lahga_model *cli_open_model(const cli_arguments *arguments);
unsigned cli_threads(const cli_arguments *arguments);
/* Reports to standard error when that is a terminal. */
lahga_progress cli_progress(void);
void cli_clear_progress(void);
/* The operands, and the options about files. */
lahga_files_options cli_files(const cli_arguments *arguments);
/* Runs the context over the operands, then frees it and the model. */
void cli_stream(const cli_arguments *arguments, lahga_model *model, lahga_context *context);

#define CLI_SCORES_FORMAT                                                                          \
    { "format", "text|json", "how to print the figures" }
void cli_print_scores(const cli_arguments *arguments, const lahga_scores *scores);

#endif
