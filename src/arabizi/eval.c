/* Scoring the converter; docs/figures.md defines each figure. */
#include "arabizi/messages.h"
#include "base/output.h"
#include "base/scores.h"
#include "text/arabic.h"

#include <lahga/translit_training.h>

typedef struct {
    lh_ratio words, exact, overall, first_five, confident, sure, language;
    lh_ratio foreign, name, arabizi; /* F1: twice the agreements, over both sides' counts */
    lh_output *mistakes;
} tally;

static void add_f1(lh_ratio *f1, bool gold, bool said) {
    f1->hits += gold && said ? 2 : 0;
    f1->total += (size_t)gold + said;
}

typedef struct {
    bool spelled, exactly, right;
} verdict;

static verdict judge(lh_pool *pool, lh_labels gold, const lahga_candidate *candidate) {
    const unsigned folding = LH_FOLD_ALIF | LH_FOLD_YA;
    lh_str said = lh_marked_word(pool, candidate->output);
    verdict v = {0};
    LH_EACH (i, gold) {
        lh_str word = gold.items[i].word;
        bool same =
            word.length && lh_equal(lh_fold(pool, word, folding), lh_fold(pool, said, folding));
        v.spelled |= same;
        v.exactly |= same && lh_equal(word, said);
        v.right |= gold.items[i].kind == candidate->kind && (same || !word.length);
    }
    return v;
}

static void report(lh_pool *pool, lh_output *output, const lh_labelled_token *gold,
                   const lahga_candidate *said) {
    lh_buffer row = {.pool = pool};
    lh_put(&row, gold->typed);
    LH_EACH (i, gold->labels) {
        lh_put_format(&row, "%s%s", i ? "|" : "\t", lahga_kind_name(gold->labels.items[i].kind));
        lh_put_text(&row, gold->labels.items[i].word.length ? ":" : "");
        lh_put_marked(&row, gold->labels.items[i].word);
    }
    lh_put_format(&row, "\t%s\t%.*s\n", lahga_kind_name(said->kind), LH_SHOW(said->output));
    lh_output_write(output, lh_buffer_text(&row));
}

static void score_token(lh_pool *pool, tally *t, const lh_labelled_token *gold,
                        const lahga_translit_token *token) {
    const lahga_candidate *said = token->candidates;
    verdict v = judge(pool, gold->labels, said);
    lahga_kind kind = gold->labels.items[0].kind;
    bool all_words = true, offered = false;
    LH_EACH (i, gold->labels) {
        all_words &= gold->labels.items[i].word.length > 0;
        kind = gold->labels.items[i].kind == said->kind ? said->kind : kind;
    }
    if (lh_has_word(kind) || kind == LAHGA_KIND_FOREIGN) {
        add_f1(&t->arabizi, lh_has_word(kind), lh_has_word(said->kind));
        lh_ratio_add(&t->language, lh_has_word(kind) == lh_has_word(said->kind));
    }
    for (size_t i = 0; i < LH_MIN(token->candidate_count, 5); i++)
        offered |= judge(pool, gold->labels, &token->candidates[i]).spelled;
    if (all_words) {
        lh_ratio_add(&t->words, v.spelled);
        lh_ratio_add(&t->exact, v.exactly);
        lh_ratio_add(&t->first_five, offered);
    }
    lh_ratio_add(&t->overall, v.right);
    lh_ratio_add(&t->sure, said->probability > 0.9F);
    if (said->probability > 0.9F)
        lh_ratio_add(&t->confident, v.right);
    add_f1(&t->foreign, kind == LAHGA_KIND_FOREIGN, said->kind == LAHGA_KIND_FOREIGN);
    add_f1(&t->name, kind == LAHGA_KIND_NAME, said->kind == LAHGA_KIND_NAME);
    if (t->mistakes && !v.right)
        report(pool, t->mistakes, gold, said);
}

static void score_message(lh_pool *pool, lahga_context *context, tally *t, lh_message message) {
    lh_str text = lh_message_text(pool, message);
    lahga_translit_result result;
    lahga_error error;
    lh_check(lahga_translit(context, text.data, text.length, &result, &error), &error);
    if (result.token_count != message.count)
        lh_fail(LAHGA_ERROR_INPUT, "a gold token has white space in it, in \"%.200s\"", text.data);
    LH_EACH (i, message)
        if (message.items[i].labels.count)
            score_token(pool, t, &message.items[i], &result.tokens[i]);
}

lahga_status lahga_eval_translit(lahga_context *context, const lahga_eval_translit_options *options,
                                 lahga_scores *scores, lahga_error *error) {
    LH_ENTER(error);
    lahga_eval_translit_options given;
    LH_OPTIONS(given, options);
    LH_REQUIRE(scores);
    LH_REQUIRE(given.gold.count);
    lh_messages messages = lh_read_messages(lh_scratch(), given.gold, given.encoding);
    tally t = {0};
    if (given.mistakes)
        t.mistakes = lh_output_open(lh_scratch(), given.mistakes, NULL);
    lh_pool *pool = lh_pool_new(lh_scratch());
    LH_EACH (m, messages) {
        lh_pool_clear(pool);
        score_message(pool, context, &t, messages.items[m]);
    }
    if (!t.overall.total)
        lh_fail(LAHGA_ERROR_INPUT, "%s: no token has a label", given.gold.items[0]);
    if (t.mistakes)
        lh_output_commit(t.mistakes);
    *scores = (lahga_scores){0};
    /* Gold that gives only each token's language has no other figures. */
    if (t.words.total) {
        lh_scores_add(scores, "words", lh_percent(t.words));
        lh_scores_add(scores, "exact", lh_percent(t.exact));
        lh_scores_add(scores, "overall", lh_percent(t.overall));
        lh_scores_add(scores, "foreign_f1", lh_percent(t.foreign));
        lh_scores_add(scores, "name_f1", lh_percent(t.name));
        lh_scores_add(scores, "first_five", lh_percent(t.first_five));
        lh_scores_add(scores, "confident_share", lh_percent(t.sure));
        lh_scores_add(scores, "confident_right", lh_percent(t.confident));
    }
    lh_scores_add(scores, "arabizi_f1", lh_percent(t.arabizi));
    lh_scores_add(scores, "language_accuracy", lh_percent(t.language));
    lh_scores_add(scores, "tokens", (double)t.overall.total);
    return lh_leave();
}
