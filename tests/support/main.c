#include "support/memory.h"
#include "support/support.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_TESTS = 1024,
    TIMEOUT_SECONDS = 300
};

static struct {
    const char *file;
    const TTest *test;
    int rounds;
} tests[MAX_TESTS];
static size_t test_count;

void register_test(const char *file, const TTest *test, int rounds)
{
    if (test_count == MAX_TESTS)
        abort();
    const char *slash = strrchr(file, '/');
    tests[test_count].file = slash ? slash + 1 : file;
    tests[test_count].test = test;
    tests[test_count++].rounds = rounds;
}

/* Each file is a Check test case, so CK_RUN_CASE=file.c runs it alone. */
int main(int argc, char **argv)
{
    (void)argc;
    (void)setlocale(LC_ALL, "");
    Suite *suite = suite_create(argv[0]);
    TCase *tcase = NULL;
    for (size_t i = 0; i < test_count; i++) {
        if (i == 0 || strcmp(tests[i].file, tests[i - 1].file) != 0) {
            tcase = tcase_create(tests[i].file);
            tcase_add_checked_fixture(tcase, open_context, close_context);
            tcase_set_timeout(tcase, TIMEOUT_SECONDS);
            suite_add_tcase(suite, tcase);
        }
        tcase_add_loop_test(tcase, tests[i].test, 0, tests[i].rounds);
    }
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
