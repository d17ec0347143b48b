/* What must hold for every validation, whatever the town and the back end. */
#ifndef TESTS_FAULTS_PROPERTIES_H
#define TESTS_FAULTS_PROPERTIES_H

#include "faults/trial.h"

/* Gives the first property that the trial breaks, or NULL. If @p verbose, prints the results. */
const char *broken_property(rli_context *context, const struct trial *trial, bool verbose);

#endif
