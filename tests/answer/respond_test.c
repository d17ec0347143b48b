/* From a request and a matcher, or a host's own verdict, to the response. */
#include "answer/verdicts.h"

#include <string.h>

static rli_message *respond(const rli_message *request, const rli_validation *validation,
                            const rli_policy *policy)
{
    rli_message *response = NULL;
    OK(rli_answer_respond(context, request, validation, policy, SOURCE, NOW, &response));
    OK(rli_lost_add(context, keep_message(response), sample_mapping()));
    return response;
}

static const rli_validation *sent_back(const rli_message *request, const rli_validation *validation)
{
    return rli_lost_validation(round_trip(respond(request, validation, NULL)));
}

static const struct {
    const char *wish;
    bool complete;
    bool similar;
} wishes[] = {{NULL, false, false},     {"none", false, false}, {"complete", true, false},
              {"similar", false, true}, {"any", true, true},    {"everything", false, false}};

TEST_LOOP(only_what_was_asked_for_is_returned, COUNT(wishes))
{
    rli_message *request = request_for(wishes[_i].wish);
    ck_assert(rli_answer_wants(request, RLI_WISH_VALIDATION));
    ck_assert(rli_answer_wants(request, RLI_WISH_COMPLETE) == wishes[_i].complete);
    ck_assert(rli_answer_wants(request, RLI_WISH_SIMILAR) == wishes[_i].similar);
    const rli_validation *sent = sent_back(request, valid_verdict());
    ck_assert((rli_validation_complete(sent) != NULL) == wishes[_i].complete);
    ck_assert_str_eq(listed(sent, RLI_VERDICT_VALID), "A3 RD HNO");
    rli_validation *invalid = invalid_verdict();
    rli_validation_set_omitted(invalid, 4);
    sent = sent_back(request, invalid);
    ck_assert_uint_eq(rli_validation_similar_count(sent), wishes[_i].similar ? 1 : 0);
    ck_assert_uint_eq(rli_validation_omitted(sent), wishes[_i].similar ? 4 : 0);
    ck_assert_str_eq(listed(sent, RLI_VERDICT_INVALID), "RD");
}
END_TEST

TEST(nothing_is_validated_without_validate_location)
{
    rli_message *request =
        read_message(document("findService", "r:returnAdditionalLocation='any'", HOME));
    const char *text = write_message(respond(request, valid_verdict(), NULL));
    LACKS(text, "ocationValidation");
    LACKS(text, "completeLocation");
}
END_TEST

TEST(returned_locations_are_in_the_profile_of_the_request)
{
    const char *asks = "validateLocation='true' r:returnAdditionalLocation='any'";
    rli_message *response =
        respond(read_message(document("findService", asks, SPOT)), valid_verdict(), NULL);
    ck_assert_ptr_null(rli_lost_validation(response));
    CONTAINS(write_message(response), "<locationValidationUnavailable");
    ck_assert_str_eq(rli_lost_get(response, RLI_LOST_LOCATION_USED, 0), "spot");
    response =
        respond(read_message(document("findService", asks, SPOT HOME)), valid_verdict(), NULL);
    CONTAINS(write_message(response), "<rli:completeLocation profile=\"civic\">");
    ck_assert_str_eq(rli_lost_get(response, RLI_LOST_LOCATION_USED, 0), "home");
    FAILS(rli_lost_set(context, response, RLI_LOST_LOCATION_USED, "spot"), RLI_ERR_ARGUMENT,
          "profile");
}
END_TEST

TEST(no_complete_location_stands_beside_an_invalid_element)
{
    rli_validation *validation = valid_verdict();
    OK(rli_validation_set_verdict(context, validation, "HNO", RLI_VERDICT_INVALID));
    LACKS(write_message(respond(request_for("any"), validation, NULL)), "completeLocation");
    const rli_validation *received =
        rli_lost_validation(read_message(response_with("", RD_INVALID COMPLETE(HILL_ROAD))));
    LACKS(write_message(respond(request_for("any"), received, NULL)), "completeLocation");
}
END_TEST

TEST(no_complete_location_is_returned_unless_it_is_unique)
{
    rli_validation *validation = valid_verdict();
    OK(rli_validation_add_candidate(context, validation,
                                    address("A3=Ashby|RD=Mill|HNO=12|PC=97001")));
    const char *text = write_message(respond(request_for("any"), validation, NULL));
    LACKS(text, "completeLocation");
    LACKS(text, "similarLocation");
}
END_TEST

TEST(a_complete_location_that_contradicts_the_verdict_is_refused)
{
    rli_message *response = NULL;
    rli_validation *validation = invalid_verdict();
    OK(rli_validation_set_verdict(context, validation, "RD", RLI_VERDICT_VALID));
    FAILS(rli_answer_respond(context, request_for("any"), validation, NULL, SOURCE, NOW, &response),
          RLI_ERR_ARGUMENT, "RD");
    ck_assert_ptr_null(response);
}
END_TEST

TEST(the_policy_applies_to_a_hosts_own_verdict)
{
    rli_policy *policy = NULL;
    rli_validation *validation = invalid_verdict();
    OK(rli_validation_add_candidate(context, validation, address("A3=Ashby|RD=Till|HNO=12")));
    OK(rli_policy_new(context, RLI_PRESET_DEFAULT, &policy));
    rli_policy_set_max_similar(policy, 1);
    const char *text = write_message(respond(request_for("any"), validation, policy));
    rli_policy_free(policy);
    CONTAINS(text, "rli:similarLocationsOmitted=\"1\"");
    LACKS(text, "Till");
}
END_TEST

TEST(draft_04_returns_locations_unless_told_not_to)
{
    rli_message *request = request_for(NULL);
    OK(rli_lost_set(context, request, RLI_LOST_DRAFT, "04"));
    rli_message *response = respond(request, valid_verdict(), NULL);
    CONTAINS(write_message(response), "completeLocation");
    FAILS(rli_lost_set(context, response, RLI_LOST_DRAFT, "19"), RLI_ERR_ARGUMENT, "only -04");
    OK(rli_lost_set(context, request, RLI_LOST_RETURN_ADDITIONAL_LOCATION, "none"));
    LACKS(write_message(respond(request, valid_verdict(), NULL)), "completeLocation");
}
END_TEST

TEST(a_response_has_the_path_and_the_service_of_its_request)
{
    rli_message *request = request_for("any");
    OK(rli_lost_set(context, request, RLI_LOST_VIA, "first.example"));
    CONTAINS(dump(respond(request, NULL, NULL)),
             "7=first.example 7=" SOURCE " 8=home {1 0=urn:service:sos");
    OK(rli_lost_append(context, request, RLI_LOST_VIA, SOURCE));
    ck_assert_ptr_null(rli_lost_get(respond(request, NULL, NULL), RLI_LOST_VIA, 2));
}
END_TEST

TEST(a_requests_faults_do_not_make_its_response_unwritable)
{
    rli_message *request = read_message(
        document("findService", "validateLocation='true' r:returnAdditionalLocation='any'",
                 "<location id=''>" CIVIC(
                     MILL_STREET
                     "<c:ELIN>5550100</c:ELIN><stray xmlns=''>1</stray>") "</location><service>%</"
                                                                          "service><path><via "
                                                                          "source='localhost'/>"
                                                                          "<via "
                                                                          "source='a.example'><c:"
                                                                          "RD/></via></path>"));
    CONTAINS(write_message(respond(request, valid_verdict(), NULL)), "97000");
}
END_TEST

TEST(each_request_gets_its_kind_of_response)
{
    static const char *const requests[][3] = {{"listServices", "", ""},
                                              {"listServicesByLocation", "", SPOT},
                                              {"getServiceBoundary", "key='k'", ""}};
    rli_message *response = NULL;
    for (size_t i = 0; i < COUNT(requests); i++) {
        rli_message *request =
            read_message(document(requests[i][0], requests[i][1], requests[i][2]));
        OK(rli_answer_respond(context, request, NULL, NULL, SOURCE, NOW, &response));
        ck_assert_str_eq(rli_message_name(keep_message(response)),
                         text_of("%sResponse", requests[i][0]));
    }
    const rli_message *wrong = response;
    FAILS(rli_answer_respond(context, wrong, NULL, NULL, SOURCE, NOW, &response), RLI_ERR_KIND,
          "not a LoST request");
    FAILS(rli_answer_respond(context, request_for(NULL), NULL, NULL, "ashby", NOW, &response),
          RLI_ERR_ARGUMENT, "server's name");
}
END_TEST

/* 12 Mill, in Ashby until it is renumbered in 2030. */
static rli_status fetch(rli_context *own, rli_lookup *lookup, void *user)
{
    if (user)
        return rli_lookup_fail(own, lookup, user);
    rli_record *record = NULL;
    OK(rli_record_new(own, &record));
    OK(rli_record_set(own, record, "A3", "Ashby"));
    OK(rli_record_set(own, record, "RD", "Mill"));
    OK(rli_record_set(own, record, "HNO",
                      rli_lookup_time(lookup) < INT64_C(1893456000000) ? "12" : "14"));
    OK(rli_lookup_add(own, lookup, record));
    rli_record_free(record);
    return RLI_OK;
}

static rli_status validate(const rli_message *request, char *failure, rli_validation **validation)
{
    rli_matcher *matcher = NULL;
    OK(rli_matcher_new(context, failure, &matcher));
    for (int kind = RLI_FETCH_PLACES; kind <= RLI_FETCH_ADDRESSES; kind++)
        rli_matcher_set_fetcher(matcher, (rli_fetch)kind, fetch);
    rli_status status = rli_answer_validate(context, request, matcher, NULL, NOW, validation);
    rli_matcher_free(matcher);
    return status;
}

static rli_message *answer_as_of(const char *time)
{
    rli_validation *validation = NULL;
    rli_message *request = request_for("any");
    OK(rli_lost_set(context, request, RLI_LOST_AS_OF, time));
    OK(validate(request, NULL, &validation));
    rli_message *response = round_trip(respond(request, validation, NULL));
    rli_validation_free(validation);
    return response;
}

TEST(a_future_as_of_reaches_the_matcher_and_is_echoed)
{
    rli_message *response = answer_as_of("2030-01-01T00:00:00Z");
    ck_assert_str_eq(listed(rli_lost_validation(response), RLI_VERDICT_INVALID), "HNO");
    ck_assert_str_eq(rli_lost_get(response, RLI_LOST_AS_OF, 0), "2030-01-01T00:00:00Z");
    CONTAINS(write_message(response), "expires=\"NO-CACHE\"");
}
END_TEST

TEST(a_past_as_of_means_now)
{
    rli_message *response = answer_as_of("2020-01-01T00:00:00Z");
    ck_assert_str_eq(write_message(response), write_message(answer_as_of(NULL)));
    LACKS(write_message(response), "asOf");
    CONTAINS(write_message(response), "expires=\"NO-EXPIRATION\"");
    ck_assert_str_eq(listed(rli_lost_validation(response), RLI_VERDICT_VALID), "A3 RD HNO");
}
END_TEST

static const char *const queries[] = {"RD=Mill|HNO=12", "A3=Ashby|RD=Milll|HNO=12",
                                      "A3=Ashbi|RD=Mill|HNO=12"};

static const rli_validation *ask(const rli_civic *civic)
{
    rli_message *request = NULL;
    rli_validation *validation = NULL;
    OK(rli_lost_request_new(context, civic, NULL, &request));
    OK(validate(round_trip(keep_message(request)), NULL, &validation));
    const rli_validation *received = sent_back(request, validation);
    rli_validation_free(validation);
    return received;
}

TEST_LOOP(every_returned_location_validates_when_sent_back, COUNT(queries))
{
    const rli_validation *first = ask(address(queries[_i]));
    const rli_civic *returned =
        _i ? rli_validation_similar(first, 0) : rli_validation_complete(first);
    ck_assert_ptr_nonnull(returned);
    ck_assert_str_eq(listed(ask(returned), RLI_VERDICT_VALID), "A3 RD HNO");
}
END_TEST

TEST(the_matcher_is_not_asked_without_need)
{
    rli_validation *validation = NULL;
    OK(validate(read_message(document("findService", "", HOME)), text_of("down"), &validation));
    ck_assert_ptr_null(validation);
    FAILS(validate(read_message(document("listServices", "", "")), NULL, &validation), RLI_ERR_KIND,
          "listServices");
}
END_TEST

static const char *error_for(rli_status failure)
{
    rli_message *response = NULL;
    OK(rli_answer_failure(context, failure, SOURCE, &response));
    return write_message(keep_message(response));
}

TEST(a_failure_becomes_the_right_error)
{
    rli_validation *validation = NULL;
    rli_message *message = NULL;
    const char *text = error_for(validate(request_for("any"), text_of("secret"), &validation));
    CONTAINS(text, "<internalError");
    LACKS(text, "secret");
    CONTAINS(error_for(rli_message_read(context, "<a>\n</b>", 8, &message)),
             "<badRequest message=\"line 2: ");
    message = read_message(
        document("findService", "validateLocation='true'", HOME "<p:asOf>soon</p:asOf>"));
    CONTAINS(error_for(validate(message, NULL, &validation)), "<badRequest message=\"asOf");
    FAILS(rli_answer_failure(context, RLI_OK, SOURCE, &message), RLI_ERR_ARGUMENT, "no failure");
    FAILS(rli_answer_error(context, "tooBusy", NULL, SOURCE, &message), RLI_ERR_ARGUMENT,
          "tooBusy");
}
END_TEST

TEST(a_validation_alone_obeys_the_request)
{
    rli_message *message = NULL;
    OK(rli_answer_fragment(context, request_for("similar"), valid_verdict(), NULL, &message));
    OK(rli_lost_set(context, keep_message(message), RLI_LOST_REVALIDATE_AFTER, "NO-EXPIRATION"));
    ck_assert_str_eq(dump(round_trip(message)),
                     "locationValidation 6=NO-EXPIRATION [A3 RD HNO//] (none) +0");
    FAILS(rli_answer_fragment(context, read_message(document("findService", "", HOME)),
                              valid_verdict(), NULL, &message),
          RLI_ERR_KIND, "does not ask");
}
END_TEST
