#include "formats/conllu.h"

enum { FIELD_COUNT = 10 };

/* How far the numbering of a sentence has come. */
typedef struct {
    size_t words, empty_nodes, range_end;
} numbering;

bool lh_conllu_is_row(lh_str line) {
    lh_str fields[FIELD_COUNT];
    return lh_split(line, '\t', fields, FIELD_COUNT) == FIELD_COUNT;
}

static bool parse_id(lh_str id, lh_conllu_row *row) {
    row->kind = lh_has(id, '-')   ? LH_CONLLU_MULTIWORD
                : lh_has(id, '.') ? LH_CONLLU_EMPTY_NODE
                                  : LH_CONLLU_WORD;
    lh_str first = id;
    if (row->kind != LH_CONLLU_WORD)
        first = lh_cut(&id, row->kind == LH_CONLLU_MULTIWORD ? '-' : '.');
    return lh_parse_size(first, &row->first) && lh_parse_size(id, &row->last);
}

static lh_str or_empty(lh_str field) {
    return lh_is(field, "_") ? LH_STR("") : field;
}

static lh_conllu_row parse_row(const lh_reader *reader, lh_str line) {
    lh_str f[FIELD_COUNT];
    size_t count = lh_split(line, '\t', f, FIELD_COUNT);
    if (count != FIELD_COUNT)
        lh_reader_fail(reader, "a CoNLL-U row has 10 tab-separated fields, not %zu", count);
    if (!f[1].length)
        lh_reader_fail(reader, "the form is empty");
    lh_conllu_row row = {.line = lh_reader_line_number(reader),
                         .form = f[1],
                         .lemma = lh_is(f[1], "_") ? f[2] : or_empty(f[2]),
                         .upos = or_empty(f[3]),
                         .xpos = or_empty(f[4]),
                         .features = or_empty(f[5]),
                         .head = or_empty(f[6]),
                         .relation = or_empty(f[7]),
                         .dependencies = or_empty(f[8]),
                         .misc = or_empty(lh_trim(f[9]))};
    if (!parse_id(f[0], &row))
        lh_reader_fail(reader, "the first field is not an ID such as 3, 3-4 or 3.1");
    return row;
}

static void check_number(const lh_reader *reader, const lh_conllu_row *row, numbering *n) {
    if (row->kind == LH_CONLLU_EMPTY_NODE) {
        if (row->first != n->words || row->last != ++n->empty_nodes)
            lh_reader_fail(reader, "empty node %zu.%zu is out of order", row->first, row->last);
        return;
    }
    if (row->first != n->words + 1)
        lh_reader_fail(reader, "expected word %zu, not %zu%s", n->words + 1, row->first,
                       row->first == 1 ? "; an empty line must end each sentence" : "");
    if (row->kind == LH_CONLLU_WORD) {
        n->words++;
        n->empty_nodes = 0;
    } else if (row->last < row->first || row->first <= n->range_end) {
        lh_reader_fail(reader, "the range %zu-%zu runs backward or overlaps another", row->first,
                       row->last);
    } else {
        n->range_end = row->last;
    }
}

bool lh_conllu_read(lh_reader *reader, lh_pool *pool, lh_conllu_sentence *sentence) {
    *sentence = (lh_conllu_sentence){0};
    numbering n = {0};
    for (lh_str line; lh_read_line(reader, &line);) {
        if (!lh_trim(line).length) {
            if (sentence->rows.count)
                break;
        } else if (line.data[0] == '#') {
            LH_PUSH(pool, sentence->comments, lh_str_copy(pool, lh_trim(lh_skip(line, 1))));
        } else {
            LH_PUSH(pool, sentence->rows, parse_row(reader, lh_str_copy(pool, line)));
            check_number(reader, &LH_LAST(sentence->rows), &n);
        }
    }
    if (n.range_end > n.words)
        lh_reader_fail(reader, "the sentence ends before word %zu of a multiword token",
                       n.range_end);
    return sentence->rows.count > 0;
}

lh_str lh_conllu_value(lh_str field, const char *name) {
    while (field.length) {
        lh_str pair = lh_cut(&field, '|');
        if (lh_is(lh_cut(&pair, '='), name))
            return pair;
    }
    return LH_STR("");
}

lh_str lh_conllu_comment(const lh_conllu_sentence *sentence, const char *name) {
    LH_EACH (i, sentence->comments) {
        lh_str comment = sentence->comments.items[i];
        if (lh_is(lh_trim(lh_cut(&comment, '=')), name))
            return lh_trim(comment);
    }
    return LH_STR("");
}
