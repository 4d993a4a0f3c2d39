#include "context/context.h"
#include "morphology/analyzer.h"
#include "morphology/report.h"
#include "text/arabic.h"
#include "text/tokenizer.h"
#include "text/unicode.h"

typedef struct {
    lahga_generate_options options;
    lh_analyzer analyzer;
} settings;

/* An Arabic keyboard types the digit of per:1 in its own script. */
static lh_str plain_value(lh_str value) {
    size_t end = 0;
    int digit = lh_digit_value(lh_utf8_next(value, &end));
    return digit >= 0 && end == value.length ? (lh_str){&"0123456789"[digit], 1} : value;
}

/* A feature that the line does not name has NULL data; "*" leaves one open. */
static lh_wanted parse_features(lh_str text) {
    lh_wanted given = {0};
    for (lh_str value; lh_next_typed_word(&text, &value);) {
        lh_str pair = value;
        lh_feature feature = lh_feature_named(lh_cut(&value, ':'));
        if (feature == LH_FEATURE_COUNT || !value.length)
            lh_fail(LAHGA_ERROR_INPUT, "\"%.*s\" is not a feature:value such as asp:i or num:p",
                    LH_SHOW(pair));
        given.values[feature] = lh_is(value, "*") ? LH_STR("") : plain_value(value);
    }
    return given;
}

/* What a word keeps when it is reinflected. The state follows from its clitics. */
static lh_str kept_value(const lh_reading *word, lh_feature feature) {
    bool inflects = feature == LH_FEATURE_POS || feature == LH_FEATURE_PER ||
                    feature == LH_FEATURE_ASP || feature == LH_FEATURE_VOX ||
                    feature == LH_FEATURE_GEN || feature == LH_FEATURE_NUM;
    lh_str value = lh_reading_feature(word, feature);
    if (lh_is_clitic(feature))
        return lh_is(value, "na") ? LH_STR("0") : value;
    return inflects && !lh_is(value, "u") && !lh_is(value, "na") ? value : LH_STR("");
}

/* Without a word to take them from, there are no clitics but those that are asked for. */
static lh_wanted completed(lh_wanted given, const lh_reading *word) {
    for (lh_feature feature = 0; feature < LH_FEATURE_COUNT; feature++) {
        if (given.values[feature].data)
            continue;
        given.values[feature] =
            word ? kept_value(word, feature) : lh_str_of(lh_is_clitic(feature) ? "0" : "");
    }
    return given;
}

/* The forms of the word's likeliest reading that has any. */
static void reinflect(const settings *s, lh_pool *pool, lh_str word, lh_wanted given,
                      lh_readings *forms) {
    lh_readings readings = {0};
    lh_analyze(&s->analyzer, pool, lh_arabic_letters(pool, word), LAHGA_BACKOFF_NONE, &readings);
    for (size_t i = 0; i < readings.count && !forms->count; i++) {
        lh_wanted wanted = completed(given, &readings.items[i]);
        lh_generate(&s->analyzer, pool, lh_reading_lemma(pool, &readings.items[i]), &wanted, forms);
    }
}

static void *start(lh_pool *pool, const void *shared) {
    return lh_copy(pool, shared, 1, sizeof(settings));
}

static void process(void *state, lh_pool *pool, lh_str line, lh_buffer *output) {
    const settings *s = state;
    lh_str word;
    if (!lh_next_typed_word(&line, &word))
        return;
    lh_wanted given = parse_features(line), wanted = completed(given, NULL);
    lh_readings forms = {0};
    if (word.length <= LH_MAX_WORD && s->options.reinflect) {
        reinflect(s, pool, word, given, &forms);
    } else if (word.length <= LH_MAX_WORD) {
        lh_str lemma = lh_spaced(pool, lh_arabic_vowelled(pool, word));
        lh_generate(&s->analyzer, pool, lemma, &wanted, &forms);
    }
    lh_put_analyses(output, s->options.format, s->options.reinflect ? "word" : "lemma", word,
                    lh_analyses_of(pool, forms, LH_STR("")));
}

static const lh_task task = {"generate", start, .process = process};

lahga_status lahga_generate_open(lahga_model *model, const lahga_generate_options *options,
                                 lahga_context **context, lahga_error *error) {
    LH_ENTER(error);
    LH_REQUIRE(context);
    *context = NULL;
    lh_pool *pool = lh_pool_new(lh_scratch());
    settings *s = LH_NEW(pool, settings);
    LH_OPTIONS(s->options, options);
    lh_check_report_format(s->options.format);
    s->analyzer = lh_analyzer_open(pool, model, s->options.lexicons, s->options.lexicons_only);
    *context = lh_context_new(pool, &task, s);
    lh_context_set_format(*context, s->options.format);
    return lh_leave();
}
