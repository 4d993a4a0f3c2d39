#include "arabizi/user_words.h"

#include "arabizi/facts.h"
#include "arabizi/pieces.h"

static void read_entry(lh_pool *pool, lh_sightings *sightings, const lh_reader *reader,
                       lh_str line) {
    lh_str fields[2];
    lh_reader_fields(reader, line, fields, 1, 2);
    bool alone = !fields[1].length;
    if (alone && (lh_has(line, ',') || lh_has(line, ';')))
        lh_reader_fail(reader, LH_SAVE_WITH_TABS);
    /* A word without a spelling goes under "-", which no typed word can be. */
    lh_str pair = lh_format(pool, "%.*s\t%.*s", LH_SHOW(alone ? LH_STR("-") : fields[0]),
                            LH_SHOW(fields[alone ? 0 : 1]));
    lh_message message;
    if (!lh_parse_message(pool, pair, &message) || message.count != 1 ||
        !message.items[0].labels.count)
        lh_reader_fail(reader,
                       "expected one spelling, a tab and its label, or an Arabic word alone");
    lh_label label = message.items[0].labels.items[0];
    if (alone && !label.word.length)
        lh_reader_fail(reader,
                       "a spelling needs a tab and its label, such as F to keep it as typed");
    lh_str typed = alone ? LH_STR("-") : lh_only_word(pool, message.items[0].typed);
    if (!typed.length)
        lh_reader_fail(reader, "\"%.*s\" is not one word in Latin letters", LH_SHOW(fields[0]));
    lh_sightings_add(sightings, typed, label, 1);
}

const lh_user_words *lh_read_user_words(lh_pool *pool, const char *path) {
    lh_sightings sightings = {.names.pool = pool};
    lh_reader *reader = lh_reader_open(lh_scratch(), path, NULL);
    for (lh_str line; lh_read_entry(reader, &line);)
        read_entry(pool, &sightings, reader, line);
    lh_part_writer *writer = lh_part_writer_new(pool, "user", 1);
    lh_lookup_save(pool, &sightings, writer);
    lh_user_words *user = LH_NEW(pool, lh_user_words);
    user->lookup = lh_lookup_load(lh_part_from_writer(pool, writer));
    const lh_strings *words = &user->lookup.labels.strings;
    lh_trie_entries entries = {0};
    for (uint32_t id = 0; id < words->count; id++)
        LH_PUSH(pool, entries,
                (lh_trie_entry){lh_bare_letters(pool, lh_strings_at(words, id)), id,
                                LH_USER_WORD_COST});
    lh_trie_save(writer, "spellings", entries);
    user->spellings = lh_trie_load(lh_part_from_writer(pool, writer), "spellings", words->count);
    return user;
}
