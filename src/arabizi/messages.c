#include "arabizi/messages.h"

#include "arabizi/xml.h"
#include "base/folder.h"
#include "text/arabic.h"
#include "text/tokenizer.h"
#include "text/unicode.h"

static const struct {
    const char *name, *letter;
} kinds[] = {{"arabic", ""}, {"name", "N:"}, {"foreign", "F"},
             {"punct", "P"}, {"sound", "S"}, {"emoticon", "#"}};

const char *lahga_kind_name(lahga_kind kind) {
    return (size_t)kind < LH_COUNT(kinds) ? kinds[kind].name : NULL;
}

lh_str lh_marked_word(lh_pool *pool, lh_str marked) {
    lh_buffer arabic = {.pool = pool};
    bool parted = false;
    for (size_t offset = 0; offset < marked.length;) {
        size_t begin = offset;
        parted |= marked.data[offset] == ' ' || lh_starts(lh_skip(marked, offset), LH_STR("[-]"));
        lh_char_class class = lh_classify(lh_utf8_next(marked, &offset));
        if (class != LH_CHAR_ARABIC && (class != LH_CHAR_MARK || !arabic.count || parted))
            continue;
        if (parted && arabic.count)
            lh_put_char(&arabic, ' ');
        parted = false;
        lh_put(&arabic, lh_slice(marked, begin, offset));
    }
    if (arabic.count && lh_find(marked, LH_STR("[+]")) < marked.length)
        lh_put_char(&arabic, '+');
    return lh_arabic_letters(pool, lh_buffer_text(&arabic));
}

void lh_put_marked(lh_buffer *buffer, lh_str word) {
    bool joins = lh_joins_next(word);
    word.length -= joins;
    while (word.length) {
        lh_put_arabic(buffer, lh_cut(&word, ' '));
        if (word.length)
            lh_put(buffer, LH_STR("[-]"));
    }
    if (joins)
        lh_put(buffer, LH_STR("[+]"));
}

void lh_put_label(lh_buffer *buffer, lh_label label) {
    lh_put_text(buffer, kinds[label.kind].letter);
    lh_put_marked(buffer, label.word);
}

static void add_label(lh_pool *pool, lh_labelled_token *token, lahga_kind kind, lh_str marked) {
    lh_label label = {kind, lh_has_word(kind) ? lh_marked_word(pool, marked) : LH_STR("")};
    LH_PUSH(pool, token->labels, label);
}

/* In aligned sentences, what is not Arabic stands for itself. */
static lahga_kind kind_of_plain(lh_pool *pool, lh_str text) {
    lahga_kind kind = LAHGA_KIND_PUNCT;
    lh_tokens tokens = lh_tokenize(pool, text);
    LH_EACH (i, tokens) {
        if (tokens.items[i].kind == LH_TOKEN_ARABIC)
            return lh_starts(text, LH_STR("N:")) ? LAHGA_KIND_NAME : LAHGA_KIND_ARABIC;
        if (tokens.items[i].kind != LH_TOKEN_PUNCT && kind != LAHGA_KIND_FOREIGN)
            kind = tokens.items[i].kind == LH_TOKEN_EMOTICON ? LAHGA_KIND_EMOTICON
                                                             : LAHGA_KIND_FOREIGN;
    }
    return kind;
}

static lh_labelled_token token_from_short_label(lh_pool *pool, lh_str typed, lh_str label) {
    lh_labelled_token token = {.typed = lh_str_copy(pool, typed)};
    if (lh_is(label, "X"))
        return token;
    lahga_kind kind = LAHGA_KIND_FOREIGN;
    while (kind < LH_COUNT(kinds) && !lh_is(label, kinds[kind].letter))
        kind++;
    add_label(pool, &token, kind < LH_COUNT(kinds) ? kind : kind_of_plain(pool, label), label);
    return token;
}

/* As the converter parts them, at white space of any kind. */
static lh_strs tokens_of(lh_pool *pool, lh_str text) {
    lh_strs tokens = {0};
    for (size_t begin, end = 0; (begin = lh_skip_run(text, end, true)) < text.length;) {
        end = lh_skip_run(text, begin, false);
        LH_PUSH(pool, tokens, lh_slice(text, begin, end));
    }
    return tokens;
}

bool lh_parse_message(lh_pool *pool, lh_str line, lh_message *message) {
    lh_strs typed = tokens_of(pool, lh_cut(&line, '\t')), labels = tokens_of(pool, line);
    *message = (lh_message){0};
    /* In a word pair, spaces may stand for "[-]". */
    if (typed.count == 1 && labels.count > 1) {
        labels.items[0] = lh_trim(line);
        labels.count = 1;
    }
    if (typed.count != labels.count)
        return false;
    LH_EACH (i, typed)
        LH_PUSH(pool, *message, token_from_short_label(pool, typed.items[i], labels.items[i]));
    return true;
}

enum { UNSCORED = -1, NOT_A_TAG = -2 };

/* Besides our tags, the language names of code-switching corpora. */
static int kind_named(lh_str name) {
    static const char *const unscored[] = {"?", "other", "shared", "arabic-script"};
    for (size_t i = 0; i < LH_COUNT(kinds); i++)
        if (lh_is(name, kinds[i].name))
            return (int)i;
    for (size_t i = 0; i < LH_COUNT(unscored); i++)
        if (lh_is(name, unscored[i]))
            return UNSCORED;
    if (lh_is(name, "english") || lh_is(name, "french"))
        return LAHGA_KIND_FOREIGN;
    return lh_is(name, "arabizi") ? LAHGA_KIND_ARABIC : NOT_A_TAG;
}

static lh_labelled_token token_from_row(lh_pool *pool, const lh_reader *reader, lh_str line) {
    lh_str fields[3];
    lh_reader_fields(reader, line, fields, 2, 3);
    if (tokens_of(pool, fields[0]).count != 1)
        lh_reader_fail(reader, "a row has one token, without spaces");
    lh_labelled_token token = {.typed = lh_str_copy(pool, fields[0])};
    do {
        lh_str word = lh_cut(&fields[1], '|'), name = lh_cut(&word, ':');
        int kind = kind_named(name);
        if (kind == NOT_A_TAG)
            lh_reader_fail(reader, "unknown tag \"%.*s\"", LH_SHOW(name));
        if (kind != UNSCORED)
            add_label(pool, &token, (lahga_kind)kind, word.length ? word : fields[2]);
    } while (fields[1].length);
    return token;
}

static bool looks_like_row(lh_str line) {
    lh_str typed = lh_cut(&line, '\t'), labels = lh_cut(&line, '\t'), first = lh_cut(&labels, '|');
    return !lh_has(typed, ' ') && kind_named(lh_trim(lh_cut(&first, ':'))) != NOT_A_TAG;
}

static bool has_arabic(lh_str text) {
    for (size_t offset = 0; offset < text.length;)
        if (lh_classify(lh_utf8_next(text, &offset)) == LH_CHAR_ARABIC)
            return true;
    return false;
}

/* Arabic script, or a tag, where the Arabizi belongs, and neither where the answer does. */
static bool looks_swapped(lh_str line) {
    lh_str typed = lh_trim(lh_cut(&line, '\t')), second = lh_trim(lh_cut(&line, '\t'));
    lh_str answer = lh_trim(line).length ? lh_trim(line) : second;
    return answer.length && !has_arabic(answer) && kind_named(answer) == NOT_A_TAG &&
           (has_arabic(typed) || (kind_named(lh_cut(&typed, ':')) >= 0 && !lh_is(answer, "F")));
}

#define SWAPPED "the columns seem to be swapped: the Arabizi comes first, and its labels after it"

static lh_message message_from_line(lh_pool *pool, const lh_reader *reader, lh_str line) {
    lh_str fields[2];
    lh_reader_fields(reader, line, fields, 2, 2);
    lh_message message;
    if (lh_parse_message(pool, line, &message))
        return message;
    if (looks_swapped(line))
        lh_reader_fail(reader, SWAPPED);
    size_t tokens = tokens_of(pool, lh_cut(&line, '\t')).count;
    lh_reader_fail(reader, "expected one label for each token, so %zu, but found %zu", tokens,
                   tokens_of(pool, line).count);
}

static void read_file(lh_pool *pool, lh_reader *reader, lh_messages *messages) {
    bool first = true, rows = false, open = false;
    size_t straight = 0, swapped = 0, first_swapped = 0;
    for (lh_str line; lh_read_line(reader, &line);) {
        if (!lh_trim(line).length || (lh_starts(line, LH_STR("#")) && !lh_has(line, '\t'))) {
            open = false;
            continue;
        }
        rows = first ? looks_like_row(line) : rows;
        first = false;
        if (!open)
            LH_PUSH(pool, *messages, (lh_message){0});
        open = rows;
        if (rows)
            LH_PUSH(pool, LH_LAST(*messages), token_from_row(pool, reader, line));
        else
            LH_LAST(*messages) = message_from_line(pool, reader, line);
        if (!looks_swapped(line))
            straight += has_arabic(line);
        else if (!swapped++)
            first_swapped = lh_reader_line_number(reader);
    }
    /* One such line proves nothing: a message in Arabic script may be labelled X. */
    if (swapped > straight)
        lh_fail(LAHGA_ERROR_INPUT, "%s:%zu: " SWAPPED, lh_reader_name(reader), first_swapped);
}

lh_messages lh_read_messages(lh_pool *pool, lahga_paths paths, const char *encoding) {
    lh_messages messages = {0};
    paths = lh_expand_folders(pool, paths, ".tsv|.xml");
    LH_EACH (i, paths) {
        if (lh_is_xml_path(paths.items[i])) {
            lh_read_xml_messages(pool, paths.items[i], encoding, &messages);
            continue;
        }
        lh_pool *file = lh_pool_new(pool);
        read_file(pool, lh_reader_open(file, paths.items[i], encoding), &messages);
        lh_pool_free(file);
    }
    return messages;
}

lh_str lh_message_text(lh_pool *pool, lh_message message) {
    lh_buffer text = {.pool = pool};
    LH_EACH (i, message) {
        if (i)
            lh_put_char(&text, ' ');
        lh_put(&text, message.items[i].typed);
    }
    return lh_buffer_text(&text);
}
