/*
 * Languages and scripts. XML has one tag, "sr-Cyrl-RS", where DHCP has a language,
 * "sr-RS", and a script, "Cyrl". A tag of "" is no language, which DHCP calls "i-default".
 */
#ifndef RLIP_DHCP_LABEL_H
#define RLIP_DHCP_LABEL_H

#include "dhcp/frame.h"

#define RLIP_DEFAULT_LANGUAGE "i-default"
#define RLIP_DEFAULT_SCRIPT "Latn"

enum {
    RLIP_SCRIPT_LENGTH = 4,
    RLIP_TAG_SIZE = RLIP_DHCP_MAX_VALUE + 1 + RLIP_SCRIPT_LENGTH + 1
};

struct rlip_label {
    char language[RLIP_DHCP_MAX_VALUE + 1];
    char script[RLIP_SCRIPT_LENGTH + 1];
};

/* Sets the script, with a capital first letter alone. False unless it is four letters. */
bool rlip_label_set_script(struct rlip_label *label, const char *script, size_t length);

/* Splits a tag. False if its language is too long for DHCP. */
bool rlip_label_split(const char *tag, struct rlip_label *label);

/* Makes the tag. False if the language names another script, which then prevails. */
bool rlip_label_join(const struct rlip_label *label, char tag[RLIP_TAG_SIZE]);

#endif
