/* Agreement between two annotators; docs/annotating.md defines each figure. */
#include "arabizi/messages.h"
#include "base/output.h"
#include "base/scores.h"
#include "base/table.h"
#include "text/arabic.h"

#include <lahga/conversations.h>

enum { KINDS = LAHGA_KIND_EMOTICON + 1 };

typedef struct {
    lh_ratio tags, flags[KINDS], spelling, folded, overall;
    size_t uses[2][KINDS]; /* of each tag, by each annotator */
    size_t paired;
    lh_output *disagreements;
} tally;

static void report(lh_pool *pool, lh_output *output, lh_str typed, const lh_label labels[2],
                   lh_str message) {
    lh_buffer row = {.pool = pool};
    lh_put(&row, typed);
    for (int side = 0; side < 2; side++) {
        lh_put_format(&row, "\t%s\t", lahga_kind_name(labels[side].kind));
        lh_put_marked(&row, labels[side].word);
    }
    lh_put_format(&row, "\t%.*s\n", LH_SHOW(message));
    lh_output_write(output, lh_buffer_text(&row));
}

static bool compare_labels(lh_pool *pool, tally *t, lh_label a, lh_label b) {
    const unsigned folding = LH_FOLD_ALIF | LH_FOLD_YA;
    bool same_word = lh_equal(a.word, b.word);
    t->uses[0][a.kind]++;
    t->uses[1][b.kind]++;
    lh_ratio_add(&t->tags, a.kind == b.kind);
    for (unsigned kind = 0; kind < KINDS; kind++)
        lh_ratio_add(&t->flags[kind], (a.kind == kind) == (b.kind == kind));
    if (a.word.length && b.word.length) {
        lh_ratio_add(&t->spelling, same_word);
        lh_ratio_add(&t->folded,
                     lh_equal(lh_fold(pool, a.word, folding), lh_fold(pool, b.word, folding)));
    }
    lh_ratio_add(&t->overall, a.kind == b.kind && same_word);
    return a.kind == b.kind && same_word;
}

static void compare_messages(lh_pool *pool, tally *t, lh_message a, lh_message b, lh_str text) {
    t->paired++;
    LH_EACH (i, a) {
        if (!a.items[i].labels.count || !b.items[i].labels.count)
            continue;
        lh_label labels[] = {a.items[i].labels.items[0], b.items[i].labels.items[0]};
        if (!compare_labels(pool, t, labels[0], labels[1]) && t->disagreements)
            report(pool, t->disagreements, a.items[i].typed, labels, text);
    }
}

/* Pairs messages by their text; repeated ones pair in order. */
static void compare_files(lh_pool *pool, tally *t, lh_messages first, lh_messages second) {
    lh_names texts = {.pool = pool};
    lh_ids unpaired = {0}; /* for each text, the earliest of the second annotator's messages */
    uint32_t *next = LH_ARRAY(pool, uint32_t, second.count);
    for (size_t m = second.count; m--;) {
        uint32_t id = lh_names_add(&texts, lh_message_text(pool, second.items[m]));
        if (id == unpaired.count)
            LH_PUSH(pool, unpaired, LH_NONE);
        next[m] = unpaired.items[id];
        unpaired.items[id] = (uint32_t)m;
    }
    LH_EACH (m, first) {
        uint32_t id = lh_names_find(&texts, lh_message_text(pool, first.items[m]));
        if (id == LH_NONE || unpaired.items[id] == LH_NONE)
            continue;
        compare_messages(pool, t, first.items[m], second.items[unpaired.items[id]],
                         texts.items[id]);
        unpaired.items[id] = next[unpaired.items[id]];
    }
}

/* Cohen's kappa, in percent. Two annotators who both use one tag throughout get 100. */
static double kappa(const tally *t) {
    double total = (double)t->tags.total, chance = 0;
    for (size_t kind = 0; kind < KINDS; kind++)
        chance += (double)t->uses[0][kind] / total * ((double)t->uses[1][kind] / total);
    return chance < 1 ? 100 * ((double)t->tags.hits / total - chance) / (1 - chance) : 100;
}

lahga_status lahga_eval_agreement(const lahga_eval_agreement_options *options, lahga_scores *scores,
                                  lahga_error *error) {
    LH_ENTER(error);
    lahga_eval_agreement_options given;
    LH_OPTIONS(given, options);
    LH_REQUIRE(given.first);
    LH_REQUIRE(given.second);
    LH_REQUIRE(scores);
    lh_pool *pool = lh_scratch();
    lh_messages first = lh_read_messages(pool, (lahga_paths){&given.first, 1}, given.encoding);
    lh_messages second = lh_read_messages(pool, (lahga_paths){&given.second, 1}, given.encoding);
    tally t = {0};
    if (given.disagreements)
        t.disagreements = lh_output_open(lh_scratch(), given.disagreements, NULL);
    compare_files(pool, &t, first, second);
    if (!t.overall.total)
        lh_fail(LAHGA_ERROR_INPUT, "%s and %s have no labelled message in common", given.first,
                given.second);
    if (t.disagreements)
        lh_output_commit(t.disagreements);
    *scores = (lahga_scores){0};
    lh_scores_add(scores, "overall", lh_percent(t.overall));
    if (t.spelling.total) {
        lh_scores_add(scores, "exact", lh_percent(t.spelling));
        lh_scores_add(scores, "words", lh_percent(t.folded));
    }
    lh_scores_add(scores, "tags", lh_percent(t.tags));
    lh_scores_add(scores, "tags_kappa", kappa(&t));
    for (lahga_kind kind = LAHGA_KIND_NAME; kind <= LAHGA_KIND_SOUND; kind++)
        lh_scores_add(scores, lahga_kind_name(kind), lh_percent(t.flags[kind]));
    lh_scores_add(scores, "tokens", (double)t.overall.total);
    lh_scores_add(scores, "messages", (double)t.paired);
    lh_scores_add(scores, "unpaired", (double)(first.count + second.count - 2 * t.paired));
    return lh_leave();
}
