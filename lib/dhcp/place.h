/* Sorts the elements of an option by language, and makes addresses of them (RFC 5139, 3.5.1). */
#ifndef RLIP_DHCP_PLACE_H
#define RLIP_DHCP_PLACE_H

#include "civic/civic.h"
#include "message/message.h"

/* Failures go to the reader. Until the end, no language is "". */
struct rlip_place {
    struct rlip_reader *reader;
    rli_civic *first;   /* Each element in the first language that has it. */
    rli_civic **groups; /* The elements of each language. That of the option comes first. */
    size_t group_count;
    bool translated; /* An element comes in several languages. */
};

void rlip_place_init(struct rlip_place *place, struct rlip_reader *reader);

/* The group of a language, which is made if need be. NULL on failure. */
rli_civic *rlip_place_group(struct rlip_place *place, const char *language);

/*
 * Copies a part, whose language is NULL if it can have none. If it is a repeat that
 * the schema forbids, returns words on what became of it.
 */
const char *rlip_place_add(struct rlip_place *place, const struct rlip_part *part);

/* Needs at least one group. */
void rlip_place_finish(struct rlip_place *place, struct rlip_addresses *addresses);

#endif
