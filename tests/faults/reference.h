/* The rules for verdicts, applied to every row by brute force. It shares no code with the library.
 */
#ifndef TESTS_FAULTS_REFERENCE_H
#define TESTS_FAULTS_REFERENCE_H

#include "faults/trial.h"

/* Fills in a verdict for each element. @p truncated is whether the back end left addresses out. */
void reference_verdicts(const struct trial *trial, bool truncated, rli_verdict *verdicts);

#endif
