/* String views and growing text. */
#ifndef LH_STR_H
#define LH_STR_H

#include "base/failure.h"

#include <string.h>

/* A view; it is NUL-terminated only where a function says so. */
typedef lahga_text lh_str;
typedef LH_VEC(lh_str) lh_strs;

#define LH_STR(literal) ((lh_str){"" literal, sizeof(literal) - 1})
/* The arguments for "%.*s". */
#define LH_SHOW(str) (int)(str).length, (str).data

static inline lh_str lh_str_of(const char *text) {
    return (lh_str){text, strlen(text)};
}
static inline lh_str lh_slice(lh_str s, size_t begin, size_t end) {
    return (lh_str){s.data + begin, end - begin};
}
static inline lh_str lh_skip(lh_str s, size_t count) {
    return lh_slice(s, count, s.length);
}
static inline bool lh_starts(lh_str s, lh_str prefix) {
    return s.length >= prefix.length &&
           (!prefix.length || memcmp(s.data, prefix.data, prefix.length) == 0);
}
static inline bool lh_ends(lh_str s, lh_str suffix) {
    return s.length >= suffix.length && lh_starts(lh_skip(s, s.length - suffix.length), suffix);
}
static inline bool lh_equal(lh_str a, lh_str b) {
    return a.length == b.length && lh_starts(a, b);
}
static inline bool lh_is(lh_str s, const char *text) {
    return lh_equal(s, lh_str_of(text));
}
static inline bool lh_has(lh_str s, char c) {
    return s.length && memchr(s.data, c, s.length);
}
/* Whether `c` is one of the bytes of `set`. */
static inline bool lh_among(int c, const char *set) {
    return c > 0 && c < 128 && strchr(set, c);
}

int lh_str_compare(lh_str a, lh_str b);
/* The same for sorting an array of lh_str. */
int lh_str_order(const void *a, const void *b);
/* The offset of `part` in `s`, or s.length. */
size_t lh_find(lh_str s, lh_str part);
lh_str lh_trim(lh_str s);
/* Returns what precedes the first `separator`, and leaves what follows it in `rest`. */
lh_str lh_cut(lh_str *rest, char separator);
/* Takes the next run without ASCII white space; false at the end. */
bool lh_next_word(lh_str *rest, lh_str *word);
/* Stores at most `capacity` fields and returns how many there are. */
size_t lh_split(lh_str s, char separator, lh_str *fields, size_t capacity);
lh_strs lh_words(lh_pool *pool, lh_str s);
lh_strs lh_comma_list(lh_pool *pool, lh_str s);
/* A whole decimal number, whatever the locale. */
bool lh_parse_double(lh_str s, double *value);
bool lh_parse_size(lh_str s, size_t *value);

/* These results are NUL-terminated. */
lh_str lh_str_copy(lh_pool *pool, lh_str s);
lh_str lh_concat(lh_pool *pool, lh_str a, lh_str b);
/* The words, with a space between them. */
lh_str lh_join_words(lh_pool *pool, const lh_str *words, size_t count);
lh_str lh_format(lh_pool *pool, const char *format, ...) LH_PRINTF(2, 3);

/* Copies without a terminator and returns the end. On a few bytes it beats a call of memcpy. */
static inline char *lh_copy_text(char *to, lh_str s) {
    size_t n = s.length;
    if (n < 4) {
        if (n) {
            to[0] = s.data[0];
            to[n / 2] = s.data[n / 2];
            to[n - 1] = s.data[n - 1];
        }
    } else if (n <= 8) {
        memcpy(to, s.data, 4);
        memcpy(to + n - 4, s.data + n - 4, 4);
    } else if (n <= 16) {
        memcpy(to, s.data, 8);
        memcpy(to + n - 8, s.data + n - 8, 8);
    } else {
        memcpy(to, s.data, n);
    }
    return to + n;
}

/* Start as {.pool = pool}. */
typedef struct {
    lh_pool *pool;
    char *items;
    size_t count, capacity;
} lh_buffer;

static inline void lh_put(lh_buffer *buffer, lh_str s) {
    LH_RESERVE(buffer->pool, *buffer, buffer->count + s.length + 1);
    if (s.length)
        memcpy(buffer->items + buffer->count, s.data, s.length);
    buffer->count += s.length;
}
static inline void lh_put_char(lh_buffer *buffer, char c) {
    LH_PUSH(buffer->pool, *buffer, c);
}
static inline void lh_put_text(lh_buffer *buffer, const char *text) {
    lh_put(buffer, lh_str_of(text));
}
void lh_put_format(lh_buffer *buffer, const char *format, ...) LH_PRINTF(2, 3);
void lh_put_size(lh_buffer *buffer, size_t value);
/* With a point, whatever the locale, and without trailing zeros. At most 9 decimals. */
void lh_put_decimal(lh_buffer *buffer, double value, int decimals);
/* A quoted JSON string. */
void lh_put_json(lh_buffer *buffer, lh_str s);
/* The text so far, NUL-terminated, valid until the buffer next grows. */
lh_str lh_buffer_text(lh_buffer *buffer);

#endif
