/* The corpus, without libFuzzer. */
#include "fuzz/targets.h"
#include "support/support.h"

static const struct {
    const char *folder;
    route target;
} targets[] = {{"xml", fuzz_xml}, {"dhcp", fuzz_dhcp}, {"validation", fuzz_validation}};

TEST_LOOP(the_corpus_breaks_no_rule, COUNT(targets))
{
    struct tour tour = {.context = context, .fixtures = shared_fixtures()};
    size_t count = 0;
    for (struct sample sample; (sample = sample_at(targets[_i].folder, count)).path; count++) {
        printf("%s\n", sample.path);
        fflush(stdout);
        free(take_tour(&tour, targets[_i].target, sample.bytes, sample.size));
        ck_assert(!tour.starved);
        free_sample(&sample);
    }
    ck_assert_uint_gt(count, 0);
}
END_TEST
