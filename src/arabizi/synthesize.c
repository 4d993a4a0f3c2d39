/* The synthesize task: Arabic script to labelled Arabizi. */
#include "arabizi/facts.h"
#include "arabizi/messages.h"
#include "arabizi/styles.h"
#include "base/cache.h"
#include "context/context.h"
#include "text/arabic.h"
#include "text/tokenizer.h"

#include <lahga/translit_training.h>

/* How often a writer types a proclitic apart from its word. */
static const double parting = 0.65;

typedef struct {
    lh_analyzer analyzer;
    lh_styles styles;
    unsigned seed;
} settings;

typedef struct {
    const settings *settings;
    lh_cache facts;
    lh_pool *pool;
    lh_typist typist;
    lh_buffer typed, labels;
} synthesizer;

static void *start(lh_pool *pool, const void *shared) {
    synthesizer *s = LH_NEW(pool, synthesizer);
    *s = (synthesizer){.settings = shared, .facts = lh_cache_new(pool, lh_cache_budget(false))};
    return s;
}

static const lh_facts *facts_of(synthesizer *s, lh_str word) {
    lh_facts *facts = lh_cache_find(&s->facts, word);
    if (facts)
        return facts;
    facts = LH_NEW(s->facts.pool, lh_facts);
    *facts = lh_work_out_facts(s->pool, &s->settings->analyzer, word);
    facts->sounds = lh_str_copy(s->facts.pool, facts->sounds);
    for (size_t v = 0; v < LH_VIEW_COUNT; v++)
        facts->views[v] = lh_str_copy(s->facts.pool, facts->views[v]);
    lh_cache_add(&s->facts, word, facts);
    return facts;
}

static void add_token(synthesizer *s, lh_str typed, const lh_label *label) {
    lh_put_text(&s->typed, s->typed.count ? " " : "");
    lh_put_text(&s->labels, s->labels.count ? " " : "");
    lh_put(&s->typed, typed);
    if (label)
        lh_put_label(&s->labels, *label);
    else
        lh_put_char(&s->labels, 'X');
}

/* Empty if the lexicon cannot say the word. */
static lh_str type_word(synthesizer *s, lh_str word) {
    lh_str sounds = facts_of(s, word)->sounds;
    lh_str typed = lh_type_sound(s->pool, &s->typist, lh_cut(&sounds, ' '));
    bool lettered = false;
    for (size_t i = 0; i < typed.length; i++)
        lettered |= typed.data[i] >= 'a';
    return lettered ? lh_type_carelessly(s->pool, &s->typist, typed) : LH_STR("");
}

static void retype_message(synthesizer *s, lh_message message) {
    LH_EACH (i, message) {
        const lh_labelled_token *token = &message.items[i];
        const lh_label *label = token->labels.count ? token->labels.items : NULL;
        lh_str typed = label && label->word.length ? type_word(s, label->word) : LH_STR("");
        add_token(s, typed.length ? typed : token->typed, label);
    }
}

/* A word's sound ends with its host's, so the rest is the sound of its proclitics. */
static bool add_parted(synthesizer *s, lh_str word, bool labelled) {
    const lh_facts *facts = facts_of(s, word);
    lh_str host = facts->views[LH_VIEW_WORDS], sounds = facts->sounds, whole = lh_cut(&sounds, ' ');
    while (lh_has(host, '+'))
        lh_cut(&host, ' ');
    if (host.length >= word.length || !lh_ends(word, host) || lh_has(word, ' '))
        return false;
    sounds = facts_of(s, host)->sounds;
    lh_str sound = lh_cut(&sounds, ' ');
    if (!sound.length || sound.length >= whole.length || !lh_ends(whole, sound))
        return false;
    lh_str clitic = lh_concat(s->pool, lh_slice(word, 0, word.length - host.length), LH_STR("+"));
    char *said = lh_copy(s->pool, whole.data, whole.length - sound.length, 1);
    /* Apart, the article is typed as it is written, whatever follows. */
    if (lh_ends(clitic, LH_STR("l+")) && said[whole.length - sound.length - 1] == sound.data[0])
        said[whole.length - sound.length - 1] = 'l';
    lh_str first = lh_type_sound(s->pool, &s->typist, (lh_str){said, whole.length - sound.length});
    lh_str second = type_word(s, host);
    if (!first.length || !second.length)
        return false;
    add_token(s, first, &(lh_label){LAHGA_KIND_ARABIC, clitic});
    add_token(s, second, labelled ? &(lh_label){LAHGA_KIND_ARABIC, host} : NULL);
    return true;
}

static void add_word(synthesizer *s, lh_str word) {
    /* Raw text does not say which words are names, so likely ones go unlabelled. */
    bool labelled = facts_of(s, word)->name_share < 0.3F;
    if (lh_random_unit(&s->typist.random) < parting && add_parted(s, word, labelled))
        return;
    lh_str typed = type_word(s, word);
    if (typed.length)
        add_token(s, typed, labelled ? &(lh_label){LAHGA_KIND_ARABIC, word} : NULL);
}

static lh_str letters_of(lh_pool *pool, lh_token token) {
    return token.kind == LH_TOKEN_ARABIC && token.text.length <= LH_MAX_WORD
               ? lh_arabic_letters(pool, token.text)
               : LH_STR("");
}

static void type_tokens(synthesizer *s, lh_tokens tokens) {
    LH_EACH (i, tokens) {
        lh_token token = tokens.items[i];
        lh_str word = letters_of(s->pool, token);
        /* What the lexicon takes for one word, is typed as one; a short particle less often. */
        while (word.length && i + 1 < tokens.count && tokens.items[i + 1].kind == LH_TOKEN_ARABIC) {
            lh_str phrase = lh_format(s->pool, "%s %s", word.data,
                                      letters_of(s->pool, tokens.items[i + 1]).data);
            double apart = word.length > 2 ? 0.1 : 0.7;
            if (!facts_of(s, phrase)->sounds.length || lh_random_unit(&s->typist.random) < apart)
                break;
            word = phrase;
            i++;
        }
        lahga_kind kind = token.kind == LH_TOKEN_PUNCT      ? LAHGA_KIND_PUNCT
                          : token.kind == LH_TOKEN_EMOTICON ? LAHGA_KIND_EMOTICON
                                                            : LAHGA_KIND_FOREIGN;
        if (word.length)
            add_word(s, word);
        else if (token.kind != LH_TOKEN_ARABIC && (s->typed.count || token.text.data[0] != '#'))
            add_token(s, token.text, &(lh_label){kind, LH_STR("")});
    }
}

static void process(void *state, lh_pool *pool, lh_str line, lh_buffer *output) {
    synthesizer *s = state;
    lh_cache_trim(&s->facts);
    s->pool = pool;
    s->typed = s->labels = (lh_buffer){.pool = pool};
    s->typist = lh_typist_new(&s->settings->styles, lh_mix(lh_hash(line), s->settings->seed));
    lh_message message;
    if (lh_starts(line, LH_STR("# ")) && !lh_has(line, '\t'))
        return;
    if (lh_has(line, '\t') && lh_parse_message(pool, line, &message))
        retype_message(s, message);
    else
        type_tokens(s, lh_tokenize(pool, line));
    if (s->typed.count)
        lh_put_format(output, "%s\t%s", lh_buffer_text(&s->typed).data,
                      lh_buffer_text(&s->labels).data);
}

static const lh_task task = {"synthesize", start, .process = process};

lahga_status lahga_synthesize_open(lahga_model *model, const lahga_synthesize_options *options,
                                   lahga_context **context, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    *context = NULL;
    lahga_synthesize_options given;
    LH_OPTIONS(given, options);
    LH_REQUIRE(given.styles);
    lh_pool *pool = lh_pool_new(lh_scratch());
    settings *shared = LH_NEW(pool, settings);
    *shared = (settings){lh_analyzer_open(pool, model, (lahga_paths){0}, false),
                         lh_read_styles(pool, given.styles), given.seed};
    *context = lh_context_new(pool, &task, shared);
    return lh_leave();
}
