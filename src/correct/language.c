#include "correct/language.h"

#include "correct/items.h"

#include <math.h>

/* Shares of the two mixtures: domain against general text, and stems against bare letters. */
static const float domain_share = 0.2F, stem_share = 0.6F;

lh_language lh_language_load(const lh_part *part) {
    lh_language l = {.rules = lh_writing_load(part),
                     .stems = lh_stems_load(part),
                     .words = lh_lm_load(part, "language.words"),
                     .shapes = lh_lm_load(part, "language.shapes"),
                     .letters = lh_lm_load(part, "language.letters")};
    size_t count = l.words.words.strings.count;
    l.facts = lh_part_get_exactly(part, "language", "facts", sizeof *l.facts, count);
    l.shape_frequencies = lh_part_get_exactly(part, "language.shapes", "frequencies", sizeof(float),
                                              l.shapes.words.strings.count);
    l.common = lh_trie_load(part, "language.common", count);
    bool sound = true;
    for (size_t i = 0; i < count; i++)
        sound &= l.facts[i].shape < l.shapes.words.strings.count;
    lh_part_verify(part, sound, "shapes");
    return l;
}

lh_str lh_word_shape(const lh_writing *rules, lh_str item, const lh_stem_analysis *analysis,
                     char space[LH_SHAPE_SPACE]) {
    if (!lh_item_is_word(item) || lh_has(item, '+') || lh_word_is(rules, item, LH_PARTICLE))
        return item;
    if (!analysis->stem_class)
        return LH_STR("-x-");
    lh_str prefix = analysis->prefix, suffix = analysis->suffix;
    memcpy(space, prefix.data, prefix.length);
    char *middle = space + prefix.length;
    middle[0] = middle[2] = '-';
    middle[1] = analysis->stem_class;
    memcpy(middle + 3, suffix.data, suffix.length);
    return (lh_str){space, prefix.length + 3 + suffix.length};
}

const char *lh_role_name(const lh_language *l, const lh_word *word) {
    lh_str shape = lh_str_of(lh_shape_name(l, word->base)), suffix = shape;
    if (!lh_has(shape, '-')) {
        const char *kind = lh_particle_kind(&l->rules, shape);
        return kind ? kind : shape.data;
    }
    lh_str prefix = lh_cut(&suffix, '-'), stem_class = lh_cut(&suffix, '-');
    if (!lh_is(stem_class, "n"))
        return lh_is(stem_class, "i") ? "imperfect" : lh_is(stem_class, "p") ? "perfect" : "name";
    if (prefix.length)
        return lh_is(prefix, "Al") ? "definite" : "governed";
    if (lh_is(suffix, "A") || lh_is(suffix, "yA"))
        return "accusative";
    bool possessed = lh_has(suffix, 'h') || lh_has(suffix, 'k') || lh_ends(suffix, LH_STR("nA"));
    return possessed ? "possessed" : "indefinite";
}

static lh_piece piece_of(const lh_language *l, lh_str token) {
    uint32_t word = lh_lm_word(&l->words, token);
    return (lh_piece){word, lh_lm_word(&l->domain, token), l->facts[word].shape};
}

static float unigram(const lh_lm *lm, uint32_t word) {
    return lm->unigrams[word].score * LH_LN10;
}

static float log_mixture(float a, float b, float share_of_b) {
    float top = fmaxf(a, b);
    return top + logf((1 - share_of_b) * expf(a - top) + share_of_b * expf(b - top));
}

static float with_domain(float general, float domain, lh_piece piece) {
    /* The general model is not marked down for a word that a small domain lacks. */
    return piece.domain ? log_mixture(general, domain, domain_share) : general;
}

static lh_word bare_word(const lh_language *l, lh_str item) {
    lh_word word = {.base = piece_of(l, item), .support = 3};
    word.count = word.base.word ? l->facts[word.base.word].count : 0;
    if (lh_word_is_rare(&word) && lh_item_is_word(item)) {
        lh_stem_analysis analysis = lh_stems_analyze(&l->stems, item);
        float others = analysis.forms - (word.base.word ? 1.0F : 0);
        word.support = (others > 0.3F) + (others > 1.7F) + (others > 6);
        if (!word.base.word) {
            char space[LH_SHAPE_SPACE];
            word.base.shape =
                lh_lm_word(&l->shapes, lh_word_shape(&l->rules, item, &analysis, space));
            word.spelling = log_mixture(lh_lm_letters(&l->letters, item) * LH_LN10,
                                        logf(analysis.probability), stem_share);
        }
    }
    word.frequency = with_domain(unigram(&l->words, word.base.word) + word.spelling,
                                 unigram(&l->domain, word.base.domain), word.base);
    return word;
}

lh_word lh_language_word(const lh_language *l, lh_str item) {
    const float conjunction_cost = 2.5F;
    lh_word whole = bare_word(l, item);
    whole.skipped = lh_is(item, "-");
    whole.ends_sentence = lh_item_ends_sentence(item);
    if (whole.base.word || !lh_has_conjunction(&l->rules, item))
        return whole;
    lh_word parted = bare_word(l, lh_skip(item, 1));
    parted.conjunction = piece_of(l, (lh_str){(const char[]){item.data[0], '+'}, 2});
    parted.frequency += fminf(unigram(&l->words, parted.conjunction.word) + 1, -conjunction_cost);
    return parted.conjunction.word && parted.frequency > whole.frequency ? parted : whole;
}

static bool is_token(const lh_language *l, lh_str letters) {
    return lh_lm_word(&l->words, letters) || lh_lm_word(&l->domain, letters);
}

bool lh_is_listed(const lh_language *l, lh_str letters) {
    return is_token(l, letters) ||
           (lh_has_conjunction(&l->rules, letters) && is_token(l, lh_skip(letters, 1)));
}

bool lh_has_stem(const lh_language *l, lh_str letters) {
    return lh_stems_analyze(&l->stems, letters).probability > 0 ||
           (lh_has_conjunction(&l->rules, letters) &&
            lh_stems_analyze(&l->stems, lh_skip(letters, 1)).probability > 0);
}

lh_language_state lh_language_begin(const lh_language *l) {
    return (lh_language_state){lh_lm_begin(&l->words), lh_lm_begin(&l->domain),
                               lh_lm_begin(&l->shapes)};
}

static void add_piece(const lh_language *l, lh_language_state *h, lh_piece piece, float spelling,
                      lh_fluency *fluency) {
    float general = lh_lm_score(&l->words, &h->words, piece.word, &h->words) * LH_LN10 + spelling;
    float domain = lh_lm_score(&l->domain, &h->domain, piece.domain, &h->domain) * LH_LN10;
    fluency->words += with_domain(general, domain, piece);
    fluency->shapes += lh_lm_score(&l->shapes, &h->shapes, piece.shape, &h->shapes) * LH_LN10 -
                       l->shape_frequencies[piece.shape];
}

void lh_language_read(const lh_language *l, lh_language_state *history, const lh_word *word,
                      lh_fluency *fluency) {
    if (word->skipped)
        return;
    if (word->conjunction.word)
        add_piece(l, history, word->conjunction, 0, fluency);
    add_piece(l, history, word->base, word->spelling, fluency);
    if (word->ends_sentence)
        *history = lh_language_begin(l);
}
