/* One validation's address, in the form in which it is compared, and its means. */
#ifndef RLIP_VALIDATE_QUERY_H
#define RLIP_VALIDATE_QUERY_H

#include "civic/civic.h"
#include "validate/policy.h"
#include "validate/rows.h"

#include <rli/matcher.h>

/* What every lookup of one call to rli_validate() shares. The first failure sticks. */
struct rlip_session {
    rli_context *context;
    struct rlip_arena scratch;
    const rli_matcher *matcher;
    const rli_policy *policy;
    int64_t time;
    rli_status status;
    /* Rows mostly repeat the last one's values, which then need no folding. */
    rlip_set cached;
    struct {
        uint64_t hash;
        const struct rlip_value *value;
    } latest[RLIP_UNKNOWN];
};

/* These pass an allocation's result through, and fail the session if it failed. */

static inline bool rlip_session_check(struct rlip_session *session, bool allocated)
{
    if (!allocated && !session->status)
        session->status = rlip_no_memory(session->context);
    return allocated;
}

static inline void *rlip_session_checked(struct rlip_session *session, const void *block)
{
    rlip_session_check(session, block != NULL);
    return (void *)block;
}

struct rlip_query {
    const rli_civic *civic;
    rlip_set ignored;               /* Never checked, by the policy or by their nature. */
    rlip_set sent;                  /* Sent, even if empty, and not ignored. */
    rlip_set filled;                /* Those of them that have a value. */
    rlip_set present;               /* With a value, ignored or not. */
    rlip_set contradicted;          /* Sent twice with different values, or unreadable. */
    const char *keys[RLIP_UNKNOWN]; /* For those sent: what a record's key must equal. */
    int64_t number;                 /* As rlip_house_number() gives it, or -1. */
    int64_t plain_number;           /* The same if HNO is nothing but that number, else -1. */
    enum rlip_element mark; /* The first of MP, PN and LMK that is filled, or RLIP_UNKNOWN. */
};

/* False if the session failed. */
bool rlip_query_make(struct rlip_session *session, const rli_civic *civic,
                     struct rlip_query *query);

static inline bool rlip_query_has(const struct rlip_query *query, enum rlip_element element)
{
    return query->filled & RLIP_BIT(element);
}

#endif
