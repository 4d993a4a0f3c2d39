/* The answers for one line, window by window, so that a long line needs little memory. */
#ifndef LH_ANSWERS_H
#define LH_ANSWERS_H

#include "arabizi/render.h"

typedef struct {
    const lh_translit_settings *settings;
    lh_cache cache;
    lh_pool *window, *work;
} lh_translit_state;

typedef LH_VEC(lahga_translit_token) lh_translit_tokens;

typedef struct {
    lh_str line;
    bool unfinished;
    size_t most_candidates; /* for each token; 0 when tokens are not wanted */
    size_t text_count;      /* how many versions of the whole line */
    /* Gets each window's tokens, which last until it returns. */
    void (*take_tokens)(void *user, lh_translit_tokens tokens);
    void *user;
} lh_request;

/* Returns the versions of the line, best first and all different: perhaps fewer than asked. */
lh_strs lh_answer(lh_translit_state *state, lh_pool *pool, const lh_request *request);

#endif
