#include "annotations/annotation.h"

#include "tagger/tagger.h"
#include "text/arabic.h"

static const char null_form[] = "(null)";

bool lh_is_ascii(lh_str text) {
    for (size_t i = 0; i < text.length; i++)
        if (text.data[i] & 0x80)
            return false;
    return true;
}

static bool has_latin(lh_str text) {
    for (size_t i = 0; i < text.length; i++)
        if ((text.data[i] | 0x20) >= 'a' && (text.data[i] | 0x20) <= 'z')
            return true;
    return false;
}

static bool all_letters(lh_str text, const char *others) {
    for (size_t i = 0; i < text.length; i++)
        if (!lh_arabic_character(text.data[i]) && !lh_among(text.data[i], others))
            return false;
    return true;
}

static lh_str refuse(lh_pool *pool, lh_row *row, lh_heading column, const char *problem) {
    if (!row->fault)
        row->fault = lh_format(pool, "%s %s", lh_heading_names[column], problem).data;
    return LH_STR("");
}

lh_str lh_cell_letters(lh_pool *pool, lh_row *row, lh_heading column, lh_str text) {
    bool ascii = lh_is_ascii(text);
    if (!ascii && has_latin(text))
        return refuse(pool, row, column, "mixes two scripts");
    lh_str letters = ascii ? text : lh_arabic_vowelled(pool, text);
    return all_letters(letters, " +_") ? letters
                                       : refuse(pool, row, column, "is not in Arabic letters");
}

lh_strs lh_split_pluses(lh_pool *pool, lh_str text) {
    lh_strs pieces = {0};
    for (size_t count = text.length ? lh_split(text, '+', NULL, 0) : 0; count; count--)
        LH_PUSH(pool, pieces, lh_trim(lh_cut(&text, '+')));
    return pieces;
}

lh_str lh_join_pluses(lh_pool *pool, lh_strs pieces) {
    lh_buffer text = {.pool = pool};
    LH_EACH (i, pieces) {
        lh_put_text(&text, i ? "+" : "");
        lh_put(&text, pieces.items[i]);
    }
    return lh_buffer_text(&text);
}

/* LDC lemmas may also name the imperfect's vowel: katab-u_1. */
static lh_str cut_sense(lh_str *lemma) {
    size_t end = lemma->length;
    while (end > 1 && lh_among(lemma->data[end - 1], "0123456789_"))
        end--;
    size_t vowels = end;
    while (vowels > 2 && lh_among(lemma->data[vowels - 1], "aiu"))
        vowels--;
    if (vowels < end && lemma->data[vowels - 1] == '-')
        end = vowels - 1;
    lh_str sense = lh_skip(*lemma, end);
    *lemma = lh_slice(*lemma, 0, end);
    return sense;
}

/* Some Buckwalter letters are punctuation too, and all are Latin: there the tag decides. */
static lh_token token_of(lh_pool *pool, const lh_row *row, bool buckwalter) {
    lh_str raw = row->cells[LH_RAW];
    if (buckwalter && all_letters(raw, "") &&
        !lh_is_one_of(row->cells[LH_POS], "PUNC FOREIGN LATIN"))
        raw = lh_arabic_script(pool, raw);
    return lh_whole_token(pool, raw);
}

static void check_sizes(lh_pool *pool, lh_row *row) {
    for (lh_heading column = 0; column < LH_HEADING_COUNT; column++) {
        if (row->cells[column].length > LH_MAX_WORD)
            refuse(pool, row, column, "is too long for a word");
        else if (lh_split(row->cells[column], '+', NULL, 0) > LH_MOST_MORPHEMES)
            refuse(pool, row, column, "has too many parts for a word");
    }
}

static void read_morphemes(lh_pool *pool, lh_row *row, lh_annotation *a) {
    a->forms = lh_split_pluses(pool, row->cells[LH_MORPH]);
    LH_EACH (i, a->forms) {
        lh_str *form = &a->forms.items[i];
        *form = lh_is(*form, null_form) ? LH_STR("") : lh_cell_letters(pool, row, LH_MORPH, *form);
    }
    LH_EACH (i, a->tags)
        if (!a->tags.items[i].length)
            refuse(pool, row, LH_POS, "has an empty tag");
    if (!row->fault && a->forms.count && a->tags.count && a->forms.count != a->tags.count)
        row->fault =
            lh_format(pool, "MORPH has %zu parts and POS has %zu", a->forms.count, a->tags.count)
                .data;
}

lh_annotation lh_annotation_read(lh_pool *pool, lh_row *row, bool buckwalter) {
    const lh_str none = LH_STR("");
    lh_annotation a = {token_of(pool, row, buckwalter), none, none, {0}, {0}, none, none};
    if (a.token.kind == LH_TOKEN_ARABIC)
        check_sizes(pool, row);
    if (row->fault)
        return a;
    a.tags = lh_split_pluses(pool, row->cells[LH_POS]);
    lh_str letters = a.token.kind == LH_TOKEN_ARABIC ? lh_arabic_letters(pool, a.token.text) : none;
    if (!letters.length || lh_has(letters, '?'))
        return a;
    a.letters = letters;
    a.vowelled = lh_cell_letters(pool, row, LH_DIAC, row->cells[LH_DIAC]);
    read_morphemes(pool, row, &a);
    a.lemma = row->cells[LH_LEM];
    a.sense = cut_sense(&a.lemma);
    a.lemma = lh_cell_letters(pool, row, LH_LEM, a.lemma);
    return a;
}

lh_cell_readings lh_look_up_cells(lh_pool *pool, const lh_analyzer *analyzer,
                                  const lh_annotation *annotation) {
    lh_buffer joined = {.pool = pool};
    LH_EACH (i, annotation->forms)
        lh_put(&joined, annotation->forms.items[i]);
    lh_str vowelled = annotation->vowelled.length ? annotation->vowelled : lh_buffer_text(&joined);
    lh_str letters = lh_fold(pool, vowelled, LH_FOLD_DIACRITICS);
    lh_str lemma = lh_fold(pool, annotation->lemma, LH_FOLD_DIACRITICS);
    lh_cell_readings found = {0};
    LH_EACH (i, *analyzer) {
        lh_look_up(analyzer->items[i], pool, annotation->letters, &found.raw);
        if (!lh_equal(letters, annotation->letters))
            lh_look_up(analyzer->items[i], pool, letters, &found.vowelled);
        lh_look_up(analyzer->items[i], pool, lemma, &found.lemma);
    }
    return found;
}

bool lh_same_reading(const lh_reading *a, const lh_reading *b) {
    return a->lexicon == b->lexicon && a->prefix == b->prefix && a->stem == b->stem &&
           a->suffix == b->suffix && lh_equal(a->guessed, b->guessed);
}

lh_annotation lh_annotation_of(lh_pool *pool, const lh_reading *reading) {
    lh_annotation a = {.vowelled = lh_reading_vowelled(pool, reading),
                       .lemma = lh_reading_lemma(pool, reading),
                       .sense = LH_STR("")};
    lh_morphemes morphemes = lh_reading_morphemes(pool, reading);
    LH_EACH (i, morphemes) {
        LH_PUSH(pool, a.forms, morphemes.items[i].base);
        LH_PUSH(pool, a.tags, morphemes.items[i].tag);
    }
    return a;
}

static lh_str written(lh_pool *pool, lh_str letters, bool buckwalter) {
    return buckwalter ? letters : lh_arabic_script(pool, letters);
}

lh_str lh_annotation_cell(lh_pool *pool, const lh_annotation *annotation, lh_heading column,
                          bool buckwalter) {
    if (column == LH_DIAC)
        return written(pool, annotation->vowelled, buckwalter);
    if (column == LH_LEM)
        return lh_concat(pool, written(pool, annotation->lemma, buckwalter), annotation->sense);
    if (column == LH_POS)
        return lh_join_pluses(pool, annotation->tags);
    lh_strs forms = {0};
    LH_EACH (i, annotation->forms) {
        lh_str form = annotation->forms.items[i];
        LH_PUSH(pool, forms, form.length ? written(pool, form, buckwalter) : lh_str_of(null_form));
    }
    return lh_join_pluses(pool, forms);
}
