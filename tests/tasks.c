#include "tasks.h"

#include <lahga/codafy.h>
#include <lahga/correct.h>
#include <lahga/lm.h>
#include <lahga/morphology.h>
#include <lahga/paradigms.h>
#include <lahga/tag.h>
#include <lahga/translit_training.h>

const char small_model_folder[] = SMALL_MODEL;
static const char *const imported_lexicon = SMALL_MODEL "/imported.lexicon";

#define OPENER(name)                                                                               \
    static lahga_status name(const test_task *task, task_setup setup, lahga_context **context,     \
                             lahga_error *error)

OPENER(translit) {
    lahga_translit_options o = {sizeof o, .format = task->format, .no_cache = setup.no_cache};
    if (task->variant) {
        o.spelling = LAHGA_SPELLING_EVERYDAY;
        o.foreign = LAHGA_FOREIGN_TRANSLIT;
        o.nbest = 3;
    }
    return lahga_translit_open(setup.model, &o, context, error);
}

OPENER(synthesize) {
    lahga_synthesize_options o = {sizeof o, .seed = task->variant,
                                  .styles = SOURCE_FOLDER "/resources/egy/arabizi/styles.tsv"};
    return lahga_synthesize_open(setup.model, &o, context, error);
}

OPENER(analyze) {
    lahga_analyze_options o = {sizeof o, .format = task->format, .no_cache = setup.no_cache,
                               .backoff = LAHGA_BACKOFF_ALL};
    if (task->variant)
        o.lexicons = (lahga_paths){&imported_lexicon, 1};
    return lahga_analyze_open(setup.model, &o, context, error);
}

OPENER(generate) {
    lahga_generate_options o = {sizeof o, .format = task->format, .reinflect = task->variant};
    if (task->variant)
        o.lexicons = (lahga_paths){&imported_lexicon, 1};
    return lahga_generate_open(setup.model, &o, context, error);
}

OPENER(tag) {
    lahga_tag_options o = {sizeof o, .format = task->format, .pretokenized = task->variant,
                           .no_cache = setup.no_cache};
    return lahga_tag_open(setup.model, &o, context, error);
}

OPENER(tokenize) {
    lahga_tokenize_options o = {sizeof o, .no_cache = setup.no_cache,
                                .scheme = task->variant ? LAHGA_SCHEME_MORPH : LAHGA_SCHEME_D3};
    return lahga_tokenize_open(setup.model, &o, context, error);
}

OPENER(detokenize) {
    lahga_tokenize_options o = {sizeof o, .pretokenized = task->variant,
                                .no_cache = setup.no_cache};
    return lahga_detokenize_open(setup.model, &o, context, error);
}

OPENER(diacritize) {
    lahga_diacritize_options o = {sizeof o, .keep_letters = task->variant,
                                  .no_cache = setup.no_cache};
    return lahga_diacritize_open(setup.model, &o, context, error);
}

OPENER(codafy) {
    lahga_codafy_options o = {sizeof o, .format = task->format, .fast = task->variant,
                              .no_cache = setup.no_cache};
    o.spelling = task->variant ? LAHGA_SPELLING_CODA_STAR : LAHGA_SPELLING_CODA;
    return lahga_codafy_open(setup.model, &o, context, error);
}

OPENER(correct) {
    lahga_correct_options o = {sizeof o, .format = task->format, .pretokenized = task->variant,
                               .no_cache = setup.no_cache};
    return lahga_correct_open(setup.model, &o, context, error);
}

OPENER(paradigms) {
    (void)setup;
    lahga_paradigms_options o = {sizeof o, .classes = SMALL_MODEL "/verbs.classes"};
    return task->variant ? lahga_paradigms_analyze_open(&o, context, error)
                         : lahga_paradigms_inflect_open(&o, context, error);
}

OPENER(lm) {
    (void)task, (void)setup;
    lahga_lm_options o = {sizeof o, .lm = SMALL_MODEL "/words.lm"};
    return lahga_lm_open(&o, context, error);
}

#define ARABIZI .free_text = true, .sample = "w katabt el ktab fel meeting ya Ali :)"
#define ARABIC .free_text = true, .sample = "و كتبت الكتااب فى المدرسه, ويكتب كتابها لشاكر"

const test_task test_tasks[] = {
    {"translit", translit, ARABIZI},
    {"translit tsv", translit, LAHGA_FORMAT_TSV, .rows = true, ARABIZI},
    {"translit jsonl", translit, LAHGA_FORMAT_JSONL, .variant = true, ARABIZI,
     .files = "arabizi.lahga vocabulary.lahga foreign.lahga spelling.lahga lexicon.lahga"},
    {"synthesize", synthesize, ARABIC},
    {"analyze", analyze, .rows = true, ARABIC},
    {"analyze tsv", analyze, LAHGA_FORMAT_TSV, .rows = true, ARABIC},
    {"analyze jsonl", analyze, LAHGA_FORMAT_JSONL, .variant = true, .rows = true, ARABIC,
     .files = "lexicon.lahga imported.lexicon"},
    {"generate", generate, .rows = true, .sample = "كتب asp:p per:1 enc0:0"},
    {"generate tsv", generate, LAHGA_FORMAT_TSV, .rows = true, .sample = "بيت num:p"},
    {"generate jsonl", generate, LAHGA_FORMAT_JSONL, .variant = true, .sample = "الكتاب num:p",
     .files = "lexicon.lahga imported.lexicon"},
    {"tag conllu", tag, LAHGA_FORMAT_CONLLU, .rows = true, ARABIC,
     .files = "tagger.lahga lexicon.lahga"},
    {"tag tsv", tag, LAHGA_FORMAT_TSV, .rows = true, ARABIC},
    {"tag jsonl", tag, LAHGA_FORMAT_JSONL, ARABIC},
    {"tag farasa", tag, LAHGA_FORMAT_FARASA, .variant = true, .rows = true, ARABIC,
     .files = "tagger.lahga"},
    {"tokenize", tokenize, ARABIC},
    {"tokenize morph", tokenize, .variant = true, ARABIC},
    {"detokenize", detokenize, .free_text = true, .sample = "و+ كتبت ال+ كتاب ل+ مدرسة +ها"},
    {"diacritize", diacritize, ARABIC},
    {"diacritize as typed", diacritize, .variant = true, ARABIC},
    {"codafy fast", codafy, .variant = true, ARABIC, .files = "spelling.lahga"},
    {"codafy jsonl", codafy, LAHGA_FORMAT_JSONL, ARABIC, .files = "spelling.lahga"},
    {"correct", correct, .variant = true, ARABIC},
    {"correct jsonl", correct, LAHGA_FORMAT_JSONL, ARABIC, .files = "correct.lahga"},
    {"correct m2", correct, LAHGA_FORMAT_M2, .rows = true, ARABIC},
    {"paradigms inflect", paradigms, .sample = "زَار\tV;IPFV;1;PL"},
    {"paradigms analyze", paradigms, .variant = true, .rows = true, .sample = "يِزُورُوا"},
    {"lm", lm, ARABIC, .files = "words.lm"}};

const size_t test_task_count = LH_COUNT(test_tasks);

static void free_model(void *place) {
    lahga_model_free(*(lahga_model **)place);
}

lahga_model *open_model(lh_pool *pool, const char *folder) {
    lahga_model **model = LH_NEW(pool, lahga_model *);
    lh_pool_defer(pool, free_model, model);
    lahga_error error;
    lh_check(lahga_model_open_over(NULL, folder, model, &error), &error);
    return *model;
}

static void free_context(void *place) {
    lahga_context_free(*(lahga_context **)place);
}

lahga_context **context_place(lh_pool *pool) {
    lahga_context **context = LH_NEW(pool, lahga_context *);
    lh_pool_defer(pool, free_context, context);
    return context;
}

lahga_context *open_task(lh_pool *pool, const test_task *task, task_setup setup) {
    lahga_context **context = context_place(pool);
    lahga_error error;
    lh_check(task->open(task, setup, context, &error), &error);
    return *context;
}

lh_str result_of(lh_pool *pool, lahga_context *context, lh_str line) {
    lh_str result;
    lahga_error error;
    lh_check(lahga_process(context, line.data, line.length, &result, &error), &error);
    return lh_str_copy(pool, result);
}
