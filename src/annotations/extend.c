/* Tags each sentence under the constraints of its rows, and fills in their empty cells. */
#include "annotations/constraint.h"
#include "tagger/farasa.h"
#include "text/arabic.h"

typedef enum { MATCHED, GUESSED, APPROXIMATE, MALFORMED, OUTCOME_COUNT } outcome;

static const char *const outcome_names[OUTCOME_COUNT] = {"matched", "guessed", "approximate",
                                                         "malformed"};

typedef struct {
    lh_row row;
    lh_constraint constraint;
} entry;

typedef struct {
    lh_sheet *sheet;
    const lh_tagger *tagger;
    const lh_lexicon *phonology;
    lh_chooser *chooser;
    lh_farasa farasa;
    bool segments; /* the table has them, and the tagger knows their tags */
    lh_pool *pool; /* cleared after each sentence */
    LH_VEC(entry) entries;
    size_t totals[OUTCOME_COUNT];
} extension;

static void fill(lh_row *row, lh_heading column, lh_str value) {
    if (!row->cells[column].length)
        row->cells[column] = value;
}

static lh_str category_of(lh_pool *pool, const lh_reading *reading) {
    lh_buffer category = {.pool = pool};
    lh_put(&category, lh_reading_feature(reading, LH_FEATURE_POS));
    if (!lh_is(lh_buffer_text(&category), "verb"))
        return lh_buffer_text(&category);
    lh_str gender = lh_reading_feature(reading, LH_FEATURE_GEN);
    lh_put_char(&category, '.');
    lh_put(&category, lh_reading_feature(reading, LH_FEATURE_ASP));
    lh_put(&category, lh_reading_feature(reading, LH_FEATURE_PER));
    lh_put(&category, lh_is_one_of(gender, "m f") ? gender : LH_STR(""));
    lh_put(&category, lh_reading_feature(reading, LH_FEATURE_NUM));
    return lh_buffer_text(&category);
}

static outcome fill_word(extension *e, entry *own, const lh_reading *reading) {
    lh_annotation full = lh_completed(e->pool, &own->constraint, reading);
    for (lh_heading column = LH_DIAC; column <= LH_LEM; column++)
        fill(&own->row, column,
             lh_annotation_cell(e->pool, &full, column, e->sheet->options.buckwalter));
    fill(&own->row, LH_PRON, lh_reading_pronunciation(e->pool, reading));
    fill(&own->row, LH_CAT, category_of(e->pool, reading));
    if (lh_disagreement(e->pool, &own->constraint, reading) > LH_NEGLIGIBLE) {
        lh_sheet_note(e->sheet, e->pool, &own->row, "approximate",
                      "no reading agrees with all that is given");
        return APPROXIMATE;
    }
    if (reading->guessed.length)
        lh_sheet_note(e->sheet, e->pool, &own->row, "guessed", "no lexicon has this stem");
    return reading->guessed.length ? GUESSED : MATCHED;
}

static outcome fill_other(extension *e, entry *own) {
    lh_token_kind kind = own->constraint.annotation.token.kind;
    if (kind == LH_TOKEN_ARABIC) {
        lh_sheet_note(e->sheet, e->pool, &own->row, "approximate", "the word has no reading");
        return APPROXIMATE;
    }
    lh_str raw = own->row.cells[LH_RAW];
    bool number = kind == LH_TOKEN_NUMBER;
    bool mark = kind == LH_TOKEN_PUNCT || kind == LH_TOKEN_EMOTICON;
    fill(&own->row, LH_DIAC, raw);
    fill(&own->row, LH_MORPH, raw);
    fill(&own->row, LH_POS, lh_str_of(number ? "NOUN_NUM" : mark ? "PUNC" : "FOREIGN"));
    fill(&own->row, LH_LEM, raw);
    fill(&own->row, LH_CAT, lh_str_of(number ? "digit" : mark ? "punc" : "foreign"));
    return MATCHED;
}

static void fill_segments(extension *e, entry *own, lh_sentence sentence, size_t index) {
    lh_strs segments = own->constraint.label.segments, tags;
    lh_str letters = sentence.items[index].letters;
    if (segments.count) {
        const size_t *offsets = lh_segment_offsets(e->pool, segments, letters);
        tags = lh_farasa_tag(&e->farasa, e->pool, sentence, index, offsets, segments.count);
    } else {
        lh_segmented found = lh_farasa_segment(&e->farasa, e->pool, sentence, index);
        lh_str text = lh_join_pluses(e->pool, found.segments);
        bool script = letters.length && !e->sheet->options.buckwalter;
        fill(&own->row, LH_SEG, script ? lh_arabic_script(e->pool, text) : text);
        tags = found.tags;
    }
    fill(&own->row, LH_SEGPOS, lh_join_pluses(e->pool, tags));
}

static bool has_word(const entry *own) {
    return own->row.is_token && own->row.cells[LH_RAW].length;
}

/* A malformed row's word still serves as context. */
static lh_sentence tag_entries(extension *e) {
    lh_tokens tokens = {0};
    LH_EACH (i, e->entries)
        if (has_word(&e->entries.items[i]))
            LH_PUSH(e->pool, tokens, e->entries.items[i].constraint.annotation.token);
    lh_sentence sentence = lh_sentence_of(e->chooser, e->pool, tokens);
    lh_word *word = sentence.items;
    LH_EACH (i, e->entries) {
        const entry *own = &e->entries.items[i];
        if (!has_word(own))
            continue;
        if (!own->row.fault && own->constraint.annotation.letters.length)
            lh_apply_constraint(e->pool, lh_tagger_analyzer(e->tagger), &own->constraint, word);
        word++;
    }
    if (sentence.count)
        lh_choose(e->chooser, e->pool, sentence);
    return sentence;
}

static void end_sentence(extension *e) {
    lh_sentence sentence = tag_entries(e);
    size_t index = 0;
    LH_EACH (i, e->entries) {
        entry *own = &e->entries.items[i];
        if (own->row.fault) {
            e->totals[MALFORMED]++;
        } else if (own->row.is_token) {
            const lh_reading *reading = lh_chosen_reading(&sentence.items[index]);
            e->totals[reading ? fill_word(e, own, reading) : fill_other(e, own)]++;
            if (e->segments)
                fill_segments(e, own, sentence, index);
        }
        index += has_word(own);
        lh_sheet_write(e->sheet, e->pool, &own->row);
    }
    lh_pool_clear(e->pool);
    e->entries.count = 0;
}

static void add_columns(extension *e) {
    for (lh_heading column = LH_DIAC; column <= LH_LEM; column++)
        lh_sheet_add(e->sheet, column);
    e->segments = lh_has_farasa(e->tagger) &&
                  (lh_sheet_has(e->sheet, LH_SEG) || lh_sheet_has(e->sheet, LH_SEGPOS));
    if (e->segments) {
        e->farasa = lh_farasa_open(e->tagger);
        lh_sheet_add(e->sheet, LH_SEGPOS);
    }
}

lahga_status lahga_annotations_extend(lahga_model *model, const lahga_annotations_options *options,
                                      lahga_scores *counts, lahga_error *error) {
    LH_ENTER(error);
    lh_pool *pool = lh_scratch();
    extension e = {.sheet = lh_sheet_open(pool, options), .pool = lh_pool_new(pool)};
    const lahga_annotations_options *o = &e.sheet->options;
    e.tagger = lh_tagger_open(pool, model, o->lexicons, o->lexicons_only);
    e.phonology = lh_model_get(model, &lh_lexicon_component);
    e.chooser = lh_chooser_new(pool, e.tagger, false);
    add_columns(&e);
    for (entry own = {0}; lh_sheet_read(e.sheet, e.pool, &own.row);) {
        if (has_word(&own))
            own.constraint = lh_constraint_read(e.pool, &own.row, o->buckwalter, e.phonology);
        LH_PUSH(pool, e.entries, own);
        if (!lh_trim(own.row.line).length || e.entries.count == LH_SENTENCE_TOKENS)
            end_sentence(&e);
    }
    end_sentence(&e);
    lh_sheet_close(e.sheet);
    lh_count_rows(counts, outcome_names, e.totals, OUTCOME_COUNT);
    return lh_leave();
}
