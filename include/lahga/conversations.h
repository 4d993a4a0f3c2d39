/* Annotated Arabizi conversations, in the six-layer XML of Bies et al. (2014).
 * See docs/annotating.md. Training and scoring read such files wherever they read messages. */
#ifndef LAHGA_CONVERSATIONS_H
#define LAHGA_CONVERSATIONS_H

#include "files.h"
#include "translit.h"

typedef enum lahga_conversation_input {
    LAHGA_CONVERSATION_BY_NAME = 0, /* XML if the name ends in ".xml", or else a message a line */
    LAHGA_CONVERSATION_XML = 1
} lahga_conversation_input;

/* As lahga_process_files with a translit context, but inputs may be XML, and the format may be
 * LAHGA_FORMAT_XML. From XML to XML, what annotators wrote is kept. */
LAHGA_API lahga_status lahga_translit_conversations(lahga_model *model,
                                                    const lahga_translit_options *options,
                                                    const lahga_files_options *files,
                                                    lahga_conversation_input input,
                                                    lahga_error *error);

typedef struct lahga_eval_agreement_options {
    size_t size;
    const char *first, *second; /* each annotator's labelled messages: a file or a folder */
    const char *encoding;
    const char *disagreements; /* a file to list them in */
} lahga_eval_agreement_options;

#define LAHGA_EVAL_AGREEMENT_OPTIONS_INIT LAHGA_OPTIONS_INIT(lahga_eval_agreement_options)

/* Compares the messages that both labelled. */
LAHGA_API lahga_status lahga_eval_agreement(const lahga_eval_agreement_options *options,
                                            lahga_scores *scores, lahga_error *error);

#endif
