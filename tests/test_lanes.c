#include "lanes_cases.h"

RUN_TESTS(TEST(lanes_follow_their_definitions))
