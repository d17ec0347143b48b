/* Matchers over a trial's rows that use every freedom which matcher.h gives them. */
#ifndef TESTS_FAULTS_BACKEND_H
#define TESTS_FAULTS_BACKEND_H

#include "faults/trial.h"

enum manner {
    SPARING,    /* Adds only what the lookup demands. */
    ERRATIC,    /* Adds some other records too. */
    LAVISH,     /* Adds every record to every lookup. */
    DOUBTFUL,   /* As SPARING, but says that it left addresses out. */
    TRUNCATING, /* Says so, and does leave some out. */
    MANNERS
};

/* Every manner shuffles and repeats its records. */
struct backend {
    enum manner manner;
    struct dice dice;
    rli_record *const *records;
    size_t record_count;
    size_t calls;
    size_t failing_call; /* From 1, or 0 for none. */
    bool truncated;
};

rli_matcher *matcher_of(rli_context *context, struct backend *backend);

#endif
