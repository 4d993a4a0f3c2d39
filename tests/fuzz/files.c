/* A target for each kind of text that lahga reads. What a parser accepts is then put to use.
 * Where an input stands for several files, form feeds part them. */
#include "fuzz/fuzz.h"

#include "context/context.h"
#include "formats/json.h"
#include "formats/m2.h"
#include "morphology/grammar.h"
#include "text/arabic.h"
#include "text/tokenizer.h"
#include "text/unicode.h"

#include <lahga/lahga.h>

#define NOWHERE "/dev/null"

static bool is_utf8(lh_str text) {
    return lh_utf8_valid(text) == text.length;
}

static lahga_paths as_file(lh_str input) {
    static const char *const path = "input";
    fuzz_write(path, input);
    return (lahga_paths){&path, 1};
}

/* Opens a task with the given arguments, and runs it on a line. */
#define ANSWER(line, open, ...)                                                                    \
    do {                                                                                           \
        lahga_context **context_ = context_place(lh_scratch());                                    \
        FUZZ_CALL(open, __VA_ARGS__, context_);                                                    \
        result_of(lh_scratch(), *context_, LH_STR(line));                                          \
    } while (0)

static void check_tokens(lh_str line) {
    lh_tokens tokens = lh_tokenize(lh_scratch(), line);
    size_t at = 0;
    for (size_t i = 0; i <= tokens.count; i++) {
        lh_str token = i < tokens.count ? tokens.items[i].text : lh_skip(line, line.length);
        size_t begin = (size_t)(token.data - line.data);
        FUZZ_PROMISE(at <= begin && begin + token.length <= line.length && is_utf8(token));
        FUZZ_PROMISE(token.length || i == tokens.count);
        at = begin + token.length;
        lh_arabic_letters(lh_scratch(), token);
        lh_latin_letters(lh_scratch(), token);
    }
}

/* An encoding, then a file. */
static void reader(const fuzz_models *models, lh_str input) {
    (void)models;
    static const char *const encodings[] = {NULL, "windows-1256", "windows-1255", "utf-16",
                                            "utf-7"};
    size_t choice = fuzz_choice(&input, 2 * LH_COUNT(encodings));
    lh_reader *file = lh_reader_open(lh_scratch(), as_file(input).items[0], encodings[choice / 2]);
    for (lh_str line; (choice % 2 ? lh_read_exact_line : lh_read_line)(file, &line);) {
        FUZZ_PROMISE(is_utf8(line) && is_utf8(lh_compose(lh_scratch(), line)));
        /* Alone in its allocation, so that reading past its end shows. */
        check_tokens((lh_str){lh_copy(lh_scratch(), line.data, line.length, 1), line.length});
    }
}

/* A task, then a line. */
static void text(const fuzz_models *models, lh_str input) {
    const test_task *task = &test_tasks[fuzz_choice(&input, test_task_count)];
    lahga_context *context = open_task(lh_scratch(), task, (task_setup){models->shipped, false});
    lh_str result;
    lahga_error error;
    lahga_status status = lahga_process(context, input.data, input.length, &result, &error);
    FUZZ_PROMISE(status == LAHGA_OK || !task->free_text || !is_utf8(input));
    lh_check(status, &error);
    FUZZ_PROMISE(is_utf8(result));
    FUZZ_PROMISE(task->rows || lh_has(input, '\n') || !lh_has(result, '\n'));
    for (size_t fault; task->format == LAHGA_FORMAT_JSONL && result.length;)
        FUZZ_PROMISE(lh_json_valid(lh_cut(&result, '\n'), &fault));
}

static void use_lexicon(const fuzz_models *models, const char *path) {
    lahga_analyze_options analyze = {sizeof analyze, .format = LAHGA_FORMAT_JSONL,
                                     .lexicons = {&path, 1}, .lexicons_only = true,
                                     .backoff = LAHGA_BACKOFF_ADD_ALL};
    ANSWER("وكتبها الكتاب بيت قلت 12 ! x", lahga_analyze_open, models->small, &analyze);
    lahga_generate_options generate = {sizeof generate, .lexicons = {&path, 1},
                                       .lexicons_only = true, .reinflect = true};
    ANSWER("كتاب", lahga_generate_open, models->small, &generate);
    lahga_lexicon_export_options export = {sizeof export, .lexicon = path, .output = NOWHERE};
    FUZZ_CALL(lahga_lexicon_export, models->small, &export);
}

/* The files of a grammar, then lemmas. */
static void lexicon(const fuzz_models *models, lh_str input) {
    for (size_t i = 0; i < LH_GRAMMAR_FILE_COUNT; i++)
        fuzz_write(lh_grammar_files[i], lh_cut(&input, '\f'));
    lahga_lexicon_compile_options o = {sizeof o, .sources = as_file(input), .grammar = ".",
                                       .output = "compiled"};
    FUZZ_CALL(lahga_lexicon_compile, NULL, &o);
    use_lexicon(models, o.output);
}

static void import(const fuzz_models *models, const char *path) {
    lahga_lexicon_import_options o = {sizeof o, .input = path, .output = "compiled"};
    FUZZ_CALL(lahga_lexicon_import, &o);
    use_lexicon(models, o.output);
}

/* A CAMeL database or a full-form list. */
static void db(const fuzz_models *models, lh_str input) {
    import(models, as_file(input).items[0]);
}

static void buckwalter(const fuzz_models *models, lh_str input) {
    static const char *const tables[] = {"dictPrefixes", "dictStems", "dictSuffixes",
                                         "tableAB",      "tableBC",   "tableAC"};
    for (size_t i = 0; i < LH_COUNT(tables); i++)
        fuzz_write(tables[i], lh_cut(&input, '\f'));
    import(models, ".");
}

static void arpa(const fuzz_models *models, lh_str input) {
    (void)models;
    lahga_train_lm_options o = {sizeof o,         .inputs = as_file(input), .from_arpa = true,
                                .most_ngrams = 2, .output = NOWHERE,        .arpa = NOWHERE};
    lahga_lm_options opening = {sizeof opening, .lm = o.inputs.items[0]};
    ANSWER("a b a b c d", lahga_lm_open, &opening);
    FUZZ_CALL(lahga_train_lm, &o);
}

/* A gold file, then a system's lines. */
static void m2(const fuzz_models *models, lh_str input) {
    (void)models;
    lahga_eval_m2_options o = {sizeof o, .gold = fuzz_write("gold", lh_cut(&input, '\f'))};
    o.system = fuzz_write("system", input);
    lh_reader *gold = lh_reader_open(lh_scratch(), o.gold, NULL);
    for (lh_m2_sentence sentence; lh_m2_read(gold, lh_scratch(), &sentence);)
        LH_EACH (i, sentence.annotators)
            lh_m2_apply(lh_scratch(), sentence.tokens, &sentence.annotators.items[i]);
    FUZZ_CALL(lahga_eval_m2, &o, &(lahga_scores){0});
}

/* CoNLL-U, or the tagger's other labels. */
static void conllu(const fuzz_models *models, lh_str input) {
    lahga_eval_tagger_options o = {sizeof o, .gold = as_file(input), .mistakes = NOWHERE};
    FUZZ_CALL(lahga_eval_tagger, models->small, &o, &(lahga_scores){0});
}

static void *start_echo(lh_pool *pool, const void *settings) {
    (void)pool, (void)settings;
    return NULL;
}

static void echo(void *state, lh_pool *pool, lh_str line, lh_buffer *output) {
    (void)state, (void)pool;
    FUZZ_PROMISE(is_utf8(line));
    lh_put(output, line);
}

/* A kind of table, options, then CSV, TSV or JSON Lines. */
static void table(const fuzz_models *models, lh_str input) {
    (void)models;
    static const lh_task task = {"echo", start_echo, .process = echo};
    static const lahga_files_options choices[] = {
        {.column = "text"},
        {.column = "post.text"},
        {.column = "2", .no_header = true},
        {.column = "text", .result_column = "text", .replace_column = true},
        {.column = "text", .separator = "؛", .extra_cells = true},
        {.column = "text", .header_line = 2, .keep_formulas = true}};
    lahga_table kind = (lahga_table)fuzz_choice(&input, LAHGA_TABLE_JSONL + 1);
    lahga_files_options o = choices[fuzz_choice(&input, LH_COUNT(choices))];
    const char *twice[] = {as_file(input).items[0], "input"};
    o.size = sizeof o;
    o.table = kind;
    o.inputs = (lahga_paths){twice, LH_COUNT(twice)};
    o.output = NOWHERE;
    lahga_context **context = context_place(lh_scratch());
    *context = lh_context_new(lh_pool_new(lh_scratch()), &task, NULL);
    FUZZ_CALL(lahga_process_files, *context, &o);
}

static void classes(const fuzz_models *models, lh_str input) {
    (void)models;
    lahga_paradigms_options o = {sizeof o, .classes = as_file(input).items[0], .explain = true};
    ANSWER("sang", lahga_paradigms_analyze_open, &o);
    lahga_paradigms_show_options show = {sizeof show, .classes = o.classes, .output = NOWHERE};
    FUZZ_CALL(lahga_paradigms_show, &show);
    ANSWER("spring\tV;PST", lahga_paradigms_inflect_open, &o);
    show.lemmas = (const char *[]){"sing"};
    show.lemma_count = 1;
    FUZZ_CALL(lahga_paradigms_show, &show);
}

/* UniMorph rows or CoNLL-U. The classes that they teach must read back. */
static void paradigms(const fuzz_models *models, lh_str input) {
    (void)models;
    lahga_train_paradigms_options o = {sizeof o, .inputs = as_file(input), .output = "classes"};
    FUZZ_CALL(lahga_train_paradigms, &o);
    lahga_eval_paradigms_options eval = {sizeof eval, .classes = o.output, .gold = o.inputs};
    lahga_error error;
    lahga_status status = lahga_eval_paradigms(&eval, &(lahga_scores){0}, &error);
    FUZZ_PROMISE(status == LAHGA_OK || status == LAHGA_ERROR_MEMORY);
    lh_check(status, &error);
}

static void messages(const fuzz_models *models, lh_str input) {
    lahga_context **context = context_place(lh_scratch());
    FUZZ_CALL(lahga_translit_open, models->small, NULL, context);
    lahga_eval_translit_options o = {sizeof o, .gold = as_file(input)};
    FUZZ_CALL(lahga_eval_translit, *context, &o, &(lahga_scores){0});
}

static lahga_status rewrite_xml(lahga_model *model, const char *input, const char *output,
                                lahga_error *error) {
    lahga_translit_options o = {sizeof o, .format = LAHGA_FORMAT_XML};
    lahga_files_options files = {sizeof files, .inputs = {&input, 1}, .output = output};
    return lahga_translit_conversations(model, &o, &files, LAHGA_CONVERSATION_XML, error);
}

/* A conversation in XML. What lahga writes of it must read back. */
static void conversation(const fuzz_models *models, lh_str input) {
    const char *path = fuzz_write("input.xml", input);
    FUZZ_CALL(rewrite_xml, models->small, path, "written.xml");
    lahga_error error;
    lahga_status status = rewrite_xml(models->small, "written.xml", NOWHERE, &error);
    FUZZ_PROMISE(status == LAHGA_OK || status == LAHGA_ERROR_MEMORY);
    lh_check(status, &error);
    lahga_eval_agreement_options o = {sizeof o, .first = path, .second = "written.xml",
                                      .disagreements = NOWHERE};
    FUZZ_CALL(lahga_eval_agreement, &o, &(lahga_scores){0});
}

/* Extension or repair, then a table. */
static void annotations(const fuzz_models *models, lh_str input) {
    bool repair = fuzz_choice(&input, 2);
    lahga_annotations_options o = {sizeof o, .input = as_file(input).items[0], .output = NOWHERE,
                                   .report = NOWHERE};
    FUZZ_CALL((repair ? lahga_annotations_repair : lahga_annotations_extend), models->small, &o,
              NULL);
}

#define TARGET(function)                                                                           \
    { #function, function, NULL }

const fuzz_target fuzz_file_targets[] = {
    TARGET(reader),       TARGET(text),        TARGET(lexicon),
    TARGET(db),           TARGET(buckwalter),  TARGET(arpa),
    TARGET(m2),           TARGET(conllu),      TARGET(table),
    TARGET(classes),      TARGET(paradigms),   TARGET(messages),
    TARGET(conversation), TARGET(annotations), {0}};
