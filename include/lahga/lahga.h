/* The whole of the API. docs/c-api.md gives its conventions. */
#ifndef LAHGA_LAHGA_H
#define LAHGA_LAHGA_H

#include "annotations.h"
#include "codafy.h"
#include "conversations.h"
#include "core.h"
#include "correct.h"
#include "files.h"
#include "lexicon.h"
#include "lm.h"
#include "morphology.h"
#include "paradigms.h"
#include "tag.h"
#include "translit.h"
#include "translit_training.h"

#endif
