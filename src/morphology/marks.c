#include "morphology/marks.h"

void lh_profile_require(lh_profile *profile, const lh_marks *any, const char *place) {
    size_t at = 0;
    while (at < profile->required_count && memcmp(&profile->required[at], any, sizeof *any) < 0)
        at++;
    if (at < profile->required_count && memcmp(&profile->required[at], any, sizeof *any) == 0)
        return;
    if (profile->required_count == LH_MOST_NEEDS)
        lh_fail(LAHGA_ERROR_INPUT, "%s: more than %d needs add up here", place, LH_MOST_NEEDS);
    memmove(profile->required + at + 1, profile->required + at,
            (profile->required_count++ - at) * sizeof *any);
    profile->required[at] = *any;
}

void lh_profile_join(lh_profile *profile, const lh_profile *more, const char *place) {
    lh_marks_join(&profile->marks, &more->marks);
    lh_marks_join(&profile->forbidden, &more->forbidden);
    for (size_t i = 0; i < more->required_count; i++)
        lh_profile_require(profile, &more->required[i], place);
}

bool lh_profile_allows(const lh_profile *profile, const lh_marks *marks, const lh_marks *scope) {
    if (lh_marks_meet(&profile->forbidden, marks))
        return false;
    for (size_t i = 0; i < profile->required_count; i++)
        if (lh_marks_meet(&profile->required[i], scope) &&
            !lh_marks_meet(&profile->required[i], marks))
            return false;
    return true;
}

lh_profile lh_profile_outside(const lh_profile *profile, const lh_marks *scope,
                              const lh_marks *kept) {
    lh_profile outside = {0};
    for (size_t i = 0; i < LH_COUNT(scope->bits); i++) {
        outside.marks.bits[i] = profile->marks.bits[i] & kept->bits[i];
        outside.forbidden.bits[i] = profile->forbidden.bits[i] & ~scope->bits[i];
    }
    for (size_t i = 0; i < profile->required_count; i++)
        if (!lh_marks_meet(&profile->required[i], scope))
            outside.required[outside.required_count++] = profile->required[i];
    return outside;
}
