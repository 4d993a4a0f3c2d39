#include "support.h"

#include "context/context.h"

#include <lahga/files.h>

enum { LINES = 1000 };

static void *start_marking(lh_pool *pool, const void *mark) {
    return lh_copy(pool, mark, 1, sizeof(char));
}

static void mark_line(void *mark, lh_pool *pool, lh_str line, lh_buffer *output) {
    if (lh_is(line, "refused"))
        lh_fail(LAHGA_ERROR_LIMIT, "the task refuses this");
    lh_put_char(output, *(char *)mark);
    lh_put(output, lh_str_copy(pool, line));
}

static const lh_task marking = {"marking", start_marking, .process = mark_line};

static void free_context(void *context) {
    lahga_context_free(context);
}

static lahga_context *open_marking(void) {
    lahga_context *context = lh_context_new(lh_pool_new(lh_scratch()), &marking, ">");
    lh_pool_defer(lh_scratch(), free_context, context);
    return context;
}

static void a_context_and_its_clone_keep_their_own_results(void) {
    lahga_context *context = open_marking(), *copy;
    assert_int_equal(lahga_context_clone(context, &copy, NULL), LAHGA_OK);
    lahga_text first, second;
    assert_int_equal(lahga_process(context, "ahlan", 2, &first, NULL), LAHGA_OK);
    assert_int_equal(lahga_process(copy, NULL, 0, &second, NULL), LAHGA_OK);
    assert_string_equal(first.data, ">ah");
    assert_string_equal(second.data, ">");
    lahga_context_free(copy);
}

static void call_as_another_task(void) {
    lh_context_call(open_marking(), &(lh_task){.name = "other"}, "", 0);
}

static void bad_calls_are_refused_and_do_no_harm(void) {
    lahga_context *context = open_marking();
    lahga_text output;
    lahga_error error;
    assert_int_equal(lahga_process(NULL, "a", 1, &output, NULL), LAHGA_ERROR_ARGUMENT);
    assert_int_equal(lahga_process(context, NULL, 1, &output, NULL), LAHGA_ERROR_ARGUMENT);
    assert_int_equal(lahga_process(context, "", LAHGA_MAX_LINE + 1, &output, NULL),
                     LAHGA_ERROR_LIMIT);
    assert_int_equal(lahga_process(context, "ab\xd8", 3, &output, &error), LAHGA_ERROR_INPUT);
    assert_contains(error.message, "byte 3");
    assert_int_equal(lahga_process_files(context, NULL, NULL), LAHGA_ERROR_ARGUMENT);
    assert_contains(failure_of(call_as_another_task)->message, "for marking, not other");
    assert_int_equal(lahga_process(context, "a", 1, &output, &error), LAHGA_OK);
    assert_string_equal(output.data, ">a");
}

static lh_str *numbered_lines(void) {
    lh_str *lines = LH_ARRAY(lh_scratch(), lh_str, LINES);
    for (size_t i = 0; i < LINES; i++)
        lines[i] = lh_format(lh_scratch(), "%zu", i);
    return lines;
}

static void a_batch_keeps_its_order_on_any_number_of_threads(void) {
    static const unsigned threads[] = {0, 2, 1000, 3};
    lahga_context *context = open_marking();
    const lh_str *lines = numbered_lines();
    for (size_t t = 0; t < LH_COUNT(threads); t++) {
        lh_str outputs[LINES];
        size_t count = LINES - t;
        assert_int_equal(lahga_process_batch(context, lines, count, threads[t], outputs, NULL),
                         LAHGA_OK);
        for (size_t i = 0; i < count; i++)
            assert_text(outputs[i], lh_format(lh_scratch(), ">%zu", i).data);
    }
    assert_int_equal(lahga_process_batch(context, NULL, 0, 4, NULL, NULL), LAHGA_OK);
}

static void a_batch_names_its_first_bad_line(void) {
    lh_str *lines = numbered_lines(), outputs[LINES];
    lines[500] = LH_STR("\xff");
    lines[900] = LH_STR("refused");
    lahga_error error;
    assert_int_equal(lahga_process_batch(open_marking(), lines, LINES, 4, outputs, &error),
                     LAHGA_ERROR_INPUT);
    assert_string_equal(error.message, "line 501: invalid UTF-8 at byte 1");
}

static lahga_error process_files(lahga_paths inputs, const char *output, FILE *stream) {
    lahga_files_options options = LAHGA_FILES_OPTIONS_INIT;
    options.inputs = inputs;
    options.output = output;
    options.stream = stream;
    options.threads = 3;
    lahga_error error;
    lahga_process_files(open_marking(), &options, &error);
    return error;
}

static lahga_paths one_input(void) {
    static const char *const path = "in";
    return (lahga_paths){&path, 1};
}

static void files_give_a_line_for_a_line(void) {
    write_file("a", LH_STR("\xef\xbb\xbfone\r\n\nno end"));
    write_file("empty", LH_STR(""));
    write_file("b", LH_STR("\xff\xfe\x28\x06\n\0"));
    const char *const paths[] = {"a", "empty", "b"};
    assert_int_equal(process_files((lahga_paths){paths, 3}, "out", NULL).status, LAHGA_OK);
    assert_text(read_file("out"), ">one\n>\n>no end\n>ب\n");
}

static void the_output_may_name_the_input(void) {
    output_of("seq 100000 >in", "");
    assert_int_equal(process_files(one_input(), "in", NULL).status, LAHGA_OK);
    assert_string_equal(output_of("seq 100000 | sed 's/^/>/' | cmp - in; ls", ""), "in\n");
}

static void a_failure_leaves_the_output_file_alone(void) {
    write_file("in", LH_STR("good\n\xff\n"));
    assert_int_equal(process_files(one_input(), "in", NULL).status, LAHGA_ERROR_INPUT);
    assert_text(read_file("in"), "good\n\xff\n");
}

static void a_stream_gets_the_lines_before_a_bad_one(void) {
    static const char *const bad_lines[] = {"\\377", "refused"};
    for (size_t i = 0; i < LH_COUNT(bad_lines); i++) {
        output_of(lh_format(lh_scratch(), "(seq 50000; printf '%s\\nx\\n') >in", bad_lines[i]).data,
                  "");
        FILE *stream = fopen("out", "w");
        assert_non_null(stream);
        lahga_error error = process_files(one_input(), NULL, stream);
        fclose(stream);
        assert_contains(error.message, "in:50001: ");
        output_of("seq 50000 | sed 's/^/>/' | cmp - out", "");
    }
}

static void a_mistaken_option_is_explained(void) {
    static const char *const cases[][2] = {{"--no-cache=1", "--no-cache takes no value"},
                                           {"--fo=tsv", "--fo may be --for"},
                                           {"--colour", "unknown option --colour"},
                                           {"--no-cache -xo", "unknown option -x"},
                                           {"--no-cache -ملف", "unknown option; put --"}};
    for (size_t i = 0; i < LH_COUNT(cases); i++) {
        outcome result = run(lh_format(lh_scratch(), "lahga translit %s", cases[i][0]).data, "");
        assert_int_equal(result.status, 2);
        assert_contains(result.err, cases[i][1]);
    }
}

RUN_TESTS(TEST(a_mistaken_option_is_explained),
          TEST(a_context_and_its_clone_keep_their_own_results),
          TEST(bad_calls_are_refused_and_do_no_harm),
          TEST(a_batch_keeps_its_order_on_any_number_of_threads),
          TEST(a_batch_names_its_first_bad_line), TEST(files_give_a_line_for_a_line),
          TEST(the_output_may_name_the_input), TEST(a_failure_leaves_the_output_file_alone),
          TEST(a_stream_gets_the_lines_before_a_bad_one))
