#include "morphology/exchange/seams.h"

#include "text/arabic.h"
#include "text/unicode.h"

#define ALIF "\u0627"
#define WASLA "\u0671"
#define FATHA "\u064e"
#define SHADDA "\u0651"

enum { LETTER_BYTES = 2 };

static bool contains(lh_str text, const char *part) {
    return lh_find(text, lh_str_of(part)) < text.length;
}

bool lh_has_seam(lh_str piece, lh_mends mends) {
    if (mends == LH_MEND_ALL &&
        (lh_has(piece, '+') || contains(piece, WASLA) || lh_starts(piece, LH_STR(SHADDA)) ||
         contains(piece, SHADDA SHADDA)))
        return true;
    return (mends & LH_MEND_ARTICLE && lh_has(piece, '#')) || lh_ends(piece, LH_STR(ALIF)) ||
           contains(piece, ALIF "+") || contains(piece, ALIF FATHA);
}

static bool starts_with_one_of(lh_str script, const char *letters) {
    size_t offset = 0;
    return script.length && lh_among(lh_buckwalter(lh_utf8_next(script, &offset)), letters);
}

static void mend_articles(lh_buffer *script) {
    lh_str rest = lh_str_copy(script->pool, lh_buffer_text(script));
    script->count = 0;
    for (bool marked = true; marked;) {
        marked = lh_has(rest, '#');
        lh_put(script, lh_cut(&rest, '#'));
        while (lh_starts(rest, LH_STR("+")))
            rest = lh_skip(rest, 1);
        if (starts_with_one_of(rest, "tvd*rzs$SDTZln")) {
            lh_put(script, lh_slice(rest, 0, LETTER_BYTES));
            lh_put(script, LH_STR(SHADDA));
            rest = lh_skip(rest, LETTER_BYTES);
        }
    }
}

/* The bytes to leave out after an alif. */
static size_t needless_fatha(lh_str rest) {
    size_t plus = lh_starts(rest, LH_STR("+")), length = plus + LETTER_BYTES;
    bool needless = lh_starts(lh_skip(rest, plus), LH_STR(FATHA)) &&
                    starts_with_one_of(lh_skip(rest, length), "pt");
    return needless ? length : 0;
}

void lh_mend_script(lh_buffer *script, lh_mends mends) {
    if (mends & LH_MEND_ARTICLE && lh_has(lh_buffer_text(script), '#'))
        mend_articles(script);
    bool whole_word = mends == LH_MEND_ALL;
    lh_str rest = lh_buffer_text(script);
    lh_str done = {script->items, 0};
    while (rest.length) {
        bool alif = lh_starts(rest, LH_STR(ALIF));
        if (alif || (whole_word && lh_starts(rest, LH_STR(WASLA)))) {
            rest = lh_skip(rest, LETTER_BYTES);
            rest = lh_skip(rest, alif ? needless_fatha(rest) : 0);
            script->items[done.length++] = ALIF[0];
            script->items[done.length++] = ALIF[1];
        } else if (whole_word && lh_starts(rest, LH_STR(SHADDA)) && lh_ends(done, LH_STR(SHADDA))) {
            rest = lh_skip(rest, LETTER_BYTES);
        } else {
            script->items[done.length] = rest.data[0];
            done.length += !whole_word || rest.data[0] != '+';
            rest = lh_skip(rest, 1);
        }
    }
    script->count = done.length;
}

lh_rules lh_caphi_rules(lh_pool *pool) {
    /* A "-" marks a phoneme that depends on its neighbour. */
    static const char *const changes[][2] = {
        {"l-+(t,th,d,th\\.,r,z,s,sh,s\\.,d\\.,t\\.,dh\\.,l,n,dh)\\_", "\\1\\_\\1\\_"},
        {"([^_])-%+~", "\\1\\_\\1"},
        {"i\\_y-+([^iau][^iau]%,#)", "ii\\_\\1"},
        {"u\\_w-+([^iau][^iau]%,#)", "uu\\_\\1"},
        {"([iua])+-2\\_[iua]", "\\1"},
        {"#(..%)+-2\\_([iua])", "\\1\\_\\2"},
        {"u+w(\\_\\_%[^ioua])", "uu\\1"},
        {"p-+([iua])", "t\\_\\1"},
        {"aa+a\\_%", "aa\\_"}};
    lh_rule_list rules = {0};
    for (size_t i = 0; i < LH_COUNT(changes); i++)
        lh_rule_compile(pool, &rules,
                        (lh_rule_text){lh_str_of(changes[i][0]), lh_str_of(changes[i][1]),
                                       LH_STR(""), LH_STR("")});
    return LH_RULES(rules);
}

/* A quick test that spares most words the rules. */
static bool may_change(lh_str caphi) {
    for (size_t i = 1; i + 1 < caphi.length; i++) {
        const char *at = caphi.data + i;
        if (*at == '+' && (at[-1] == '-' || at[1] == '-' || at[1] == '~' ||
                           (at[-1] == 'u' && at[1] == 'w') || (at[-1] == 'a' && at[1] == 'a')))
            return true;
    }
    return false;
}

void lh_mend_caphi(lh_rules rules, lh_buffer *caphi) {
    if (may_change(lh_buffer_text(caphi)))
        lh_rewrite(rules, caphi);
    size_t kept = 0;
    LH_EACH (i, *caphi) {
        char c = caphi->items[i];
        if (c != '+' && c != '-' && c != '_')
            caphi->items[kept++] = c;
        else if (kept && caphi->items[kept - 1] != '_')
            caphi->items[kept++] = '_';
    }
    if (kept && caphi->items[kept - 1] == '_')
        kept--;
    /* A last ta marbuta is silent. */
    caphi->count = lh_ends((lh_str){caphi->items, kept}, LH_STR("_p")) ? kept - 2 : kept;
}

void lh_put_guessed_caphi(lh_buffer *caphi, lh_str letters) {
    static const char *const phonemes[128] = {
        ['\''] = "2", ['&'] = "2",  ['}'] = "2",   ['A'] = "aa", ['v'] = "th",
        ['H'] = "7",  ['x'] = "kh", ['*'] = "dh",  ['$'] = "sh", ['S'] = "s.",
        ['D'] = "d.", ['T'] = "t.", ['Z'] = "dh.", ['E'] = "3",  ['g'] = "gh"};
    size_t begin = caphi->count;
    for (size_t i = 0; i < letters.length; i++) {
        char letter = i == 0 && letters.data[i] == 'A' ? '\'' : letters.data[i];
        const char *phoneme = phonemes[letter & 127];
        if (!phoneme && !lh_among(letter, "btjdrzsfqklmnhwy"))
            continue;
        lh_put_text(caphi, caphi->count > begin ? "_" : "");
        lh_put(caphi, phoneme ? lh_str_of(phoneme) : (lh_str){&letter, 1});
    }
}
