/* What holds of every line task in every format, on seeded lines of awkward text. */
#include "support.h"

#include "base/hash.h"
#include "formats/json.h"
#include "tasks.h"
#include "text/unicode.h"

#include <lahga/files.h>

enum { LINES = 40, MOST_PIECES = 9 };

static const char *const pieces[] = {"ana",      "msh",
                                     "3aref",    "el",
                                     "w",        "7'alas",
                                     "3’ali",    "KTEEEER",
                                     "meeting",  "hahaha",
                                     "2",        "انا",
                                     "مش",       "و",
                                     "ما",       "مبيكتبش",
                                     "قولتلك",   "المدرسه",
                                     "الى",      "كتييييير",
                                     "كَتَبْتُ",     "جمـــيل",
                                     "ﻻ",        "ﷺ",
                                     "ی",        "ا\u0654",
                                     "ّ",         "ـ",
                                     "٣٤",       "1,5",
                                     "و+",       "+ها",
                                     "[+]",      "[-]",
                                     ":)",       "😂",
                                     "👩\u200d💻", "http://a.eg/?q=1",
                                     "@ali",     "#مصر",
                                     "&amp;",    "&#10;",
                                     "\"",       "\\",
                                     ",",        "؟",
                                     "...",      "|||",
                                     "_",        "#",
                                     "=",        "é",
                                     "中",       "\x01",
                                     "\u200f",   "\u2028"};
static const char *const gaps[] = {" ", " ", " ", " ", "", "", "  ", "\t", "\u00a0"};

static lh_str random_line(lh_random *random) {
    lh_buffer line = {.pool = lh_scratch()};
    for (size_t count = lh_random_below(random, MOST_PIECES + 1); count; count--) {
        lh_put_text(&line, pieces[lh_random_below(random, LH_COUNT(pieces))]);
        lh_put_text(&line, gaps[lh_random_below(random, LH_COUNT(gaps))]);
    }
    return lh_buffer_text(&line);
}

typedef struct {
    const test_task *task;
    lahga_model *model;
    lahga_context *context; /* its cache has met every line */
    lh_str lines[LINES], results[LINES];
} answers;

static void require(const answers *a, size_t line, bool holds, const char *property) {
    if (!holds)
        fail_msg("%s: %s\nline: %s\nresult: %s", a->task->name, property, a->lines[line].data,
                 a->results[line].data);
}

static void results_are_well_formed(const answers *a) {
    for (size_t i = 0, fault; i < LINES; i++) {
        lh_str result = a->results[i];
        require(a, i, lh_utf8_valid(result) == result.length, "valid UTF-8");
        require(a, i, a->task->rows || !lh_has(result, '\n'), "a line for a line");
        while (a->task->format == LAHGA_FORMAT_JSONL && result.length)
            require(a, i, lh_json_valid(lh_cut(&result, '\n'), &fault), "valid JSON");
    }
}

static void threads_change_nothing(const answers *a) {
    lh_buffer input = {.pool = lh_scratch()}, expected = input;
    for (size_t i = 0; i < LINES; i++) {
        lh_put_format(&input, "%s\n", a->lines[i].data);
        lh_put_format(&expected, "%s\n", a->results[i].data);
    }
    const char *path = "in";
    write_file(path, lh_buffer_text(&input));
    for (unsigned threads = 1; threads <= 4; threads += 3) {
        lahga_files_options o = {sizeof o, .inputs = {&path, 1}, .output = "out",
                                 .threads = threads};
        lahga_error error;
        lh_check(lahga_process_files(a->context, &o, &error), &error);
        if (!lh_equal(read_file("out"), lh_buffer_text(&expected)))
            fail_msg("%s: a file on %u threads differs from its lines", a->task->name, threads);
    }
}

static void the_cache_and_the_order_change_nothing(const answers *a) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lahga_context *uncached = open_task(pool, a->task, (task_setup){a->model, true});
    for (size_t i = LINES; i--;)
        require(a, i, lh_equal(result_of(pool, uncached, a->lines[i]), a->results[i]),
                "the same without the cache");
    lh_pool_free(pool);
}

/* The tasks that give offsets: of tokens, with the member that holds each one's text, or of edits.
 */
static const struct {
    const char *task, *token;
} spans[] = {{"translit jsonl", "token"},
             {"tag jsonl", "word"},
             {"codafy jsonl", NULL},
             {"correct jsonl", NULL}};

static lh_str member(lh_str object, const char *name) {
    lh_str value;
    if (!lh_json_member(lh_scratch(), object, lh_str_of(name), &value))
        fail_msg("no \"%s\" in %.*s", name, LH_SHOW(object));
    return value.data[0] == '"' ? lh_json_string(lh_scratch(), value) : value;
}

/* Takes the next object of an array: the shortest text up to a brace that is valid. */
static bool next_object(lh_str *rest, lh_str *object) {
    *rest = lh_skip(*rest, 1);
    for (size_t end = 1, fault; end <= rest->length; end++) {
        *object = lh_slice(*rest, 0, end);
        if (rest->data[end - 1] == '}' && lh_json_valid(*object, &fault)) {
            *rest = lh_skip(*rest, end);
            return true;
        }
    }
    return false;
}

static bool is_blank(lh_str text) {
    for (size_t at = 0; at < text.length;)
        if (lh_classify(lh_utf8_next(text, &at)) != LH_CHAR_SPACE)
            return false;
    return true;
}

static void check_spans(const answers *a, size_t i, const char *token) {
    lh_str line = a->lines[i], list = member(a->results[i], token ? "tokens" : "edits");
    lh_buffer outside = {.pool = lh_scratch()};
    size_t at = 0, start = 0, end = 0;
    for (lh_str span; next_object(&list, &span); at = end) {
        require(a, i,
                lh_parse_size(member(span, "start"), &start) &&
                    lh_parse_size(member(span, "end"), &end) && at <= start && start <= end &&
                    end <= line.length,
                "offsets in order");
        require(a, i, lh_equal(lh_slice(line, start, end), member(span, token ? token : "from")),
                "offsets point at their text");
        lh_put(&outside, lh_slice(line, at, start));
        if (!token)
            lh_put(&outside, member(span, "to"));
    }
    lh_put(&outside, lh_skip(line, at));
    lh_str rest = lh_buffer_text(&outside);
    if (!token)
        require(a, i, lh_equal(rest, member(a->results[i], "text")), "edits make the result");
    else
        require(a, i, is_blank(rest), "tokens cover the line");
}

static size_t offsets_rebuild_the_line(const answers *a) {
    for (size_t s = 0; s < LH_COUNT(spans); s++) {
        if (strcmp(spans[s].task, a->task->name) != 0)
            continue;
        for (size_t i = 0; i < LINES; i++)
            check_spans(a, i, spans[s].token);
        return 1;
    }
    return 0;
}

static void every_task_keeps_its_promises(void) {
    answers a = {.model = shipped_model()};
    lh_random random = {2014};
    size_t with_offsets = 0;
    for (a.task = test_tasks; a.task < test_tasks + test_task_count; a.task++) {
        lh_pool *pool = lh_pool_new(lh_scratch());
        a.context = open_task(pool, a.task, (task_setup){a.model, false});
        for (size_t i = 0; i < LINES; i++) {
            a.lines[i] = i && a.task->free_text ? random_line(&random)
                                                : lh_str_of(i % 8 == 7 ? "" : a.task->sample);
            a.results[i] = result_of(pool, a.context, a.lines[i]);
        }
        require(&a, 0, a.results[0].length > 0, "an answer to the sample");
        results_are_well_formed(&a);
        threads_change_nothing(&a);
        the_cache_and_the_order_change_nothing(&a);
        with_offsets += offsets_rebuild_the_line(&a);
        lh_pool_free(pool);
    }
    assert_int_equal(with_offsets, LH_COUNT(spans));
}

RUN_TESTS(TEST(every_task_keeps_its_promises))
