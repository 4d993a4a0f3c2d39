#include "support.h"

#include "context/context.h"

#include <lahga/files.h>

static void *start_nothing(lh_pool *pool, const void *settings) {
    (void)pool, (void)settings;
    return NULL;
}

static void capitalize(void *state, lh_pool *pool, lh_str line, lh_buffer *output) {
    (void)state, (void)pool;
    if (lh_is(line, "refused"))
        lh_fail(LAHGA_ERROR_LIMIT, "the task refuses this");
    for (size_t i = 0; i < line.length; i++) {
        char c = line.data[i];
        lh_put_char(output, c == '~' ? '\t' : c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
    }
}

/* The table that comes out, or the message. */
static const char *converted_files(lahga_paths inputs, lahga_files_options options) {
    static const lh_task task = {"up", start_nothing, .process = capitalize};
    lahga_context *context = lh_context_new(lh_pool_new(lh_scratch()), &task, NULL);
    options.size = sizeof options;
    options.inputs = inputs;
    options.output = "out";
    options.column = options.column ? options.column : "t";
    lahga_error error;
    lahga_status status = lahga_process_files(context, &options, &error);
    lahga_context_free(context);
    return lh_str_copy(lh_scratch(), status ? lh_str_of(error.message) : read_file("out")).data;
}

static const char *converted(lh_str table, lahga_files_options options) {
    write_file("in", table);
    return converted_files((lahga_paths){(const char *const[]){"in"}, 1}, options);
}

#define OPTIONS(...) ((lahga_files_options){.size = 0, __VA_ARGS__})
#define assert_gives(table, expected, ...)                                                         \
    assert_string_equal(converted(LH_STR(table), OPTIONS(__VA_ARGS__)), expected)
#define assert_refused(table, message, ...)                                                        \
    assert_contains(converted(LH_STR(table), OPTIONS(__VA_ARGS__)), message)

static void other_cells_stay_byte_for_byte(void) {
    assert_gives("id, \"t\" ,x\r\n007,a, \"1,5\" \r\n\"8\",\"b, \"\"c\"\"\",5\" nail\r\n",
                 "id, \"t\" ,x,\"t_up\"\r\n007,a, \"1,5\" ,A\r\n"
                 "\"8\",\"b, \"\"c\"\"\",5\" nail,\"B, \"\"C\"\"\"\r\n", );
    assert_gives("t,x\n\"a\r\nb\",\"\r\n\xef\xbb\xbf\"\nc\rd,e",
                 "t,x,t_up\n\"a\r\nb\",\"\r\n\xef\xbb\xbf\",\"A\r\nB\"\nc\rd,e,\"C\rD\"\n", );
    assert_gives("x,t\r1,a\r", "x,t,t_up\r1,a,A\r", );
}

static void the_header_shows_the_separator(void) {
    assert_gives("a,b;t\n1,5;c, d\n", "a,b;t;t_up\n1,5;c, d;C, D\n", );
    assert_gives("x|T\n1|a\n", "x|T|t_up\n1|a|A\n", );
    assert_gives("sep=:\nx:t\n1:a\n", "sep=:\nx:t:t_up\n1:a:A\n", );
    assert_gives("x؛t\n1؛a\n", "x؛t؛t_up\n1؛a؛A\n", .separator = "؛");
    assert_gives("t\na, b\n", "t\tt_up\na, b\tA, B\n", );
    assert_refused("x:t\n1:a\n", "--separator", );
    assert_refused("t\n", "one character", .separator = "ab");
}

static void a_mark_is_kept_and_the_output_is_utf8(void) {
    assert_gives("\xef\xbb\xbf\"t\",x\na,1\n", "\xef\xbb\xbf\"t\",x,\"t_up\"\na,1,A\n", );
    assert_gives("\xff\xfet\0\t\0x\0\r\0\n\0a\0\t\0\x28\x06",
                 "\xef\xbb\xbft\tx\tt_up\r\na\tب\tA\r\n", );
    assert_refused("t,x\na,\xc8\n", "in:2: invalid UTF-8", );
    assert_gives("t,x\na,\xc8\n", "t,x,t_up\na,ب,A\n", .encoding = "windows-1256");
}

static void a_title_is_passed_over_but_data_is_no_header(void) {
    assert_gives("\"Mona's export\nMarch,,\nx,t,y\n1,a,2\n",
                 "\"Mona's export\nMarch,,\nx,t,y,t_up\n1,a,2,A\n", );
    assert_gives("t\n\nx;t\n1;a\n", "t\n\nx;t;t_up\n1;a;A\n", );
    assert_gives("from,me\n\nx,t\n1,a\n", "from,me\n\nx,t,t_up\n1,a,A\n", );
    assert_refused("type,body\nt,a\n", "in:1: no column is named \"t\"", );
    assert_gives("from,me\nx,t\n1,a\n", "from,me\nx,t,t_up\n1,a,A\n", .header_line = 2);
    assert_refused("Title\nx,body\n1,a\n", "header: x,body", );
    assert_refused("t\n", "ends before", .header_line = 3);
}

static void a_column_can_be_chosen_by_number(void) {
    assert_refused("t,t\na,b\n", "--header-line 1 --column 1", );
    assert_gives("t,t\na,b\n", "t,t,2_up\na,b,B\n", .column = "2", .header_line = 1);
    assert_gives("1;a\n2;b\n", "1;a;A\n2;b;B\n", .column = "2", .no_header = true);
    assert_refused("1;a,b\n", "--separator", .column = "2", .no_header = true);
    assert_refused("1;a\n", "no column 3", .column = "3", .no_header = true);
    assert_refused("1;a\n", "number", .no_header = true);
}

static void ragged_and_empty_rows_keep_the_result_in_its_column(void) {
    assert_gives("x,t,y\n1,a\n2\n\n,,\n3,b,c,,\n",
                 "x,t,y,t_up\n1,a,,A\n2,,,\n\n,,,\n3,b,c,B,,\n", );
    assert_refused("x,t\n\"1\n\",a\n2,b,c\n", "in:4: the row has 3 cells and the header 2", );
    assert_gives("x,t\n2,b,c\n", "x,t,t_up\n2,b,B,c\n", .extra_cells = true);
    assert_gives("", "", );
    assert_gives("x,t", "x,t,t_up\n", );
}

static void broken_quotes_name_their_line(void) {
    assert_refused("x,t\n1,a\n2,\"b\n3,c\n", "in:3: a quote opens a cell", );
    assert_refused("x,t\n1,\"a \\\"b\\\"\"\n", "in:2: a quoted cell goes on", );
    assert_gives("x,t\n2,\"b\n", "x,t,t_up\n2,\"b,\"B\n", .table = LAHGA_TABLE_TSV);
    assert_refused("x,t\n1,\"a\nb\"\n2,refused\n", "in:4: the task refuses", );
}

static void quotes_among_tabs_are_judged_cell_by_cell(void) {
    assert_gives("x\tt\n1\t\"a\n2\t\"b\" c\n3\t\"d\ne\"\n",
                 "x\tt\tt_up\n1\t\"a\t\"A\n2\t\"b\" c\t\"B\" C\n3\t\"d\ne\"\t\"D\nE\"\n", );
    assert_refused("x\tt\n1\t\"a\n2\tb\"\n", "(--table csv)", );
    assert_gives("x\tt\n1\t\"a\n2\tb~\"\n", "x\tt\tt_up\n1\t\"a\t\"A\n2\tb~\"\tB\\t\"\n",
                 .table = LAHGA_TABLE_TSV);
    assert_gives("x\tt\n1\t\"a\tb\"\n", "x\tt\tt_up\n1\t\"a\tb\"\t\"A\tB\"\n",
                 .table = LAHGA_TABLE_CSV);
}

static void an_existing_column_is_replaced_only_on_request(void) {
    assert_refused("t,t_up\na,b\n", "--replace-column", );
    assert_gives("t,t_up,y\na,\"old\",1\nb\n", "t,t_up,y\na,A,1\nb,B,\n", .replace_column = true);
    assert_gives("t,y\na,1\n", "t,y\nA,1\n", .result_column = "t", .replace_column = true);
    assert_gives("t,t_up\na,b\n", "t,t_up,\"x,y\"\na,b,A\n", .result_column = "x,y");
}

static void a_result_is_never_a_formula(void) {
    assert_gives("x,t\n=1,=a\n2,@b\n3, +c\n4,-1.5\n",
                 "x,t,t_up\n=1,=a,'=A\n2,@b,'@B\n3, +c,' +C\n4,-1.5,-1.5\n", );
    assert_gives("x,t\n1,=a\n", "x,t,t_up\n1,=a,=A\n", .keep_formulas = true);
}

static void several_files_make_one_table(void) {
    write_file("empty", LH_STR("\n"));
    write_file("a", LH_STR("x,t\n1,a"));
    write_file("b", LH_STR("\xef\xbb\xbfTitle\n\"x\",t\n2,b\n"));
    write_file("c", LH_STR("t,x\nc,3\n"));
    const char *const paths[] = {"empty", "a", "b", "c"};
    assert_string_equal(converted_files((lahga_paths){paths, 3}, OPTIONS()),
                        "x,t,t_up\n1,a,A\n2,b,B\n");
    assert_contains(converted_files((lahga_paths){paths, 4}, OPTIONS()), "not those of a");
}

static void json_lines_gain_a_member(void) {
    assert_gives("{ \"n\": 1e400, \"x\": [{\"t\": \"}\"}], \"\\u0074\": \"a\\n\\\"\" } \r\n\n{}",
                 "{ \"n\": 1e400, \"x\": [{\"t\": \"}\"}], \"\\u0074\": \"a\\n\\\"\","
                 "\"t_up\":\"A\\u000a\\\"\" } \r\n\n{\"t_up\":null}\n", );
    assert_gives("{\"t\":\"\\ud83d\\ude00\\ud83d\"}\n{\"t\":12}\n{\"t\":NaN}\n",
                 "{\"t\":\"\\ud83d\\ude00\\ud83d\",\"t_up\":\"😀\xef\xbf\xbd\"}\n"
                 "{\"t\":12,\"t_up\":\"12\"}\n{\"t\":NaN,\"t_up\":null}\n", );
    assert_gives("{\"u\":{\"t\":\"a\"},\"r\":[1],\"z\":0}\n{\"u\":\"{\"}\n",
                 "{\"u\":{\"t\":\"a\"},\"r\":\"A\",\"z\":0}\n{\"u\":\"{\",\"r\":null}\n",
                 .column = "u.t", .result_column = "r", .replace_column = true);
}

static void json_results_are_arrays_in_json_lines(void) {
    static const char *const tasks[] = {"translit", "analyze", "generate",
                                        "tag",      "codafy",  "correct"};
    for (size_t i = 0; i < LH_COUNT(tasks); i++) {
        lh_str command = lh_format(
            lh_scratch(), "lahga %s --format jsonl --column t --result-column r", tasks[i]);
        assert_contains(output_of(command.data, "{\"t\":\"كتب\"}\n"), "\"r\":[{\"");
    }
    assert_contains(output_of("lahga analyze --format jsonl --column t", "{\"t\":\"a b\"}\n"),
                    "},{\"word\":\"b\"");
}

static void bad_json_is_named(void) {
    assert_refused("{\"t\":\"a\"}\n{\"t\":\"a\",}\n", "in:2: invalid JSON at byte 10", );
    assert_refused("{\"t\":\"\\u12\"}\n", "invalid JSON", );
    assert_refused("[{\"t\":\"a\"}]\n", "jq -c", );
    assert_refused("{\"t\":[]}\n", "an array", );
    assert_refused("{\"id\":1,\"body\":\"a\"}\n", "the first has \"id\", \"body\"", );
    assert_refused("{\"t\":\"a\",\"t_up\":1}\n", "--replace-column", );
    output_of("printf '{\"t\":' >deep; head -c 100000 /dev/zero | tr '\\0' '[' >>deep", "");
    assert_contains(converted(read_file("deep"), OPTIONS()), "invalid JSON");
}

static void a_long_table_is_the_same_on_many_threads(void) {
    lh_buffer table = {.pool = lh_scratch()}, expected = {.pool = lh_scratch()};
    lh_put_text(&table, "x,t\r\n");
    lh_put_text(&expected, "x,t,t_up\r\n");
    for (int i = 0; i < 100000; i++) {
        lh_put_format(&table, "%d,\"a\r\n%d\"\r\n", i, i);
        lh_put_format(&expected, "%d,\"a\r\n%d\",\"A\r\n%d\"\r\n", i, i, i);
    }
    const char *result = converted(lh_buffer_text(&table), OPTIONS(.threads = 3));
    assert_true(lh_is(lh_buffer_text(&expected), result));
}

static void commands_take_the_options(void) {
    assert_string_equal(
        output_of("lahga translit --column 2 --no-header --separator tab", "1\tana msh 3aref\n"),
        "1\tana msh 3aref\tأنا مش عارف\n");
    assert_contains(output_of("lahga tokenize --column t", "x,t\n"), "x,t,t_tokenize\n");
    assert_int_equal(run("lahga translit --no-header", "").status, 2);
    assert_int_equal(run("lahga translit --column t --format xml", "t\n").status, 2);
}

RUN_TESTS(TEST(other_cells_stay_byte_for_byte), TEST(the_header_shows_the_separator),
          TEST(a_mark_is_kept_and_the_output_is_utf8),
          TEST(a_title_is_passed_over_but_data_is_no_header),
          TEST(a_column_can_be_chosen_by_number),
          TEST(ragged_and_empty_rows_keep_the_result_in_its_column),
          TEST(broken_quotes_name_their_line), TEST(quotes_among_tabs_are_judged_cell_by_cell),
          TEST(an_existing_column_is_replaced_only_on_request), TEST(a_result_is_never_a_formula),
          TEST(several_files_make_one_table), TEST(json_lines_gain_a_member),
          TEST(json_results_are_arrays_in_json_lines), TEST(bad_json_is_named),
          TEST(a_long_table_is_the_same_on_many_threads), TEST(commands_take_the_options))
