#include "cli.h"

#include <getopt.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_OPTIONS = 48, FIRST_LONG_OPTION = 256 };

struct cli_arguments {
    const cli_command *command;
    lahga_paths values[MOST_OPTIONS], operands;
};

/* The program parses one command line, and keeps it until it ends. */
static cli_arguments parsed;

static const struct {
    unsigned group;
    cli_option option;
} common_options[] = {
    {CLI_MODEL, {"model", "FOLDER", "use its trained parts in place of the shipped ones"}},
    {CLI_LEXICONS, {"lexicon", "FILE", "merge a lexicon in any format (repeatable)"}},
    {CLI_LEXICONS, {"lexicons-only", NULL, "leave out the model's own lexicon"}},
    {CLI_OUTPUT, {"output", "FILE", "write there instead of to standard output"}},
    {CLI_ENCODING, {"encoding", "NAME", "the input's encoding, if not UTF-8 or UTF-16"}},
    {CLI_THREADS, {"threads", "N", "threads to use (default 1); the result is the same"}},
    {CLI_CACHE, {"no-cache", NULL, "work each word out anew, for benchmarks"}},
    {CLI_TABLE,
     {"column", "NAME", "read this column of CSV, TSV or JSON Lines, and add the results"}},
    {CLI_TABLE, {"result-column", "NAME", "what to call the added column"}},
    {CLI_TABLE, {"replace-column", NULL, "overwrite a column of that name"}},
    {CLI_TABLE,
     {"table", "auto|csv|tsv|jsonl", "quotes enclose cells in csv, and are text in tsv"}},
    {CLI_TABLE, {"separator", "CHARACTER", "what parts the cells; `tab` is a tab"}},
    {CLI_TABLE, {"header-line", "N", "the header's line; --column may then be a number"}},
    {CLI_TABLE, {"no-header", NULL, "the table has no header, and --column is a number"}},
    {CLI_TABLE, {"extra-cells", NULL, "allow rows that are wider than the header"}},
    {CLI_TABLE, {"keep-formulas", NULL, "put no ' before results that begin with = + - or @"}},
    {0, {"help", NULL, "show this help"}},
};

void cli_usage_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("lahga: ", stderr);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fprintf(stderr, "\nTry `lahga %s%s--help`.\n", parsed.command ? parsed.command->name : "",
            parsed.command ? " " : "");
    exit(CLI_USAGE);
}

const cli_option *cli_option_at(const cli_command *command, size_t index) {
    size_t own = 0;
    for (; command->options && command->options[own].name; own++)
        if (own == index)
            return &command->options[own];
    for (size_t i = 0, next = own; i < sizeof common_options / sizeof *common_options; i++) {
        bool taken = (command->common & common_options[i].group) == common_options[i].group;
        for (size_t j = 0; j < own; j++)
            taken &= strcmp(command->options[j].name, common_options[i].option.name) != 0;
        if (taken && next++ == index)
            return &common_options[i].option;
    }
    return NULL;
}

bool cli_has_choices(const cli_option *option) {
    return option->value && strchr(option->value, '|');
}

bool cli_repeats(const cli_option *option) {
    return strstr(option->help, "(repeatable") != NULL;
}

static void print_help(const cli_command *command) {
    printf("Usage: lahga %s [OPTION]... %s\n%s.\n\n", command->name, command->operands,
           command->summary);
    const cli_option *option;
    for (size_t i = 0; (option = cli_option_at(command, i)); i++) {
        int width =
            printf("  %s--%s%s%s", strcmp(option->name, "output") == 0 ? "-o, " : "", option->name,
                   option->value ? " " : "", option->value ? option->value : "");
        printf("%s%*s%s", width > 26 ? "\n" : "", width > 26 ? 28 : 28 - width, "", option->help);
        if (cli_has_choices(option) && !cli_repeats(option))
            printf(" (default %.*s)", (int)strcspn(option->value, "|"), option->value);
        putchar('\n');
    }
}

static int index_of(const cli_command *command, const char *name) {
    const cli_option *option;
    for (int i = 0; (option = cli_option_at(command, (size_t)i)); i++)
        if (strcmp(option->name, name) == 0)
            return i;
    return -1;
}

static int choice_at(const char *choices, const char *value, size_t value_length) {
    for (int index = 0;; index++) {
        size_t length = strcspn(choices, "|");
        if (length == value_length && strncmp(choices, value, length) == 0)
            return index;
        if (!choices[length])
            return -1;
        choices += length + 1;
    }
}

static int choice_index(const char *choices, const char *value) {
    return choice_at(choices, value, strlen(value));
}

/* An option that repeats also takes its choices with commas between them. */
static unsigned chosen_bits(const cli_option *option, const char *value) {
    for (unsigned bits = 0;; value++) {
        size_t length = strcspn(value, cli_repeats(option) ? "," : "");
        int index = choice_at(option->value, value, length);
        if (index < 0)
            cli_usage_error("--%s takes %s, not \"%.*s\"", option->name, option->value, (int)length,
                            value);
        bits |= 1U << index;
        if (!*(value += length))
            return bits;
    }
}

static void add_value(int index, const char *value) {
    const cli_option *option = cli_option_at(parsed.command, (size_t)index);
    if (cli_has_choices(option))
        chosen_bits(option, value);
    lahga_paths *list = &parsed.values[index];
    const char **items = realloc((void *)list->items, (list->count + 1) * sizeof *items);
    if (!items)
        cli_check(LAHGA_ERROR_MEMORY, &(lahga_error){LAHGA_ERROR_MEMORY, "out of memory"});
    items[list->count++] = value;
    list->items = items;
}

/* getopt_long gives one answer for four mistakes. `word` is right only for a long option. */
static void refuse_option(const struct option *table, const char *word) {
    if (optopt >= FIRST_LONG_OPTION)
        cli_usage_error("--%s takes no value", table[optopt - FIRST_LONG_OPTION].name);
    if (optopt > ' ' && optopt <= '~')
        cli_usage_error("unknown option -%c", optopt);
    if (optopt)
        cli_usage_error("unknown option; put -- before an operand that begins with -");
    int length = (int)strcspn(word, "=");
    const char *first = NULL;
    for (; table->name; table++) {
        if (strncmp(table->name, word + 2, (size_t)length - 2) != 0)
            continue;
        if (first)
            cli_usage_error("%.*s may be --%s or --%s", length, word, first, table->name);
        first = table->name;
    }
    cli_usage_error("unknown option %s", word);
}

const cli_arguments *cli_parse(const cli_command *command, int count, char **words) {
    struct option table[MOST_OPTIONS + 1] = {0};
    const cli_option *option;
    for (int i = 0; i < MOST_OPTIONS && (option = cli_option_at(command, (size_t)i)); i++)
        table[i] = (struct option){option->name, option->value ? required_argument : no_argument,
                                   NULL, FIRST_LONG_OPTION + i};
    parsed.command = command;
    for (int found; (found = getopt_long(count, words, ":o:h", table, NULL)) != -1;) {
        if (found == ':')
            cli_usage_error("%s needs a value", words[optind - 1]);
        if (found == '?')
            refuse_option(table, words[optind - 1]);
        int index = found < FIRST_LONG_OPTION ? index_of(command, found == 'o' ? "output" : "help")
                                              : found - FIRST_LONG_OPTION;
        if (index < 0)
            cli_usage_error("unknown option -%c", found);
        add_value(index, optarg ? optarg : "");
    }
    parsed.operands = (lahga_paths){(const char *const *)words + optind, (size_t)(count - optind)};
    if (cli_flag(&parsed, "help")) {
        print_help(command);
        exit(0);
    }
    return &parsed;
}

lahga_paths cli_list(const cli_arguments *arguments, const char *name) {
    int index = index_of(arguments->command, name);
    return index < 0 ? (lahga_paths){0} : arguments->values[index];
}

const char *cli_string(const cli_arguments *arguments, const char *name) {
    lahga_paths values = cli_list(arguments, name);
    return values.count ? values.items[values.count - 1] : NULL;
}

bool cli_flag(const cli_arguments *arguments, const char *name) {
    return cli_string(arguments, name) != NULL;
}

const char *cli_required(const cli_arguments *arguments, const char *name) {
    if (!cli_flag(arguments, name))
        cli_usage_error("--%s is required", name);
    return cli_string(arguments, name);
}

double cli_number(const cli_arguments *arguments, const char *name, double least, double most) {
    const char *text = cli_string(arguments, name);
    if (!text)
        return 0;
    char *end;
    double value = strtod(text, &end);
    if (end == text || *end || !(value >= least && value <= most))
        cli_usage_error("--%s takes a number from %g to %g, not \"%s\"", name, least, most, text);
    return value;
}

unsigned cli_count(const cli_arguments *arguments, const char *name, unsigned least,
                   unsigned most) {
    double value = cli_number(arguments, name, least, most);
    if (value != (unsigned)value)
        cli_usage_error("--%s takes a whole number", name);
    return (unsigned)value;
}

static const cli_option *option_named(const cli_arguments *arguments, const char *name) {
    return cli_option_at(arguments->command, (size_t)index_of(arguments->command, name));
}

int cli_choice(const cli_arguments *arguments, const char *name) {
    const char *value = cli_string(arguments, name);
    return value ? choice_index(option_named(arguments, name)->value, value) : 0;
}

unsigned cli_choice_bits(const cli_arguments *arguments, const char *name) {
    lahga_paths values = cli_list(arguments, name);
    unsigned bits = 0;
    for (size_t i = 0; i < values.count; i++)
        bits |= chosen_bits(option_named(arguments, name), values.items[i]);
    return bits;
}

/* The position of the chosen value, or of the option's default, among `names`. */
static int named_choice(const cli_arguments *arguments, const char *name, const char *names) {
    const char *value = cli_string(arguments, name);
    if (!value && index_of(arguments->command, name) < 0)
        return 0;
    if (!value)
        value = option_named(arguments, name)->value;
    return choice_at(names, value, strcspn(value, "|"));
}

lahga_format cli_format(const cli_arguments *arguments) {
    return (lahga_format)named_choice(arguments, "format", "text|tsv|jsonl|conllu|farasa|m2|xml");
}

lahga_spelling cli_spelling(const cli_arguments *arguments) {
    return (lahga_spelling)named_choice(arguments, "spelling", "coda|coda-star|everyday");
}

lahga_paths cli_operands(const cli_arguments *arguments, size_t least, size_t most) {
    if (arguments->operands.count < least)
        cli_usage_error("expected %s", arguments->command->operands);
    if (arguments->operands.count > most)
        cli_usage_error("unexpected argument \"%s\"", arguments->operands.items[most]);
    return arguments->operands;
}
