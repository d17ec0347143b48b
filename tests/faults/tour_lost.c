#include "faults/tour.h"

#include <string.h>

static const char SOURCE[] = "lost.example";

static bool asks_for(const rli_message *request, const char *wish)
{
    const char *asked = rli_lost_get(request, RLI_LOST_RETURN_ADDITIONAL_LOCATION, 0);
    return asked && (strcmp(asked, wish) == 0 || strcmp(asked, "any") == 0);
}

/* Section 3 of the draft, on a response as its client reads it. */
static void require_rules(const rli_message *request, const rli_validation *validation,
                          const rli_message *response)
{
    const rli_validation *received = rli_lost_validation(response);
    REQUIRE(!validation == !received, "a validation was lost or made up");
    if (!received)
        return;
    for (rli_verdict list = RLI_VERDICT_VALID; list <= RLI_VERDICT_UNCHECKED; list++)
        for (size_t i = 0; i < rli_validation_count(received, list); i++) {
            const char *name = rli_validation_name(received, list, i);
            REQUIRE(rli_validation_verdict(validation, name) == list, "%s changed its list", name);
        }
    REQUIRE(rli_validation_count(received, RLI_VERDICT_INVALID) ==
                rli_validation_count(validation, RLI_VERDICT_INVALID),
            "an invalid element was lost");
    bool complete = asks_for(request, "complete") && rli_validation_complete(validation);
    REQUIRE(complete == (rli_validation_complete(received) != NULL),
            "the complete location is not there just when it was asked for");
    size_t similar = asks_for(request, "similar") ? rli_validation_similar_count(validation) : 0;
    REQUIRE(similar == rli_validation_similar_count(received),
            "similar locations are not there just when they were asked for");
}

static void decide(struct tour *tour, const rli_message *request, const rli_message *response,
                   bool is_ours)
{
    rli_decision *decision = UNSET;
    rli_civic *merged = NULL;
    if (attempt(tour, rli_lost_decide(tour->context, request, response, &decision))) {
        print_text(tour->out, "decision", rli_decision_text(decision));
        for (size_t i = 0; rli_decision_concern(decision, i); i++)
            print_text(tour->out, "concern", rli_decision_concern(decision, i));
        const rli_validation *validation = rli_decision_validation(decision);
        const rli_validation *sent = rli_lost_validation(response);
        print_validation(tour->out, validation);
        REQUIRE(
            !is_ours || !sent ||
                (!rli_validation_complete(validation) == !rli_validation_complete(sent) &&
                 rli_validation_similar_count(validation) == rli_validation_similar_count(sent)),
            "a client sets aside what we return: %s", rli_decision_concern(decision, 0));
        REQUIRE((rli_decision_outcome(decision) == RLI_OUTCOME_COMPLETE) ==
                    (rli_validation_complete(validation) != NULL),
                "the outcome does not go with the complete location");
        if (validation && rli_lost_civic(request) &&
            STEP(rli_validation_merge(tour->context, validation, rli_lost_civic(request), &merged)))
            print_civic(tour->out, merged);
    }
    rli_civic_free(merged);
    rli_decision_free(decision);
}

static void respond(struct tour *tour, const rli_message *request, const rli_validation *validation,
                    const rli_policy *policy, int64_t now)
{
    rli_message *response = UNSET;
    rli_message *received = NULL;
    if (STEP(rli_answer_respond(tour->context, request, validation, policy, SOURCE, now,
                                &response)) &&
        STEP(rli_lost_add(tour->context, response, tour->fixtures->mapping))) {
        if (rli_message_departure_count(request) == 0)
            received = send_message(tour, response);
        else
            try_sending(tour, response);
    }
    if (received) {
        require_rules(request, validation, received);
        decide(tour, request, received, true);
    }
    rli_message_free(received);
    rli_message_free(response);
}

static void report_failure(struct tour *tour, rli_status failure)
{
    rli_message *errors = UNSET;
    if (STEP(rli_answer_failure(tour->context, failure, SOURCE, &errors)))
        rli_message_free(send_message(tour, errors));
    rli_message_free(errors);
}

void serve_request(struct tour *tour, const rli_message *request, const rli_matcher *matcher,
                   const rli_policy *policy, int64_t now)
{
    rli_validation *validation = UNSET;
    rli_status status =
        rli_answer_validate(tour->context, request, matcher, policy, now, &validation);
    if (attempt(tour, status))
        respond(tour, request, validation, policy, now);
    else
        report_failure(tour, status);
    rli_validation_free(validation);
}

static void insert(struct tour *tour, const rli_message *response, const uint8_t *bytes,
                   size_t size)
{
    const struct fixtures *fixtures = tour->fixtures;
    char *text = UNSET;
    size_t length;
    rli_message *result = NULL;
    if (attempt(tour, rli_answer_insert(tour->context, fixtures->request, fixtures->validation,
                                        NULL, bytes, size, &text, &length))) {
        fwrite(text, 1, length, tour->out);
        rli_status status = rli_message_read(tour->context, text, length, &result);
        if (status == RLI_ERR_LIMIT ? attempt(tour, status) : step(tour, status, text)) {
            REQUIRE(rli_message_departure_count(response) > 0 ||
                        rli_message_departure_count(result) == 0,
                    "inserting added a departure: %s\n%s", rli_message_departure_text(result, 0),
                    text);
            require_rules(fixtures->request, fixtures->validation, result);
        }
    }
    rli_message_free(result);
    rli_free(text);
}

/* A recursive server passes on the mappings and the validation of another. */
static void relay(struct tour *tour, const rli_message *message)
{
    rli_message *response = UNSET;
    bool made = attempt(tour, rli_answer_respond(tour->context, tour->fixtures->request,
                                                 rli_lost_validation(message), NULL, SOURCE,
                                                 FIXTURE_TIME, &response));
    for (size_t i = 0; made && rli_lost_part(message, RLI_ROLE_MAPPING, i); i++)
        made = STEP(
            rli_lost_add(tour->context, response, rli_lost_part(message, RLI_ROLE_MAPPING, i)));
    if (made)
        try_sending(tour, response);
    rli_message_free(response);
}

void visit_lost(struct tour *tour, const rli_message *message, const uint8_t *bytes, size_t size)
{
    const struct fixtures *fixtures = tour->fixtures;
    rli_kind kind = rli_message_kind(message);
    if (kind == RLI_KIND_FIND_SERVICE)
        serve_request(tour, message, rli_index_matcher(fixtures->index), fixtures->policy,
                      FIXTURE_TIME);
    if (kind == RLI_KIND_FIND_SERVICE_RESPONSE || kind == RLI_KIND_ERRORS ||
        kind == RLI_KIND_REDIRECT)
        decide(tour, fixtures->request, message, false);
    if (kind == RLI_KIND_FIND_SERVICE_RESPONSE) {
        insert(tour, message, bytes, size);
        relay(tour, message);
    }
}
