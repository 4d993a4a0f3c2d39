#include "cli.h"

#include <errno.h>
#include <signal.h>
#include <string.h>

#define COMMAND(name) extern const cli_command command_##name;
#include "commands.inc"
#undef COMMAND

static const cli_command *const commands[] = {
#define COMMAND(name) &command_##name,
#include "commands.inc"
    NULL};

static const char *const everyday[] = {"translit", "codafy",   "correct",    "analyze", "generate",
                                       "tag",      "tokenize", "diacritize", "serve"};
enum { EVERYDAY_COUNT = sizeof everyday / sizeof *everyday };

/* EVERYDAY_COUNT for any other command. */
static size_t rank_of(const cli_command *command) {
    size_t rank = 0;
    while (rank < EVERYDAY_COUNT && strcmp(everyday[rank], command->name) != 0)
        rank++;
    return rank;
}

const cli_command *cli_command_at(size_t index) {
    for (size_t rank = 0; rank <= EVERYDAY_COUNT; rank++)
        for (const cli_command *const *c = commands; *c; c++)
            if (rank_of(*c) == rank && index-- == 0)
                return *c;
    return NULL;
}

int cli_group_length(const cli_command *command) {
    return (int)strcspn(command->name, " ");
}

/* What follows `word` in a command's name: "" for the whole name, NULL if it is not the start. */
static const char *name_after(const char *name, const char *word) {
    size_t length = strcspn(name, " ");
    if (strlen(word) != length || strncmp(name, word, length) != 0)
        return NULL;
    return name + length + (name[length] == ' ');
}

/* Lists every command, or those of one group such as "train". */
static void list_commands(FILE *stream, const char *group) {
    fputs("Usage: lahga COMMAND [OPTION]... [FILE]...\n"
          "Reads Egyptian Arabic as people type it.\n\n",
          stream);
    const cli_command *command;
    for (size_t i = 0; (command = cli_command_at(i)); i++) {
        if (!group && i == EVERYDAY_COUNT)
            fputc('\n', stream);
        if (!group || name_after(command->name, group))
            fprintf(stream, "  %-20s%s\n", command->name, command->summary);
    }
    fputs("\n`lahga COMMAND --help` lists a command's options.\n", stream);
}

static bool asks_for_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0 || strcmp(word, "help") == 0;
}

static int dispatch(int count, char **words) {
    if (count > 1 && strcmp(words[1], "--version") == 0) {
        printf("lahga %s\n", lahga_version());
        return 0;
    }
    /* `lahga help tag` is `lahga tag --help`. */
    if (count > 2 && asks_for_help(words[1])) {
        memmove((void *)(words + 1), (void *)(words + 2), (size_t)(count - 2) * sizeof *words);
        words[count - 1] = "--help";
    }
    const char *group = NULL;
    for (const cli_command *const *c = commands; count > 1 && *c; c++) {
        const char *rest = name_after((*c)->name, words[1]);
        if (!rest)
            continue;
        group = words[1];
        int used = *rest ? 2 : 1;
        if (used == 1 || (count > 2 && strcmp(rest, words[2]) == 0)) {
            (*c)->run(cli_parse(*c, count - used, words + used));
            return 0;
        }
    }
    int next = group ? 2 : 1;
    bool help = count > next && asks_for_help(words[next]);
    if (count > next && !help)
        fprintf(stderr, "lahga: unknown command \"%s\"\n", words[next]);
    list_commands(help ? stdout : stderr, group);
    return help ? 0 : CLI_USAGE;
}

int main(int count, char **words) {
    /* A file-size limit then shows as a failed write, which is reported. */
    signal(SIGXFSZ, SIG_IGN);
    int status = dispatch(count, words);
    cli_clear_progress();
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "lahga: cannot write the output: %s\n", strerror(errno));
        return CLI_FAILURE;
    }
    return status;
}
