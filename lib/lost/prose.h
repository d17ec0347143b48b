/* The rules of RFC 5222 that span several fields. Reading reports them, and writing refuses. */
#ifndef RLIP_LOST_PROSE_H
#define RLIP_LOST_PROSE_H

#include "lost/part.h"

/* The first such rule that a part breaks, as words to follow its name; or NULL. */
const char *rlip_broken_rule(const rli_part *part);

/* Whether a location or boundary holds nothing. */
bool rlip_holds_nothing(const rli_part *part);

/*
 * The location whose shape stands in for a baseline profile that the request
 * lacks (RFC 5222 section 12.1), through its centroid; or NULL.
 */
const rli_part *rlip_stand_in(const rli_part *request);

#endif
