#ifndef LH_JSON_OBJECT_H
#define LH_JSON_OBJECT_H

#include "morphology/reading.h"

/* A JSON object whose values are all strings. */
void lh_put_json_object(lh_buffer *output, lh_pairs pairs);

#endif
