/* Most of an analyzer's time goes here. Few values need escaping, so an object is written as if
 * none did, checked in one pass, and written again if need be. */
#include "morphology/json_object.h"

#include "base/vectors.h"

enum { BLOCK = 64, QUOTES_PER_PAIR = 4, MARKS_PER_PAIR = 6 };

/* Counts the bytes that a JSON string must escape. Whole blocks compile to vector code. */
LH_VECTORIZED static size_t special_bytes(const char *begin, const char *end) {
    size_t count = 0;
    for (const char *block = begin; block < end; block += BLOCK) {
        unsigned char found = 0;
        for (size_t i = 0; i < BLOCK; i++) {
            unsigned char c = (unsigned char)block[i];
            found += (unsigned char)((c < ' ') + (c == '"') + (c == '\\'));
        }
        count += found;
    }
    return count;
}

static bool put_unescaped(lh_buffer *output, lh_pairs pairs) {
    size_t room = pairs.count * MARKS_PER_PAIR + BLOCK;
    LH_EACH (i, pairs)
        room += pairs.items[i].name.length + pairs.items[i].value.length;
    LH_RESERVE(output->pool, *output, output->count + room);
    char *begin = output->items + output->count, *end = begin;
    *end++ = '"';
    LH_EACH (i, pairs) {
        /* The marks are stored four bytes at a time, and the next text covers the fourth. */
        end = lh_copy_text(end, pairs.items[i].name);
        memcpy(end, "\":\"", 4);
        end = lh_copy_text(end + 3, pairs.items[i].value);
        memcpy(end, "\",\"", 4);
        end += 3;
    }
    end -= 2;
    memset(end, ' ', BLOCK);
    if (special_bytes(begin, end) != pairs.count * QUOTES_PER_PAIR)
        return false;
    output->count += (size_t)(end - begin);
    return true;
}

void lh_put_json_object(lh_buffer *output, lh_pairs pairs) {
    lh_put_char(output, '{');
    if (pairs.count && !put_unescaped(output, pairs)) {
        LH_EACH (i, pairs) {
            lh_put_text(output, i ? "," : "");
            lh_put_json(output, pairs.items[i].name);
            lh_put_char(output, ':');
            lh_put_json(output, pairs.items[i].value);
        }
    }
    lh_put_char(output, '}');
}
