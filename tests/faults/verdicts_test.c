/* Seeded trials against the brute-force reference. RLI_TRIALS asks for more of them. */
#include "faults/shrink.h"
#include "support/support.h"

#include <stdlib.h>

enum {
    ROUNDS = 10,
    USUAL_TRIALS = 10000
};

TEST_LOOP(random_towns_have_every_property, ROUNDS)
{
    const char *wanted = getenv("RLI_TRIALS");
    long trials = wanted ? strtol(wanted, NULL, 10) : USUAL_TRIALS;
    for (long seed = _i; seed < trials; seed += ROUNDS) {
        struct trial trial;
        make_trial(&(struct dice){.seed = (uint64_t)seed}, &trial);
        if (!trial_passes(context, &trial))
            ck_abort_msg("seed %ld fails, as printed above", seed);
    }
}
END_TEST
