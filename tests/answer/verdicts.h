/* A host's own verdicts on the address of request_for(). They are freed when the test ends. */
#ifndef TESTS_ANSWER_VERDICTS_H
#define TESTS_ANSWER_VERDICTS_H

#include "lost/samples.h"

/* No verdict on any element, and one candidate. */
rli_validation *candidate_only(const char *elements);

/* All is valid, and the one candidate adds a postcode. */
rli_validation *valid_verdict(void);

/* RD is invalid, and the one candidate is on Hill. */
rli_validation *invalid_verdict(void);

#endif
