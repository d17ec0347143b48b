/*
 * A LIS is asked for a postal code that its own record lacks. It takes the complete
 * location from a LoST server, evaluates again and answers. The places are made up.
 */
#include <rli/lost.h>
#include <rli/quality.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define CIVIC "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"
#define STREET "<country>US</country><A1>OR</A1><A3>Ashby</A3><RD>Elm</RD><HNO>12</HNO>"

static const char held_request[] =
    "<locationRequest xmlns='urn:ietf:params:xml:ns:geopriv:held'>"
    " <quality xmlns='urn:ietf:params:xml:ns:geopriv:lq' strict='true'>"
    "  <requiredCivic xmlns:ca='" CIVIC "'>ca:RD ca:HNO ca:PC</requiredCivic>"
    " </quality>"
    "</locationRequest>";

static const char stored_location[] =
    "<presence xmlns='urn:ietf:params:xml:ns:pidf' entity='pres:port7@lis.example'>"
    " <tuple id='port7'><status><geopriv xmlns='urn:ietf:params:xml:ns:pidf:geopriv10'>"
    "  <location-info><civicAddress xmlns='" CIVIC "'>" STREET "</civicAddress></location-info>"
    "  <usage-rules/>"
    " </geopriv></status></tuple>"
    "</presence>";

static const char lost_response[] =
    "<findServiceResponse xmlns='urn:ietf:params:xml:ns:lost1' xmlns:ca='" CIVIC "'>"
    " <mapping source='lvf.example' sourceId='1' lastUpdated='2026-01-01T00:00:00Z'"
    "   expires='NO-CACHE'><service>urn:service:sos</service></mapping>"
    " <locationValidation>"
    "  <valid>ca:country ca:A1 ca:A3 ca:RD ca:HNO</valid>"
    "  <completeLocation xmlns='urn:ietf:params:xml:ns:lost-rli1' profile='civic'>"
    "   <civicAddress xmlns='" CIVIC "'>" STREET "<PC>97000</PC></civicAddress>"
    "  </completeLocation>"
    " </locationValidation>"
    " <path><via source='lvf.example'/></path>"
    "</findServiceResponse>";

static rli_context *context;

static void check(rli_status status)
{
    if (status != RLI_OK) {
        fprintf(stderr, "fill_gap: %s\n", context ? rli_context_error(context) : "out of memory");
        exit(2);
    }
}

static rli_message *read_text(const char *xml)
{
    rli_message *message;
    check(rli_message_read(context, xml, strlen(xml), &message));
    return message;
}

/* Says how the location measures up, and whether it lacks a required civic element. */
static bool has_gap(const rli_message *request, const rli_message *location, int64_t received)
{
    rli_evaluation *evaluation;
    check(rli_quality_evaluate(context, rli_message_quality(request), location, received,
                               &evaluation));
    size_t missing = rli_evaluation_missing_count(evaluation);
    fprintf(stderr, "met: %s\n", rli_indication_list(rli_evaluation_indication(evaluation)));
    for (size_t i = 0; i < missing; i++)
        fprintf(stderr, "missing: %s\n", rli_evaluation_missing(evaluation, i));
    rli_evaluation_free(evaluation);
    return missing > 0;
}

static rli_decision *ask_lost_server(const rli_civic *civic)
{
    rli_message *request;
    rli_decision *decision;
    check(rli_lost_request_new(context, civic, NULL, &request));
    /* A real LIS posts the text from rli_message_write() here, and reads the reply. */
    rli_message *response = read_text(lost_response);
    check(rli_lost_decide(context, request, response, &decision));
    rli_message_free(response);
    rli_message_free(request);
    return decision;
}

static void complete_address(rli_message *location)
{
    rli_geopriv *geopriv;
    check(rli_geopriv_copy(context, rli_presence_geopriv(location, 0), &geopriv));
    rli_decision *decision = ask_lost_server(rli_geopriv_civic(geopriv, 0));
    /* Only a complete location is the same place. A similar one is a guess for a person. */
    if (rli_decision_outcome(decision) == RLI_OUTCOME_COMPLETE) {
        const rli_civic *complete = rli_validation_complete(rli_decision_validation(decision));
        check(rli_geopriv_set_civic(context, geopriv, 0, complete));
        check(rli_presence_set_geopriv(context, location, 0, geopriv));
    }
    rli_decision_free(decision);
    rli_geopriv_free(geopriv);
}

int main(void)
{
    check(rli_context_new(&context));
    int64_t received = (int64_t)time(NULL) * 1000;
    rli_message *request = read_text(held_request);
    rli_message *location = read_text(stored_location);

    bool gap = has_gap(request, location, received);
    if (gap) {
        complete_address(location);
        gap = has_gap(request, location, received);
    }

    /* With a gap left, this would be the lowQuality error. */
    rli_message *answer;
    char *text;
    check(rli_held_answer(context, request, location, received, &answer));
    check(rli_message_write(context, answer, &text, NULL));
    fputs(text, stdout);

    rli_free(text);
    rli_message_free(answer);
    rli_message_free(location);
    rli_message_free(request);
    rli_context_free(context);
    return gap ? 1 : 0;
}
