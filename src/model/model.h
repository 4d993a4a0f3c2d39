/* A model is a folder of parts. Each component loads its own, once, on first use. */
#ifndef LH_MODEL_H
#define LH_MODEL_H

#include "model/part.h"

typedef struct {
    const char *kind; /* the file is KIND.lahga */
    uint32_t version; /* the newest that this release reads */
    /* Returns the read-only view that all threads share. It may ask for other components. */
    const void *(*load)(lh_pool *pool, const lh_part *part, lahga_model *model);
} lh_component;

const void *lh_model_get(lahga_model *model, const lh_component *component);
bool lh_model_has(const lahga_model *model, const lh_component *component);

#endif
