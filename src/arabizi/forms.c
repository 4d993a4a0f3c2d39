#include "arabizi/forms.h"

#include "arabizi/facts.h"
#include "arabizi/messages.h"
#include "base/folder.h"
#include "formats/word_forms.h"

static lh_strs bare_copies(lh_pool *pool, lh_strs items) {
    LH_EACH (i, items)
        items.items[i] = lh_str_copy(pool, lh_bare_letters(pool, items.items[i]));
    return items;
}

lh_forms lh_read_forms(lh_pool *pool, lahga_paths paths, const char *encoding) {
    lh_forms forms = {0};
    paths = lh_expand_folders(pool, paths, ".tsv");
    LH_EACH (i, paths) {
        lh_reader *reader = lh_reader_open(pool, paths.items[i], encoding);
        for (lh_str line; lh_read_entry(reader, &line);) {
            lh_word_form row = lh_word_form_of(pool, reader, line);
            lh_form form = {lh_marked_word(pool, row.word), bare_copies(pool, row.sounds),
                            bare_copies(pool, row.arabizi)};
            if (!form.word.length)
                lh_reader_fail(reader, "the first field is not in Arabic script");
            LH_PUSH(pool, forms, form);
        }
    }
    return forms;
}
