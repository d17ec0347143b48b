/* A validation that a host builds, and the merge of its complete location. */
#include "support/support.h"

static void release(void *validation)
{
    rli_validation_free(validation);
}

static rli_validation *valid_with(const char *candidate)
{
    rli_validation *validation;
    OK(rli_validation_new(context, &validation));
    OK(rli_validation_set_verdict(context, validation, "RD", RLI_VERDICT_VALID));
    OK(rli_validation_add_candidate(context, validation, address(candidate)));
    return later(validation, release);
}

TEST(an_element_is_in_one_list_at_most)
{
    rli_validation *validation = valid_with("RD=Mill");
    OK(rli_validation_set_verdict(context, validation, "{urn:x}a", RLI_VERDICT_VALID));
    OK(rli_validation_set_verdict(context, validation, "RD", RLI_VERDICT_UNCHECKED));
    ck_assert_str_eq(listed(validation, RLI_VERDICT_VALID), "{urn:x}a");
    ck_assert_int_eq(rli_validation_verdict(validation, "RD"), RLI_VERDICT_UNCHECKED);
    OK(rli_validation_set_verdict(context, validation, "RD", RLI_VERDICT_NONE));
    ck_assert_str_eq(listed(validation, RLI_VERDICT_UNCHECKED), "");
    FAILS(rli_validation_set_verdict(context, validation, "RD", (rli_verdict)4), RLI_ERR_ARGUMENT,
          "list");
    FAILS(rli_validation_set_verdict(context, validation, "road", RLI_VERDICT_VALID),
          RLI_ERR_ARGUMENT, "road");
}

TEST(candidates_are_complete_or_similar_and_never_both)
{
    rli_validation *validation = valid_with("RD=Mill");
    ck_assert_str_eq(describe(rli_validation_complete(validation)), "RD=Mill");
    ck_assert_uint_eq(rli_validation_similar_count(validation), 0);
    rli_validation_set_omitted(validation, 2);
    ck_assert(!rli_validation_complete(validation) && rli_validation_omitted(validation) == 0);
    rli_validation_set_omitted(validation, 0);
    OK(rli_validation_set_verdict(context, validation, "HNO", RLI_VERDICT_INVALID));
    ck_assert_ptr_null(rli_validation_complete(validation));
    ck_assert_str_eq(describe(rli_validation_similar(validation, 0)), "RD=Mill");
    ck_assert_double_eq(rli_validation_similar_score(validation, 0), -1);
}

TEST(a_merge_keeps_what_the_server_did_not_check)
{
    rli_civic *sent = address("RD=mill|FLR=2|PC=1|ROOM=|{urn:x}a=1");
    rli_civic *merged;
    OK(rli_civic_set_language(context, sent, NULL, "de"));
    OK(rli_validation_merge(context, valid_with("A3=Ashby|RD=Mill|PC=2|ROOM=5"), sent, &merged));
    ck_assert_str_eq(describe(merged), "A3=Ashby|RD=Mill|FLR=2|PC=1|ROOM=5|{urn:x}a=1");
    ck_assert_str_eq(rli_civic_language(merged, "FLR"), "de");
    rli_civic_free(merged);
}

TEST(a_merge_without_a_complete_location_changes_nothing)
{
    rli_validation *validation = valid_with("RD=Mill|POD=N");
    rli_civic *merged;
    OK(rli_validation_add_candidate(context, validation, address("RD=Mill|POD=S")));
    OK(rli_validation_merge(context, validation, address("RD=mill"), &merged));
    ck_assert_str_eq(describe(merged), "RD=mill");
    rli_civic_free(merged);
}
