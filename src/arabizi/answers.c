#include "arabizi/answers.h"

#include "arabizi/amounts.h"
#include "arabizi/pieces.h"
#include "arabizi/verbatim.h"
#include "base/limits.h"

#include <math.h>

typedef struct {
    lh_rendering rendering;
    const lh_lattice *lattice;
    lh_path best;
    const float *probabilities;
} window;

static void choose_path(window *w, lh_path path) {
    LH_EACH (i, path.edges)
        w->rendering.chosen[i] =
            lh_choice_of(&w->rendering.sentence->edges.items[path.edges.items[i]])->candidate;
}

/* The piece's edges: the best path's, and then by probability. */
static lh_ids ranked_edges(const window *w, size_t piece) {
    const lh_sentence *s = w->rendering.sentence;
    lh_ids edges = {0};
    LH_PUSH(w->rendering.pool, edges, w->best.edges.items[piece]);
    for (uint32_t e = s->first_edge[piece]; e < s->first_edge[piece + 1]; e++) {
        if (e == edges.items[0])
            continue;
        LH_PUSH(w->rendering.pool, edges, e);
        for (size_t i = edges.count - 1;
             i > 1 && w->probabilities[edges.items[i - 1]] < w->probabilities[e]; i--) {
            edges.items[i] = edges.items[i - 1];
            edges.items[i - 1] = e;
        }
    }
    return edges;
}

/* A spelling is listed once, under its likelier tag. */
static bool is_new_output(const lahga_candidate *candidates, size_t last) {
    for (size_t i = 0; i < last; i++)
        if (lh_equal(candidates[i].output, candidates[last].output))
            return false;
    return true;
}

/* A token's alternatives are those of its least certain piece. */
static lahga_translit_token make_token(window *w, const lh_request *request, size_t first,
                                       size_t end) {
    lh_rendering *r = &w->rendering;
    const lh_token *pieces = r->sentence->pieces.items;
    size_t varied = first;
    float others = 1, lowest = INFINITY;
    for (size_t i = first; i < end; i++) {
        float probability = w->probabilities[w->best.edges.items[i]];
        float certainty = probability + (r->sentence->candidates[i]->count == 1 ? 1.0F : 0);
        varied = certainty < lowest ? i : varied;
        lowest = fminf(lowest, certainty);
    }
    for (size_t i = first; i < end; i++)
        others *= i == varied ? 1 : w->probabilities[w->best.edges.items[i]];
    lh_ids edges = ranked_edges(w, varied);
    const lh_candidates *all = r->sentence->candidates[varied];
    const lh_candidate *best = r->chosen[varied];
    lahga_candidate *candidates = LH_ARRAY(r->pool, lahga_candidate, request->most_candidates);
    size_t count = 0;
    lh_str spares = all->spares;
    for (size_t i = 0; (i < edges.count || spares.length) && count < request->most_candidates;
         i++) {
        bool weighed = i < edges.count;
        lh_candidate spare = {
            .label = {LAHGA_KIND_ARABIC, weighed ? LH_STR("") : lh_cut(&spares, '\t')}};
        r->chosen[varied] =
            weighed ? lh_choice_of(&r->sentence->edges.items[edges.items[i]])->candidate : &spare;
        candidates[count] = lh_render_token(r, first, end);
        candidates[count].probability =
            weighed ? fminf(others * w->probabilities[edges.items[i]], 1) : 0;
        count += is_new_output(candidates, count);
        r->chosen[varied] = best;
    }
    lh_str last = pieces[end - 1].text;
    return (lahga_translit_token){(size_t)(pieces[first].text.data - request->line.data),
                                  (size_t)(last.data + last.length - request->line.data),
                                  candidates, count};
}

static lh_translit_tokens make_tokens(window *w, const lh_request *request) {
    const lh_tokens *pieces = &w->rendering.sentence->pieces;
    lh_translit_tokens tokens = {0};
    w->probabilities = lh_edge_probabilities(w->lattice, NULL);
    for (size_t first = 0, end; first < pieces->count; first = end) {
        for (end = first + 1; end < pieces->count && pieces->items[end].attached;)
            end++;
        LH_PUSH(w->rendering.pool, tokens, make_token(w, request, first, end));
    }
    return tokens;
}

/* Paths that differ only in their tags give the same text, so more are searched than wanted. */
static void add_texts(window *w, lh_str before, lh_buffer *texts, size_t count) {
    lh_pool *pool = w->rendering.pool;
    lh_path_list paths =
        count > 1 ? lh_best_paths(w->lattice, count * 3) : (lh_path_list){&w->best, 1, 1};
    lh_names different = {.pool = pool};
    lh_buffer text = {.pool = pool};
    for (size_t p = 0; p < paths.count && different.count < count; p++) {
        choose_path(w, p ? paths.items[p] : w->best);
        text.count = 0;
        lh_render_text(&w->rendering, &text);
        lh_names_add(&different, lh_buffer_text(&text));
    }
    lh_check_result_size((texts[0].count + before.length + different.items[0].length) * count);
    for (size_t i = 0; i < count; i++) {
        lh_put(&texts[i], before);
        lh_put(&texts[i], different.items[i < different.count ? i : 0]);
    }
}

static window decode_window(lh_translit_state *state, lh_tokens pieces, bool unfinished,
                            bool more) {
    const lh_translit_settings *settings = state->settings;
    lh_pool *pool = state->window;
    lh_candidate_source source = {settings->converter,
                                  settings->user,
                                  state->cache.pool,
                                  state->work,
                                  false,
                                  unfinished,
                                  settings->options.nbest > 1};
    lh_sentence *s = LH_NEW(pool, lh_sentence);
    *s = lh_sentence_new(pool, &source, &state->cache, pieces);
    s->unfinished |= more;
    window w = {{settings, pool, s, LH_ARRAY(pool, const lh_candidate *, pieces.count)},
                NULL,
                {{0}, 0},
                NULL};
    w.lattice = lh_decode_sentence(pool, settings->converter, s, s->edges);
    w.best = lh_best_path(w.lattice);
    if (w.best.edges.count != pieces.count)
        lh_fail(LAHGA_ERROR_MODEL, "the model gives no finite score; train it again");
    choose_path(&w, w.best);
    return w;
}

lh_strs lh_answer(lh_translit_state *state, lh_pool *pool, const lh_request *request) {
    lh_str line = request->line;
    lh_buffer *texts = LH_ARRAY(pool, lh_buffer, request->text_count);
    for (size_t i = 0; i < request->text_count; i++)
        texts[i].pool = pool;
    size_t written = 0, verbatim_end = 0;
    for (size_t offset = 0; offset < line.length;) {
        lh_pool_clear(state->window);
        lh_cache_trim(&state->cache);
        lh_tokens pieces = lh_next_pieces(state->window, line, &offset);
        if (!pieces.count)
            break;
        size_t end = (size_t)(LH_LAST(pieces).text.data - line.data) + LH_LAST(pieces).text.length;
        bool unfinished = request->unfinished && end == line.length;
        lh_keep_verbatim(line, pieces, &verbatim_end);
        pieces = lh_keep_amounts(state->window, state->settings, pieces, unfinished);
        window w = decode_window(state, pieces, unfinished, offset < line.length);
        if (request->most_candidates)
            request->take_tokens(request->user, make_tokens(&w, request));
        if (request->text_count)
            add_texts(&w, lh_slice(line, written, (size_t)(pieces.items[0].text.data - line.data)),
                      texts, request->text_count);
        written = end;
    }
    lh_strs versions = {0};
    lh_check_result_size((line.length - written) * request->text_count);
    for (size_t i = 0; i < request->text_count; i++) {
        lh_put(&texts[i], lh_skip(line, written));
        if (!i || !lh_equal(lh_buffer_text(&texts[i]), versions.items[0]))
            LH_PUSH(pool, versions, lh_buffer_text(&texts[i]));
    }
    return versions;
}
