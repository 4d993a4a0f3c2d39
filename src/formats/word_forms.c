#include "formats/word_forms.h"

static lh_strs list_in(lh_pool *pool, lh_str field) {
    lh_strs items = lh_comma_list(pool, lh_is(field, "-") ? LH_STR("") : field);
    LH_EACH (i, items)
        items.items[i] = lh_trim(items.items[i]);
    return items;
}

lh_word_form lh_word_form_of(lh_pool *pool, const lh_reader *reader, lh_str line) {
    lh_str fields[4];
    lh_reader_fields(reader, line, fields, 1, 4);
    if (!fields[0].length || !fields[1].length)
        lh_reader_fail(reader, "expected a word, a tab and its pronunciations");
    return (lh_word_form){fields[0], list_in(pool, fields[1]), list_in(pool, fields[2]),
                          list_in(pool, fields[3])};
}
