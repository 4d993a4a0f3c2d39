#include "arabizi/training.h"

#include "base/folder.h"
#include "ngram/ngrams.h"
#include "text/arabic.h"
#include "text/unicode.h"

#include <math.h>

/* The frequency of a word that is listed without a count. */
static const double listed_frequency = 3e-6;

typedef struct {
    lh_pool *pool;
    lh_tally words;
    LH_VEC(lh_foreign_record) records;
    lh_names spellings;
    lh_string_pairs pairs;
} builder;

static lh_foreign_record *add_word(builder *b, lh_str word, double count) {
    uint32_t id = lh_tally_add(&b->words, word, count);
    if (id == b->records.count)
        LH_PUSH(b->pool, b->records, (lh_foreign_record){0});
    return &b->records.items[id];
}

static void read_words(builder *b, lh_reader *reader, lh_strs *uncounted) {
    for (lh_str line, fields[3]; lh_read_entry(reader, &line);) {
        double count = 0;
        if (lh_reader_fields(reader, line, fields, 1, 3) > 1 &&
            (!lh_parse_double(fields[1], &count) || count < 0))
            lh_reader_fail(reader, "\"%.*s\" is not a count", LH_SHOW(fields[1]));
        if (!fields[1].length && (lh_has(line, ',') || lh_has(line, ';')))
            lh_reader_fail(reader, LH_SAVE_WITH_TABS);
        lh_str word = lh_latin_letters(b->pool, fields[0]);
        add_word(b, word, count)->flags |= lh_is(fields[2], "name") ? LH_FOREIGN_PROPER : 0;
        if (!fields[1].length)
            LH_PUSH(b->pool, *uncounted, word);
    }
}

static void read_pairs(builder *b, lh_reader *reader) {
    for (lh_str line, fields[2]; lh_read_entry(reader, &line);) {
        lh_reader_fields(reader, line, fields, 2, 2);
        LH_PUSH(b->pool, b->pairs,
                (lh_string_pair){lh_marked_word(b->pool, fields[1]),
                                 lh_latin_letters(b->pool, fields[0]), 1, 0});
    }
}

static bool sounds_alike(const lh_transducer *transducer, lh_str arabic, lh_str latin) {
    lh_typed typed;
    lh_typed_prepare(&typed, transducer, latin);
    return latin.length > 2 && lh_align(&typed, arabic).cost < 2.5F + 1.3F * (float)latin.length;
}

/* A lemma that sounds like its own gloss is a loan or a name. */
static void borrow_from_lexicon(builder *b, const lh_lexicon *lexicon) {
    lh_part_writer *draft = lh_part_writer_new(b->pool, "draft", 1);
    lh_transducer_train(b->pairs, draft, "transducer");
    lh_transducer transducer =
        lh_transducer_load(lh_part_from_writer(b->pool, draft), "transducer");
    LH_EACH (id, lexicon->tables[LH_STEMS].entries) {
        const lh_entry *stem = lh_entry_at(lexicon, LH_STEMS, (uint32_t)id);
        lh_str lemma =
            lh_fold(b->pool, lh_lexicon_string(lexicon, stem->lemma), LH_FOLD_DIACRITICS);
        uint32_t pos = lexicon->rows.items[stem->features].values[LH_FEATURE_POS];
        bool name = lh_is(lh_lexicon_string(lexicon, pos), "noun_prop");
        for (lh_str glosses = lh_lexicon_string(lexicon, stem->gloss); glosses.length;) {
            lh_str word = lh_latin_letters(b->pool, lh_trim(lh_cut(&glosses, ',')));
            if (lh_has(word, ' ') || !sounds_alike(&transducer, lemma, word))
                continue;
            lh_foreign_record *record = add_word(b, word, 0);
            if (record->borrowed)
                continue;
            record->borrowed = lh_names_add(&b->spellings, lemma);
            record->flags |= name ? LH_FOREIGN_LEXICON_NAME : 0;
            LH_PUSH(b->pool, b->pairs, (lh_string_pair){lemma, word, name ? 1 : 8, 0});
        }
    }
}

static void save_letters(lh_ngrams *letters, lh_part_writer *writer, const char *group) {
    lh_ngrams_estimate(letters);
    lh_ngrams_prune(letters, 50000);
    lh_ngrams_save(letters, writer, group, true);
}

static void save(builder *b, const char *folder) {
    lh_part_writer *writer =
        lh_part_writer_new(b->pool, lh_foreign_component.kind, lh_foreign_component.version);
    lh_ngrams *letters = lh_ngrams_new(b->pool, 5, NULL),
              *spelled = lh_ngrams_new(b->pool, 4, NULL);
    LH_EACH (id, b->records) {
        double count = b->words.totals.items[id];
        double cost = count > 0 ? fmin(log(b->words.sum / count), LH_UNSEEN - 1) : LH_UNSEEN;
        b->records.items[id].cost = (uint16_t)(cost / LH_TRIE_COST_UNIT + 0.5);
        /* Rare entries of a frequency list are largely names from any language. */
        if (cost < 15 && !(b->records.items[id].flags & LH_FOREIGN_LEXICON_NAME))
            lh_ngrams_count_letters(letters, b->words.names.items[id]);
    }
    LH_EACH (i, b->pairs)
        lh_ngrams_count_letters(spelled, b->pairs.items[i].meant);
    lh_dict_save(writer, "words", &b->words.names);
    LH_PART_ADD(writer, "words", "records", b->records);
    lh_strings_save(writer, "spellings", b->spellings.items, b->spellings.count);
    save_letters(letters, writer, "letters");
    save_letters(spelled, writer, "spelled");
    lh_transducer_train(b->pairs, writer, "transducer");
    lh_part_save_in(writer, folder);
}

lahga_status lahga_train_foreign(lahga_model *model, const lahga_train_foreign_options *options,
                                 lahga_error *error) {
    LH_ENTER(error);
    lahga_train_foreign_options given;
    LH_OPTIONS(given, options);
    LH_REQUIRE(given.output);
    LH_REQUIRE(given.words.count);
    lh_pool *pool = lh_scratch();
    builder b = {.pool = pool, .words.names.pool = pool, .spellings.pool = pool};
    lh_names_add(&b.spellings, LH_STR(""));
    lh_strs uncounted = {0};
    lahga_paths words = lh_expand_folders(pool, given.words, ".tsv");
    lahga_paths pairs = lh_expand_folders(pool, given.pairs, ".tsv");
    LH_EACH (i, words)
        read_words(&b, lh_reader_open(pool, words.items[i], given.encoding), &uncounted);
    double listed_count = b.words.sum > 0 ? b.words.sum * listed_frequency : 1;
    LH_EACH (i, uncounted)
        add_word(&b, uncounted.items[i], listed_count);
    LH_EACH (i, pairs)
        read_pairs(&b, lh_reader_open(pool, pairs.items[i], given.encoding));
    borrow_from_lexicon(&b, lh_model_get(model, &lh_lexicon_component));
    save(&b, given.output);
    return lh_leave();
}
