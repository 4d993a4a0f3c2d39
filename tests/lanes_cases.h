/* Each operation on lanes against its definition, for whichever implementation is compiled. */
#include "support.h"

#include "base/hash.h"
#include "base/lanes.h"

static lh_lanes random_lanes(lh_random *random) {
    lh_lanes a;
    for (size_t i = 0; i < LH_LANES; i++)
        a.at[i] = lh_random_below(random, 4) ? (uint8_t)lh_random_below(random, 256) : 0;
    return a;
}

static void lanes_follow_their_definitions(void) {
    lh_random random = {11};
    for (int round = 0; round < 500; round++) {
        lh_lanes a = random_lanes(&random), b = random_lanes(&random);
        lh_lanes less = lh_lanes_less(a, b), max = lh_lanes_max(a, b);
        lh_lanes moved = lh_lanes_shift(a, b), same = lh_lanes_of(a.at[0]);
        unsigned greatest = 0, nonzero = 0;
        for (size_t i = 0; i < LH_LANES; i++) {
            assert_int_equal(less.at[i], LH_MAX(a.at[i] - b.at[i], 0));
            assert_int_equal(max.at[i], LH_MAX(a.at[i], b.at[i]));
            assert_int_equal(moved.at[i], i ? a.at[i - 1] : b.at[LH_LANES - 1]);
            assert_int_equal(same.at[i], a.at[0]);
            greatest = LH_MAX(greatest, a.at[i]);
            nonzero |= (unsigned)(a.at[i] != 0) << i;
        }
        assert_int_equal(lh_lanes_greatest(a), greatest);
        assert_int_equal(lh_lanes_nonzero(a), nonzero);
    }
}
