/* The one way by which a validation enters a message. */
#ifndef RLIP_ANSWER_OFFER_H
#define RLIP_ANSWER_OFFER_H

#include "lost/request.h"

#include <rli/answer.h>

/*
 * Reviews a host's validation, cuts it down to @p wishes, and copies it into
 * @p root with the draft of @p request. Without a request there is no review.
 */
rli_status rlip_offer(rli_context *context, const rli_part *request, struct rlip_wishes wishes,
                      const rli_validation *validation, const rli_policy *policy, rli_part *root);

#endif
