#include "spelling/everyday.h"

#include "spelling/pieces.h"
#include "spelling/words.h"

#include <math.h>

/* Below these, a spelling may be one writer's slip. A piece has a vote from each word. */
static const double least_word_count = 6, least_piece_votes = 3;
/* Where writers are about evenly split, the CODA spelling wins. */
static const double coda_advantage = 1.5;

/* Votes are tallied under "key TAB spelling". */
static void vote(lh_pool *scratch, lh_tally *votes, lh_str key, lh_str spelling, double weight) {
    lh_tally_add(votes, lh_format(scratch, "%.*s\t%.*s", LH_SHOW(key), LH_SHOW(spelling)), weight);
}

/* What CODA writes apart, people often do too: those spellings are two typed words. */
static void vote_for_pairs(lh_pool *scratch, const lh_evidence *evidence,
                           const lh_learned_table *table, lh_tally *votes) {
    const uint32_t *text = evidence->informal.items;
    for (size_t i = 0; i + 1 < evidence->informal.count; i++, lh_pool_clear(scratch)) {
        lh_str codas[2], typed[2];
        size_t known = 0;
        for (; known < 2 && text[i + known] != LH_NONE; known++) {
            uint32_t coda = lh_learned_coda(table, text[i + known]);
            if (coda == LH_NONE || !table->words[text[i + known]].items[0].regular)
                break;
            codas[known] = table->codas.items[coda];
            typed[known] = evidence->typed.items[text[i + known]];
        }
        if (known < 2)
            continue;
        lh_str phrase = lh_join_words(scratch, codas, 2);
        if (lh_names_find(&table->codas, phrase) != LH_NONE)
            vote(scratch, votes, phrase, lh_join_words(scratch, typed, 2), 1);
    }
}

/* Only a spelling that reads back as the form gets a vote. One that only a list knows may be a
 * regional word, as xwy is for >xwyA. */
static lh_tally word_votes(lh_pool *pool, const lh_evidence *evidence,
                           const lh_learned_table *table) {
    lh_pool *scratch = lh_pool_new(pool);
    lh_tally votes = {.names.pool = pool};
    LH_EACH (id, evidence->words) {
        lh_str typed = evidence->typed.items[id];
        float count = evidence->words.items[id].informal_count;
        LH_EACH (i, table->words[id]) {
            const lh_spelling_candidate *c = &table->words[id].items[i];
            if (count <= 0 || !c->regular)
                continue;
            lh_str coda = table->codas.items[c->coda];
            if (lh_equal(coda, typed))
                vote(scratch, &votes, coda, typed, count * c->share * coda_advantage);
            else if (!i)
                vote(scratch, &votes, coda, typed, count * c->share);
        }
        lh_pool_clear(scratch);
    }
    vote_for_pairs(scratch, evidence, table, &votes);
    return votes;
}

/* Rare words are what pieces are for, so a frequent word's vote is damped. */
static lh_tally piece_votes(lh_pool *pool, const lh_speller *speller, const lh_tally *words) {
    lh_pool *scratch = lh_pool_new(pool);
    lh_tally votes = {.names.pool = pool};
    for (size_t i = 0; i < words->names.count; i++, lh_pool_clear(scratch)) {
        lh_str spelling = words->names.items[i], coda = lh_cut(&spelling, '\t');
        lh_pieces pieces;
        if (!lh_pieces_of(scratch, speller, coda, &pieces))
            continue;
        lh_str cut[LH_PIECES];
        lh_cut_like(scratch, &pieces, spelling, cut);
        for (size_t t = 0; t < LH_PIECES; t++)
            if (pieces.coda[t].length)
                vote(scratch, &votes, pieces.keys[t], cut[t], sqrt(words->totals.items[i]));
    }
    return votes;
}

static void save_winners(lh_pool *pool, const lh_tally *votes, double least, lh_part_writer *writer,
                         const char *keys_group, const char *values_group) {
    const uint32_t *ranking = lh_tally_ranking(pool, votes);
    lh_names keys = {.pool = pool};
    lh_strs values = {0};
    for (size_t i = 0; i < votes->names.count && votes->totals.items[ranking[i]] >= least; i++) {
        lh_str spelling = votes->names.items[ranking[i]];
        if (lh_names_add(&keys, lh_cut(&spelling, '\t')) == values.count)
            LH_PUSH(pool, values, spelling);
    }
    lh_dict_save(writer, keys_group, &keys);
    lh_strings_save(writer, values_group, values.items, values.count);
}

void lh_everyday_train(const lh_speller *speller, const lh_evidence *evidence,
                       const lh_learned_table *table, lh_part_writer *writer) {
    lh_pool *pool = lh_pool_new(lh_scratch());
    lh_tally words = word_votes(pool, evidence, table), pieces = piece_votes(pool, speller, &words);
    save_winners(pool, &words, least_word_count, writer, "words", "usual-words");
    save_winners(pool, &pieces, least_piece_votes, writer, "pieces", "usual-pieces");
    lh_pool_free(pool);
}
