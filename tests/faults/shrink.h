/* Cuts a failing trial down to what makes it fail. */
#ifndef TESTS_FAULTS_SHRINK_H
#define TESTS_FAULTS_SHRINK_H

#include "faults/trial.h"

/* Gives whether the trial has every property. If not, prints the smallest that breaks the same. */
bool trial_passes(rli_context *context, const struct trial *trial);

#endif
