#include "morphology/evidence.h"

#include "base/parallel.h"
#include "formats/word_forms.h"
#include "text/arabic.h"
#include "text/reader.h"
#include "text/tokenizer.h"

enum { TOKENS_AT_ONCE = 4096 };

/* The agreement of a reading whose word is listed with other pronunciations first, or only. */
static const double later_share = 0.85, unlisted_share = 0.02;

static void count_line(lh_pool *scratch, lh_str line, double weight, lh_tally *words) {
    for (size_t offset = 0; offset < line.length;) {
        lh_pool_clear(scratch);
        lh_tokens tokens = {0};
        lh_tokenize_some(scratch, line, &offset, TOKENS_AT_ONCE, &tokens);
        LH_EACH (i, tokens)
            if (tokens.items[i].kind == LH_TOKEN_ARABIC &&
                tokens.items[i].text.length <= LH_MAX_WORD)
                lh_tally_add(words, lh_arabic_letters(scratch, tokens.items[i].text), weight);
    }
}

static void count_file(const char *given, const lahga_train_lexicon_options *options,
                       lh_tally *words) {
    lh_pool *pool = lh_pool_new(lh_scratch()), *scratch = lh_pool_new(pool);
    const char *equals = strrchr(given, '=');
    double weight;
    if (equals && lh_parse_double(lh_str_of(equals + 1), &weight))
        given = lh_str_copy(pool, (lh_str){given, (size_t)(equals - given)}).data;
    else
        weight = 1;
    if (weight <= 0 || weight > 1e6)
        lh_fail(LAHGA_ERROR_ARGUMENT, "%s: a weight is above 0 and at most a million", given);
    lh_reader *reader = lh_reader_open(pool, given, options->encoding);
    for (lh_str line; lh_read_line(reader, &line);) {
        count_line(scratch, line, weight, words);
        lh_report(&options->progress, given, lh_reader_line_number(reader), 0);
    }
    lh_pool_free(pool);
}

static lh_str spoken_key(lh_pool *pool, lh_str letters, lh_str sound) {
    lh_buffer key = {.pool = pool};
    for (lh_str piece; lh_next_word(&letters, &piece);)
        lh_put(&key, piece);
    lh_put_char(&key, '\t');
    for (lh_str piece; lh_next_word(&sound, &piece);)
        lh_put(&key, piece);
    return lh_buffer_text(&key);
}

static void add_spoken(lh_pool *pool, lh_str word, lh_strs sounds, lh_tally *spoken) {
    lh_str letters = lh_arabic_letters(pool, word);
    lh_tally_add(spoken, spoken_key(pool, letters, LH_STR("")), 1);
    LH_EACH (i, sounds)
        lh_tally_add(spoken, spoken_key(pool, letters, sounds.items[i]), i ? later_share : 1);
}

static void read_pronunciations(lh_pool *pool, lh_reader *reader, lh_tally *spoken) {
    for (lh_str line; lh_read_entry(reader, &line);) {
        lh_word_form form = lh_word_form_of(pool, reader, line);
        add_spoken(pool, form.word, form.sounds, spoken);
        LH_EACH (i, form.spellings)
            add_spoken(pool, form.spellings.items[i], form.sounds, spoken);
    }
}

/* Labels are compared without sukun, and of the part of speech only as to being a name. */
static lh_str label_of(lh_pool *pool, lh_str vowelled, lh_str lemma, lh_str pos) {
    lh_str whole = lh_format(pool, "%.*s\t%.*s", LH_SHOW(vowelled), LH_SHOW(lemma));
    lh_buffer label = {.pool = pool};
    for (size_t i = 0; i < whole.length; i++)
        if (whole.data[i] != 'o')
            lh_put_char(&label, whole.data[i]);
    lh_put_text(&label, lh_is(pos, "noun_prop") ? "\tname" : "");
    return lh_buffer_text(&label);
}

static void read_labels(lh_pool *pool, lh_reader *reader, lh_tally *labels) {
    for (lh_str line, f[4]; lh_read_entry(reader, &line);) {
        lh_reader_fields(reader, line, f, 4, 4);
        lh_tally_add(
            labels,
            label_of(pool, lh_arabic_vowelled(pool, f[1]), lh_arabic_vowelled(pool, f[2]), f[3]),
            1);
    }
}

lh_evidence lh_evidence_read(lh_pool *pool, const lahga_train_lexicon_options *options) {
    if (!options->texts.count)
        lh_fail(LAHGA_ERROR_ARGUMENT, "name at least one file of text");
    lh_evidence evidence = {
        .words.names.pool = pool, .labels.names.pool = pool, .spoken.names.pool = pool};
    LH_EACH (i, options->texts)
        count_file(options->texts.items[i], options, &evidence.words);
    if (!evidence.words.names.count)
        lh_fail(LAHGA_ERROR_INPUT, "%s: the text has no Arabic words", options->texts.items[0]);
    LH_EACH (i, options->forms)
        read_pronunciations(pool, lh_reader_open(pool, options->forms.items[i], options->encoding),
                            &evidence.spoken);
    LH_EACH (i, options->tagged)
        read_labels(pool, lh_reader_open(pool, options->tagged.items[i], options->encoding),
                    &evidence.labels);
    return evidence;
}

double lh_evidence_agreement(const lh_evidence *evidence, lh_pool *pool, lh_str typed,
                             const lh_reading *reading) {
    if (lh_tally_get(&evidence->spoken, spoken_key(pool, typed, LH_STR(""))) == 0)
        return 1;
    lh_str said = lh_reading_pronunciation(pool, reading);
    double share = lh_tally_get(&evidence->spoken, spoken_key(pool, typed, said));
    return LH_MAX(LH_MIN(share, 1), unlisted_share);
}

uint32_t lh_evidence_label(const lh_evidence *evidence, lh_pool *pool, const lh_reading *reading) {
    return lh_names_find(&evidence->labels.names,
                         label_of(pool, lh_reading_vowelled(pool, reading),
                                  lh_reading_lemma(pool, reading),
                                  lh_reading_feature(reading, LH_FEATURE_POS)));
}
