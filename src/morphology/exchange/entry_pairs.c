#include "morphology/exchange/export.h"
#include "morphology/exchange/imported.h"
#include "text/arabic.h"

#include <math.h>

static void put_script(lh_buffer *text, lh_str letters) {
    for (size_t i = 0; i < letters.length; i++) {
        if (letters.data[i] == LH_ANY_STEM)
            lh_put_text(text, "NOAN");
        else
            lh_put_arabic(text, lh_slice(letters, i, i + 1));
    }
}

static lh_str script_of(lh_pool *pool, lh_str letters) {
    lh_buffer text = {.pool = pool};
    put_script(&text, letters);
    return lh_buffer_text(&text);
}

/* The entry's share of a reading in which the other two entries are arbitrary. */
static lh_morphemes morphemes_of(lh_pool *pool, const lh_lexicon *lexicon, lh_table table,
                                 uint32_t entry) {
    uint32_t ids[LH_TABLE_COUNT] = {0};
    ids[table] = entry;
    lh_reading reading = lh_reading_of(lexicon, ids[LH_PREFIXES], ids[LH_STEMS], ids[LH_SUFFIXES]);
    lh_morphemes all = lh_reading_morphemes(pool, &reading), own = {0};
    lh_table in = LH_PREFIXES;
    LH_EACH (i, all) {
        in = all.items[i].role == LH_ROLE_STEM ? LH_STEMS : in == LH_PREFIXES ? in : LH_SUFFIXES;
        if (in == table)
            LH_PUSH(pool, own, all.items[i]);
    }
    return own;
}

static lh_str bw_of(lh_pool *pool, lh_morphemes morphemes) {
    lh_buffer bw = {.pool = pool};
    LH_EACH (i, morphemes) {
        lh_put_text(&bw, i ? "+" : "");
        put_script(&bw, morphemes.items[i].form);
        lh_put_text(&bw, morphemes.items[i].form.length ? "/" : "(null)/");
        lh_put(&bw, morphemes.items[i].tag);
    }
    return lh_buffer_text(&bw);
}

/* Clitics are split off as "x+_" and "_+x", and every morpheme takes its base form. */
static lh_str tokens_of(lh_pool *pool, lh_morphemes morphemes, bool splits_article) {
    lh_buffer tokens = {.pool = pool};
    LH_EACH (i, morphemes) {
        const lh_morpheme *m = &morphemes.items[i];
        if (!m->base.length)
            continue;
        lh_put_text(&tokens, m->role == LH_ROLE_ENCLITIC ? "_+" : "");
        put_script(&tokens, m->base);
        if (m->role <= LH_ROLE_ARTICLE)
            lh_put_text(&tokens, m->role < LH_ROLE_ARTICLE || splits_article ? "+_" : "#");
    }
    return lh_buffer_text(&tokens);
}

static lh_pairs compiled_pairs(lh_pool *pool, const lh_lexicon *lexicon, lh_table table,
                               uint32_t id) {
    const lh_entry *entry = lh_entry_at(lexicon, table, id);
    lh_morphemes morphemes = morphemes_of(pool, lexicon, table, id);
    lh_str form = lh_lexicon_string(lexicon, entry->form);
    lh_pairs pairs = {0};
    LH_PUSH(pool, pairs, (lh_pair){LH_STR("diac"), script_of(pool, form)});
    if (table == LH_STEMS)
        LH_PUSH(
            pool, pairs,
            (lh_pair){LH_STR("lex"), script_of(pool, lh_lexicon_string(lexicon, entry->lemma))});
    LH_PUSH(pool, pairs, (lh_pair){LH_STR("gloss"), lh_lexicon_string(lexicon, entry->gloss)});
    LH_PUSH(pool, pairs, (lh_pair){LH_STR("bw"), bw_of(pool, morphemes)});
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++) {
        lh_str value =
            lh_lexicon_string(lexicon, lexicon->rows.items[entry->features].values[feature]);
        if (value.length)
            LH_PUSH(pool, pairs, (lh_pair){lh_str_of(lh_feature_names[feature]), value});
    }
    /* CAMeL Tools fills a backoff stem into these only when it leaves them out. */
    if (!lh_has(form, LH_ANY_STEM)) {
        LH_PUSH(pool, pairs, (lh_pair){LH_STR("d3tok"), tokens_of(pool, morphemes, true)});
        LH_PUSH(pool, pairs, (lh_pair){LH_STR("atbtok"), tokens_of(pool, morphemes, false)});
    }
    if (table == LH_STEMS && !lh_has(form, LH_ANY_STEM)) {
        lh_buffer logprob = {.pool = pool};
        lh_put_decimal(&logprob, -fmax(entry->cost, 0) / M_LN10, 3);
        LH_PUSH(pool, pairs, (lh_pair){LH_STR("pos_lex_logprob"), lh_buffer_text(&logprob)});
    }
    return pairs;
}

static lh_str with_noan(lh_pool *pool, lh_str text) {
    lh_buffer filled = {.pool = pool};
    for (size_t i = 0; i < text.length; i++)
        lh_put(&filled,
               text.data[i] == LH_STEM_SCRIPT[0] ? LH_STR("NOAN") : lh_slice(text, i, i + 1));
    return lh_buffer_text(&filled);
}

static lh_pairs imported_pairs(lh_pool *pool, const lh_imported *imported, lh_table table,
                               uint32_t entry) {
    const uint32_t *cells = lh_imported_row(imported, table, entry);
    lh_pairs pairs = {0};
    LH_EACH (c, imported->columns) {
        lh_str name = imported->names[c];
        /* CAMeL Tools works these out for itself. */
        bool derived = lh_is(name, "stem") || lh_is(name, "stemcat") || lh_is(name, "stemgloss") ||
                       (cells[c] & LH_CELL_OPEN && c && !lh_is(name, "lex") && !lh_is(name, "bw"));
        if ((cells[c] & LH_CELL_ID || c == 0) && !derived)
            LH_PUSH(pool, pairs,
                    (lh_pair){name, with_noan(pool, lh_cell_text(imported->values, cells[c]))});
    }
    return pairs;
}

lh_pairs lh_entry_pairs(lh_pool *pool, const lh_lexicon *lexicon, lh_table table, uint32_t entry) {
    return lexicon->imported ? imported_pairs(pool, lexicon->imported, table, entry)
                             : compiled_pairs(pool, lexicon, table, entry);
}
