#include "annotations/inventory.h"

bool lh_is_open_class(lh_str tag) {
    return lh_is_one_of(tag, "NOUN NOUN_PROP ADJ ADJ_COMP ADV PV IV CV PV_PASS IV_PASS ABBREV");
}

/* The morphemes of one entry, which is read beside the first entries of the other two tables. */
static lh_morphemes morphemes_at(lh_pool *pool, const lh_lexicon *lexicon, lh_table table,
                                 uint32_t entry) {
    uint32_t ids[LH_TABLE_COUNT] = {0};
    ids[table] = entry;
    lh_reading reading = lh_reading_of(lexicon, ids[LH_PREFIXES], ids[LH_STEMS], ids[LH_SUFFIXES]);
    lh_morphemes all = lh_reading_morphemes(pool, &reading), own = {0};
    lh_table from = LH_PREFIXES;
    LH_EACH (i, all) {
        if (all.items[i].role == LH_ROLE_STEM)
            from = LH_STEMS;
        else if (from == LH_STEMS)
            from = LH_SUFFIXES;
        if (from == table)
            LH_PUSH(pool, own, all.items[i]);
    }
    return own;
}

lh_stem lh_stem_at(lh_pool *pool, const lh_lexicon *lexicon, uint32_t entry) {
    return (lh_stem){entry, morphemes_at(pool, lexicon, LH_STEMS, entry)};
}

/* The morphemes that are kept are views of the lexicon's strings, so they outlast `work`. */
static void add_affixes(lh_pool *pool, lh_pool *work, lh_inventory *inventory, lh_table table) {
    const lh_lexicon *lexicon = inventory->lexicon;
    lh_keys seen = {.pool = work};
    size_t first = inventory->morphemes.count;
    inventory->chains[table] = LH_ARRAY(pool, lh_ids, lexicon->tables[table].entries.count);
    LH_EACH (entry, lexicon->tables[table].entries) {
        lh_morphemes morphemes = morphemes_at(work, lexicon, table, (uint32_t)entry);
        LH_EACH (i, morphemes) {
            lh_morpheme m = morphemes.items[i];
            uint64_t key = lh_mix(lh_mix(lh_hash(m.form), lh_hash(m.base)), lh_hash(m.tag));
            size_t id = first + lh_keys_add(&seen, key);
            if (id == inventory->morphemes.count)
                LH_PUSH(pool, inventory->morphemes, m);
            LH_PUSH(pool, inventory->chains[table][entry], (uint32_t)id);
        }
    }
}

static void add_stems(lh_pool *pool, lh_pool *work, lh_inventory *inventory) {
    const lh_lexicon *lexicon = inventory->lexicon;
    lh_keys kinds = {.pool = work}, guesses = {.pool = work};
    LH_EACH (i, lexicon->guesses)
        lh_keys_add(&guesses, lexicon->guesses.items[i].stem);
    lh_pool *one = lh_pool_new(work);
    LH_EACH (i, lexicon->tables[LH_STEMS].entries) {
        uint32_t entry = (uint32_t)i;
        lh_pool_clear(one);
        lh_morphemes morphemes = lh_stem_at(one, lexicon, entry).morphemes;
        if (!morphemes.count)
            continue;
        lh_str tag = morphemes.items[0].tag;
        uint32_t id = lh_names_add(&inventory->tags, tag);
        if (id == inventory->examples.count)
            LH_PUSH(pool, inventory->examples, (lh_ids){0});
        size_t before = kinds.count;
        uint64_t kind = lh_mix(id, lh_entry_at(lexicon, LH_STEMS, entry)->category);
        if (morphemes.count == 1 && lh_keys_add(&kinds, kind) == before)
            LH_PUSH(pool, inventory->examples.items[id], entry);
        if (!lh_is_open_class(tag) && lh_keys_find(&guesses, entry) == LH_NONE)
            LH_PUSH(pool, inventory->closed, lh_stem_at(pool, lexicon, entry));
    }
}

lh_inventory lh_inventory_of(lh_pool *pool, const lh_lexicon *lexicon) {
    lh_inventory inventory = {.lexicon = lexicon, .tags.pool = pool};
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++)
        if (!lexicon->tables[table].entries.count)
            return (lh_inventory){.tags.pool = pool};
    lh_pool *work = lh_pool_new(pool);
    add_affixes(pool, work, &inventory, LH_PREFIXES);
    add_affixes(pool, work, &inventory, LH_SUFFIXES);
    add_stems(pool, work, &inventory);
    lh_pool_free(work);
    return inventory;
}
