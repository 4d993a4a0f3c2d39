#include "text/tokenizer.h"

#include "text/patterns.h"
#include "text/unicode.h"

typedef struct {
    int32_t value;
    lh_char_class class;
    size_t end;
} character;

/* The end of the text reads as a space. */
static character peek(lh_str text, size_t offset) {
    if (offset >= text.length)
        return (character){0, LH_CHAR_SPACE, offset};
    bool reference = text.data[offset] == '&';
    int32_t value = reference ? lh_next_character(text, &offset) : lh_utf8_next(text, &offset);
    lh_char_class class = lh_classify(value);
    /* Of the references, only an apostrophe or Arabic script can be part of a word. */
    if (reference && class != LH_CHAR_EMOJI && class != LH_CHAR_ARABIC)
        class = LH_CHAR_PUNCT;
    return (character){value, class, offset};
}

static size_t skip_class(lh_str text, size_t end, lh_char_class class) {
    for (character c; (c = peek(text, end)).class == class || c.class == LH_CHAR_MARK;)
        end = c.end;
    return end;
}

static bool is_word_part(character c) {
    return c.class == LH_CHAR_LATIN || c.class == LH_CHAR_DIGIT;
}

/* At once, or after one digit. */
static bool letter_follows(lh_str text, character c) {
    c = peek(text, c.end);
    return (c.class == LH_CHAR_DIGIT ? peek(text, c.end) : c).class == LH_CHAR_LATIN;
}

/* An apostrophe is a letter inside a word. It, or a star, also dots the digit before it (3', 7*).
 */
static bool continues_word(lh_str text, character previous, character c) {
    bool dots = lh_among('0' + lh_digit_value(previous.value), "35679");
    if (lh_is_apostrophe(c.value))
        return dots || (is_word_part(previous) && is_word_part(peek(text, c.end)));
    /* Levantine writers type $ for sh. */
    if (c.value == '$')
        return previous.class == LH_CHAR_LATIN || letter_follows(text, c);
    return c.value == '*' ? dots : is_word_part(c) || c.class == LH_CHAR_MARK;
}

/* Digits with their inner separators, as in 3:30 and 1,000.5. */
static size_t scan_number(lh_str text, size_t end) {
    for (;;) {
        end = skip_class(text, end, LH_CHAR_DIGIT);
        character c = peek(text, end);
        bool separator = lh_among(c.value, ".,:/") || c.value == 0x66b || c.value == 0x66c;
        if (!separator || peek(text, c.end).class != LH_CHAR_DIGIT)
            return end;
        end = c.end;
    }
}

static size_t scan_alphanumeric(lh_str text, lh_token_kind *kind) {
    size_t end = 0;
    bool letters = false;
    character previous = {0};
    for (character c; continues_word(text, previous, c = peek(text, end)); end = c.end) {
        if (c.class == LH_CHAR_MARK)
            continue;
        /* Without this bound, 3*3*3*... would be scanned again from each digit. */
        if (!letters && end > LH_MAX_WORD)
            break;
        letters |= c.class == LH_CHAR_LATIN;
        previous = c;
    }
    *kind = letters ? LH_TOKEN_LATIN : LH_TOKEN_NUMBER;
    return letters ? end : scan_number(text, 0);
}

static size_t scan_handle(lh_str text, size_t end) {
    for (character c; is_word_part(c = peek(text, end)) || c.value == '_' ||
                      c.class == LH_CHAR_ARABIC || c.class >= LH_CHAR_MARK;)
        end = c.end;
    return end;
}

static size_t scan_punctuation(lh_str text, character first, lh_token_kind *kind) {
    size_t end = first.end;
    if (lh_among(first.value, "@#") && (end = scan_handle(text, end)) > first.end) {
        *kind = first.value == '@' ? LH_TOKEN_MENTION : LH_TOKEN_HASHTAG;
        return end;
    }
    *kind = LH_TOKEN_PUNCT;
    for (character c; (c = peek(text, end)).class != LH_CHAR_SPACE; end = c.end)
        if (c.class != LH_CHAR_MARK &&
            (c.value != first.value || lh_match_emoticon(lh_skip(text, end), false)))
            break;
    return end;
}

/* The length and kind of the token that starts `text`, which holds no white space. */
static size_t scan_token(lh_str text, bool after_word, lh_token_kind *kind) {
    size_t begin = 0, length = lh_basic_arabic_length(text);
    if (length) {
        *kind = LH_TOKEN_ARABIC;
        return skip_class(text, length, LH_CHAR_ARABIC);
    }
    character first = peek(text, 0);
    for (; first.class == LH_CHAR_MARK; first = peek(text, begin))
        begin = first.end;
    lh_str rest = lh_skip(text, begin);
    if (first.value < 0x80 && (length = lh_match_emoticon(rest, after_word))) {
        *kind = LH_TOKEN_EMOTICON;
        return skip_class(text, begin + length, LH_CHAR_MARK);
    }
    if (first.value < 0x80 && (length = lh_match_link(rest))) {
        *kind = LH_TOKEN_LINK;
        return begin + length;
    }
    switch (first.value == '$' && letter_follows(text, first) ? LH_CHAR_LATIN : first.class) {
    case LH_CHAR_LATIN:
    case LH_CHAR_DIGIT:
        return begin + scan_alphanumeric(rest, kind);
    case LH_CHAR_PUNCT:
        return scan_punctuation(text, first, kind);
    case LH_CHAR_SPACE: /* marks with nothing to sit on */
        *kind = LH_TOKEN_PUNCT;
        return begin;
    default:
        *kind = first.class == LH_CHAR_ARABIC  ? LH_TOKEN_ARABIC
                : first.class == LH_CHAR_EMOJI ? LH_TOKEN_EMOTICON
                                               : LH_TOKEN_OTHER;
        return skip_class(text, first.end, first.class);
    }
}

static size_t skip_while_space(lh_str line, size_t offset, bool space, size_t limit) {
    for (size_t next = offset; offset < limit; offset = next)
        if ((lh_classify(lh_utf8_next(line, &next)) == LH_CHAR_SPACE) != space)
            break;
    return offset;
}

void lh_tokenize_some(lh_pool *pool, lh_str line, size_t *offset, size_t most, lh_tokens *tokens) {
    /* Looking no further than this for white space keeps an endless word linear too. */
    const size_t horizon = 1 << 16;
    for (size_t count = 0; count < most;) {
        size_t begin = skip_while_space(line, *offset, true, line.length);
        bool attached = begin == *offset && begin > 0, after_word = false;
        size_t limit = LH_MIN(line.length, begin + horizon);
        size_t end = begin + lh_basic_arabic_length(lh_slice(line, begin, limit));
        end = skip_while_space(line, end, false, limit);
        for (*offset = begin; *offset < end && count / 2 < most; count++) {
            lh_token token = {lh_slice(line, *offset, end), LH_TOKEN_PUNCT, attached};
            token.text.length = scan_token(token.text, after_word, &token.kind);
            LH_PUSH(pool, *tokens, token);
            *offset += token.text.length;
            after_word = token.kind <= LH_TOKEN_NUMBER;
            attached = true;
        }
        if (*offset == line.length)
            return;
    }
}

lh_tokens lh_tokenize(lh_pool *pool, lh_str line) {
    lh_tokens tokens = {0};
    size_t offset = 0;
    lh_tokenize_some(pool, line, &offset, SIZE_MAX, &tokens);
    return tokens;
}
