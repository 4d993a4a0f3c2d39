/* Converting whole conversations, from XML or to it. */
#include "arabizi/xml.h"
#include "base/output.h"
#include "base/parallel.h"
#include "context/context.h"

#include <lahga/conversations.h>

/* A unit's tree takes over a hundred times the memory of its text. */
enum { BATCH_UNITS = 512, LONGEST_UNIT = 1 << 20 };

typedef struct {
    lahga_files_options files;
    lahga_context *context;
    lh_output *output;
    bool from_xml, to_xml;
    unsigned depth; /* of a conversation in the output */
} job;

static void write_node(const job *j, lh_pool *pool, const lh_xml *node, unsigned depth) {
    lh_buffer text = {.pool = pool};
    lh_xml_put(&text, node, depth);
    lh_output_write(j->output, lh_buffer_text(&text));
}

/* Fills in the units for XML, and for any other format writes their results. */
static void convert(const job *j, lh_pool *pool, const char *file, lh_xml **units, size_t count) {
    lh_str *lines = LH_ARRAY(pool, lh_str, count), *results = LH_ARRAY(pool, lh_str, count);
    for (size_t i = 0; i < count; i++) {
        lines[i] = lh_unit_line(pool, units[i]);
        if (j->to_xml && lines[i].length > LONGEST_UNIT)
            lh_fail(LAHGA_ERROR_LIMIT,
                    "%s:%zu: the message is longer than the limit of %d MB for XML output", file,
                    units[i]->line, LONGEST_UNIT >> 20);
    }
    lahga_error error;
    size_t done =
        lh_process_until_failure(j->context, lines, count, j->files.threads, results, &error);
    for (size_t i = 0; i < done; i++) {
        if (j->to_xml) {
            lh_fill_unit(pool, units[i], lh_str_copy(pool, results[i]));
        } else {
            lh_output_write(j->output, results[i]);
            lh_output_write(j->output, LH_STR("\n"));
        }
    }
    if (done < count)
        lh_fail(error.status, "%s:%zu: %s", file, units[done]->line, error.message);
}

static void convert_xml(const job *j, lh_pool *pool, const char *path) {
    lh_conversation c = lh_read_conversation(pool, path, j->files.encoding);
    for (size_t first = 0; first < c.units.count; first += BATCH_UNITS) {
        lh_report(&j->files.progress, c.name, first, c.units.count);
        convert(j, pool, c.name, c.units.items + first, LH_MIN(c.units.count - first, BATCH_UNITS));
    }
    if (j->to_xml)
        write_node(j, pool, c.root, j->depth);
}

static void write_tag(const job *j, unsigned depth, const char *tag) {
    if (j->to_xml)
        lh_output_write(j->output, lh_format(lh_scratch(), "%*s%s\n", 2 * (int)depth, "", tag));
}

static void convert_lines(const job *j, lh_pool *pool, const char *path) {
    lh_reader *reader = lh_reader_open(pool, path, j->files.encoding);
    lh_reader_refuse_own_output(reader, j->output);
    lh_pool *batch = lh_pool_new(pool);
    write_tag(j, j->depth, "<conversation>");
    for (bool more = true; more; lh_pool_clear(batch)) {
        lh_xml_nodes units = {0};
        lh_str line;
        for (size_t bytes = 0; units.count < BATCH_UNITS && bytes < LONGEST_UNIT &&
                               (more = lh_read_line(reader, &line));
             bytes += line.length)
            if (!j->to_xml || lh_trim(line).length)
                LH_PUSH(
                    batch, units,
                    lh_new_unit(batch, lh_reader_line_number(reader), lh_str_copy(batch, line)));
        convert(j, batch, lh_reader_name(reader), units.items, units.count);
        for (size_t i = 0; j->to_xml && i < units.count; i++)
            write_node(j, batch, units.items[i], j->depth + 1);
        lh_report(&j->files.progress, lh_reader_name(reader), lh_reader_line_number(reader), 0);
    }
    write_tag(j, j->depth, "</conversation>");
}

static void convert_files(const job *j, lahga_paths paths) {
    write_tag(j, 0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    if (j->depth)
        write_tag(j, 0, "<conversations>");
    LH_EACH (i, paths) {
        lh_pool *pool = lh_pool_new(lh_scratch());
        if (j->from_xml || lh_is_xml_path(paths.items[i]))
            convert_xml(j, pool, paths.items[i]);
        else
            convert_lines(j, pool, paths.items[i]);
        lh_pool_free(pool);
    }
    if (j->depth)
        write_tag(j, 0, "</conversations>");
}

static void free_context(void *resource) {
    lahga_context_free(((job *)resource)->context);
}

lahga_status lahga_translit_conversations(lahga_model *model, const lahga_translit_options *options,
                                          const lahga_files_options *files,
                                          lahga_conversation_input input, lahga_error *error) {
    LH_ENTER(error);
    job *j = LH_NEW(lh_scratch(), job);
    lahga_translit_options translit;
    LH_OPTIONS(translit, options);
    LH_OPTIONS(j->files, files);
    if ((unsigned)input > LAHGA_CONVERSATION_XML)
        lh_fail(LAHGA_ERROR_ARGUMENT, "unknown kind of input");
    if (j->files.column)
        lh_fail(LAHGA_ERROR_ARGUMENT, "--column is for tables, and cannot go with XML");
    j->from_xml = input == LAHGA_CONVERSATION_XML;
    j->to_xml = translit.format == LAHGA_FORMAT_XML;
    j->depth = j->files.inputs.count > 1;
    if (j->to_xml && translit.nbest > 1)
        lh_fail(LAHGA_ERROR_ARGUMENT, "XML has no place for alternatives");
    translit.size = sizeof translit;
    translit.format = j->to_xml ? LAHGA_FORMAT_TSV : translit.format;
    lh_pool_defer(lh_scratch(), free_context, j);
    lahga_error failure;
    lh_check(lahga_translit_open(model, &translit, &j->context, &failure), &failure);
    j->output = lh_output_open(lh_scratch(), j->files.output, j->files.stream);
    convert_files(j, j->files.inputs.count ? j->files.inputs
                                           : (lahga_paths){(const char *const[]){"-"}, 1});
    lh_output_commit(j->output);
    return lh_leave();
}
