#include "support.h"

#include "lattice/lattice.h"
#include "learn/linear.h"

#include <math.h>

enum { LENGTH = 5, LABELS = 3 };

static float transitions[LABELS][LABELS];
static const uint32_t labels[LABELS] = {0, 1, 2};

static float follow(void *task, const void *state, const lh_edge *edge, void *next) {
    (void)task;
    uint32_t label = *(uint32_t *)next = *(const uint32_t *)edge->data;
    return transitions[*(const uint32_t *)state][label];
}

static const lh_decoder decoder = {sizeof(uint32_t), labels, follow, .beam = 8, .margin = 100};

typedef struct {
    lh_floats scores;
    double total, through_first_edge;
} enumeration;

static void enumerate(lh_edges edges, uint32_t at, uint32_t label, float score, bool first,
                      enumeration *all) {
    if (at == LENGTH) {
        LH_PUSH(lh_scratch(), all->scores, score);
        all->total += expf(score);
        all->through_first_edge += first ? expf(score) : 0;
    }
    LH_EACH (i, edges) {
        const lh_edge *e = &edges.items[i];
        uint32_t next = *(const uint32_t *)e->data;
        if (e->from == at)
            enumerate(edges, e->to, next, score + e->score + transitions[label][next], first || !i,
                      all);
    }
}

static int larger_first(const void *a, const void *b) {
    return LH_COMPARE(*(const float *)b, *(const float *)a);
}

static void the_decoder_agrees_with_enumeration(void) {
    lh_random random = {7};
    for (int round = 0; round < 30; round++) {
        for (int i = 0; i < LABELS * LABELS; i++)
            transitions[i / LABELS][i % LABELS] = (float)lh_random_unit(&random);
        lh_edges edges = {0};
        for (uint32_t i = 0; i < LENGTH * LABELS; i++) {
            uint32_t from = i / LABELS, span = i % LABELS == 2 && from + 1 < LENGTH ? 2 : 1;
            LH_PUSH(lh_scratch(), edges,
                    (lh_edge){from, from + span, (float)lh_random_unit(&random) * 3,
                              &labels[i % LABELS]});
        }
        enumeration all = {0};
        enumerate(edges, 0, 0, 0, false, &all);
        LH_SORT(all.scores, larger_first);
        const lh_lattice *lattice = lh_decode(lh_scratch(), &decoder, edges, LENGTH);
        lh_path_list paths = lh_best_paths(lattice, 10);
        assert_int_equal(paths.count, 10);
        LH_EACH (i, paths)
            assert_float_equal(paths.items[i].score, all.scores.items[i], 1e-4);
        lh_path best = lh_best_path(lattice);
        assert_int_equal(best.edges.count, paths.items[0].edges.count);
        assert_memory_equal(best.edges.items, paths.items[0].edges.items, best.edges.count * 4);
        float log_total, share = lh_edge_probabilities(lattice, &log_total)[0];
        assert_float_equal(log_total, log(all.total), 1e-4);
        assert_float_equal(share, (all.through_first_edge / all.total), 1e-4);
    }
}

static float count_and_favour_last(void *task, const void *state, const lh_edge *edge, void *next) {
    (void)state;
    ++*(unsigned *)task;
    return (*(uint32_t *)next = *(const uint32_t *)edge->data) == 2 ? 20 : 0;
}

static void a_hasty_decoder_skips_edges_that_start_far_behind(void) {
    lh_edge edges[] = {{0, 1, 0, labels}, {0, 1, -1, labels + 1}, {0, 1, -9, labels + 2}};
    unsigned scored = 0;
    lh_decoder counting = {sizeof(uint32_t), labels,    count_and_favour_last,
                           .task = &scored,  .beam = 8, .margin = 100};
    lh_path path = lh_best_path(lh_decode(lh_scratch(), &counting, (lh_edges){edges, 3, 3}, 1));
    assert_int_equal(path.edges.items[0], 2);
    assert_int_equal(scored, 3);
    scored = 0;
    counting.hasty = 5;
    path = lh_best_path(lh_decode(lh_scratch(), &counting, (lh_edges){edges, 3, 3}, 1));
    assert_int_equal(path.edges.items[0], 0);
    assert_int_equal(scored, 2);
}

static void a_gap_leaves_no_path(void) {
    lh_edge edge = {0, 1, 0, labels};
    const lh_lattice *lattice = lh_decode(lh_scratch(), &decoder, (lh_edges){&edge, 1, 1}, 2);
    assert_true(isinf(lh_best_path(lattice).score));
    assert_int_equal(lh_best_paths(lattice, 3).count, 0);
}

static void a_classifier_learns_and_survives_saving(void) {
    lh_learner *learner = lh_learner_new(lh_scratch(), 3, 0.5F, 0.001F);
    for (unsigned i = 0; i < 3000; i++) {
        const lh_term features[] = {{lh_mix(1, i % 300), 1}, {lh_mix(2, i % 7), 1}};
        lh_learner_classify(learner, features, 2, i % 3);
    }
    lh_part_writer *writer = lh_part_writer_new(lh_scratch(), "sample", 1);
    lh_learner_save(learner, writer, "weights", 0);
    lh_linear model = lh_linear_load(lh_part_from_writer(lh_scratch(), writer), "weights");
    for (unsigned i = 0; i < 300; i++) {
        float scores[3] = {0};
        lh_linear_score(&model, &(lh_term){lh_mix(1, i), 1}, 1, scores);
        lh_softmax(scores, 3);
        assert_true(scores[i % 3] > 0.7);
    }
    assert_null(lh_linear_row(&model, lh_mix(3, 0)));
}

RUN_TESTS(TEST(the_decoder_agrees_with_enumeration),
          TEST(a_hasty_decoder_skips_edges_that_start_far_behind), TEST(a_gap_leaves_no_path),
          TEST(a_classifier_learns_and_survives_saving))
