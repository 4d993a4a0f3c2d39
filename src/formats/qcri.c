#include "formats/qcri.h"

enum { MOST_FIELDS = 7 };

bool lh_qcri_read(lh_reader *reader, lh_pool *pool, lh_qcri_sentence *sentence) {
    *sentence = (lh_qcri_sentence){0};
    for (lh_str line; lh_read_line(reader, &line);) {
        lh_qcri_word row = {.word = LH_STR("EOS")};
        if (lh_trim(line).length) {
            lh_str fields[MOST_FIELDS];
            size_t count =
                lh_reader_fields(reader, lh_str_copy(pool, line), fields, 3, MOST_FIELDS);
            row = (lh_qcri_word){fields[count - 3], fields[count - 2], fields[count - 1]};
        }
        bool heading = lh_reader_line_number(reader) == 1 && lh_is(row.tags, "POS");
        if (lh_is(row.word, "EOS")) {
            if (sentence->count)
                return true;
        } else if (!heading && lh_words(pool, row.word).count == 1) {
            LH_PUSH(pool, *sentence, row);
        }
    }
    return sentence->count;
}
