/* The index, and the three callbacks through which it is a matcher like any host's. */
#ifndef RLIP_INDEX_FETCHERS_H
#define RLIP_INDEX_FETCHERS_H

#include "index/directory.h"

#include <rli/index.h>

struct rli_index {
    struct rlip_store store;
    struct rlip_directory directory;
    rli_matcher *matcher;
    bool finished;
};

rli_status rlip_fetch_places(rli_context *context, rli_lookup *lookup, void *user);
rli_status rlip_fetch_streets(rli_context *context, rli_lookup *lookup, void *user);
rli_status rlip_fetch_addresses(rli_context *context, rli_lookup *lookup, void *user);

static inline bool rlip_is_current(const struct rlip_store *store, rlip_address address,
                                   int64_t time)
{
    struct rlip_terms terms = rlip_store_terms(store, address);
    return time >= terms.effective && (time < terms.expire || terms.expire == INT64_MAX);
}

#endif
