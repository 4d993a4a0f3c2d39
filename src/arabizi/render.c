#include "arabizi/render.h"

#include "arabizi/pieces.h"
#include "text/arabic.h"

/* The Arabic word that replaces a piece; empty if it stays as typed. */
static lh_str word_at(const lh_rendering *r, size_t i) {
    const lh_translit_settings *settings = r->settings;
    lh_token piece = r->sentence->pieces.items[i];
    const lh_candidate *c = r->chosen[i];
    if (c->label.kind == LAHGA_KIND_FOREIGN && !c->neutral &&
        settings->options.foreign == LAHGA_FOREIGN_TRANSLIT)
        return lh_foreign_spelling(r->pool, settings->converter->foreign,
                                   lh_typed_letters(r->pool, piece));
    return c->label.word;
}

/* The piece that a clitic at `i` attaches to, across a space or a hyphen; 0 if there is none. */
static size_t host_of(const lh_rendering *r, size_t i, size_t end) {
    const lh_token *pieces = r->sentence->pieces.items;
    size_t host = i + 1;
    if (host + 1 < end && pieces[host].attached && lh_is(pieces[host].text, "-"))
        host++;
    return host < end && (pieces[host].kind == LH_TOKEN_ARABIC || word_at(r, host).length) ? host
                                                                                           : 0;
}

lh_str lh_attach(lh_pool *pool, lh_str clitic, lh_str host) {
    size_t n = clitic.length;
    bool preposition = lh_ends(clitic, LH_STR("l")) && !lh_ends(clitic, LH_STR("Al")) &&
                       !lh_ends(clitic, LH_STR("ll"));
    if (preposition && lh_starts(host, LH_STR("Al")) && host.length > 2)
        host = lh_skip(host, 1);
    lh_str joined = lh_concat(pool, clitic, host);
    size_t run = lh_find(joined, LH_STR("lll"));
    return run < n ? lh_concat(pool, lh_slice(joined, 0, run), lh_skip(joined, run + 1)) : joined;
}

/* The word at `*i` with the converted hosts that it attaches to; leaves `*i` at the last one. */
static lh_str joined_word(const lh_rendering *r, size_t *i, size_t end) {
    lh_str word = word_at(r, *i);
    for (size_t host;
         lh_joins_next(word) && (host = host_of(r, *i, end)) && word_at(r, host).length; *i = host)
        word = lh_attach(r->pool, lh_slice(word, 0, word.length - 1), word_at(r, host));
    return word;
}

static lh_str in_spelling(const lh_rendering *r, lh_str word) {
    const lh_translit_settings *settings = r->settings;
    return settings->speller && word.length
               ? lh_respell(r->pool, settings->speller, word, settings->options.spelling)
               : word;
}

void lh_render_text(const lh_rendering *r, lh_buffer *text) {
    const lh_tokens *pieces = &r->sentence->pieces;
    for (size_t i = 0; i < pieces->count; i++) {
        lh_str word = in_spelling(r, joined_word(r, &i, pieces->count)),
               typed = pieces->items[i].text;
        bool joins = lh_joins_next(word);
        if (word.length)
            lh_put_arabic(text, lh_slice(word, 0, word.length - joins));
        else
            lh_put(text, typed);
        const char *gap = typed.data + typed.length;
        /* A clitic keeps its space before a foreign word, but not before Arabic script. */
        if (i + 1 < pieces->count && !(joins && host_of(r, i, pieces->count) == i + 1))
            lh_put(text, (lh_str){gap, (size_t)(pieces->items[i + 1].text.data - gap)});
    }
}

lahga_candidate lh_render_token(const lh_rendering *r, size_t first, size_t end) {
    /* A token takes the kind of its most telling piece. */
    static const int ranks[] = {
        [LAHGA_KIND_PUNCT] = 0,   [LAHGA_KIND_EMOTICON] = 1, [LAHGA_KIND_SOUND] = 2,
        [LAHGA_KIND_FOREIGN] = 3, [LAHGA_KIND_ARABIC] = 4,   [LAHGA_KIND_NAME] = 5};
    lahga_kind kind = LAHGA_KIND_PUNCT;
    lh_buffer output = {.pool = r->pool};
    size_t last_word = first;
    for (size_t i = first; i < end; i++) {
        lahga_kind own = r->chosen[i]->label.kind;
        kind = ranks[own] > ranks[kind] ? own : kind;
        last_word = own == LAHGA_KIND_PUNCT || own == LAHGA_KIND_EMOTICON ? last_word : i;
    }
    bool after_word = false;
    for (size_t i = first; i < end; i++) {
        lh_str word = in_spelling(r, joined_word(r, &i, end));
        lh_token piece = r->sentence->pieces.items[i];
        if (!word.length) {
            bool hidden =
                piece.kind == LH_TOKEN_EMOTICON && r->settings->options.format == LAHGA_FORMAT_TSV;
            lh_put(&output, hidden ? LH_STR("#") : piece.text);
            continue;
        }
        if (after_word)
            lh_put(&output, LH_STR("[-]"));
        word.length -= lh_joins_next(word) && i < last_word;
        lh_put_marked(&output, word);
        after_word = true;
    }
    return (lahga_candidate){lh_buffer_text(&output), kind, 1};
}
