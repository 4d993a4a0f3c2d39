/* A reading's morphemes, and the tokens that they make. */
#include "morphology/reading.h"

#include "text/arabic.h"

static bool mentions(lh_str tag, const char *part) {
    return lh_find(tag, lh_str_of(part)) < tag.length;
}

/* What the LDC tag of an affix says about it. */
static lh_role role_of(lh_table table, lh_str tag) {
    if (table == LH_STEMS)
        return LH_ROLE_STEM;
    if (table == LH_SUFFIXES) {
        bool inflection = (mentions(tag, "SUFF_") || lh_starts(tag, LH_STR("CASE"))) &&
                          !mentions(tag, "_DO") && !mentions(tag, "_IO");
        return inflection ? LH_ROLE_INFLECTION : LH_ROLE_ENCLITIC;
    }
    if (lh_starts(tag, LH_STR("IV")) || lh_starts(tag, LH_STR("CV")))
        return LH_ROLE_INFLECTION;
    if (lh_is(tag, "DET"))
        return LH_ROLE_ARTICLE;
    bool joins = mentions(tag, "CONJ") || lh_is(tag, "CONNEC_PART") || lh_is(tag, "RC_PART") ||
                 lh_is(tag, "INTERROG_PART");
    return joins ? LH_ROLE_CONJUNCTION : LH_ROLE_PARTICLE;
}

static lh_str without_sun_mark(lh_str form) {
    return lh_ends(form, LH_STR("#")) ? lh_slice(form, 0, form.length - 1) : form;
}

lh_morphemes lh_reading_morphemes(lh_pool *pool, const lh_reading *reading) {
    lh_morphemes morphemes = {0};
    bool space = false;
    for (lh_table table = 0; table < LH_TABLE_COUNT; table++) {
        const lh_entry *entry = lh_reading_entry(reading, table);
        lh_str rest = lh_lexicon_string(reading->lexicon, entry->morphemes);
        while (rest.length) {
            lh_str base = lh_cut(&rest, '+'), form = lh_cut(&base, '/'), tag = lh_cut(&base, '/');
            if (table == LH_STEMS) {
                form = form.length ? form : lh_lexicon_string(reading->lexicon, entry->form);
                form = lh_reading_fill(pool, reading, form);
                base = lh_reading_fill(pool, reading, base);
            }
            lh_morpheme m = {without_sun_mark(lh_trim(form)), base, tag, role_of(table, tag),
                             space || lh_starts(form, LH_STR(" "))};
            m.base = base.length ? base : m.form;
            space = lh_ends(form, LH_STR(" "));
            LH_PUSH(pool, morphemes, m);
        }
    }
    return morphemes;
}

lh_str lh_reading_tag(lh_pool *pool, const lh_reading *reading) {
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    lh_buffer tag = {.pool = pool};
    LH_EACH (i, morphemes) {
        if (i)
            lh_put_char(&tag, '+');
        lh_put(&tag, morphemes.items[i].tag);
    }
    return lh_buffer_text(&tag);
}

static void put_letters(lh_buffer *buffer, lh_str vowelled) {
    for (size_t i = 0; i < vowelled.length; i++)
        if (!lh_is_diacritic(vowelled.data[i]) && !lh_among(vowelled.data[i], "# "))
            lh_put_char(buffer, vowelled.data[i]);
}

/* The cost of reading a typed letter as a CODA letter; leaving one out or adding one costs 2. */
static unsigned mismatch(char typed, char coda) {
    static const char *const alike[] = {"A><|{Y", "yY", "hpw", "hH", "pt"};
    if (typed == coda)
        return 0;
    for (size_t i = 0; i < LH_COUNT(alike); i++)
        if (lh_among(typed, alike[i]) && lh_among(coda, alike[i]))
            return 1;
    return 3;
}

/* For each place in `coda`, the number of typed letters that come before it. An added letter goes
 * with what precedes it, and of two like letters the first is the one left out. */
static size_t *align(lh_pool *pool, lh_str typed, lh_str coda) {
    size_t width = coda.length + 1;
    unsigned *costs = LH_ARRAY(pool, unsigned, (typed.length + 1) * width);
    for (size_t t = typed.length + 1; t--;) {
        for (size_t c = width; c--;) {
            unsigned *cell = costs + t * width + c;
            *cell = 2 * (unsigned)(typed.length - t + coda.length - c);
            if (t < typed.length && c < coda.length)
                *cell = LH_MIN(cell[width + 1] + mismatch(typed.data[t], coda.data[c]),
                               LH_MIN(cell[1], cell[width]) + 2);
        }
    }
    size_t *before = LH_ARRAY(pool, size_t, width);
    for (size_t t = 0, c = 0; c < coda.length;) {
        const unsigned *cell = costs + t * width + c;
        before[c] = t;
        if (*cell == cell[1] + 2) {
            c++;
        } else {
            c += *cell == cell[width + 1] + mismatch(typed.data[t], coda.data[c]);
            t++;
        }
    }
    before[0] = 0;
    before[coda.length] = typed.length;
    return before;
}

lh_str *lh_split_typed(lh_pool *pool, lh_morphemes morphemes, lh_str typed) {
    lh_buffer coda = {.pool = pool};
    size_t *ends = LH_ARRAY(pool, size_t, morphemes.count);
    LH_EACH (i, morphemes) {
        put_letters(&coda, morphemes.items[i].form);
        ends[i] = coda.count;
    }
    lh_str letters = lh_buffer_text(&coda);
    const size_t *before = lh_equal(letters, typed) ? NULL : align(pool, typed, letters);
    lh_str *pieces = LH_ARRAY(pool, lh_str, morphemes.count);
    for (size_t i = 0, begin = 0; i < morphemes.count; i++) {
        size_t end = before ? before[ends[i]] : ends[i];
        pieces[i] = lh_slice(typed, begin, end);
        begin = end;
    }
    return pieces;
}

static bool splits(lh_scheme scheme, lh_role role) {
    static const unsigned conjunction = 1 << LH_ROLE_CONJUNCTION, particle = 1 << LH_ROLE_PARTICLE,
                          article = 1 << LH_ROLE_ARTICLE, enclitic = 1 << LH_ROLE_ENCLITIC;
    const unsigned roles[] = {[LH_SCHEME_D1] = conjunction,
                              [LH_SCHEME_D2] = conjunction | particle,
                              [LH_SCHEME_D3] = conjunction | particle | article | enclitic,
                              [LH_SCHEME_ATB] = conjunction | particle | enclitic,
                              [LH_SCHEME_MORPH] = ~(1U << LH_ROLE_STEM)};
    return roles[scheme] >> role & 1;
}

static bool has_letters(lh_str form) {
    for (size_t i = 0; i < form.length; i++)
        if (!lh_is_diacritic(form.data[i]))
            return true;
    return false;
}

/* A morpheme takes its base form once the clitic that changed it is cut off. */
static bool is_freed(lh_morphemes morphemes, size_t index, lh_scheme scheme) {
    const lh_morpheme *m = &morphemes.items[index];
    if (scheme == LH_SCHEME_MORPH)
        return false;
    if (m->role < LH_ROLE_INFLECTION)
        return splits(scheme, LH_ROLE_PARTICLE);
    if (index + 1 == morphemes.count)
        return splits(scheme, m->role == LH_ROLE_ENCLITIC ? m->role : LH_ROLE_PARTICLE);
    return m[1].role == LH_ROLE_ENCLITIC && splits(scheme, LH_ROLE_ENCLITIC);
}

static void end_token(lh_pool *pool, lh_buffer *token, lh_strs *tokens) {
    if (token->count)
        LH_PUSH(pool, *tokens, lh_buffer_text(token));
    *token = (lh_buffer){.pool = pool};
}

lh_strs lh_reading_tokens(lh_pool *pool, const lh_reading *reading, lh_scheme scheme) {
    lh_morphemes all = lh_reading_morphemes(pool, reading), shown = {0};
    LH_EACH (i, all) {
        lh_morpheme m = all.items[i];
        if (has_letters(scheme == LH_SCHEME_MORPH ? m.form : m.base) || m.starts_word)
            LH_PUSH(pool, shown, m);
    }
    lh_strs tokens = {0};
    lh_buffer token = {.pool = pool};
    bool after_stem = false;
    LH_EACH (i, shown) {
        const lh_morpheme *m = &shown.items[i];
        if (m->starts_word || (after_stem && splits(scheme, m->role))) {
            end_token(pool, &token, &tokens);
            lh_put_text(&token, m->starts_word ? "" : "+");
        }
        lh_str form = is_freed(shown, i, scheme) ? m->base : m->form;
        for (; lh_has(form, ' '); end_token(pool, &token, &tokens))
            put_letters(&token, lh_cut(&form, ' '));
        put_letters(&token, form);
        after_stem |= m->role == LH_ROLE_STEM;
        if (!after_stem && splits(scheme, m->role)) {
            lh_put_text(&token, i + 1 < shown.count && m[1].starts_word ? "" : "+");
            end_token(pool, &token, &tokens);
        }
    }
    end_token(pool, &token, &tokens);
    return tokens;
}
