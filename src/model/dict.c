#include "model/dict.h"

void lh_strings_save(lh_part_writer *writer, const char *group, const lh_str *items, size_t count) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_buffer text = {.pool = pool};
    lh_ids offsets = {0};
    LH_PUSH(pool, offsets, 0);
    for (size_t i = 0; i < count; i++) {
        lh_put(&text, items[i]);
        lh_put_char(&text, '\0');
        if (text.count >= UINT32_MAX)
            lh_fail(LAHGA_ERROR_LIMIT, "the strings of %s pass 4 GB", group);
        LH_PUSH(pool, offsets, (uint32_t)text.count);
    }
    LH_PART_ADD(writer, group, "text", text);
    LH_PART_ADD(writer, group, "offsets", offsets);
    lh_pool_free(pool);
}

lh_strings lh_strings_load(const lh_part *part, const char *group) {
    LH_VIEW(char) text;
    LH_VIEW(uint32_t) offsets;
    LH_PART_GET(part, group, "text", text);
    LH_PART_GET(part, group, "offsets", offsets);
    lh_part_verify(part, offsets.count && LH_LAST(offsets) == text.count, group);
    bool rising = true;
    for (size_t i = 1; i < offsets.count; i++)
        rising &= offsets.items[i - 1] < offsets.items[i];
    lh_part_verify(part, rising && (!text.count || !LH_LAST(text)), group);
    return (lh_strings){text.items, offsets.items, offsets.count - 1};
}

void lh_dict_save(lh_part_writer *writer, const char *group, const lh_names *names) {
    lh_strings_save(writer, group, names->items, names->count);
    lh_pool *pool = lh_pool_new(lh_scratch());
    size_t count = names->count * 2 + 1;
    uint32_t *slots = LH_ARRAY(pool, uint32_t, count); /* id + 1, or 0 when empty */
    LH_EACH (id, *names) {
        size_t slot = lh_hash_slot(lh_hash(names->items[id]), count);
        while (slots[slot])
            slot = (slot + 1) % count;
        slots[slot] = (uint32_t)id + 1;
    }
    lh_part_add(writer, group, "slots", slots, count, sizeof *slots);
    lh_pool_free(pool);
}

lh_dict lh_dict_load(const lh_part *part, const char *group) {
    lh_dict dict = {.strings = lh_strings_load(part, group)};
    LH_PART_GET(part, group, "slots", dict.slots);
    return dict;
}

uint32_t lh_dict_find(const lh_dict *dict, lh_str name) {
    size_t slot = lh_hash_slot(lh_hash(name), dict->slots.count);
    for (size_t tried = 0; tried < dict->slots.count && dict->slots.items[slot]; tried++) {
        uint32_t id = dict->slots.items[slot] - 1;
        if (id < dict->strings.count && lh_equal(lh_strings_at(&dict->strings, id), name))
            return id;
        slot = slot + 1 == dict->slots.count ? 0 : slot + 1;
    }
    return LH_NONE;
}
