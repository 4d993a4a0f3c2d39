#include "annotations.h"

const cli_option cli_annotations_options[] = {
    {"report", "FILE", "write the report there, not to standard error"},
    {"columns", "LIST", "name the columns of a table without a header (RAW,DIAC,MORPH,POS,LEM)"},
    {"buckwalter", NULL, "RAW is in Buckwalter letters, and so are the cells that are filled"},
    {0}};

void cli_annotate(const cli_arguments *arguments, cli_annotator *annotate) {
    lahga_annotations_options options = LAHGA_ANNOTATIONS_OPTIONS_INIT;
    lahga_paths inputs = cli_operands(arguments, 0, 1);
    options.input = inputs.count ? inputs.items[0] : NULL;
    options.encoding = cli_string(arguments, "encoding");
    options.columns = cli_string(arguments, "columns");
    options.buckwalter = cli_flag(arguments, "buckwalter");
    options.lexicons = cli_list(arguments, "lexicon");
    options.lexicons_only = cli_flag(arguments, "lexicons-only");
    options.output = cli_string(arguments, "output");
    options.stream = stdout;
    options.report = cli_string(arguments, "report");
    options.report_stream = stderr;
    /* Progress would mix with the table or the report on the screen. */
    if (options.output && options.report)
        options.progress = cli_progress();
    lahga_model *model = cli_open_model(arguments);
    lahga_scores counts;
    lahga_error error;
    lahga_status status = annotate(model, &options, &counts, &error);
    lahga_model_free(model);
    cli_check(status, &error);
    for (size_t i = 0; i < counts.count; i++)
        fprintf(stderr, "%s%s %.0f", i ? ", " : "", counts.items[i].name, counts.items[i].value);
    fputc('\n', stderr);
}
