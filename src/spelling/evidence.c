#include "spelling/evidence.h"

#include "base/parallel.h"
#include "formats/word_forms.h"
#include "spelling/words.h"
#include "text/alignment.h"

enum { LONGEST_PHRASE = 3, TOKENS_AT_ONCE = 1024 };

/* An encyclopedia should not set the odds for messages. */
static const float other_text_weight = 0.1F;

typedef struct {
    lh_evidence *evidence;
    lh_pool *pool; /* cleared after each line */
    lh_reader *reader;
} source;

static uint32_t word_id(lh_evidence *e, lh_str typed) {
    uint32_t id = lh_names_add(&e->typed, typed);
    if (id == e->words.count)
        LH_PUSH(e->pool, e->words, (lh_typed_word){0});
    return id;
}

static lh_attested *attest(lh_evidence *e, lh_str typed, lh_str coda) {
    uint32_t id = word_id(e, typed);
    lh_typed_word *word = &e->words.items[id];
    LH_EACH (i, word->attested)
        if (lh_equal(word->attested.items[i].coda, coda))
            return &word->attested.items[i];
    LH_PUSH(e->pool, word->attested, (lh_attested){.coda = lh_str_copy(e->pool, coda)});
    return &LH_LAST(word->attested);
}

/* A field of Arabic words, as letters with single spaces. */
static lh_str phrase_in(const source *s, lh_str field) {
    lh_tokens tokens = lh_tokenize(s->pool, field);
    lh_strs words = lh_arabic_words(s->pool, field);
    if (!words.count || words.count != tokens.count)
        lh_reader_fail(s->reader, "expected Arabic words, not \"%.*s\"",
                       (int)(field.length <= LH_MAX_WORD ? field.length : 0), field.data);
    return lh_join_words(s->pool, words.items, words.count);
}

/* The words of a listed spelling are CODA themselves. */
static void attest_words_of(lh_evidence *e, lh_str coda) {
    for (lh_str word; lh_next_word(&coda, &word);)
        attest(e, word, word);
}

static void read_fixed_word(const source *s, lh_str line) {
    lh_str fields[2];
    lh_reader_fields(s->reader, line, fields, 2, 2);
    lh_str typed = phrase_in(s, fields[0]);
    if (lh_has(typed, ' '))
        lh_reader_fail(s->reader, "the first field is one word");
    uint32_t id = word_id(s->evidence, typed);
    if (s->evidence->words.items[id].fixed)
        lh_reader_fail(s->reader, "the word is already listed");
    s->evidence->words.items[id].fixed = true;
    lh_strs codas = lh_comma_list(s->pool, fields[1]);
    if (!codas.count)
        lh_reader_fail(s->reader, "the word has no spelling");
    LH_EACH (i, codas) {
        lh_str coda = phrase_in(s, codas.items[i]);
        attest_words_of(s->evidence, coda);
        attest(s->evidence, typed, coda)->rank = (unsigned)i + 1;
    }
}

static void read_form(const source *s, lh_str line) {
    lh_word_form form = lh_word_form_of(s->pool, s->reader, line);
    lh_str coda = phrase_in(s, form.word);
    attest_words_of(s->evidence, coda);
    LH_EACH (i, form.spellings) {
        lh_str typed = phrase_in(s, form.spellings.items[i]);
        if (!lh_has(typed, ' '))
            attest(s->evidence, typed, coda);
    }
}

static void read_coda(const source *s, lh_str line) {
    lh_strs words = lh_arabic_words(s->pool, line);
    LH_EACH (i, words) {
        word_id(s->evidence, words.items[i]);
        for (size_t length = 1; length <= LONGEST_PHRASE && i + length <= words.count; length++)
            lh_tally_add(&s->evidence->coda_phrases,
                         lh_join_words(s->pool, words.items + i, length), 1);
    }
    s->evidence->coda_total += (double)words.count;
}

/* Pairs each typed word with what stands between the same two spaces in the CODA. */
static void read_pair(const source *s, lh_str line) {
    lh_str fields[2];
    lh_reader_fields(s->reader, line, fields, 2, 2);
    lh_strs raw = lh_arabic_words(s->pool, fields[0]), gold = lh_arabic_words(s->pool, fields[1]);
    if (!raw.count || !gold.count)
        return;
    lh_str typed = lh_concat(s->pool, lh_join_words(s->pool, raw.items, raw.count), LH_STR(" "));
    lh_str coda = lh_concat(s->pool, lh_join_words(s->pool, gold.items, gold.count), LH_STR(" "));
    if (typed.length * coda.length > LH_MOST_ALIGNED)
        lh_reader_fail(s->reader, "the line is too long to align");
    const lh_str *images = lh_letter_images(s->pool, typed, coda);
    for (size_t i = 0, begin = 0; i < raw.count; begin += raw.items[i++].length + 1) {
        lh_str last = images[begin + raw.items[i].length];
        size_t from = (size_t)(images[begin].data - coda.data);
        size_t to = (size_t)(last.data - coda.data) + last.length;
        while (from && from < to && coda.data[from - 1] != ' ' && lh_has(images[begin - 1], ' '))
            from--;
        while (from < to && coda.data[to - 1] != ' ' && lh_has(last, ' '))
            to--;
        lh_str image = lh_trim(lh_slice(coda, from, to));
        if (image.length && (!from || coda.data[from - 1] == ' ') && coda.data[to - 1] == ' ')
            attest(s->evidence, raw.items[i], image)->pairs++;
    }
    read_coda(s, fields[1]);
}

static void count_words(const source *s, lh_str line, lh_register kind, bool informal) {
    lh_evidence *e = s->evidence;
    float weight = informal || kind == LH_STANDARD ? 1 : other_text_weight;
    for (size_t offset = 0; offset < line.length; lh_pool_clear(s->pool)) {
        lh_tokens tokens = {0};
        lh_tokenize_some(s->pool, line, &offset, TOKENS_AT_ONCE, &tokens);
        LH_EACH (i, tokens) {
            lh_str typed = lh_word_of(s->pool, &tokens.items[i]).letters;
            uint32_t id = typed.length ? word_id(e, typed) : LH_NONE;
            if (informal)
                LH_PUSH(e->pool, e->informal, id);
            if (id == LH_NONE)
                continue;
            e->words.items[id].counts[kind] += weight;
            e->words.items[id].informal_count += informal;
            e->totals[kind] += weight;
        }
    }
    if (informal)
        LH_PUSH(e->pool, e->informal, LH_NONE);
}

static void read_informal(const source *s, lh_str line) {
    count_words(s, line, LH_DIALECT, true);
}

static void read_other(const source *s, lh_str line) {
    count_words(s, line, LH_DIALECT, false);
}

static void read_standard(const source *s, lh_str line) {
    count_words(s, line, LH_STANDARD, false);
}

lh_evidence *lh_spelling_evidence_read(lh_pool *pool, const lahga_train_spelling_options *o) {
    lh_evidence *e = LH_NEW(pool, lh_evidence);
    *e = (lh_evidence){.pool = pool, .typed.pool = pool, .coda_phrases.names.pool = pool};
    const struct {
        lahga_paths paths;
        void (*read)(const source *s, lh_str line);
    } kinds[] = {{o->words, read_fixed_word}, {o->forms, read_form},        {o->pairs, read_pair},
                 {o->coda, read_coda},        {o->informal, read_informal}, {o->texts, read_other},
                 {o->standard, read_standard}};
    for (size_t k = 0; k < LH_COUNT(kinds); k++)
        LH_EACH (i, kinds[k].paths) {
            lh_pool *file = lh_pool_new(pool);
            source s = {e, lh_pool_new(file),
                        lh_reader_open(file, kinds[k].paths.items[i], o->encoding)};
            for (lh_str line; lh_read_entry(s.reader, &line); lh_pool_clear(s.pool)) {
                kinds[k].read(&s, line);
                lh_report(&o->progress, "reading", lh_reader_line_number(s.reader), 0);
            }
            lh_pool_free(file);
        }
    return e;
}
