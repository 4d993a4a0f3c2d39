#include "spelling/pieces.h"
#include "spelling/words.h"

lh_str lh_coda_star(lh_pool *pool, const lh_speller *speller, lh_str coda, lh_str typed) {
    lh_str both = lh_concat(pool, lh_concat(pool, coda, LH_STR(":")), typed);
    both = lh_rewritten(pool, speller->rules[LH_RULES_CODA_STAR], both);
    lh_str star = lh_trim(lh_cut(&both, ':'));
    return star.length ? star : coda;
}

static bool look_up(const lh_spelling_map *map, lh_str key, lh_str *value) {
    uint32_t id = lh_dict_find(&map->keys, key);
    if (id != LH_NONE)
        *value = lh_strings_at(&map->values, id);
    return id != LH_NONE;
}

/* The usual spelling of the whole, or else of its pieces. */
static bool find_everyday(lh_pool *pool, const lh_speller *speller, lh_str coda, lh_str *usual) {
    if (look_up(&speller->everyday_words, coda, usual))
        return true;
    lh_pieces pieces;
    if (!lh_pieces_of(pool, speller, coda, &pieces))
        return false;
    lh_buffer spelled = {.pool = pool};
    for (size_t t = 0; t < LH_PIECES; t++) {
        lh_str piece = pieces.coda[t];
        look_up(&speller->everyday_pieces, pieces.keys[t], &piece);
        lh_put(&spelled, piece);
    }
    *usual = lh_buffer_text(&spelled);
    return true;
}

static lh_str everyday(lh_pool *pool, const lh_speller *speller, lh_str coda) {
    bool ends_in_clitic = lh_ends(coda, LH_STR("+"));
    if (!ends_in_clitic && find_everyday(pool, speller, coda, &coda))
        return coda;
    lh_strs words = lh_words(pool, coda);
    if (words.count < 2)
        return coda;
    for (size_t i = 0; i < words.count - ends_in_clitic; i++)
        find_everyday(pool, speller, words.items[i], &words.items[i]);
    return lh_join_words(pool, words.items, words.count);
}

lh_str lh_respell(lh_pool *pool, const lh_speller *speller, lh_str coda, lahga_spelling target) {
    if (target == LAHGA_SPELLING_CODA || !coda.length || coda.length > LH_MAX_WORD)
        return coda;
    return target == LAHGA_SPELLING_CODA_STAR ? lh_coda_star(pool, speller, coda, LH_STR(""))
                                              : everyday(pool, speller, coda);
}
