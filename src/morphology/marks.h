/* Marks are the named properties of a prefix, stem or suffix; needs are what it asks of the marks
 * of the whole word. Each mark belongs to one table, so needs can be tested a pair at a time. */
#ifndef LH_MARKS_H
#define LH_MARKS_H

#include "base/str.h"

enum { LH_MOST_MARKS = 256, LH_MOST_NEEDS = 10 };

typedef struct {
    uint64_t bits[LH_MOST_MARKS / 64];
} lh_marks;

static inline void lh_marks_add(lh_marks *marks, uint32_t mark) {
    marks->bits[mark / 64] |= (uint64_t)1 << (mark % 64);
}

static inline bool lh_marks_have(const lh_marks *marks, uint32_t mark) {
    return marks->bits[mark / 64] >> (mark % 64) & 1;
}

static inline void lh_marks_join(lh_marks *marks, const lh_marks *more) {
    for (size_t i = 0; i < LH_COUNT(marks->bits); i++)
        marks->bits[i] |= more->bits[i];
}

static inline bool lh_marks_meet(const lh_marks *a, const lh_marks *b) {
    uint64_t shared = 0;
    for (size_t i = 0; i < LH_COUNT(a->bits); i++)
        shared |= a->bits[i] & b->bits[i];
    return shared;
}

/* Zeroed has no marks and no needs. Equal bytes mean equal profiles. */
typedef struct {
    lh_marks marks, forbidden;
    lh_marks required[LH_MOST_NEEDS]; /* one mark of each */
    uint64_t required_count;
} lh_profile;

#define LH_PROFILE_BYTES(profile) ((lh_str){(const char *)&(profile), sizeof(lh_profile)})

/* `place` is named if the needs become too many. */
void lh_profile_require(lh_profile *profile, const lh_marks *any, const char *place);
void lh_profile_join(lh_profile *profile, const lh_profile *more, const char *place);
/* Whether `marks` meet the needs that concern the marks in `scope`. */
bool lh_profile_allows(const lh_profile *profile, const lh_marks *marks, const lh_marks *scope);
/* The profile without its needs in `scope`, and with only the marks that are `kept`. */
lh_profile lh_profile_outside(const lh_profile *profile, const lh_marks *scope,
                              const lh_marks *kept);

#endif
