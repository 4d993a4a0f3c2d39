/* Reads the three formats of labelled sentences. */
#include "tagger/gold.h"

#include "base/folder.h"
#include "formats/conllu.h"
#include "text/arabic.h"
#include "text/unicode.h"

enum { READING_FIELDS = 4, SEGMENT_FIELDS = 3, QCRI_FIELDS = 7 };

typedef struct {
    lh_pool *pool;
    lh_reader *reader;
    lh_gold *gold;
    lh_labels labels;
} reading_state;

static void end_sentence(reading_state *s) {
    if (s->labels.count)
        LH_PUSH(s->pool, *s->gold, s->labels);
    s->labels = (lh_labels){0};
}

static void add_label(reading_state *s, lh_label label) {
    if (s->labels.count == LH_SENTENCE_TOKENS)
        end_sentence(s);
    LH_PUSH(s->pool, s->labels, label);
}

static lh_str known(lh_str field) {
    return lh_is(field, "_") ? LH_STR("") : field;
}

static lh_str letters_of(const reading_state *s, lh_str field) {
    if (field.length > (size_t)4 * LH_MAX_WORD)
        return LH_STR("");
    return lh_arabic_vowelled(s->pool, known(field));
}

static lh_label reading_label(const reading_state *s, const lh_str *fields) {
    lh_label label = {.text = fields[0],
                      .vowelled = letters_of(s, fields[1]),
                      .lemma = letters_of(s, fields[2]),
                      .subject = known(fields[3])};
    label.pos = lh_cut(&label.subject, '.');
    lh_str subject = label.subject;
    if (subject.length && (subject.length < 3 || subject.length > 4 ||
                           !lh_among(subject.data[0], "pic") || !lh_among(subject.data[1], "123")))
        lh_reader_fail(s->reader, "expected an aspect and a subject such as verb.p3fs");
    return label;
}

static lh_label segment_label(const reading_state *s, const lh_str *fields) {
    lh_label label = {.text = lh_compose(s->pool, fields[0])};
    for (lh_str tags = known(fields[2]); tags.length;)
        LH_PUSH(s->pool, label.segment_tags, lh_cut(&tags, '+'));
    if (lh_whole_token(s->pool, label.text).kind != LH_TOKEN_ARABIC) {
        LH_PUSH(s->pool, label.segments, fields[1]);
        return label;
    }
    for (lh_str rest = lh_arabic_letters(s->pool, known(fields[1])); rest.length;)
        LH_PUSH(s->pool, label.segments, lh_cut(&rest, '+'));
    return label;
}

static void read_row(reading_state *s, lh_str line, size_t width) {
    lh_str fields[QCRI_FIELDS];
    lh_reader_fields(s->reader, lh_str_copy(s->pool, line), fields, width, width);
    const lh_str *own = fields + (width == QCRI_FIELDS ? QCRI_FIELDS - SEGMENT_FIELDS : 0);
    if (!own[0].length)
        lh_reader_fail(s->reader, "the word is empty");
    if (width == QCRI_FIELDS && lh_is(fields[0], "Fold"))
        return;
    if (width == QCRI_FIELDS && lh_is(own[0], "EOS"))
        end_sentence(s);
    else if (width == READING_FIELDS)
        add_label(s, reading_label(s, own));
    else if (!lh_has(own[0], ' '))
        add_label(s, segment_label(s, own));
}

static bool is_comment(lh_str line) {
    return lh_starts(line, LH_STR("# ")) || (line.data[0] == '#' && !lh_has(line, '\t'));
}

static void read_rows(reading_state *s, size_t width) {
    for (lh_str line; lh_read_line(s->reader, &line);) {
        if (!lh_trim(line).length)
            end_sentence(s);
        else if (!is_comment(line))
            read_row(s, line, width);
    }
    end_sentence(s);
}

static lh_str without_diacritics(lh_pool *pool, lh_str text) {
    if (lh_whole_token(pool, text).kind != LH_TOKEN_ARABIC)
        return text;
    lh_str letters = lh_arabic_letters(pool, text);
    return letters.length && !lh_has(letters, '?') ? lh_arabic_script(pool, letters) : text;
}

static lh_str vowelled_form(const reading_state *s, const lh_conllu_row *row) {
    lh_str given = lh_conllu_value(row->misc, "Vform");
    lh_str form = letters_of(s, given.length ? given : row->form);
    bool vowelled = lh_has(form, 'a') || lh_has(form, 'i') || lh_has(form, 'u');
    /* MISC has no spaces, so a form that CODA splits is written with "_". */
    char *spaced = lh_copy(s->pool, form.data, form.length + 1, 1);
    for (char *c = spaced; (c = strchr(c, '_'));)
        *c = ' ';
    return given.length || vowelled ? (lh_str){spaced, form.length} : LH_STR("");
}

/* Some treebanks have no multiword tokens, and mark a clitic only by the lack of a space. */
static bool continues_token(const reading_state *s, const lh_conllu_row *before, lh_str text) {
    return before && lh_is(lh_conllu_value(before->misc, "SpaceAfter"), "No") &&
           LH_LAST(s->labels).text.length < LH_MAX_WORD &&
           lh_whole_token(s->pool, LH_LAST(s->labels).text).kind == LH_TOKEN_ARABIC &&
           lh_whole_token(s->pool, text).kind == LH_TOKEN_ARABIC;
}

static void add_token(reading_state *s, const lh_conllu_row *before, const lh_conllu_row *row) {
    lh_str text = without_diacritics(s->pool, row->form);
    if (continues_token(s, before, text)) {
        lh_label *label = &LH_LAST(s->labels);
        label->text = lh_concat(s->pool, label->text, text);
        label->vowelled = LH_STR("");
    } else {
        add_label(s, (lh_label){.text = text, .vowelled = vowelled_form(s, row)});
    }
}

static void read_conllu(reading_state *s) {
    for (lh_conllu_sentence sentence; lh_conllu_read(s->reader, s->pool, &sentence);) {
        const lh_conllu_row *token = NULL;
        LH_EACH (i, sentence.rows) {
            const lh_conllu_row *row = &sentence.rows.items[i];
            if (row->kind == LH_CONLLU_EMPTY_NODE)
                continue;
            if (!token || row->first > token->last) {
                add_token(s, token, row);
                token = row;
            }
            if (row->kind == LH_CONLLU_WORD)
                LH_PUSH(s->pool, LH_LAST(s->labels).words,
                        (lh_universal_word){LH_STR(""), letters_of(s, row->lemma), row->upos,
                                            row->xpos, row->features, false});
        }
        end_sentence(s);
    }
}

/* The whole file, so that its first row can be looked at even when it is a pipe. */
static lh_str read_text(lh_pool *pool, lh_reader *reader, size_t *width) {
    lh_buffer text = {.pool = pool};
    *width = 0;
    for (lh_str line; lh_read_line(reader, &line);) {
        if (!*width && lh_trim(line).length && !is_comment(line)) {
            *width = lh_split(lh_trim(line), '\t', NULL, 0);
            if (*width != READING_FIELDS && *width != SEGMENT_FIELDS && *width != QCRI_FIELDS &&
                !lh_conllu_is_row(line))
                lh_reader_fail(reader,
                               "expected 4 tab-separated fields (readings), 3 or 7 (segments) or "
                               "10 (CoNLL-U), not %zu",
                               *width);
        }
        lh_put(&text, line);
        lh_put_char(&text, '\n');
    }
    if (!*width)
        lh_fail(LAHGA_ERROR_INPUT, "%s: there are no labelled words", lh_reader_name(reader));
    return lh_buffer_text(&text);
}

lh_gold lh_read_gold(lh_pool *pool, lahga_paths paths, const char *encoding) {
    if (!paths.count)
        lh_fail(LAHGA_ERROR_ARGUMENT, "name at least one file of labelled sentences");
    paths = lh_expand_folders(pool, paths, ".tsv");
    lh_gold gold = {0};
    LH_EACH (i, paths) {
        lh_pool *file_pool = lh_pool_new(pool);
        lh_reader *file = lh_reader_open(file_pool, paths.items[i], encoding);
        size_t width;
        lh_str text = read_text(file_pool, file, &width);
        reading_state s = {
            pool, lh_reader_from_text(file_pool, lh_reader_name(file), text), &gold, {0}};
        if (width > QCRI_FIELDS)
            read_conllu(&s);
        else
            read_rows(&s, width);
        lh_pool_free(file_pool);
    }
    return gold;
}

lh_tokens lh_tokens_of_labels(lh_pool *pool, lh_labels labels) {
    lh_tokens tokens = {0};
    LH_EACH (i, labels)
        LH_PUSH(pool, tokens, lh_whole_token(pool, labels.items[i].text));
    return tokens;
}

size_t *lh_segment_offsets(lh_pool *pool, lh_strs segments, lh_str letters) {
    size_t *offsets = LH_ARRAY(pool, size_t, segments.count + 1), at = 0;
    letters = lh_fold(pool, letters, LH_FOLD_ALL);
    LH_EACH (i, segments) {
        lh_str segment = lh_fold(pool, segments.items[i], LH_FOLD_ALL);
        for (size_t c = 0; c < segment.length; c++)
            at += at < letters.length && letters.data[at] == segment.data[c];
        offsets[i + 1] = at;
        if (at == offsets[i])
            return NULL;
    }
    return at && at == letters.length ? offsets : NULL;
}
