/* Validations that do not fit the request or the policy that they are sent under. */
#include "answer/verdicts.h"
#include "support/town.h"

#include <string.h>

#define SENT "A3=Ashby|RD=Mill|HNO=12"
#define TOWN "A2=Lake|" SENT "|PC=97000;A3=Ashby|RD=Oak|HNO=1|PC=97001"

static const rli_validation *sent_for(const rli_message *request, const rli_validation *validation,
                                      const rli_policy *policy)
{
    rli_message *response = NULL;
    OK(rli_answer_respond(context, request, validation, policy, SOURCE, NOW, &response));
    return rli_lost_validation(keep_message(response));
}

static const char *complete_for(const rli_validation *validation, const rli_policy *policy)
{
    return describe(rli_validation_complete(sent_for(request_for("any"), validation, policy)));
}

TEST(a_validation_of_another_address_is_refused)
{
    rli_message *response;
    FAILS(rli_answer_respond(context, request_for("any"),
                             validate_in(town_of(TOWN), "A3=Ashby|RD=Oak|HNO=1", NULL), NULL,
                             SOURCE, NOW, &response),
          RLI_ERR_ARGUMENT, "contradicts RD");
}

TEST(the_policy_of_the_response_hides_what_that_of_the_validation_did_not)
{
    rli_policy *policy = policy_of(RLI_PRESET_DEFAULT);
    const rli_validation *validation = validate_in(town_of(TOWN), SENT, NULL);
    OK(rli_policy_set_disclosed(context, policy, "A2", false));
    ck_assert_str_eq(complete_for(validation, NULL), "A2=Lake|" SENT "|PC=97000");
    ck_assert_str_eq(complete_for(validation, policy), SENT "|PC=97000");
}

TEST(a_location_is_not_complete_once_others_are_said_to_be_omitted)
{
    rli_validation *validation;
    OK(rli_validate(context, address(SENT), rli_index_matcher(town_of(TOWN)), NULL, NOW,
                    &validation));
    rli_validation_set_omitted(validation, 3);
    ck_assert_str_eq(complete_for(validation, NULL), "(none)");
    rli_validation_free(validation);
}

TEST(a_hosts_location_gets_a_required_element_from_the_client_or_is_dropped)
{
    rli_policy *policy = policy_of(RLI_PRESET_DEFAULT);
    OK(rli_policy_set_check(context, policy, "A3", RLI_CHECK_REQUIRED));
    rli_validation *validation = candidate_only("RD=Mill|HNO=12|PC=97000");
    OK(rli_validation_set_verdict(context, validation, "RD", RLI_VERDICT_VALID));
    ck_assert_str_eq(complete_for(validation, policy), SENT "|PC=97000");
    OK(rli_validation_set_verdict(context, validation, "A3", RLI_VERDICT_INVALID));
    ck_assert_uint_eq(rli_validation_similar_count(sent_for(request_for("any"), validation, NULL)),
                      1);
    ck_assert_uint_eq(
        rli_validation_similar_count(sent_for(request_for("any"), validation, policy)), 0);
}

TEST(a_hosts_candidate_on_another_street_is_not_complete_though_the_street_is_unchecked)
{
    rli_validation *validation = candidate_only("A3=Ashby|RD=Oak|HNO=9");
    OK(rli_validation_set_verdict(context, validation, "A3", RLI_VERDICT_VALID));
    ck_assert_str_eq(complete_for(validation, NULL), "(none)");
}

TEST(a_hosts_own_returned_locations_are_not_copied_unchecked)
{
    const char *response = response_with("", ALL_VALID COMPLETE(WITH_POSTCODE));
    char *text;
    FAILS(rli_answer_insert(context, request_for("none"), NULL, NULL, response, strlen(response),
                            &text, NULL),
          RLI_ERR_CONTENT, "completeLocation");
}

TEST(the_client_is_not_blamed_for_the_hosts_own_xml)
{
    char *text;
    rli_message *errors;
    rli_status status = rli_answer_insert(context, request_for("any"), valid_verdict(), NULL,
                                          "<secret>", 8, &text, NULL);
    ck_assert_int_eq(status, RLI_ERR_SYNTAX);
    OK(rli_answer_failure(context, status, SOURCE, &errors));
    CONTAINS(write_message(keep_message(errors)), "internalError");
    LACKS(write_message(errors), "secret");
}

TEST(an_unreadable_validate_location_gets_a_warning)
{
    rli_message *response;
    const rli_message *request =
        read_message(document("findService", "validateLocation='True'", HOME));
    OK(rli_answer_respond(context, request, NULL, NULL, SOURCE, NOW, &response));
    CONTAINS(
        rli_part_get(rli_lost_part(keep_message(response), RLI_ROLE_WARNING, 0), RLI_LOST_TEXT, 0),
        "validateLocation");
}

TEST(a_second_address_in_the_same_language_is_reported)
{
    const char *location =
        "<location id='home' profile='civic'>" CIVIC(MILL_STREET) CIVIC(HILL_ROAD) "</location>";
    ck_assert(departs(read_message(document("findService", "", location)), RLI_DEPARTURE_CONFLICT,
                      "two addresses"));
}
