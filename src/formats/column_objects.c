/* A column of JSON Lines. */
#include "formats/column_kinds.h"
#include "formats/json.h"

/* A name that is no key itself may be a path with dots. */
static bool find_value(lh_pool *pool, lh_str object, lh_str path, lh_str *value) {
    while (!lh_json_member(pool, object, path, value))
        if (!lh_has(path, '.') || !lh_json_member(pool, object, lh_cut(&path, '.'), &object))
            return false;
    return true;
}

static lh_str keys_of(lh_pool *pool, lh_str object) {
    lh_buffer keys = {.pool = pool};
    lh_str key, value;
    for (size_t offset = 0; lh_json_next_member(object, &offset, &key, &value);)
        lh_put_format(&keys, "%s%.*s", keys.count ? ", " : "", LH_SHOW(key));
    return lh_buffer_text(&keys);
}

static lh_row row_around_member(const lh_column *c, lh_pool *pool, lh_str line, lh_str object) {
    lh_str old;
    bool exists = lh_json_member(pool, object, c->result_name, &old);
    if (exists)
        lh_column_check_replacing(c);
    lh_str members = lh_trim(lh_slice(object, 0, object.length - 1));
    size_t begin = (size_t)((exists ? old.data : members.data + members.length) - line.data);
    lh_buffer before = {.pool = pool};
    lh_put(&before, lh_slice(line, 0, begin));
    if (!exists) {
        lh_put_text(&before, members.length > 1 ? "," : "");
        lh_put_json(&before, c->result_name);
        lh_put_char(&before, ':');
    }
    return (lh_row){LH_ROW_MISSING, .before = lh_buffer_text(&before),
                    .after = lh_skip(line, begin + (exists ? old.length : 0))};
}

static lh_row read_object(lh_column *c, lh_pool *pool, lh_str line) {
    lh_str object = lh_trim(line), value = LH_STR("null");
    size_t fault;
    if (object.data[0] != '{' || lh_is(object, "{"))
        lh_column_fail(c,
                       LH_STR("JSON Lines has one whole object on each line; `jq -c '.[]'` makes "
                              "that from an array. For another kind of table, use --table"));
    if (!lh_json_valid(line, &fault))
        lh_column_fail(c, lh_format(pool, "invalid JSON at byte %zu", fault + 1));
    if (!c->first_keys.data)
        c->first_keys = keys_of(c->csv.ahead.pool, object);
    c->key_seen |= find_value(pool, object, lh_str_of(c->options->column), &value);
    if (lh_among(value.data[0], "{["))
        lh_column_fail(c, lh_format(pool, "\"%s\" is %s, not text", c->options->column,
                                    value.data[0] == '[' ? "an array" : "an object"));
    lh_row row = row_around_member(c, pool, line, object);
    if (!lh_is(value, "null") && !lh_is(value, "NaN")) {
        row.kind = LH_ROW_TEXT;
        row.text = value.data[0] == '"' ? lh_json_string(pool, value) : value;
    }
    return row;
}

bool lh_objects_read(lh_column *c, lh_pool *pool, lh_row *row) {
    lh_str read;
    if (!lh_csv_peek_line(&c->csv, 0, &read)) {
        /* Some writers leave out a key whose value is null, so only the end tells. */
        if (c->first_keys.data && !c->key_seen)
            lh_fail(LAHGA_ERROR_INPUT, "%s: no object has the key \"%s\"; the first has %.*s",
                    lh_reader_name(c->csv.reader), c->options->column, LH_SHOW(c->first_keys));
        return false;
    }
    bool ended = lh_among(read.data[read.length - 1], "\r\n");
    lh_str line = lh_concat(pool, read, lh_str_of(ended ? "" : "\n"));
    if (lh_starts(line, LH_STR(LH_BYTE_ORDER_MARK)))
        line = lh_skip(line, strlen(LH_BYTE_ORDER_MARK));
    *row =
        lh_trim(line).length ? read_object(c, pool, line) : (lh_row){LH_ROW_OTHER, .before = line};
    lh_csv_pass(&c->csv, read.length);
    return true;
}

void lh_objects_put(const lh_column *c, lh_buffer *output, lh_str result) {
    if (!c->json_results) {
        lh_put_json(output, result);
        return;
    }
    lh_put_char(output, '[');
    while (result.length) {
        lh_put(output, lh_cut(&result, '\n'));
        lh_put_text(output, result.length ? "," : "");
    }
    lh_put_char(output, ']');
}
