/* Joining a clitic can change the letters beside it: HAjp +h is HAjth. The word is the likeliest
 * one in the lexicon that tokenizes to the given tokens, so the lexicon's grammar says how. */
#include "tagger/detokenize.h"

#include "base/cache.h"
#include "context/context.h"
#include "tagger/tagger.h"
#include "text/arabic.h"
#include "text/unicode.h"

#include <math.h>

enum { MOST_TOKENS = 12 };

/* In nats: tokens can stand for two words, as l +h does for lh and lyh, and the plain one is safer.
 */
static const float cost_of_change = 1.5F;

/* The entries of one table, by their letters both as written and in base forms. */
typedef struct {
    lh_names letters;
    LH_VEC(lh_ids) entries;
} affix_index;

typedef struct {
    const lh_lexicon *lexicon;
    affix_index prefixes, suffixes;
} indexed_lexicon;

typedef struct {
    lh_analyzer analyzer;
    indexed_lexicon *indexes;
    lh_scheme scheme;
    bool no_cache;
} settings;

typedef struct {
    const settings *settings;
    lh_cache cache;
    lh_pool *word_pool;
} state;

static void put_bare(lh_buffer *buffer, lh_str form) {
    for (size_t i = 0; i < form.length; i++)
        if (!lh_is_diacritic(form.data[i]) && !lh_among(form.data[i], "+# "))
            lh_put_char(buffer, form.data[i]);
}

static void file_under(lh_pool *pool, affix_index *index, lh_str letters, uint32_t entry) {
    uint32_t id = lh_names_add(&index->letters, letters);
    if (id == index->entries.count)
        LH_PUSH(pool, index->entries, (lh_ids){0});
    lh_ids *entries = &index->entries.items[id];
    if (!entries->count || LH_LAST(*entries) != entry)
        LH_PUSH(pool, *entries, entry);
}

static affix_index index_affixes(lh_pool *pool, const lh_lexicon *lexicon, lh_table table) {
    affix_index index = {.letters.pool = pool};
    lh_buffer forms = {.pool = pool}, bases = {.pool = pool};
    LH_EACH (i, lexicon->tables[table].entries) {
        forms.count = bases.count = 0;
        lh_str rest =
            lh_lexicon_string(lexicon, lh_entry_at(lexicon, table, (uint32_t)i)->morphemes);
        while (rest.length) {
            lh_str base = lh_cut(&rest, '+'), form = lh_cut(&base, '/');
            lh_cut(&base, '/');
            put_bare(&forms, form);
            put_bare(&bases, base.length ? base : form);
        }
        file_under(pool, &index, lh_buffer_text(&forms), (uint32_t)i);
        file_under(pool, &index, lh_buffer_text(&bases), (uint32_t)i);
    }
    return index;
}

typedef struct {
    const settings *settings;
    lh_pool *pool;
    lh_strs tokens; /* letters, with their "+" */
    lh_str joined;  /* without it */
    lh_str best;
    float best_cost;
} search;

static void consider(search *s, lh_reading reading) {
    if (reading.cost >= s->best_cost)
        return;
    lh_strs tokens = lh_reading_tokens(s->pool, &reading, s->settings->scheme);
    if (tokens.count != s->tokens.count)
        return;
    LH_EACH (i, tokens)
        if (!lh_equal(tokens.items[i], s->tokens.items[i]))
            return;
    lh_str word = lh_reading_coda(s->pool, &reading);
    float cost = reading.cost + (lh_equal(word, s->joined) ? 0 : cost_of_change);
    if (cost < s->best_cost) {
        s->best = word;
        s->best_cost = cost;
    }
}

static lh_ids affixes_spelled(const affix_index *index, lh_str letters) {
    uint32_t id = lh_names_find(&index->letters, letters);
    return id == LH_NONE ? (lh_ids){0} : index->entries.items[id];
}

/* Tries the stem between the affixes that spell the rest of the word around `letters`. */
static void try_spelling(search *s, const indexed_lexicon *index, lh_reading stem, lh_str letters) {
    const lh_lexicon *lexicon = index->lexicon;
    for (size_t at = 0; at + letters.length <= s->joined.length; at++) {
        if (!lh_starts(lh_skip(s->joined, at), letters))
            continue;
        lh_ids prefixes = affixes_spelled(&index->prefixes, lh_slice(s->joined, 0, at));
        lh_ids suffixes =
            affixes_spelled(&index->suffixes, lh_skip(s->joined, at + letters.length));
        LH_EACH (p, prefixes) {
            if (!lh_prefix_fits_stem(lexicon, prefixes.items[p], stem.stem))
                continue;
            LH_EACH (x, suffixes) {
                if (!lh_stem_fits_suffix(lexicon, stem.stem, suffixes.items[x]) ||
                    !lh_prefix_fits_suffix(lexicon, prefixes.items[p], suffixes.items[x]))
                    continue;
                consider(s,
                         lh_reading_of(lexicon, prefixes.items[p], stem.stem, suffixes.items[x]));
            }
        }
    }
}

static void try_stem(search *s, const indexed_lexicon *index, lh_reading stem) {
    lh_morphemes morphemes = lh_reading_morphemes(s->pool, &stem);
    lh_buffer forms = {.pool = s->pool}, bases = {.pool = s->pool};
    LH_EACH (i, morphemes) {
        if (morphemes.items[i].role == LH_ROLE_STEM) {
            put_bare(&forms, morphemes.items[i].form);
            put_bare(&bases, morphemes.items[i].base);
        }
    }
    try_spelling(s, index, stem, lh_buffer_text(&bases));
    if (!lh_equal(lh_buffer_text(&forms), lh_buffer_text(&bases)))
        try_spelling(s, index, stem, lh_buffer_text(&forms));
}

/* Tries every stem of each lemma that the host can have by itself. */
static void try_host(search *s, lh_str host) {
    lh_readings readings = {0};
    lh_analyze(&s->settings->analyzer, s->pool, host, LAHGA_BACKOFF_NONE, &readings);
    lh_keys tried = {.pool = s->pool};
    LH_EACH (i, readings) {
        lh_reading reading = readings.items[i];
        const indexed_lexicon *index = s->settings->indexes;
        while (index->lexicon != reading.lexicon)
            index++;
        const lh_trie *lemmas = &reading.lexicon->lemmas;
        uint32_t node = lh_trie_find(
            lemmas, lh_fold(s->pool, lh_reading_lemma(s->pool, &reading), LH_FOLD_ALL));
        size_t known = tried.count;
        if (lh_keys_add(&tried, lh_mix(node, (uintptr_t)index)) < known)
            continue;
        lh_trie_values stems = lh_trie_values_at(lemmas, node);
        LH_EACH (k, stems) {
            reading.stem = stems.items[k];
            try_stem(s, index, reading);
        }
    }
}

/* For a word that the lexicon lacks, the changes that all Arabic spelling makes. */
static lh_str join_unknown(lh_pool *pool, lh_strs tokens) {
    lh_buffer word = {.pool = pool};
    LH_EACH (i, tokens) {
        lh_str token = tokens.items[i];
        bool enclitic = word.count && lh_starts(token, LH_STR("+"));
        if (enclitic && LH_LAST(word) == 'p')
            LH_LAST(word) = 't';
        else if (enclitic && lh_ends(lh_buffer_text(&word), LH_STR("wA")))
            word.count--;
        if (i && lh_is(tokens.items[i - 1], "l+") && lh_starts(token, LH_STR("Al")))
            token = lh_skip(token, 1);
        put_bare(&word, token);
    }
    return lh_buffer_text(&word);
}

/* `text` is the tokens of one word with the white space between them. */
static lh_str join(const settings *given, lh_pool *pool, lh_str text) {
    search s = {given, pool, .best_cost = INFINITY};
    lh_buffer joined = {.pool = pool}, typed = {.pool = pool};
    lh_str host = LH_STR("");
    for (lh_str token; lh_next_typed_word(&text, &token);) {
        lh_str letters = lh_arabic_letters(pool, token);
        LH_PUSH(pool, s.tokens, letters);
        put_bare(&joined, letters);
        host = lh_has(letters, '+') ? host : letters;
        while (token.length)
            lh_put(&typed, lh_cut(&token, '+'));
    }
    s.joined = lh_buffer_text(&joined);
    if (given->scheme == LH_SCHEME_MORPH || given->scheme == LH_SCHEME_D1)
        return lh_buffer_text(&typed);
    try_host(&s, host);
    if (!s.best.length)
        s.best = join_unknown(pool, s.tokens);
    bool changed = !lh_equal(s.best, s.joined) && !lh_has(s.joined, '?');
    return changed ? lh_arabic_script(pool, s.best) : lh_buffer_text(&typed);
}

static void put_joined(state *s, lh_str text, lh_buffer *output) {
    lh_str *word = lh_cache_find(&s->cache, text);
    if (!word) {
        lh_cache_trim(&s->cache);
        word = LH_NEW(s->cache.pool, lh_str);
        *word = lh_str_copy(s->cache.pool, join(s->settings, s->word_pool, text));
        lh_cache_add(&s->cache, text, word);
    }
    lh_put(output, *word);
}

typedef enum { OTHER, PROCLITIC, HOST, ENCLITIC } token_role;

static token_role role_of(lh_pool *pool, lh_str token) {
    token_role role = lh_starts(token, LH_STR("+")) ? ENCLITIC
                      : lh_ends(token, LH_STR("+")) ? PROCLITIC
                                                    : HOST;
    lh_str bare = lh_slice(token, role == ENCLITIC, token.length - (role == PROCLITIC));
    bool arabic = bare.length && bare.length <= LH_MAX_WORD &&
                  lh_whole_token(pool, bare).kind == LH_TOKEN_ARABIC;
    return arabic ? role : OTHER;
}

/* Takes the tokens that attach to `first`, and returns them with it. */
static lh_str take_word(lh_pool *pool, lh_str first, lh_str *rest) {
    lh_str word = first, ahead = *rest, token;
    token_role last = role_of(pool, first);
    for (size_t count = 1;
         last != OTHER && count < MOST_TOKENS && lh_next_typed_word(&ahead, &token); count++) {
        if (last != PROCLITIC && token.data[0] != '+')
            break;
        if ((last = role_of(pool, token)) == OTHER)
            break;
        word.length = (size_t)(token.data + token.length - word.data);
        *rest = ahead;
    }
    return word;
}

static void process(void *working, lh_pool *pool, lh_str line, lh_buffer *output) {
    (void)pool;
    state *s = working;
    const char *copied = line.data;
    for (lh_str rest = line, token; lh_next_typed_word(&rest, &token);) {
        lh_pool_clear(s->word_pool);
        lh_str word = take_word(s->word_pool, token, &rest);
        if (word.length == token.length)
            continue;
        lh_put(output, (lh_str){copied, (size_t)(word.data - copied)});
        put_joined(s, word, output);
        copied = word.data + word.length;
    }
    lh_put(output, lh_skip(line, (size_t)(copied - line.data)));
}

static void *start(lh_pool *pool, const void *shared) {
    const settings *given = shared;
    state *s = LH_NEW(pool, state);
    *s = (state){given, lh_cache_new(pool, lh_cache_budget(given->no_cache)), lh_pool_new(pool)};
    return s;
}

lahga_context *lh_detokenizer_new(lh_pool *pool, lh_analyzer analyzer, lh_scheme scheme,
                                  bool no_cache) {
    static const lh_task task = {"detokenize", start, .process = process};
    settings *s = LH_NEW(pool, settings);
    *s = (settings){analyzer, LH_ARRAY(pool, indexed_lexicon, analyzer.count), scheme, no_cache};
    LH_EACH (i, analyzer) {
        const lh_lexicon *lexicon = analyzer.items[i];
        s->indexes[i] = (indexed_lexicon){lexicon, index_affixes(pool, lexicon, LH_PREFIXES),
                                          index_affixes(pool, lexicon, LH_SUFFIXES)};
    }
    return lh_context_new(pool, &task, s);
}
