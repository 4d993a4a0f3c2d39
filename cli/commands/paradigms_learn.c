#include "cli.h"

#include <lahga/paradigms.h>
#include <stdint.h>

static void run(const cli_arguments *arguments) {
    lahga_train_paradigms_options options = LAHGA_TRAIN_PARADIGMS_OPTIONS_INIT;
    options.inputs = cli_operands(arguments, 0, SIZE_MAX);
    options.encoding = cli_string(arguments, "encoding");
    options.select = cli_string(arguments, "select");
    options.ignore = cli_string(arguments, "ignore");
    options.pattern_letters = cli_string(arguments, "pattern-letters");
    options.templates = options.pattern_letters && !cli_flag(arguments, "templates")
                            ? LAHGA_TEMPLATES_GIVEN
                            : (lahga_templates)cli_choice(arguments, "templates");
    options.root_clusters = cli_flag(arguments, "root-clusters");
    options.citation = cli_string(arguments, "citation");
    options.seeds = cli_list(arguments, "seeds");
    options.zones = cli_string(arguments, "zones");
    options.output = cli_string(arguments, "output");
    options.stream = stdout;
    options.progress = cli_progress();
    lahga_error error;
    cli_check(lahga_train_paradigms(&options, &error), &error);
}

const cli_command command_paradigms_learn = {
    "paradigms learn",
    "[FILE]...",
    "Learn inflectional classes from UniMorph rows or CoNLL-U",
    CLI_OUTPUT | CLI_ENCODING,
    (const cli_option[]){
        {"templates", "empirical|none|given", "where the pattern letters come from"},
        {"pattern-letters", "LETTERS", "the letters that change inside stems"},
        {"root-clusters", NULL, "with given letters, a slot holds a run of root letters"},
        {"citation", "FEATURES", "the cell whose form is the lemma"},
        {"seeds", "FILE", "model paradigms to start from (repeatable)"},
        {"zones", "FILE", "cells that always share a stem, one zone a line"},
        {"select", "FEATURES", "use only the words that have all of these"},
        {"ignore", "NAMES", "drop these features"},
        {0}},
    run};
