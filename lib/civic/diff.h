/* The difference between two addresses, for use inside another object. */
#ifndef RLIP_CIVIC_DIFF_H
#define RLIP_CIVIC_DIFF_H

#include "civic/canonical.h"
#include "civic/civic.h"

/* It borrows the texts of both addresses. @p own may be NULL. NULL without memory. */
rli_diff *rlip_diff_in(struct rlip_arena *arena, const struct rlip_abbreviation *own,
                       const rli_civic *before, const rli_civic *after);

#endif
