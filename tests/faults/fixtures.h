/* The other side of each exchange, and the sample inputs of tests/fuzz/corpus. */
#ifndef TESTS_FAULTS_FIXTURES_H
#define TESTS_FAULTS_FIXTURES_H

#include <rli/rli.h>

#define FIXTURE_TIME INT64_C(1780000000000) /* 2026-05-28T20:26:40Z */

/* Nothing changes these, and they do not use the context of a test. */
struct fixtures {
    rli_index *index;
    rli_policy *policy;
    rli_message *request;       /* A findService for a misspelt address. */
    rli_validation *validation; /* Its validation, which has similar locations. */
    rli_message *response;
    const rli_part *mapping;
    rli_message *held_request; /* It has every requirement. */
    rli_message *presence;
};

/* They are made by the first call, and last as long as the process. */
const struct fixtures *shared_fixtures(void);

struct sample {
    char *path;
    uint8_t *bytes;
    size_t size;
};

/* Reads a file of the corpus by a name like "xml/circle.xml". */
struct sample load_sample(const char *name);

/* Reads the file at @p index in a folder of the corpus. Its path is NULL past the last. */
struct sample sample_at(const char *folder, size_t index);

void free_sample(struct sample *sample);

#endif
