#include "arabizi/forms.h"

#include "arabizi/facts.h"
#include "arabizi/messages.h"
#include "base/folder.h"

static lh_strs read_list(lh_pool *pool, lh_str field) {
    lh_strs items = {0};
    while (field.length && !lh_is(field, "-"))
        LH_PUSH(pool, items, lh_str_copy(pool, lh_bare_letters(pool, lh_cut(&field, ','))));
    return items;
}

lh_forms lh_read_forms(lh_pool *pool, lahga_paths paths, const char *encoding) {
    lh_forms forms = {0};
    paths = lh_expand_folders(pool, paths, ".tsv");
    LH_EACH (i, paths) {
        lh_reader *reader = lh_reader_open(pool, paths.items[i], encoding);
        for (lh_str line, fields[4]; lh_read_entry(reader, &line);) {
            lh_reader_fields(reader, line, fields, 4, 4);
            lh_form form = {lh_marked_word(pool, fields[0]), read_list(pool, fields[1]),
                            read_list(pool, fields[3])};
            if (!form.word.length)
                lh_reader_fail(reader, "the first field is not in Arabic script");
            LH_PUSH(pool, forms, form);
        }
    }
    return forms;
}
