#ifndef LH_UNICODE_H
#define LH_UNICODE_H

#include "base/str.h"

typedef enum {
    LH_CHAR_SPACE,
    LH_CHAR_LATIN,
    LH_CHAR_ARABIC,
    LH_CHAR_DIGIT,
    LH_CHAR_PUNCT,
    LH_CHAR_EMOJI,
    LH_CHAR_MARK, /* diacritics, joiners and direction marks: they belong to a neighbour */
    LH_CHAR_OTHER /* letters of other scripts */
} lh_char_class;

/* The length of the longest prefix that is valid UTF-8. */
size_t lh_utf8_valid(lh_str s);

int32_t lh_utf8_next_wide(lh_str s, size_t *offset);

/* Reads the character at `*offset` and steps past it. A stray byte reads as U+FFFD. */
static inline int32_t lh_utf8_next(lh_str s, size_t *offset) {
    const unsigned char *p = (const unsigned char *)s.data + *offset;
    if (p[0] < 0x80) {
        ++*offset;
        return p[0];
    }
    if (p[0] >= 0xc2 && p[0] < 0xe0 && *offset + 1 < s.length && (p[1] & 0xc0) == 0x80) {
        *offset += 2;
        return (p[0] & 0x1f) << 6 | (p[1] & 0x3f);
    }
    return lh_utf8_next_wide(s, offset);
}

/* The character at `offset` if it is a basic Arabic letter, from U+0621 to U+064A; or else 0. */
static inline int32_t lh_basic_arabic_at(lh_str s, size_t offset) {
    if (offset + 1 >= s.length)
        return 0;
    const unsigned char *p = (const unsigned char *)s.data + offset;
    int32_t c = (p[0] - 0xc0) * 64 + (p[1] & 0x3f);
    return c >= 0x621 && c <= 0x64a && (p[1] & 0xc0) == 0x80 ? c : 0;
}

/* The bytes of such letters that `s` begins with. */
static inline size_t lh_basic_arabic_length(lh_str s) {
    size_t length = 0;
    while (lh_basic_arabic_at(s, length))
        length += 2;
    return length;
}

/* As lh_utf8_next, but an HTML character reference reads as its character. */
int32_t lh_next_character(lh_str s, size_t *offset);

void lh_put_utf8(lh_buffer *buffer, int32_t character);
lh_char_class lh_classify(int32_t character);
bool lh_is_apostrophe(int32_t character);
/* 0 to 9 for a Western, Arabic-Indic or Persian digit, else -1. */
int lh_digit_value(int32_t character);
/* Where the run of white space, or of anything else, that starts at `offset` ends. */
size_t lh_skip_run(lh_str s, size_t offset, bool space);
/* Without the white space of any kind and the direction marks at its ends. */
lh_str lh_trim_unseen(lh_str s);
/* As lh_next_word, for text that people type: any white space parts words, and direction marks
 * around them are left out. */
bool lh_next_typed_word(lh_str *rest, lh_str *word);
/* Composed form (NFC), which may be `s` itself. Text with over 30 marks in a row, the limit of
 * Unicode's stream-safe form, stays as it is: utf8proc sorts marks in quadratic time. */
lh_str lh_compose(lh_pool *pool, lh_str s);
/* A Latin-script word in lower-case ASCII: no accents, plain apostrophes and digits. */
lh_str lh_latin_letters(lh_pool *pool, lh_str word);
/* Cuts each run of one byte to at most `longest`. */
lh_str lh_unstretch(lh_pool *pool, lh_str letters, size_t longest);

/* The most characters that one character decomposes into. */
enum { LH_MAX_DECOMPOSITION = 18 };
/* The compatibility decomposition (NFKD) of one character; returns its length. */
size_t lh_decompose(int32_t character, int32_t parts[LH_MAX_DECOMPOSITION]);

#endif
