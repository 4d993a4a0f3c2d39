/* Writing chosen candidates as text. */
#ifndef LH_RENDER_H
#define LH_RENDER_H

#include "arabizi/sentence.h"
#include "spelling/respell.h"

typedef struct {
    const lh_converter *converter;
    const lh_user_words *user;
    const lh_speller *speller; /* NULL for CODA */
    lahga_translit_options options;
} lh_translit_settings;

/* A sentence, and one candidate for each of its pieces. */
typedef struct {
    const lh_translit_settings *settings;
    lh_pool *pool;
    const lh_sentence *sentence;
    const lh_candidate **chosen;
} lh_rendering;

/* After the preposition l the article loses its alif, and three lams are written as two. */
lh_str lh_attach(lh_pool *pool, lh_str clitic, lh_str host);
/* The pieces as running text, from the first piece's first byte to the last piece's last. */
void lh_render_text(const lh_rendering *rendering, lh_buffer *text);
/* The pieces from `first` up to `end`, which make one white-space token, with boundary marks. */
lahga_candidate lh_render_token(const lh_rendering *rendering, size_t first, size_t end);

#endif
