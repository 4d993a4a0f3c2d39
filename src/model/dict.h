/* Stored strings: a list read by id, and a dictionary that also finds the id of a string. */
#ifndef LH_DICT_H
#define LH_DICT_H

#include "base/table.h"
#include "model/part.h"

typedef struct {
    const char *text;
    const uint32_t *offsets;
    size_t count;
} lh_strings;

void lh_strings_save(lh_part_writer *writer, const char *group, const lh_str *items, size_t count);
lh_strings lh_strings_load(const lh_part *part, const char *group);

/* NUL-terminated. An id out of range gives the empty string. */
static inline lh_str lh_strings_at(const lh_strings *strings, uint32_t id) {
    if (id >= strings->count)
        return LH_STR("");
    const uint32_t *offset = strings->offsets + id;
    return (lh_str){strings->text + offset[0], offset[1] - offset[0] - 1};
}

typedef struct {
    lh_strings strings;
    LH_VIEW(uint32_t) slots;
} lh_dict;

/* The ids are those of `names`. */
void lh_dict_save(lh_part_writer *writer, const char *group, const lh_names *names);
lh_dict lh_dict_load(const lh_part *part, const char *group);
/* LH_NONE when absent. */
uint32_t lh_dict_find(const lh_dict *dict, lh_str name);

#endif
