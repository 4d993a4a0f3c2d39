#include "arabizi/sentence.h"

#include "arabizi/pieces.h"
#include "text/arabic.h"

static lh_candidates *passing_candidate(const lh_candidate_source *source, lh_token piece,
                                        lh_str arabic) {
    lh_label label = {LAHGA_KIND_FOREIGN, LH_STR("")};
    lh_str word = piece.kind == LH_TOKEN_NUMBER ? LH_STR(LH_NUMBER_WORD) : LH_STR(LH_FOREIGN_WORD);
    if (piece.kind == LH_TOKEN_PUNCT || piece.kind == LH_TOKEN_EMOTICON) {
        label.kind = piece.kind == LH_TOKEN_PUNCT ? LAHGA_KIND_PUNCT : LAHGA_KIND_EMOTICON;
        word = LH_STR(LH_PUNCT_WORD);
    } else if (piece.kind == LH_TOKEN_ARABIC) {
        label.kind = LAHGA_KIND_ARABIC;
        word = arabic;
    }
    return lh_fixed_candidate(source, label, word);
}

static lh_candidates *piece_candidates(lh_pool *pool, lh_candidate_source source, lh_cache *cache,
                                       lh_token piece) {
    lh_str letters = lh_typed_letters(pool, piece), arabic = LH_STR(""), key = letters;
    if (!letters.length) {
        if (piece.kind == LH_TOKEN_ARABIC && piece.text.length <= LH_MAX_WORD)
            arabic = lh_arabic_letters(pool, piece.text);
        /* No typed word begins with a capital. */
        key = lh_concat(pool, (lh_str){&(char){(char)('A' + piece.kind)}, 1}, arabic);
    }
    lh_candidates *found = source.unfinished ? NULL : lh_cache_find(cache, key);
    if (found)
        return found;
    found = letters.length ? lh_word_candidates(&source, letters)
                           : passing_candidate(&source, piece, arabic);
    lh_pool_clear(source.work);
    if (!source.unfinished)
        lh_cache_add(cache, key, found);
    return found;
}

lh_sentence lh_sentence_new(lh_pool *pool, const lh_candidate_source *source, lh_cache *cache,
                            lh_tokens pieces) {
    lh_sentence s = {.pieces = pieces,
                     .unfinished = source->unfinished,
                     .generous = source->generous || source->unfinished};
    s.candidates = LH_ARRAY(pool, lh_candidates *, pieces.count);
    s.first_edge = LH_ARRAY(pool, uint32_t, pieces.count + 1);
    LH_EACH (i, pieces) {
        lh_candidate_source own = *source;
        own.unfinished &= i + 1 == pieces.count;
        own.generous |= own.unfinished;
        s.candidates[i] = piece_candidates(pool, own, cache, pieces.items[i]);
        s.first_edge[i + 1] = s.first_edge[i] + (uint32_t)s.candidates[i]->count;
    }
    lh_choice *choice = LH_ARRAY(pool, lh_choice, s.first_edge[pieces.count]);
    LH_RESERVE(pool, s.edges, s.first_edge[pieces.count]);
    for (uint32_t i = 0; i < pieces.count; i++) {
        LH_EACH (c, *s.candidates[i]) {
            choice->candidate = &s.candidates[i]->items[c];
            LH_PUSH(pool, s.edges, (lh_edge){i, i + 1, 0, choice++});
        }
    }
    if (!(source->converter->without & LAHGA_ARABIZI_FEATURES))
        lh_message_features(&s);
    lh_score_edges(&source->converter->weights, &s);
    return s;
}

void lh_score_edges(const lh_weights *weights, lh_sentence *sentence) {
    LH_EACH (i, sentence->edges) {
        const lh_choice *choice = lh_choice_of(&sentence->edges.items[i]);
        sentence->edges.items[i].score =
            choice->candidate->score +
            lh_weigh(weights, choice->features, LH_FIRST_TOKEN_WEIGHT, LH_FIRST_PATH_WEIGHT);
    }
}
