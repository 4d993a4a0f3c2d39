/* Labelled messages, in any of the layouts of docs/training.md. */
#ifndef LH_MESSAGES_H
#define LH_MESSAGES_H

#include "text/reader.h"

#include <lahga/translit.h>

/* Throughout this folder an Arabic word is in letters, with a space for "[-]" and a final "+" for
 * "[+]": "fy Al+". */
typedef struct {
    lahga_kind kind;
    lh_str word; /* empty for the kinds that have none, and when only the language is known */
} lh_label;

typedef LH_VEC(lh_label) lh_labels;

typedef struct {
    lh_str typed;
    lh_labels labels; /* the accepted answers; none if the token is not scored */
} lh_labelled_token;

typedef LH_VEC(lh_labelled_token) lh_message;
typedef LH_VEC(lh_message) lh_messages;

static inline bool lh_has_word(lahga_kind kind) {
    return kind == LAHGA_KIND_ARABIC || kind == LAHGA_KIND_NAME;
}

static inline bool lh_joins_next(lh_str word) {
    return lh_ends(word, LH_STR("+"));
}

lh_messages lh_read_messages(lh_pool *pool, lahga_paths paths, const char *encoding);
/* One line: the message, a tab, and its labels. False if their numbers differ. */
bool lh_parse_message(lh_pool *pool, lh_str line, lh_message *message);
/* The tokens with a space between them. */
lh_str lh_message_text(lh_pool *pool, lh_message message);

/* The word in an output or a label, without its attached punctuation. */
lh_str lh_marked_word(lh_pool *pool, lh_str marked);
/* A word in Arabic script, with its boundary marks. */
void lh_put_marked(lh_buffer *buffer, lh_str word);
/* A label as lh_parse_message reads it. */
void lh_put_label(lh_buffer *buffer, lh_label label);

#endif
