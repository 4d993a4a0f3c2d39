#include "formats/m2.h"

enum { SPAN, TYPE, FIXES, REQUIRED, COMMENT, ANNOTATOR, FIELD_COUNT };
enum { MOST_ANNOTATORS = 1000 };

/* A fix may itself be "|", so the fields after it are cut from the right. */
static bool cut_last_field(lh_str *rest, lh_str *field) {
    for (size_t end = rest->length; end >= 3; end--) {
        if (lh_ends(lh_slice(*rest, 0, end), LH_STR("|||"))) {
            *field = lh_skip(*rest, end);
            rest->length = end - 3;
            return true;
        }
    }
    return false;
}

static bool cut_first_field(lh_str *rest, lh_str separator, lh_str *field) {
    *field = lh_slice(*rest, 0, lh_find(*rest, separator));
    bool found = field->length < rest->length;
    *rest = lh_skip(*rest, field->length + (found ? separator.length : 0));
    return found;
}

static bool split_fields(lh_str row, lh_str fields[FIELD_COUNT]) {
    bool whole = cut_first_field(&row, LH_STR("|||"), &fields[SPAN]) &&
                 cut_first_field(&row, LH_STR("|||"), &fields[TYPE]);
    for (size_t i = ANNOTATOR; whole && i > FIXES; i--)
        whole = cut_last_field(&row, &fields[i]);
    fields[FIXES] = row;
    return whole;
}

static lh_m2_annotator *annotator_of(lh_pool *pool, lh_m2_sentence *sentence, size_t id) {
    size_t place = sentence->annotators.count;
    while (place && sentence->annotators.items[place - 1].id >= id)
        place--;
    if (place == sentence->annotators.count || sentence->annotators.items[place].id != id) {
        LH_PUSH(pool, sentence->annotators, (lh_m2_annotator){0});
        lh_m2_annotator *slot = sentence->annotators.items + place;
        memmove(slot + 1, slot, (sentence->annotators.count - 1 - place) * sizeof *slot);
        *slot = (lh_m2_annotator){.id = id};
    }
    return &sentence->annotators.items[place];
}

static void read_edit(const lh_reader *reader, lh_pool *pool, lh_str row,
                      lh_m2_sentence *sentence) {
    lh_str fields[FIELD_COUNT];
    size_t id, begin, end;
    if (!split_fields(row, fields))
        lh_reader_fail(reader, "an edit has 6 fields parted by |||");
    if (!lh_parse_size(lh_trim(fields[ANNOTATOR]), &id))
        lh_reader_fail(reader, "the last field is not an annotator's number");
    lh_m2_annotator *annotator = annotator_of(pool, sentence, id);
    if (sentence->annotators.count > MOST_ANNOTATORS)
        lh_reader_fail(reader, "a sentence may have %d annotators", MOST_ANNOTATORS);
    lh_strs span = lh_words(pool, fields[SPAN]);
    if (lh_is(fields[TYPE], "noop") ||
        (span.count == 2 && lh_is(span.items[0], "-1") && lh_is(span.items[1], "-1")))
        return;
    if (span.count != 2 || !lh_parse_size(span.items[0], &begin) ||
        !lh_parse_size(span.items[1], &end))
        lh_reader_fail(reader, "an edit begins with two token offsets");
    if (begin > end || end > sentence->tokens.count)
        lh_reader_fail(reader, "the span %zu %zu is not within the sentence's %zu tokens", begin,
                       end, sentence->tokens.count);
    lh_m2_edit edit = {(uint32_t)begin, (uint32_t)end, {0}};
    for (bool more = true; more;) {
        lh_str fix;
        more = cut_first_field(&fields[FIXES], LH_STR("||"), &fix);
        LH_PUSH(pool, edit.fixes, lh_is(fix, "-NONE-") ? LH_STR("") : lh_trim(fix));
    }
    LH_PUSH(pool, annotator->edits, edit);
}

bool lh_m2_read(lh_reader *reader, lh_pool *pool, lh_m2_sentence *sentence) {
    *sentence = (lh_m2_sentence){0};
    bool begun = false;
    for (lh_str line; lh_read_line(reader, &line);) {
        line = lh_trim(line);
        if (!line.length && begun)
            break;
        if (!line.length)
            continue;
        lh_str rest = lh_str_copy(pool, line), mark;
        lh_next_word(&rest, &mark);
        if (!lh_is(mark, begun ? "A" : "S"))
            lh_reader_fail(reader, begun ? "expected an edit (\"A ...\") or an empty line"
                                         : "expected an M2 sentence (\"S ...\")");
        if (begun)
            read_edit(reader, pool, rest, sentence);
        else
            sentence->tokens = lh_words(pool, rest);
        begun = true;
    }
    if (!sentence->annotators.count)
        annotator_of(pool, sentence, 0);
    return begun;
}

static int by_span_then_place(const void *left, const void *right) {
    const lh_m2_edit *a = *(const lh_m2_edit *const *)left, *b = *(const lh_m2_edit *const *)right;
    if (a->begin != b->begin)
        return LH_COMPARE(a->begin, b->begin);
    return a->end != b->end ? LH_COMPARE(a->end, b->end) : LH_COMPARE(a, b);
}

lh_strs lh_m2_apply(lh_pool *pool, lh_strs tokens, const lh_m2_annotator *annotator) {
    LH_VEC(const lh_m2_edit *) edits = {0};
    LH_EACH (i, annotator->edits)
        LH_PUSH(pool, edits, &annotator->edits.items[i]);
    LH_SORT(edits, by_span_then_place);
    lh_strs result = {0};
    size_t next = 0;
    LH_EACH (i, edits) {
        const lh_m2_edit *edit = edits.items[i];
        if (edit->begin < next)
            continue;
        for (; next < edit->begin; next++)
            LH_PUSH(pool, result, tokens.items[next]);
        for (lh_str rest = edit->fixes.items[0], token; lh_next_word(&rest, &token);)
            LH_PUSH(pool, result, token);
        next = edit->end;
    }
    for (; next < tokens.count; next++)
        LH_PUSH(pool, result, tokens.items[next]);
    return result;
}

void lh_m2_put_edit(lh_buffer *output, size_t begin, size_t end, const char *type, lh_str fix) {
    lh_put_format(output, "A %zu %zu|||%s|||", begin, end, type);
    lh_put(output, fix);
    lh_put_text(output, "|||REQUIRED|||-NONE-|||0\n");
}

void lh_m2_put_noop(lh_buffer *output) {
    lh_put_text(output, "A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||0\n");
}
