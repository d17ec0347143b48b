/* What to put into a host's own response and where, whether it is bytes or a tree. */
#ifndef RLIP_ANSWER_INSERTION_H
#define RLIP_ANSWER_INSERTION_H

#include "answer/offer.h"

/* Places count the child elements of the response, from 1. */
struct rlip_insertion {
    char *text; /* The locationValidation, for rli_free(). NULL if nothing is to change. */
    size_t last_mapping;
    size_t old; /* The locationValidation that is there, or 0. */
};

rli_status rlip_plan_insertion(rli_context *context, const rli_message *request,
                               const rli_validation *validation, const rli_policy *policy,
                               const struct rlip_document *response,
                               struct rlip_insertion *insertion);

#endif
