/* Assertions for the code that runs both under Check and under libFuzzer. */
#ifndef TESTS_FAULTS_REQUIRE_H
#define TESTS_FAULTS_REQUIRE_H

#include <rli/context.h>
#include <stdio.h>
#include <stdlib.h>

/* Says what is wrong and aborts, which both of them report as a failure. */
#define REQUIRE(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fprintf(stderr, "%s:%d: ", __FILE__, __LINE__);                                        \
            fprintf(stderr, __VA_ARGS__);                                                          \
            fputc('\n', stderr);                                                                   \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

/* The call, which is made with the variable `context`, succeeds. */
#define MUST(call) REQUIRE((call) == RLI_OK, "%s: %s", #call, rli_context_error(context))

#endif
