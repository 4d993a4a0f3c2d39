#include "morphology/induce.h"

#include "morphology/analyzer.h"
#include "text/arabic.h"

enum { LEAST_FORMS = 4, LEAST_VERB_FORMS = 7, LEAST_LETTERS = 4 };

/* In nats: evidence must be spelt nearly as CODA, and without a rare chain of affixes. */
static const float dearest_spelling = 1.5F, dearest_affixes = 8;

typedef struct {
    uint32_t word;
    uint64_t form; /* the tags of its affixes, without conjunctions */
    float cost;
    bool inflected; /* it has an article or a person prefix */
} evidence;

typedef struct {
    lh_reading example;
    LH_VEC(evidence) seen;
    size_t forms, order;
    float mean_cost;
} proposal;

typedef struct {
    lh_pool *pool;
    lh_names identities;
    LH_VEC(proposal) proposals;
} inducer;

static bool is_known(const lh_readings *readings) {
    LH_EACH (i, *readings) {
        const lh_reading *r = &readings->items[i];
        if (!r->guessed.length && !lh_is(lh_reading_feature(r, LH_FEATURE_SOURCE), "induced"))
            return true;
    }
    return false;
}

static evidence evidence_of(lh_pool *pool, uint32_t word, const lh_reading *reading) {
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    evidence found = {.word = word, .cost = reading->cost};
    bool before_stem = true;
    LH_EACH (i, morphemes) {
        lh_role role = morphemes.items[i].role;
        before_stem &= role != LH_ROLE_STEM;
        found.inflected |= before_stem && (role == LH_ROLE_ARTICLE || role == LH_ROLE_INFLECTION);
        if (role != LH_ROLE_CONJUNCTION)
            found.form = lh_mix(found.form, lh_hash(morphemes.items[i].tag));
    }
    return found;
}

/* Short stems, and roots with a weak letter, fit too many words by chance. */
static bool is_telling(lh_pool *pool, const lh_reading *reading) {
    lh_str root = lh_reading_fill(pool, reading, LH_STR("1234"));
    bool weak = false;
    for (size_t i = 0; i < root.length; i++)
        weak |= lh_among(root.data[i], "wy>'");
    float affixes =
        lh_reading_entry(reading, LH_PREFIXES)->cost + lh_reading_entry(reading, LH_SUFFIXES)->cost;
    return reading->guessed.length && !weak && reading->spelling <= dearest_spelling &&
           affixes <= dearest_affixes &&
           (reading->guessed.length >= LEAST_LETTERS || !lh_is(root, "1234"));
}

/* Of a word's readings with one lemma, only the first, which is the likeliest, is evidence. */
static void propose(inducer *in, lh_pool *scratch, uint32_t word, const lh_reading *reading) {
    if (!is_telling(scratch, reading))
        return;
    lh_str lemma = lh_reading_lemma(scratch, reading);
    uint32_t id = lh_names_add(
        &in->identities, lh_concat(scratch, lemma, lh_reading_feature(reading, LH_FEATURE_POS)));
    if (id == in->proposals.count)
        LH_PUSH(in->pool, in->proposals, (proposal){.example = *reading, .order = id});
    proposal *p = &in->proposals.items[id];
    if (!p->seen.count || LH_LAST(p->seen).word != word)
        LH_PUSH(in->pool, p->seen, evidence_of(scratch, word, reading));
}

/* The distinct forms among the words not yet explained, or 0 if they are too few to be sure. */
static size_t count_forms(lh_pool *scratch, const proposal *p, const bool *explained) {
    lh_pool_clear(scratch);
    lh_keys forms = {.pool = scratch};
    bool kinds[2] = {false, false};
    LH_EACH (i, p->seen) {
        if (explained[p->seen.items[i].word])
            continue;
        lh_keys_add(&forms, p->seen.items[i].form);
        kinds[p->seen.items[i].inflected] = true;
    }
    bool verb = lh_is(lh_reading_feature(&p->example, LH_FEATURE_POS), "verb");
    bool enough = forms.count >= (verb ? LEAST_VERB_FORMS : LEAST_FORMS);
    return enough && kinds[false] && kinds[true] ? forms.count : 0;
}

static int by_strength(const void *left, const void *right) {
    const proposal *a = left, *b = right;
    if (a->forms != b->forms)
        return LH_COMPARE(b->forms, a->forms);
    return a->mean_cost != b->mean_cost ? LH_COMPARE(a->mean_cost, b->mean_cost)
                                        : LH_COMPARE(a->order, b->order);
}

static const lh_lemma *pattern_of(lh_pool *pool, lh_lemmas lemmas, const lh_reading *reading) {
    lh_str form = lh_lexicon_string(reading->lexicon, lh_reading_entry(reading, LH_STEMS)->lemma);
    LH_EACH (i, lemmas) {
        const lh_lemma *lemma = &lemmas.items[i];
        if (lh_extras_field(&lemma->extras, LH_STR("backoff")).data &&
            lh_equal(lemma->pos, lh_reading_feature(reading, LH_FEATURE_POS)) &&
            lh_equal(lh_with_placeholders(pool, lemma, lemma->form), form))
            return lemma;
    }
    lh_fail(LAHGA_ERROR_MODEL, "a backoff stem has no source line");
}

static lh_str source_line(lh_pool *pool, const lh_lemma *pattern, const lh_reading *reading) {
    lh_buffer line = {.pool = pool};
    lh_put_arabic(&line, lh_reading_lemma(pool, reading));
    lh_put_format(&line, "\t%.*s\t%.*s\t", LH_SHOW(pattern->pos), LH_SHOW(pattern->class));
    LH_EACH (i, pattern->extras.fields) {
        lh_pair field = pattern->extras.fields.items[i];
        if (lh_is(field.name, "backoff") || lh_is(field.name, "root") || lh_is(field.name, "any") ||
            lh_is(field.name, "source"))
            continue;
        lh_put_format(&line, "%.*s=", LH_SHOW(field.name));
        lh_str form = lh_arabic_vowelled(pool, field.value);
        if (lh_equal(form, field.value))
            lh_put(&line, form);
        else
            lh_put_arabic(
                &line, lh_reading_fill(pool, reading, lh_with_placeholders(pool, pattern, form)));
        lh_put_char(&line, ' ');
    }
    lh_put_format(&line, "source=induced\t%.*s\n", LH_SHOW(pattern->gloss));
    return lh_buffer_text(&line);
}

static int by_text(const void *a, const void *b) {
    return lh_str_compare(*(const lh_str *)a, *(const lh_str *)b);
}

static void collect(inducer *in, const lh_lexicon *lexicon, const lh_tally *words) {
    lh_pool *scratch = lh_pool_new(in->pool);
    lh_analyzer analyzer = {&lexicon, 1, 1};
    for (uint32_t word = 0; word < words->names.count; word++) {
        lh_pool_clear(scratch);
        lh_readings readings = {0};
        lh_analyze(&analyzer, scratch, words->names.items[word], LAHGA_BACKOFF_NONE, &readings);
        if (is_known(&readings))
            continue;
        lh_analyze(&analyzer, scratch, words->names.items[word], LAHGA_BACKOFF_ADD_ALL, &readings);
        LH_EACH (i, readings)
            propose(in, scratch, word, &readings.items[i]);
    }
}

/* The lemma with the most forms goes first, and the words that it explains count for no other. */
lh_str lh_induce(lh_pool *pool, const lh_lexicon *lexicon, lh_lemmas lemmas,
                 const lh_tally *words) {
    inducer in = {.pool = pool, .identities.pool = pool};
    collect(&in, lexicon, words);
    lh_pool *scratch = lh_pool_new(pool);
    bool *explained = LH_ARRAY(pool, bool, words->names.count);
    LH_EACH (i, in.proposals) {
        proposal *p = &in.proposals.items[i];
        p->forms = count_forms(scratch, p, explained);
        LH_EACH (e, p->seen)
            p->mean_cost += p->seen.items[e].cost / (float)p->seen.count;
    }
    LH_SORT(in.proposals, by_strength);
    lh_strs lines = {0};
    lh_names spellings = {.pool = pool};
    LH_EACH (i, in.proposals) {
        const proposal *p = &in.proposals.items[i];
        if (!count_forms(scratch, p, explained))
            continue;
        LH_EACH (e, p->seen)
            explained[p->seen.items[e].word] = true;
        /* One lemma serves the spellings with and without hamza. */
        lh_str letters = lh_fold(scratch, lh_reading_lemma(scratch, &p->example), LH_FOLD_ALL);
        if (lh_names_add(&spellings, letters) == lines.count)
            LH_PUSH(pool, lines,
                    source_line(pool, pattern_of(scratch, lemmas, &p->example), &p->example));
    }
    LH_SORT(lines, by_text);
    lh_buffer text = {.pool = pool};
    lh_put_text(&text,
                "# Lemmas induced by `lahga train lexicon --induce`. Their vowels are those of "
                "a pattern, or absent.\n");
    LH_EACH (i, lines)
        lh_put(&text, lines.items[i]);
    return lh_buffer_text(&text);
}
