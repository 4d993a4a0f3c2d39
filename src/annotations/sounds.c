/* Aligns a spelling with its pronunciation, and writes out the cheapest alignment. */
#include "annotations/sounds.h"

#include <limits.h>

/* What an alignment costs where it is less than plain. */
enum { PLAIN, USUAL, UNUSUAL, UNEXPLAINED = 5 };

typedef enum { ANYWHERE, FIRST, LAST } position;

typedef struct {
    const char *letters, *sounds, *written;
    unsigned cost;
    position where;
} unit;

/* How Arabic script writes vowels, whatever the dialect. The first wins a tie. */
static const unit vowel_units[] = {
    {"Al", "il", "Al", PLAIN, ANYWHERE}, {"Al", "el", "Al", PLAIN, ANYWHERE},
    {"", "a", "a", PLAIN, ANYWHERE},     {"", "i", "i", PLAIN, ANYWHERE},
    {"", "e", "i", PLAIN, ANYWHERE},     {"", "u", "u", PLAIN, ANYWHERE},
    {"", "o", "u", PLAIN, ANYWHERE},     {"A", "aa", "aA", PLAIN, ANYWHERE},
    {"A", "a", "aA", USUAL, ANYWHERE},   {"Y", "aa", "aY", PLAIN, ANYWHERE},
    {"Y", "a", "aY", PLAIN, ANYWHERE},   {"y", "ii", "iy", PLAIN, ANYWHERE},
    {"y", "ee", "ay", PLAIN, ANYWHERE},  {"y", "i", "iy", USUAL, ANYWHERE},
    {"y", "e", "ay", USUAL, ANYWHERE},   {"Y", "i", "iY", USUAL, LAST},
    {"w", "uu", "uw", PLAIN, ANYWHERE},  {"w", "oo", "aw", PLAIN, ANYWHERE},
    {"w", "u", "uw", USUAL, ANYWHERE},   {"w", "o", "uw", USUAL, ANYWHERE},
    {"wA", "u", "uwA", PLAIN, LAST},     {"wA", "uu", "uwA", PLAIN, LAST},
    {"p", "a", "ap", PLAIN, LAST},       {"p", "aa", "ap", USUAL, LAST},
    {"p", "t", "p", PLAIN, LAST},        {"h", "", "h", USUAL, LAST},
    {"A", "an", "AF", PLAIN, LAST},      {"p", "tan", "pF", PLAIN, LAST},
    {"|", "aa", "|", PLAIN, ANYWHERE},   {"|", "2aa", "|", PLAIN, ANYWHERE},
    {"|", "a", "|", USUAL, ANYWHERE},    {"A", "", "A", PLAIN, FIRST},
    {"A", "2", "A", USUAL, ANYWHERE},    {"A", "", "A", UNUSUAL, ANYWHERE},
    {">", "", ">", PLAIN, FIRST},        {"<", "", "<", PLAIN, FIRST},
    {"<y", "ee", "<iy", PLAIN, FIRST},   {" ", "", " ", PLAIN, ANYWHERE}};

/* The cheapest way on from a letter and a sound. */
typedef struct {
    unsigned cost;
    size_t letters, sounds; /* that its first step takes */
    lh_str written;
} step;

typedef struct {
    lh_str letters, sounds;
    step *steps;
} chart;

static step *step_at(const chart *c, size_t letter, size_t sound) {
    return &c->steps[letter * (c->sounds.length + 1) + sound];
}

static void offer(const chart *c, size_t letter, size_t sound, step way) {
    if (letter + way.letters > c->letters.length || sound + way.sounds > c->sounds.length)
        return;
    way.cost += step_at(c, letter + way.letters, sound + way.sounds)->cost;
    if (way.cost < step_at(c, letter, sound)->cost)
        *step_at(c, letter, sound) = way;
}

static void offer_vowels(const chart *c, size_t letter, size_t sound) {
    lh_str letters = lh_skip(c->letters, letter), sounds = lh_skip(c->sounds, sound);
    bool first = !letter || c->letters.data[letter - 1] == ' ';
    for (size_t i = 0; i < LH_COUNT(vowel_units); i++) {
        const unit *u = &vowel_units[i];
        lh_str own = lh_str_of(u->letters), said = lh_str_of(u->sounds);
        if (!lh_starts(letters, own) || !lh_starts(sounds, said))
            continue;
        bool last = own.length == letters.length || letters.data[own.length] == ' ';
        bool placed = u->where == ANYWHERE || (u->where == FIRST ? first : last);
        /* A diacritic needs a letter to stand on, and no vowel there already. */
        bool homeless = first && lh_among(u->written[0], "aiu");
        bool second = !own.length && sound && lh_among(c->sounds.data[sound - 1], "aeiou");
        if (placed && !homeless && !second)
            offer(c, letter, sound,
                  (step){u->cost, own.length, said.length, lh_str_of(u->written)});
    }
}

static bool is_consonant(lh_str sounds, size_t i) {
    return i < sounds.length && !lh_among(sounds.data[i], "aeiou");
}

/* `said` is how the letter sounds by default. Any consonant may be said in another way. */
static void offer_consonants(const chart *c, size_t letter, size_t sound, lh_str said) {
    lh_str sounds = c->sounds;
    if (letter && sound && is_consonant(sounds, sound) &&
        sounds.data[sound] == sounds.data[sound - 1])
        offer(c, letter, sound, (step){USUAL, 0, 1, LH_STR("~")});
    offer(c, letter, sound, (step){UNEXPLAINED, 0, 1, LH_STR("")});
    if (letter == c->letters.length)
        return;
    lh_str own = lh_slice(c->letters, letter, letter + 1);
    if (is_consonant(sounds, sound)) {
        bool usual = lh_has(said, sounds.data[sound]) || own.data[0] == sounds.data[sound] ||
                     (lh_among(own.data[0], "'><&}") && sounds.data[sound] == '2');
        offer(c, letter, sound, (step){usual ? PLAIN : UNUSUAL + USUAL, 1, 1, own});
    }
    offer(c, letter, sound, (step){UNEXPLAINED, 1, 0, own});
}

/* Before a sun letter the article is a vowel, or nothing, and that letter doubled. */
static void offer_article(const chart *c, size_t letter, size_t sound) {
    lh_str letters = lh_skip(c->letters, letter), sounds = c->sounds;
    size_t length =
        lh_starts(letters, LH_STR("Al")) ? 2 : letter && lh_starts(letters, LH_STR("l"));
    size_t vowel = length == 2 && sound < sounds.length && !is_consonant(sounds, sound);
    size_t next = sound + vowel;
    if (length && is_consonant(sounds, next + 1) && sounds.data[next] == sounds.data[next + 1])
        offer(c, letter, sound, (step){PLAIN, length, vowel, lh_slice(letters, 0, length)});
}

lh_str lh_vowel_from_sounds(lh_pool *pool, const lh_lexicon *lexicon, lh_str letters,
                            lh_str sounds) {
    chart c = {letters, sounds, LH_ARRAY(pool, step, (letters.length + 1) * (sounds.length + 1))};
    for (size_t letter = letters.length + 1; letter--;) {
        lh_str own = lh_slice(letters, letter, LH_MIN(letter + 1, letters.length));
        lh_str said = lh_rewritten(pool, lexicon->reading_rules, own);
        for (size_t sound = sounds.length + 1; sound--;) {
            if (letter == letters.length && sound == sounds.length)
                continue;
            step_at(&c, letter, sound)->cost = UINT_MAX;
            offer_article(&c, letter, sound);
            offer_vowels(&c, letter, sound);
            offer_consonants(&c, letter, sound, said);
        }
    }
    lh_buffer word = {.pool = pool};
    for (size_t letter = 0, sound = 0; letter < letters.length || sound < sounds.length;) {
        step way = *step_at(&c, letter, sound);
        lh_put(&word, way.written);
        letter += way.letters;
        sound += way.sounds;
    }
    return lh_buffer_text(&word);
}
