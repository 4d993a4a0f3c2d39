#include "text/unicode.h"

#include "text/patterns.h"

#include <utf8proc.h>

/* A valid prefix of one- and two-byte characters. Each test covers a block, as vector code. */
static size_t narrow_prefix(lh_str s) {
    enum { BLOCK = 16 };
    const unsigned char *bytes = (const unsigned char *)s.data;
    if (s.length <= BLOCK || (bytes[0] & 0xc0) == 0x80)
        return 0;
    size_t end = 0;
    for (; end + BLOCK < s.length; end += BLOCK) {
        unsigned char other = 0;
        for (size_t i = 0; i < BLOCK; i++) {
            unsigned char byte = bytes[end + i], next = bytes[end + i + 1];
            other |= (unsigned char)((byte >= 0xe0) | ((byte & 0xfe) == 0xc0) |
                                     ((byte >= 0xc0) ^ ((next & 0xc0) == 0x80)));
        }
        if (other)
            break;
    }
    return end + ((bytes[end] & 0xc0) == 0x80);
}

size_t lh_utf8_valid(lh_str s) {
    size_t offset = narrow_prefix(s);
    while (offset < s.length) {
        size_t before = offset;
        if (lh_utf8_next(s, &offset) == 0xfffd && offset == before + 1)
            return before;
    }
    return offset;
}

int32_t lh_utf8_next_wide(lh_str s, size_t *offset) {
    int32_t character;
    utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)s.data + *offset,
                                               (utf8proc_ssize_t)(s.length - *offset), &character);
    *offset += length > 0 ? (size_t)length : 1;
    return length > 0 ? character : 0xfffd;
}

int32_t lh_next_character(lh_str s, size_t *offset) {
    int32_t character = 0;
    size_t length = s.data[*offset] == '&' ? lh_match_entity(lh_skip(s, *offset), &character) : 0;
    *offset += length;
    return length ? character : lh_utf8_next(s, offset);
}

void lh_put_utf8(lh_buffer *buffer, int32_t character) {
    LH_RESERVE(buffer->pool, *buffer, buffer->count + 5);
    buffer->count +=
        (size_t)utf8proc_encode_char(character, (utf8proc_uint8_t *)buffer->items + buffer->count);
}

static bool within(int32_t c, int32_t first, int32_t last) {
    return c >= first && c <= last;
}

static lh_char_class classify_letter(int32_t c) {
    if (within(c, 0x600, 0x6ff) || within(c, 0x750, 0x77f) || within(c, 0x8a0, 0x8ff) ||
        within(c, 0xfb50, 0xfdff) || within(c, 0xfe70, 0xfefc))
        return LH_CHAR_ARABIC;
    if (within(c, 0xc0, 0x24f) || within(c, 0x1e00, 0x1eff) || within(c, 0xff21, 0xff5a) ||
        within(c, 0xfb00, 0xfb06) || within(c, 0x1d400, 0x1d6a3))
        return LH_CHAR_LATIN;
    return lh_is_apostrophe(c) ? LH_CHAR_PUNCT : LH_CHAR_OTHER;
}

static lh_char_class classify_wide(int32_t c) {
    /* By block, so that emoji newer than the Unicode tables count too. */
    if (within(c, 0x1f000, 0x1faff) || within(c, 0x2600, 0x27bf))
        return LH_CHAR_EMOJI;
    utf8proc_category_t category = utf8proc_category(c);
    if (c == 0x85 || within(category, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP))
        return LH_CHAR_SPACE;
    if (within(category, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LO))
        return classify_letter(c);
    if (within(category, UTF8PROC_CATEGORY_MN, UTF8PROC_CATEGORY_ME) ||
        category == UTF8PROC_CATEGORY_CF)
        return LH_CHAR_MARK;
    if (within(category, UTF8PROC_CATEGORY_ND, UTF8PROC_CATEGORY_NO))
        return LH_CHAR_DIGIT;
    if (category == UTF8PROC_CATEGORY_SO && c > 0x2200 && c != 0xfffd)
        return LH_CHAR_EMOJI;
    return LH_CHAR_PUNCT;
}

lh_char_class lh_classify(int32_t c) {
    if (c >= 0x80)
        return within(c, 0x621, 0x64a) ? LH_CHAR_ARABIC : classify_wide(c);
    if (within(c | 0x20, 'a', 'z'))
        return LH_CHAR_LATIN;
    if (within(c, '0', '9'))
        return LH_CHAR_DIGIT;
    return within(c, 0x1c, ' ') || within(c, '\t', '\r') ? LH_CHAR_SPACE : LH_CHAR_PUNCT;
}

bool lh_is_apostrophe(int32_t c) {
    return c == '\'' || c == '`' || c == 0xb4 || c == 0x2bc || c == 0x2018 || c == 0x2019 ||
           c == 0x2032;
}

int lh_digit_value(int32_t c) {
    static const int32_t zeros[] = {'0', 0x660, 0x6f0};
    for (size_t i = 0; i < LH_COUNT(zeros); i++)
        if (within(c, zeros[i], zeros[i] + 9))
            return c - zeros[i];
    return -1;
}

size_t lh_skip_run(lh_str s, size_t offset, bool space) {
    for (size_t next = offset; offset < s.length; offset = next)
        if ((lh_classify(lh_utf8_next(s, &next)) == LH_CHAR_SPACE) != space)
            break;
    return offset;
}

/* Not the joiners, which are part of a word's spelling in some languages. */
static bool is_unseen(int32_t c) {
    return lh_classify(c) == LH_CHAR_SPACE || c == 0x61c || c == 0x200b || c == 0xfeff ||
           within(c, 0x200e, 0x200f) || within(c, 0x202a, 0x202e) || within(c, 0x2066, 0x2069);
}

lh_str lh_trim_unseen(lh_str s) {
    for (size_t next = 0; s.length && is_unseen(lh_utf8_next(s, &next)); next = 0)
        s = lh_skip(s, next);
    while (s.length) {
        size_t last = s.length - 1;
        while (last && (s.data[last] & 0xc0) == 0x80)
            last--;
        if (!is_unseen(lh_utf8_next(s, &(size_t){last})))
            break;
        s.length = last;
    }
    return s;
}

bool lh_next_typed_word(lh_str *rest, lh_str *word) {
    while (rest->length) {
        size_t begin = lh_skip_run(*rest, 0, true), end = lh_skip_run(*rest, begin, false);
        *word = lh_trim_unseen(lh_slice(*rest, begin, end));
        *rest = lh_skip(*rest, end);
        if (word->length)
            return true;
    }
    return false;
}

size_t lh_decompose(int32_t character, int32_t parts[LH_MAX_DECOMPOSITION]) {
    int boundary = 0;
    utf8proc_ssize_t count = utf8proc_decompose_char(
        character, parts, LH_MAX_DECOMPOSITION, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, &boundary);
    return count < 0 || count > LH_MAX_DECOMPOSITION ? 0 : (size_t)count;
}

static bool is_vowel_mark(int32_t c) {
    return within(c, 0x64b, 0x652);
}

typedef enum { NOTHING, VOWELS, EVERYTHING } composing;

static composing composing_of(lh_str s) {
    enum { MOST_MARKS = 30 };
    composing work = NOTHING;
    for (size_t offset = 0, marks = 0; offset < s.length;) {
        int32_t c = lh_utf8_next(s, &offset);
        bool settled = c < 0x300 || within(c, 0x600, 0x60f) || within(c, 0x61b, 0x64a);
        if (!settled)
            work = LH_MAX(work, is_vowel_mark(c) ? VOWELS : EVERYTHING);
        marks = !settled && (is_vowel_mark(c) || lh_classify(c) == LH_CHAR_MARK) ? marks + 1 : 0;
        if (marks > MOST_MARKS)
            return NOTHING;
    }
    return work;
}

/* These marks compose with nothing, and their last bytes are in the order of their classes. */
static lh_str with_vowels_in_order(lh_pool *pool, lh_str s) {
    char *text = lh_copy(pool, s.data, s.length, 1);
    for (size_t offset = 0, first = 0; offset < s.length;) {
        if (!is_vowel_mark(lh_utf8_next(s, &offset))) {
            first = offset;
            continue;
        }
        size_t at = offset - 1;
        for (; at > first + 1 && text[at - 2] > s.data[offset - 1]; at -= 2)
            text[at] = text[at - 2];
        text[at] = s.data[offset - 1];
    }
    return (lh_str){text, s.length};
}

lh_str lh_compose(lh_pool *pool, lh_str s) {
    composing work = composing_of(s);
    if (work != EVERYTHING)
        return work == VOWELS ? with_vowels_in_order(pool, s) : s;
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)s.data;
    const utf8proc_option_t options = UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    utf8proc_ssize_t count = utf8proc_decompose(bytes, s.length, NULL, 0, options);
    if (count < 0)
        return s;
    int32_t *characters = LH_ARRAY(pool, int32_t, (size_t)count + 1);
    utf8proc_decompose(bytes, s.length, characters, count, options);
    utf8proc_ssize_t length = utf8proc_reencode(characters, count, options);
    return length < 0 ? s : (lh_str){(const char *)characters, (size_t)length};
}

lh_str lh_latin_letters(lh_pool *pool, lh_str word) {
    lh_buffer letters = {.pool = pool};
    LH_RESERVE(pool, letters, word.length + 1);
    for (size_t offset = 0; offset < word.length;) {
        int32_t parts[LH_MAX_DECOMPOSITION];
        int32_t c = parts[0] = lh_next_character(word, &offset);
        size_t count = 1;
        if (lh_is_apostrophe(c))
            parts[0] = '\'';
        else if (c >= 0x80 && lh_digit_value(c) >= 0)
            parts[0] = '0' + lh_digit_value(c);
        else if (c >= 0x80)
            count = lh_decompose(c, parts);
        for (size_t i = 0; i < count; i++)
            if (within(parts[i], 1, 0x7f))
                lh_put_char(&letters, (char)(parts[i] + (within(parts[i], 'A', 'Z') ? 32 : 0)));
    }
    return lh_buffer_text(&letters);
}

lh_str lh_unstretch(lh_pool *pool, lh_str letters, size_t longest) {
    char *kept = lh_alloc_raw(pool, letters.length + 1, 1);
    size_t length = 0;
    for (size_t i = 0, run = 0; i < letters.length; i++) {
        run = i && letters.data[i] == letters.data[i - 1] ? run + 1 : 1;
        if (run <= longest)
            kept[length++] = letters.data[i];
    }
    kept[length] = '\0';
    return (lh_str){kept, length};
}
