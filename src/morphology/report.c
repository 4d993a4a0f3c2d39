#include "morphology/report.h"

#include "morphology/exchange/imported.h"
#include "morphology/json_object.h"

enum { SHORT_LIST = 48, USUAL_JSON_BYTES = 512 };

void lh_check_report_format(lahga_format format) {
    if (format != LAHGA_FORMAT_TEXT && format != LAHGA_FORMAT_TSV && format != LAHGA_FORMAT_JSONL)
        lh_fail(LAHGA_ERROR_ARGUMENT, "the format must be text, tsv or jsonl");
}

lh_str lh_plain_pos(lh_token_kind kind) {
    if (kind == LH_TOKEN_PUNCT || kind == LH_TOKEN_EMOTICON)
        return LH_STR("punc");
    return kind == LH_TOKEN_NUMBER ? LH_STR("digit") : LH_STR("foreign");
}

lh_pairs lh_plain_analysis(lh_pool *pool, lh_token token) {
    lh_str pos = lh_plain_pos(token.kind);
    const char *tag = lh_is(pos, "digit") ? "/NOUN_NUM" : lh_is(pos, "punc") ? "/PUNC" : "/FOREIGN";
    const lh_pair given[] = {{LH_STR("diac"), token.text},
                             {LH_STR("lex"), token.text},
                             {LH_STR("gloss"), token.text},
                             {LH_STR("bw"), lh_concat(pool, token.text, lh_str_of(tag))},
                             {LH_STR("pos"), pos}};
    lh_pairs pairs = {0};
    for (size_t i = 0; i < LH_COUNT(given); i++)
        LH_PUSH(pool, pairs, given[i]);
    return pairs;
}

static bool same_pairs(lh_pairs a, lh_pairs b) {
    size_t i = 0;
    while (i < a.count && a.count == b.count && lh_equal(a.items[i].value, b.items[i].value))
        i++;
    return i == a.count && i == b.count;
}

/* Short lists are searched, and the long ones of generation are hashed. */
static bool is_repeat(lh_analyses kept, lh_keys *hashes, lh_pairs pairs) {
    if (!hashes) {
        LH_EACH (i, kept)
            if (same_pairs(kept.items[i], pairs))
                return true;
        return false;
    }
    uint64_t hash = 0;
    LH_EACH (i, pairs)
        hash = lh_mix(hash, lh_hash(pairs.items[i].value));
    return lh_keys_add(hashes, hash) < kept.count;
}

lh_analyses lh_analyses_of(lh_pool *pool, lh_readings readings, lh_str typed) {
    lh_analyses analyses = {lh_alloc_raw(pool, readings.count, sizeof(lh_pairs)), 0};
    lh_keys hashes = {.pool = pool};
    LH_EACH (i, readings)
        if (readings.items[i].lexicon->imported)
            lh_prefetch_values(readings.items[i].lexicon->imported, readings.items[i].stem);
    LH_EACH (i, readings) {
        const lh_reading *reading = &readings.items[i];
        lh_pairs pairs = reading->lexicon->imported ? lh_imported_analysis(pool, reading, typed)
                                                    : lh_reading_analysis(pool, reading);
        if (!is_repeat(analyses, readings.count > SHORT_LIST ? &hashes : NULL, pairs))
            analyses.items[analyses.count++] = pairs;
    }
    return analyses;
}

static void put_json(lh_buffer *output, const char *key, lh_str input, lh_analyses analyses) {
    LH_RESERVE(output->pool, *output, output->count + (analyses.count + 1) * USUAL_JSON_BYTES);
    lh_put_text(output, "{\"");
    lh_put_text(output, key);
    lh_put_text(output, "\":");
    lh_put_json(output, input);
    lh_put_text(output, ",\"analyses\":[");
    LH_EACH (a, analyses) {
        if (a)
            lh_put_char(output, ',');
        lh_put_json_object(output, analyses.items[a]);
    }
    lh_put_text(output, "]}");
}

static void put_column(lh_buffer *output, const char *separator, lh_pairs pairs, const char *name) {
    lh_str value = lh_pairs_value(pairs, lh_str_of(name));
    lh_put_text(output, separator);
    lh_put(output, value.length ? value : LH_STR("-"));
}

/* The features that say something: not "0", "na" or "u", and not those that have a column. */
static void put_features(lh_buffer *output, const char *separator, lh_pairs pairs) {
    size_t before = output->count;
    LH_EACH (i, pairs) {
        lh_pair pair = pairs.items[i];
        lh_feature feature = lh_feature_named(pair.name);
        if (feature == LH_FEATURE_COUNT || feature == LH_FEATURE_POS ||
            feature == LH_FEATURE_FORM_GEN || feature == LH_FEATURE_FORM_NUM ||
            lh_is(pair.value, "0") || lh_is(pair.value, "na") || lh_is(pair.value, "u") ||
            lh_is(pair.value, "lex"))
            continue;
        lh_put_text(output, output->count == before ? separator : " ");
        lh_put(output, pair.name);
        lh_put_char(output, ':');
        lh_put(output, pair.value);
    }
    if (output->count == before)
        put_column(output, separator, pairs, "");
}

static void put_text(lh_buffer *output, lh_str input, lh_analyses analyses) {
    static const char *const columns[] = {"diac", "pronunciation", "lex", "pos", "gloss"};
    lh_put(output, input);
    LH_EACH (a, analyses) {
        for (size_t i = 0; i < LH_COUNT(columns); i++)
            put_column(output, i ? " | " : "\n  ", analyses.items[a], columns[i]);
        put_features(output, " | ", analyses.items[a]);
    }
    if (!analyses.count)
        lh_put_text(output, "\n  none");
}

static void put_tsv(lh_buffer *output, lh_str input, lh_analyses analyses) {
    static const char *const columns[] = {"coda", "diac", "pronunciation", "lex",
                                          "pos",  "bw",   "gloss"};
    for (size_t a = 0; a < LH_MAX(analyses.count, 1); a++) {
        lh_pairs pairs = analyses.count ? analyses.items[a] : (lh_pairs){0};
        lh_put_text(output, a ? "\n" : "");
        lh_put(output, input);
        for (size_t i = 0; i < LH_COUNT(columns); i++)
            put_column(output, "\t", pairs, columns[i]);
        put_features(output, "\t", pairs);
    }
}

void lh_put_analyses(lh_buffer *output, lahga_format format, const char *key, lh_str input,
                     lh_analyses analyses) {
    if (format == LAHGA_FORMAT_JSONL)
        put_json(output, key, input, analyses);
    else if (format == LAHGA_FORMAT_TSV)
        put_tsv(output, input, analyses);
    else
        put_text(output, input, analyses);
}
