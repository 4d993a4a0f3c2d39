#include "arabizi/facts.h"

#include "arabizi/messages.h"
#include "text/arabic.h"

#include <math.h>

lh_str lh_bare_letters(lh_pool *pool, lh_str word) {
    if (!lh_has(word, ' ') && !lh_joins_next(word))
        return word;
    lh_buffer bare = {.pool = pool};
    for (size_t i = 0; i < word.length; i++)
        if (word.data[i] != ' ' && word.data[i] != '+')
            lh_put_char(&bare, word.data[i]);
    return lh_buffer_text(&bare);
}

lh_readings lh_coda_readings(lh_pool *pool, const lh_analyzer *analyzer, lh_str word) {
    lh_readings all = {0}, exact = {0};
    if (analyzer->count)
        lh_analyze(analyzer, pool, lh_bare_letters(pool, word), LAHGA_BACKOFF_NONE, &all);
    bool spaced = lh_has(word, ' ');
    LH_EACH (i, all)
        if ((spaced || all.items[i].spelling == 0) &&
            lh_equal(lh_reading_coda(pool, &all.items[i]), word))
            LH_PUSH(pool, exact, all.items[i]);
    return exact;
}

void lh_add_sound(lh_pool *pool, lh_facts *facts, lh_str sound, float cost) {
    size_t count = 0;
    for (lh_str rest = facts->sounds, known; lh_next_word(&rest, &known); count++) {
        if (lh_equal(known, sound)) {
            facts->sound_costs[count] =
                fmaxf(-logf(expf(-facts->sound_costs[count]) + expf(-cost)), 0);
            return;
        }
    }
    if (count == LH_MOST_SOUNDS || !sound.length)
        return;
    facts->sounds =
        lh_concat(pool, count ? lh_concat(pool, facts->sounds, LH_STR(" ")) : facts->sounds, sound);
    facts->sound_costs[count] = cost;
}

typedef struct {
    lh_buffer views[LH_VIEW_COUNT];
} view_text;

static void put_token(lh_buffer *view, lh_str token) {
    if (view->count)
        lh_put_char(view, ' ');
    lh_put(view, token);
}

static void put_everywhere(view_text *text, lh_str token) {
    for (size_t v = 0; v < LH_VIEW_COUNT; v++)
        put_token(&text->views[v], token);
}

static lh_str proclitic_token(lh_pool *pool, lh_str base) {
    return lh_concat(pool, lh_fold(pool, base, LH_FOLD_DIACRITICS), LH_STR("+"));
}

static void put_class(lh_buffer *view, const lh_reading *reading, lh_str host) {
    static const lh_feature shown[] = {LH_FEATURE_ASP, LH_FEATURE_PER, LH_FEATURE_GEN,
                                       LH_FEATURE_NUM, LH_FEATURE_ENC0};
    lh_str pos = lh_reading_feature(reading, LH_FEATURE_POS);
    bool verb = lh_is(pos, "verb");
    bool open = verb || lh_is(pos, "noun") || lh_is(pos, "adj") || lh_is(pos, "noun_prop") ||
                lh_is(pos, "adj_comp");
    put_token(view, open ? pos : host);
    for (size_t i = 0; open && i < LH_COUNT(shown); i++) {
        lh_put_char(view, '.');
        lh_put(view, lh_reading_feature(reading, shown[i]));
    }
    if (verb)
        lh_put(view, lh_reading_feature(reading, LH_FEATURE_PRC1));
}

static void put_reading(lh_pool *pool, view_text *text, const lh_reading *reading, lh_str word) {
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    const lh_str *typed = lh_split_typed(pool, morphemes, word);
    bool verb = lh_is(lh_reading_feature(reading, LH_FEATURE_POS), "verb");
    /* Writers leave a tense prefix on its verb. */
    for (size_t i = 0; i < morphemes.count &&
                       morphemes.items[i].role <= (verb ? LH_ROLE_CONJUNCTION : LH_ROLE_ARTICLE);
         i++) {
        lh_str token = proclitic_token(pool, morphemes.items[i].base);
        put_token(&text->views[LH_VIEW_WORDS], token);
        put_token(&text->views[LH_VIEW_CLASSES], token);
        word = lh_skip(word, typed[i].length);
    }
    put_token(&text->views[LH_VIEW_WORDS], word);
    put_class(&text->views[LH_VIEW_CLASSES], reading, word);
    lh_strs tokens = lh_reading_tokens(pool, reading, LH_SCHEME_D3);
    LH_EACH (i, tokens)
        put_token(&text->views[LH_VIEW_TOKENS], tokens.items[i]);
}

/* A clitic that stands alone has the tokens of the lexicon's likeliest prefix with its letters. */
static void put_clitic(lh_pool *pool, view_text *text, const lh_analyzer *analyzer, lh_str word) {
    const lh_lexicon *lexicon = analyzer->count ? analyzer->items[0] : NULL;
    const lh_entry *best = NULL;
    lh_str letters = lh_slice(word, 0, word.length - 1);
    for (size_t i = 0; lexicon && i < lexicon->tables[LH_PREFIXES].entries.count; i++) {
        const lh_entry *entry = lh_entry_at(lexicon, LH_PREFIXES, (uint32_t)i);
        if ((!best || entry->cost < best->cost) &&
            lh_equal(lh_fold(pool, lh_lexicon_string(lexicon, entry->form), LH_FOLD_DIACRITICS),
                     letters))
            best = entry;
    }
    lh_str chain = best ? lh_lexicon_string(lexicon, best->morphemes) : LH_STR("");
    if (!chain.length)
        put_everywhere(text, word);
    while (chain.length) {
        lh_str fields[3] = {{0}};
        lh_split(lh_cut(&chain, '+'), '/', fields, LH_COUNT(fields));
        if (fields[0].length)
            put_everywhere(text, proclitic_token(pool, fields[2].length ? fields[2] : fields[0]));
    }
}

static void put_word(lh_pool *pool, view_text *text, const lh_analyzer *analyzer, lh_str word,
                     lh_readings readings) {
    if (lh_joins_next(word)) {
        put_clitic(pool, text, analyzer, word);
    } else if (readings.count) {
        put_reading(pool, text, &readings.items[0], word);
    } else {
        put_token(&text->views[LH_VIEW_WORDS], word);
        put_token(&text->views[LH_VIEW_TOKENS], word);
        /* The last letter says something of an unknown word's class. */
        put_token(&text->views[LH_VIEW_CLASSES],
                  lh_concat(pool, LH_STR("-"), lh_skip(word, word.length - 1)));
    }
}

static void weigh_readings(lh_pool *pool, lh_facts *facts, lh_readings readings) {
    double total = 0, names = 0;
    LH_EACH (i, readings) {
        double probability = exp(-(double)readings.items[i].cost);
        total += probability;
        if (lh_is(lh_reading_feature(&readings.items[i], LH_FEATURE_POS), "noun_prop"))
            names += probability;
    }
    if (total <= 0)
        return;
    facts->lexicon_cost = fminf((float)-log(total), LH_UNSEEN - 1);
    facts->name_share = (float)(names / total);
    LH_EACH (i, readings) {
        /* The lexicon's costs are rough, so a rare reading keeps a fair share. */
        float cost = 0.5F * fmaxf(readings.items[i].cost - facts->lexicon_cost, 0);
        if (cost < 4)
            lh_add_sound(pool, facts, lh_reading_pronunciation(pool, &readings.items[i]), cost);
    }
}

lh_facts lh_work_out_facts(lh_pool *pool, const lh_analyzer *analyzer, lh_str word) {
    lh_facts facts = {.sounds = LH_STR(""), .lexicon_cost = LH_UNSEEN};
    lh_readings whole = {0};
    if (!lh_joins_next(word))
        whole = lh_coda_readings(pool, analyzer, word);
    weigh_readings(pool, &facts, whole);
    if (analyzer->count && !whole.count && !lh_joins_next(word) && !lh_has(word, ' ')) {
        lh_readings others = {0};
        lh_analyze(analyzer, pool, word, LAHGA_BACKOFF_NONE, &others);
        facts.misspelled = others.count > 0;
    }
    /* Word by word, so that the tokens are the same however the writer spaced them. */
    view_text text = {{{.pool = pool}, {.pool = pool}, {.pool = pool}}};
    for (lh_str rest = word, part; lh_next_word(&rest, &part);)
        put_word(pool, &text, analyzer, part,
                 part.length == word.length ? whole : lh_coda_readings(pool, analyzer, part));
    for (size_t v = 0; v < LH_VIEW_COUNT; v++)
        facts.views[v] = lh_buffer_text(&text.views[v]);
    return facts;
}
