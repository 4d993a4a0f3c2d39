#include "cli.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static bool progress_shown;

void cli_clear_progress(void) {
    if (progress_shown)
        fputs("\r\033[K", stderr);
    progress_shown = false;
}

static void show_progress(void *user, const char *stage, size_t done, size_t total) {
    static time_t last;
    (void)user;
    time_t now = time(NULL);
    if (last && now != last) {
        fprintf(stderr, total ? "\r\033[K%s: %zu of %zu" : "\r\033[K%s: %zu", stage, done, total);
        progress_shown = true;
    }
    last = now;
}

lahga_progress cli_progress(void) {
    return (lahga_progress){isatty(STDERR_FILENO) ? show_progress : NULL, NULL};
}

void cli_check(lahga_status status, const lahga_error *error) {
    cli_clear_progress();
    if (status == LAHGA_OK)
        return;
    if (status == LAHGA_ERROR_ARGUMENT)
        cli_usage_error("%s", error->message);
    fprintf(stderr, "lahga: %s\n", error->message);
    exit(CLI_FAILURE);
}

lahga_model *cli_open_model(const cli_arguments *arguments) {
    lahga_model *model;
    lahga_error error;
    cli_check(lahga_model_open(cli_string(arguments, "model"), &model, &error), &error);
    return model;
}

unsigned cli_threads(const cli_arguments *arguments) {
    return cli_count(arguments, "threads", 1, 256);
}

static void read_table_options(const cli_arguments *arguments, lahga_files_options *options) {
    const char *separator = cli_string(arguments, "separator");
    bool tab = separator && (strcmp(separator, "tab") == 0 || strcmp(separator, "\\t") == 0);
    options->separator = tab ? "\t" : separator;
    options->column = cli_string(arguments, "column");
    options->result_column = cli_string(arguments, "result-column");
    options->table = (lahga_table)cli_choice(arguments, "table");
    options->header_line = cli_count(arguments, "header-line", 1, 100000);
    options->no_header = cli_flag(arguments, "no-header");
    options->replace_column = cli_flag(arguments, "replace-column");
    options->extra_cells = cli_flag(arguments, "extra-cells");
    options->keep_formulas = cli_flag(arguments, "keep-formulas");
}

lahga_files_options cli_files(const cli_arguments *arguments) {
    lahga_files_options options = LAHGA_FILES_OPTIONS_INIT;
    options.inputs = cli_operands(arguments, 0, SIZE_MAX);
    options.encoding = cli_string(arguments, "encoding");
    options.output = cli_string(arguments, "output");
    options.stream = stdout;
    options.threads = cli_threads(arguments);
    read_table_options(arguments, &options);
    /* Progress would mix with results on the screen. */
    if (options.output || !isatty(STDOUT_FILENO))
        options.progress = cli_progress();
    return options;
}

void cli_stream(const cli_arguments *arguments, lahga_model *model, lahga_context *context) {
    /* Each batch of answers is flushed, so a large buffer delays none. */
    static char buffer[1 << 16];
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    lahga_files_options options = cli_files(arguments);
    lahga_error error;
    lahga_status status = lahga_process_files(context, &options, &error);
    lahga_context_free(context);
    lahga_model_free(model);
    cli_check(status, &error);
}

void cli_print_scores(const cli_arguments *arguments, const lahga_scores *scores) {
    bool json = cli_choice(arguments, "format") == 1;
    for (size_t i = 0; i < scores->count; i++) {
        double value = scores->items[i].value;
        int decimals = value == (double)(long long)value ? 0 : 2;
        if (json)
            printf("%s\"%s\": %.*f", i ? ", " : "{", scores->items[i].name, decimals, value);
        else
            printf("%s\t%.*f\n", scores->items[i].name, decimals, value);
    }
    if (json)
        puts(scores->count ? "}" : "{}");
}
