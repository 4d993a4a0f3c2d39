/* Shell completion, from the same tables as --help. */
#include "cli.h"

#include <string.h>

/* The name's second word, or "". */
static const char *member_of(const cli_command *command) {
    const char *rest = command->name + cli_group_length(command);
    return rest + (*rest == ' ');
}

static bool same_group(const cli_command *a, const cli_command *b) {
    return b && cli_group_length(a) == cli_group_length(b) &&
           strncmp(a->name, b->name, (size_t)cli_group_length(a)) == 0;
}

static bool begins_group(size_t index) {
    return !index || !same_group(cli_command_at(index), cli_command_at(index - 1));
}

static bool takes(const cli_option *option, const char *value) {
    return option->value && strncmp(option->value, value, strlen(value)) == 0;
}

static bool is_output(const cli_option *option) {
    return strcmp(option->name, "output") == 0;
}

static void print_choices(const char *choices) {
    for (; *choices; choices++)
        putchar(*choices == '|' ? ' ' : *choices);
}

/* For the inside of single quotes. A backslash goes before each of `special`. */
static void print_quoted(const char *text, const char *special) {
    for (; *text; text++) {
        if (*text == '\'')
            fputs("'\\''", stdout);
        else
            printf("%s%c", strchr(special, *text) ? "\\" : "", *text);
    }
}

static void print_groups(void) {
    const cli_command *command;
    for (size_t i = 0; (command = cli_command_at(i)); i++)
        if (begins_group(i))
            printf(" %.*s", cli_group_length(command), command->name);
}

/* The arms of a `case` on the group, which both bash and zsh read. */
static void print_members(void) {
    const cli_command *command;
    for (size_t i = 0; (command = cli_command_at(i)); i++) {
        if (!*member_of(command))
            continue;
        if (begins_group(i))
            printf("    %.*s) members='", cli_group_length(command), command->name);
        printf("%s%s", member_of(command),
               same_group(command, cli_command_at(i + 1)) ? " " : "' ;;\n");
    }
}

static void print_bash_command(const cli_command *command) {
    const cli_option *option;
    printf("    '%s')\n        options='", command->name);
    for (size_t i = 0; (option = cli_option_at(command, i)); i++)
        printf("%s--%s", i ? " " : "", option->name);
    puts("'\n        case $previous in");
    for (size_t i = 0; (option = cli_option_at(command, i)); i++) {
        if (!cli_has_choices(option))
            continue;
        printf("        --%s) words='", option->name);
        print_choices(option->value);
        puts("' ;;");
    }
    puts("        esac ;;");
}

static void print_bash(void) {
    puts("_lahga() {\n"
         "    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
         "    local command=${COMP_WORDS[1]} members='' options='' words=''\n"
         "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
         "    [[ $word == = ]] && word=''\n"
         "    case $command in");
    print_members();
    puts("    esac\n"
         "    case $command${members:+ ${COMP_WORDS[2]-}} in");
    const cli_command *command;
    for (size_t i = 0; (command = cli_command_at(i)); i++)
        print_bash_command(command);
    fputs("    esac\n"
          "    [[ $word == -* ]] && words=$options\n"
          "    [[ $COMP_CWORD == 2 && $members ]] && words=$members\n"
          "    [[ $COMP_CWORD == 1 ]] && words='--help --version",
          stdout);
    print_groups();
    puts("'\n"
         "    COMPREPLY=($(compgen -W \"$words\" -- \"$word\"))\n"
         "}\n"
         "complete -o default -F _lahga lahga");
}

static void print_zsh_option(const cli_option *option) {
    if (is_output(option))
        fputs(" \\\n        {-o+,--output=}'[", stdout);
    else
        printf(" \\\n        '%s--%s%s[", cli_repeats(option) ? "*" : "", option->name,
               option->value ? "=" : "");
    print_quoted(option->help, "[]");
    putchar(']');
    if (cli_has_choices(option)) {
        printf(":%s:(", option->name);
        print_choices(option->value);
        putchar(')');
    } else if (option->value) {
        printf(":%s:%s", option->name,
               takes(option, "FOLDER") ? "_files -/"
               : takes(option, "FILE") ? "_files"
                                       : " ");
    }
    putchar('\'');
}

static void print_zsh(void) {
    fputs("#compdef lahga\n"
          "local command=$words[2] members=''\n"
          "if ((CURRENT == 2)); then\n"
          "    compadd --",
          stdout);
    print_groups();
    puts("\n    return\nfi\ncase $command in");
    print_members();
    puts("esac\n"
         "shift words && ((CURRENT--))\n"
         "if [[ -n $members ]]; then\n"
         "    ((CURRENT == 2)) && { compadd -- ${=members}; return }\n"
         "    command+=\" $words[2]\"\n"
         "    shift words && ((CURRENT--))\n"
         "fi\n"
         "case $command in");
    const cli_command *command;
    const cli_option *option;
    for (size_t i = 0; (command = cli_command_at(i)); i++) {
        printf("    '%s') _arguments -S '*:file:_files'", command->name);
        for (size_t j = 0; (option = cli_option_at(command, j)); j++)
            print_zsh_option(option);
        puts(" ;;");
    }
    puts("esac");
}

static void end_fish_line(const char *description) {
    fputs(" -d '", stdout);
    print_quoted(description, "\\");
    puts("'");
}

static void print_fish_option(const cli_command *command, const cli_option *option) {
    printf("complete -c lahga -n '__lahga_in %s' -l %s%s", command->name, option->name,
           is_output(option) ? " -s o" : "");
    if (cli_has_choices(option)) {
        fputs(" -x -a '", stdout);
        print_choices(option->value);
        putchar('\'');
    } else if (option->value) {
        fputs(takes(option, "FILE") || takes(option, "FOLDER") ? " -r" : " -x", stdout);
    }
    end_fish_line(option->help);
}

static void print_fish(void) {
    puts("function __lahga_in\n"
         "    set -l words (commandline -opc)\n"
         "    string match -q -- \"$argv *\" \"$words[2..-1] \"\n"
         "end\n"
         "function __lahga_after\n"
         "    set -l words (commandline -opc)\n"
         "    test \"$words[2..-1]\" = \"$argv\"\n"
         "end");
    const cli_command *command;
    const cli_option *option;
    for (size_t i = 0; (command = cli_command_at(i)); i++) {
        int length = cli_group_length(command);
        if (*member_of(command) && begins_group(i))
            printf("complete -c lahga -f -n __lahga_after -a %.*s\n", length, command->name);
        if (*member_of(command))
            printf("complete -c lahga -f -n '__lahga_after %.*s' -a %s", length, command->name,
                   member_of(command));
        else
            printf("complete -c lahga -f -n __lahga_after -a %s", command->name);
        end_fish_line(command->summary);
        for (size_t j = 0; (option = cli_option_at(command, j)); j++)
            print_fish_option(command, option);
    }
}

static void run(const cli_arguments *arguments) {
    const char *shell = cli_operands(arguments, 1, 1).items[0];
    if (strcmp(shell, "bash") == 0)
        print_bash();
    else if (strcmp(shell, "zsh") == 0)
        print_zsh();
    else if (strcmp(shell, "fish") == 0)
        print_fish();
    else
        cli_usage_error("the shell must be bash, zsh or fish, not \"%s\"", shell);
}

const cli_command command_completion = {
    "completion", "bash|zsh|fish", "Print a shell's completion script", 0, NULL, run};
