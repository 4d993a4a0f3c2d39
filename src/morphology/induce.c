#include "morphology/induce.h"

#include "morphology/analyzer.h"
#include "text/arabic.h"

enum { LEAST_FORMS = 4, LEAST_LETTERS = 3 };

/* In nats: evidence must be spelt nearly as CODA, and without a rare chain of affixes. */
static const float dearest_spelling = 1.5F, dearest_reading = 28;

typedef struct {
    uint32_t word;
    uint64_t form; /* the tags of its affixes, without conjunctions */
    float cost;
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

static uint64_t form_of(lh_pool *pool, const lh_reading *reading) {
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    uint64_t hash = 0;
    LH_EACH (i, morphemes)
        if (morphemes.items[i].role != LH_ROLE_CONJUNCTION)
            hash = lh_mix(hash, lh_hash(morphemes.items[i].tag));
    return hash;
}

/* Of a word's readings with one lemma, only the first, which is the likeliest, is evidence. */
static void propose(inducer *in, lh_pool *scratch, uint32_t word, const lh_reading *reading) {
    if (reading->guessed.length < LEAST_LETTERS || reading->spelling > dearest_spelling ||
        reading->cost > dearest_reading)
        return;
    lh_str identity = lh_concat(scratch, lh_reading_lemma(scratch, reading),
                                lh_reading_feature(reading, LH_FEATURE_POS));
    uint32_t id = lh_names_add(&in->identities, identity);
    if (id == in->proposals.count)
        LH_PUSH(in->pool, in->proposals, (proposal){.example = *reading, .order = id});
    proposal *p = &in->proposals.items[id];
    if (!p->seen.count || LH_LAST(p->seen).word != word)
        LH_PUSH(in->pool, p->seen, (evidence){word, form_of(scratch, reading), reading->cost});
}

static size_t count_forms(lh_pool *scratch, const proposal *p, const bool *explained) {
    lh_pool_clear(scratch);
    lh_keys forms = {.pool = scratch};
    LH_EACH (i, p->seen)
        if (!explained[p->seen.items[i].word])
            lh_keys_add(&forms, p->seen.items[i].form);
    return forms.count;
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
    LH_EACH (i, in.proposals) {
        const proposal *p = &in.proposals.items[i];
        if (count_forms(scratch, p, explained) < LEAST_FORMS)
            continue;
        LH_EACH (e, p->seen)
            explained[p->seen.items[e].word] = true;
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
