/* The man page, in roff, from the same tables as --help. */
#include "cli.h"

#include <string.h>

static const char opening[] =
    ".SH NAME\n"
    "lahga \\- read Egyptian Arabic as people type it\n"
    ".SH SYNOPSIS\n"
    "\\fBlahga\\fR \\fICOMMAND\\fR [\\fIOPTION\\fR]... [\\fIFILE\\fR]...\n"
    ".br\n"
    "\\fBlahga \\-\\-help\\fR | \\fB\\-\\-version\\fR\n"
    ".SH DESCRIPTION\n"
    "lahga turns Arabizi into Arabic script, analyzes, tags and respells Egyptian Arabic,\n"
    "and corrects Standard Arabic.\n"
    ".PP\n"
    "Commands read files, or standard input for none or \\fB\\-\\fR, and write UTF-8\n"
    "to standard output.\n"
    "They recognize UTF-8 and UTF-16; \\fB\\-\\-encoding\\fR names any other encoding.\n"
    "A file named by \\fB\\-o\\fR is replaced only once it is complete, so it may be an input.\n"
    "Of an option's choices, the first is the default.\n"
    ".SH COMMANDS\n";

static const char closing[] = ".SH EXIT STATUS\n"
                              "0 for success, 1 for bad input or a failure, 2 for bad usage.\n"
                              ".SH ENVIRONMENT\n"
                              ".TP\n"
                              ".B LAHGA_MODEL\n"
                              "The folder of the default model, in place of the installed one.\n"
                              ".SH EXAMPLES\n"
                              ".nf\n"
                              "echo \\(aqana msh 3aref\\(aq | lahga translit\n"
                              "lahga translit \\-\\-column message chat.csv \\-o chat.csv\n"
                              "lahga codafy tweets.txt | lahga tag \\-\\-format conllu\n"
                              ".fi\n"
                              ".SH SEE ALSO\n"
                              "The manual's pages, one for each task, in share/doc/lahga/docs.\n";

static void print_roff(const char *text) {
    fputs("\\&", stdout);
    for (; *text; text++) {
        const char *escaped = *text == '-'    ? "\\-"
                              : *text == '\\' ? "\\e"
                              : *text == '`'  ? "\\(ga"
                              : *text == '\'' ? "\\(aq"
                              : *text == '|'  ? "|\\:"
                                              : NULL;
        if (escaped)
            fputs(escaped, stdout);
        else
            putchar(*text);
    }
}

static void print_option(const cli_option *option) {
    printf(".TP\n\\fB%s\\-\\-", strcmp(option->name, "output") == 0 ? "\\-o\\fR, \\fB" : "");
    print_roff(option->name);
    if (option->value) {
        fputs("\\fR \\fI", stdout);
        print_roff(option->value);
    }
    puts("\\fR");
    print_roff(option->help);
    putchar('\n');
}

/* The options about tables are the same for every command, so they are told once. */
static const cli_command tables = {.common = CLI_TABLE};

static bool is_about_tables(const cli_option *option) {
    const cli_option *other;
    for (size_t i = 0; (other = cli_option_at(&tables, i)); i++)
        if (other == option)
            return true;
    return false;
}

static void print_command(const cli_command *command) {
    printf(".SS \"lahga %s ", command->name);
    print_roff(command->operands);
    puts("\"");
    print_roff(command->summary);
    puts(command->common & CLI_TABLE ? ".\nIt also takes the TABLE OPTIONS." : ".");
    const cli_option *option;
    for (size_t i = 0; (option = cli_option_at(command, i)); i++)
        if (!is_about_tables(option))
            print_option(option);
}

static void run(const cli_arguments *arguments) {
    cli_operands(arguments, 0, 0);
    printf(".TH LAHGA 1 \"\" \"lahga %s\" \"User Commands\"\n.nh\n.ad l\n%s", lahga_version(),
           opening);
    const cli_command *command;
    for (size_t i = 0; (command = cli_command_at(i)); i++)
        print_command(command);
    puts(".SH TABLE OPTIONS");
    const cli_option *option;
    for (size_t i = 0; (option = cli_option_at(&tables, i)); i++)
        if (strcmp(option->name, "help") != 0)
            print_option(option);
    fputs(closing, stdout);
}

const cli_command command_manual = {"manual", "",   "Print the man page, for `man -l -`",
                                    0,        NULL, run};
