#include "formats/json.h"

#include "text/unicode.h"

enum { DEEPEST = 512, REPLACEMENT_CHARACTER = 0xfffd };

typedef struct {
    lh_str text;
    size_t at;
} cursor;

static bool take_one_of(cursor *c, const char *set) {
    bool found = c->at < c->text.length && lh_among(c->text.data[c->at], set);
    c->at += found;
    return found;
}

static bool take_run(cursor *c, const char *set) {
    size_t begin = c->at;
    while (take_one_of(c, set)) {
    }
    return c->at > begin;
}

static bool take(cursor *c, const char *word) {
    bool found = lh_starts(lh_skip(c->text, c->at), lh_str_of(word));
    c->at += found ? strlen(word) : 0;
    return found;
}

static void skip_space(cursor *c) {
    take_run(c, " \t\r\n");
}

static bool take_mark(cursor *c, const char *mark) {
    skip_space(c);
    return take(c, mark);
}

/* The four digits after "\u"; negative if they are not there. */
static int32_t take_code_unit(cursor *c) {
    int32_t unit = 0;
    for (int i = 0; i < 4; i++) {
        if (!take_one_of(c, "0123456789abcdefABCDEF"))
            return -1;
        char digit = c->text.data[c->at - 1];
        unit = unit * 16 + (digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10);
    }
    return unit;
}

static bool skip_string(cursor *c) {
    if (!take_mark(c, "\""))
        return false;
    while (c->at < c->text.length) {
        char byte = c->text.data[c->at++];
        if (byte == '"')
            return true;
        if (byte == '\\' && !(take(c, "u") ? take_code_unit(c) >= 0 : take_one_of(c, "\"\\/bfnrt")))
            return false;
    }
    return false;
}

static bool skip_number(cursor *c) {
    static const char digits[] = "0123456789";
    take(c, "-");
    if (take(c, "Infinity"))
        return true;
    if (!take_run(c, digits) || (take(c, ".") && !take_run(c, digits)))
        return false;
    if (!take_one_of(c, "eE"))
        return true;
    take_one_of(c, "+-");
    return take_run(c, digits);
}

static bool skip_value(cursor *c, unsigned depth) {
    bool object = take_mark(c, "{");
    if (!object && !take(c, "[")) {
        if (lh_starts(lh_skip(c->text, c->at), LH_STR("\"")))
            return skip_string(c);
        return take(c, "true") || take(c, "false") || take(c, "null") || take(c, "NaN") ||
               skip_number(c);
    }
    const char *closing = object ? "}" : "]";
    if (take_mark(c, closing))
        return true;
    do {
        if (object && !(skip_string(c) && take_mark(c, ":")))
            return false;
        if (depth == DEEPEST || !skip_value(c, depth + 1))
            return false;
    } while (take_mark(c, ","));
    return take_mark(c, closing);
}

bool lh_json_valid(lh_str text, size_t *fault) {
    cursor c = {text, 0};
    bool valid = skip_value(&c, 0);
    skip_space(&c);
    *fault = c.at;
    return valid && c.at == text.length;
}

static lh_str take_value(cursor *c) {
    skip_space(c);
    size_t begin = c->at;
    skip_value(c, 0);
    return lh_slice(c->text, begin, c->at);
}

bool lh_json_next_member(lh_str object, size_t *offset, lh_str *key, lh_str *value) {
    cursor c = {object, *offset};
    if (!take_mark(&c, *offset ? "," : "{") || take_mark(&c, "}"))
        return false;
    *key = take_value(&c);
    take_mark(&c, ":");
    *value = take_value(&c);
    *offset = c.at;
    return true;
}

bool lh_json_member(lh_pool *pool, lh_str object, lh_str name, lh_str *value) {
    bool found = false;
    lh_str key, candidate;
    for (size_t offset = 0; lh_json_next_member(object, &offset, &key, &candidate);)
        if (lh_equal(lh_json_string(pool, key), name)) {
            *value = candidate;
            found = true;
        }
    return found;
}

static int32_t take_escaped_character(cursor *c) {
    static const char letters[] = "bfnrt\"\\/", meanings[] = "\b\f\n\r\t\"\\/";
    if (!take(c, "u"))
        return meanings[strchr(letters, c->text.data[c->at++]) - letters];
    int32_t unit = take_code_unit(c);
    if (unit < 0xd800 || unit > 0xdfff)
        return unit;
    cursor next = *c;
    int32_t low = unit < 0xdc00 && take(&next, "\\u") ? take_code_unit(&next) : 0;
    if (low < 0xdc00 || low > 0xdfff)
        return REPLACEMENT_CHARACTER;
    *c = next;
    return 0x10000 + ((unit - 0xd800) << 10) + (low - 0xdc00);
}

lh_str lh_json_string(lh_pool *pool, lh_str string) {
    cursor c = {lh_slice(string, 1, string.length - 1), 0};
    if (!lh_has(c.text, '\\'))
        return c.text;
    lh_buffer text = {.pool = pool};
    while (c.at < c.text.length) {
        char byte = c.text.data[c.at++];
        if (byte == '\\')
            lh_put_utf8(&text, take_escaped_character(&c));
        else
            lh_put_char(&text, byte);
    }
    return lh_buffer_text(&text);
}
