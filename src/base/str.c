#include "base/str.h"

#include <math.h>
#include <stdarg.h>

static bool is_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

int lh_str_compare(lh_str a, lh_str b) {
    size_t shared = LH_MIN(a.length, b.length);
    int order = shared ? memcmp(a.data, b.data, shared) : 0;
    return order ? order : LH_COMPARE(a.length, b.length);
}

int lh_str_order(const void *a, const void *b) {
    return lh_str_compare(*(const lh_str *)a, *(const lh_str *)b);
}

size_t lh_find(lh_str s, lh_str part) {
    const char *found = s.length ? memmem(s.data, s.length, part.data, part.length) : NULL;
    return found ? (size_t)(found - s.data) : s.length;
}

lh_str lh_trim(lh_str s) {
    while (s.length && is_space(s.data[0]))
        s = lh_skip(s, 1);
    while (s.length && is_space(s.data[s.length - 1]))
        s.length--;
    return s;
}

lh_str lh_cut(lh_str *rest, char separator) {
    if (!rest->length)
        return *rest;
    const char *found = memchr(rest->data, separator, rest->length);
    lh_str head = {rest->data, found ? (size_t)(found - rest->data) : rest->length};
    *rest = lh_skip(*rest, head.length + (found != NULL));
    return head;
}

bool lh_next_word(lh_str *rest, lh_str *word) {
    size_t begin = 0;
    while (begin < rest->length && is_space(rest->data[begin]))
        begin++;
    if (begin == rest->length)
        return false;
    size_t end = begin;
    while (end < rest->length && !is_space(rest->data[end]))
        end++;
    *word = lh_slice(*rest, begin, end);
    *rest = lh_skip(*rest, end);
    return true;
}

size_t lh_split(lh_str s, char separator, lh_str *fields, size_t capacity) {
    for (size_t count = 0;;) {
        size_t before = s.length;
        lh_str field = lh_cut(&s, separator);
        if (count < capacity)
            fields[count] = field;
        count++;
        if (field.length == before)
            return count;
    }
}

lh_strs lh_words(lh_pool *pool, lh_str s) {
    lh_strs words = {0};
    for (lh_str word; lh_next_word(&s, &word);)
        LH_PUSH(pool, words, word);
    return words;
}

lh_strs lh_comma_list(lh_pool *pool, lh_str s) {
    lh_strs items = {0};
    while (s.length)
        LH_PUSH(pool, items, lh_cut(&s, ','));
    return items;
}

lh_str lh_join_words(lh_pool *pool, const lh_str *words, size_t count) {
    lh_buffer phrase = {.pool = pool};
    for (size_t i = 0; i < count; i++) {
        if (i)
            lh_put_char(&phrase, ' ');
        lh_put(&phrase, words[i]);
    }
    return lh_buffer_text(&phrase);
}

bool lh_parse_size(lh_str s, size_t *value) {
    *value = 0;
    for (size_t i = 0; i < s.length; i++) {
        if (!is_digit(s.data[i]) || *value > SIZE_MAX / 10 - 1)
            return false;
        *value = *value * 10 + (size_t)(s.data[i] - '0');
    }
    return s.length > 0;
}

static double take_sign(lh_str *s) {
    double sign = s->length && s->data[0] == '-' ? -1 : 1;
    if (s->length && lh_among(s->data[0], "+-"))
        *s = lh_skip(*s, 1);
    return sign;
}

/* strtod would follow the decimal mark of the host program's locale. */
bool lh_parse_double(lh_str s, double *value) {
    double number = 0, exponent = 0, sign = take_sign(&s);
    bool digits = false, point = false;
    for (; s.length && !lh_among(s.data[0], "eE"); s = lh_skip(s, 1)) {
        if (s.data[0] == '.' && !point) {
            point = true;
        } else if (is_digit(s.data[0])) {
            number = number * 10 + (s.data[0] - '0');
            exponent -= point;
            digits = true;
        } else {
            return false;
        }
    }
    if (s.length) {
        size_t power;
        s = lh_skip(s, 1);
        double power_sign = take_sign(&s);
        if (!lh_parse_size(s, &power))
            return false;
        exponent += power_sign * (double)power;
    }
    *value = sign * (exponent < 0 ? number / pow(10, -exponent) : number * pow(10, exponent));
    return digits && isfinite(*value);
}

lh_str lh_concat(lh_pool *pool, lh_str a, lh_str b) {
    char *text = lh_alloc_raw(pool, a.length + b.length + 1, 1);
    if (a.length)
        memcpy(text, a.data, a.length);
    if (b.length)
        memcpy(text + a.length, b.data, b.length);
    text[a.length + b.length] = '\0';
    return (lh_str){text, a.length + b.length};
}

lh_str lh_str_copy(lh_pool *pool, lh_str s) {
    return lh_concat(pool, s, LH_STR(""));
}

LH_PRINTF(2, 0) static void put_arguments(lh_buffer *buffer, const char *format, va_list list) {
    va_list again;
    va_copy(again, list);
    int measured = vsnprintf(NULL, 0, format, again);
    va_end(again);
    size_t length = (size_t)LH_MAX(measured, 0);
    LH_RESERVE(buffer->pool, *buffer, buffer->count + length + 1);
    vsnprintf(buffer->items + buffer->count, length + 1, format, list);
    buffer->count += length;
}

lh_str lh_format(lh_pool *pool, const char *format, ...) {
    lh_buffer buffer = {.pool = pool};
    va_list arguments;
    va_start(arguments, format);
    put_arguments(&buffer, format, arguments);
    va_end(arguments);
    return lh_buffer_text(&buffer);
}

void lh_put_format(lh_buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    put_arguments(buffer, format, arguments);
    va_end(arguments);
}

void lh_put_size(lh_buffer *buffer, size_t value) {
    char digits[24];
    size_t first = sizeof digits;
    do
        digits[--first] = (char)('0' + value % 10);
    while (value /= 10);
    lh_put(buffer, (lh_str){digits + first, sizeof digits - first});
}

void lh_put_decimal(lh_buffer *buffer, double value, int decimals) {
    const double largest = 1e18;
    size_t unit = 1;
    while (decimals-- > 0 && fabs(value) * (double)unit * 10 < largest)
        unit *= 10;
    size_t scaled = (size_t)fmin(fabs(value) * (double)unit + 0.5, largest);
    if (value < 0 && scaled)
        lh_put_char(buffer, '-');
    lh_put_size(buffer, scaled / unit);
    if (scaled % unit)
        lh_put_char(buffer, '.');
    while ((scaled %= unit)) {
        unit /= 10;
        lh_put_char(buffer, (char)('0' + scaled / unit));
    }
}

void lh_put_json(lh_buffer *buffer, lh_str s) {
    lh_put_char(buffer, '"');
    size_t written = 0;
    for (size_t i = 0; i < s.length; i++) {
        unsigned char c = (unsigned char)s.data[i];
        if (c >= ' ' && c != '"' && c != '\\')
            continue;
        lh_put(buffer, lh_slice(s, written, i));
        lh_put_format(buffer, c < ' ' ? "\\u%04x" : "\\%c", c);
        written = i + 1;
    }
    if (written < s.length)
        lh_put(buffer, lh_skip(s, written));
    lh_put_char(buffer, '"');
}

lh_str lh_buffer_text(lh_buffer *buffer) {
    LH_RESERVE(buffer->pool, *buffer, buffer->count + 1);
    buffer->items[buffer->count] = '\0';
    return (lh_str){buffer->items, buffer->count};
}
