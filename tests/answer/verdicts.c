#include "answer/verdicts.h"

static void free_validation(void *validation)
{
    rli_validation_free(validation);
}

rli_validation *candidate_only(const char *elements)
{
    rli_validation *validation = NULL;
    OK(rli_validation_new(context, &validation));
    OK(rli_validation_add_candidate(context, validation, address(elements)));
    return later(validation, free_validation);
}

static rli_validation *verdict(const char *elements, rli_verdict road, rli_verdict number)
{
    rli_validation *validation = candidate_only(elements);
    OK(rli_validation_set_verdict(context, validation, "A3", RLI_VERDICT_VALID));
    OK(rli_validation_set_verdict(context, validation, "RD", road));
    OK(rli_validation_set_verdict(context, validation, "HNO", number));
    return validation;
}

rli_validation *valid_verdict(void)
{
    return verdict("A3=Ashby|RD=Mill|HNO=12|PC=97000", RLI_VERDICT_VALID, RLI_VERDICT_VALID);
}

rli_validation *invalid_verdict(void)
{
    return verdict("A3=Ashby|RD=Hill|HNO=12", RLI_VERDICT_INVALID, RLI_VERDICT_UNCHECKED);
}
