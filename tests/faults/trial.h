/* A small town in which much collides, a policy, and one address to validate there. */
#ifndef TESTS_FAULTS_TRIAL_H
#define TESTS_FAULTS_TRIAL_H

#include "faults/dice.h"

#include <rli/index.h>

/* The elements that trials use, in the order in which they are judged. */
enum element {
    COUNTRY,
    A1,
    A2,
    A3,
    A4,
    RD,
    PRD,
    STP,
    STS,
    POD,
    RDSEC,
    HNO,
    HNP,
    HNS,
    MP,
    PN,
    BLD,
    FLR,
    UNIT,
    PCN,
    PC,
    LMK,
    NAM,
    ELEMENTS
};

enum {
    MOST_ROWS = 12,
    TRIAL_TIME = 1000
};

/* NULL stands for an absent element. */
struct row {
    const char *values[ELEMENTS];
    const char *alias;
    bool is_range;
    int from, to;
    rli_parity parity;
    int64_t effective, expire;
};

struct trial {
    struct row rows[MOST_ROWS];
    size_t row_count;
    const char *sent[ELEMENTS];
    rli_check checks[ELEMENTS];
    bool hidden[ELEMENTS];
    bool abbreviations_invalid;
    size_t max_similar;
    uint64_t seed;  /* For the whims of the back end. */
    bool free_text; /* Some values are not from the tables, so the reference cannot compare them. */
};

const char *element_name(enum element element);

void make_trial(struct dice *dice, struct trial *trial);
void print_trial(const struct trial *trial);

bool row_is_current(const struct row *row);

/* The trial as the library's objects, for the caller to free. */
rli_record *record_of(rli_context *context, const struct row *row);
rli_index *index_of(rli_context *context, const struct trial *trial, bool backwards);
rli_civic *address_of(rli_context *context, const struct trial *trial);
rli_policy *policy_of(rli_context *context, const struct trial *trial);

#endif
