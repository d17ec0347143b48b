/* The standard abbreviations of USPS Publication 28, in lower case. Results are static. */
#ifndef RLIP_CIVIC_USPS_H
#define RLIP_CIVIC_USPS_H

#include <rli/policy.h>

/* The long form of an abbreviation, or NULL. */
const char *rlip_usps_expand(rli_table table, const char *word, size_t length);

/* The long form of a word that is in the table in either form, or NULL. */
const char *rlip_usps_recognise(rli_table table, const char *word, size_t length);

#endif
