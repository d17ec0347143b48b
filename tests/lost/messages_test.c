/* Each LoST message, read as RFC 5222 defines it and written back. */
#include "lost/samples.h"

#include <string.h>

/* Reads a message that has no departure, and returns what comes of writing and reading it. */
static rli_message *reread(const char *root, const char *attributes, const char *content)
{
    rli_message *message = read_message(document(root, attributes, content));
    ck_assert_msg(!rli_message_departure_count(message), "%s",
                  rli_message_departure_text(message, 0));
    rli_message *again = round_trip(message);
    ck_assert_str_eq(rli_message_name(again), root);
    ck_assert(strcmp(dump(again), dump(message)) == 0);
    return again;
}

#define FIELD(message, field, value) ck_assert_pstr_eq(rli_lost_get(message, field, 0), value)
#define PART(part, field, value) ck_assert_pstr_eq(rli_part_get(part, field, 0), value)

TEST(a_request_has_the_defaults_of_the_schema)
{
    rli_message *request = reread("findService", "", HOME);
    FIELD(request, RLI_LOST_VALIDATE_LOCATION, "false");
    FIELD(request, RLI_LOST_SERVICE_BOUNDARY, "reference");
    FIELD(request, RLI_LOST_RECURSIVE, "false");
    FIELD(request, RLI_LOST_RETURN_ADDITIONAL_LOCATION, NULL);
    FIELD(request, RLI_LOST_DRAFT, "19");
    ck_assert_ptr_null(rli_lost_get(request, RLI_LOST_RECURSIVE, 1));
    FIELD(reread("listServicesByLocation", "", HOME), RLI_LOST_RECURSIVE, "true");
}
END_TEST

TEST(a_request_is_read_in_full)
{
    rli_message *request =
        reread("findService",
               "validateLocation=' 1 ' recursive='0' serviceBoundary='value' "
               "r:returnAdditionalLocation='similar'",
               "<location id='a 1' profile='x-beacon'><x:beacon major='7'/></location>" HOME
               "<service>\n urn:service:sos.fire </service>"
               "<path><via source='a.example'><x:hop/></via><via source='b-1.example'/></path>"
               "<x:call id='9'/><p:asOf>2031-02-03T04:05:06.789-05:00</p:asOf><x:last/>");
    FIELD(request, RLI_LOST_VALIDATE_LOCATION, "true");
    FIELD(request, RLI_LOST_RECURSIVE, "false");
    FIELD(request, RLI_LOST_SERVICE_BOUNDARY, "value");
    FIELD(request, RLI_LOST_RETURN_ADDITIONAL_LOCATION, "similar");
    FIELD(request, RLI_LOST_SERVICE, "urn:service:sos.fire");
    FIELD(request, RLI_LOST_AS_OF, "2031-02-03T04:05:06.789-05:00");
    ck_assert_str_eq(rli_lost_get(request, RLI_LOST_VIA, 1), "b-1.example");
    CONTAINS(rli_lost_get(request, RLI_LOST_EXTENSION, 0), "id=\"9\"");
    CONTAINS(write_message(request), "x:hop");
    const rli_part *beacon = rli_lost_part(request, RLI_ROLE_LOCATION, 0);
    PART(beacon, RLI_LOST_ID, "a 1");
    PART(beacon, RLI_LOST_PROFILE, "x-beacon");
    CONTAINS(rli_part_get(beacon, RLI_LOST_EXTENSION, 0), "major=\"7\"");
    ck_assert_str_eq(describe(rli_lost_civic(request)), "A3=Ashby|RD=Mill|HNO=12");
}
END_TEST

TEST(a_mapping_is_read_in_full)
{
    rli_message *response = reread(
        "findServiceResponse", "",
        "<mapping source='" SOURCE "' sourceId='m1' expires='2027-01-01T01:30:00+01:30'"
        " lastUpdated='2026-01-02T03:04:05Z' message='a &amp; &lt;b>' xml:lang='en'>"
        "<displayName xml:lang='en'>Ashby Fire</displayName>"
        "<displayName xml:lang='de'>Feuerwehr</displayName><service>urn:service:sos</service>"
        "<serviceBoundary profile='civic'>" CIVIC("<c:A3>Ashby</c:A3>") CIVIC(
            "<c:A3>Byash</c:A3>") "</serviceBoundary>"
                                  "<uri>sip:f@ashby.example</uri><uri>sips:f@ashby.example</uri>"
                                  "<serviceNumber>*11#</serviceNumber><x:note/></"
                                  "mapping>" MAPPING_TAG
                                  "<serviceBoundaryReference source='b.example' "
                                  "key='K1'/></mapping>" PATH USED);
    const rli_part *mapping = rli_lost_part(response, RLI_ROLE_MAPPING, 0);
    PART(mapping, RLI_LOST_EXPIRES, "2027-01-01T00:00:00Z");
    PART(mapping, RLI_LOST_TEXT, "a & <b>");
    PART(mapping, RLI_LOST_SERVICE_NUMBER, "*11#");
    ck_assert_str_eq(rli_part_get(mapping, RLI_LOST_URI, 1), "sips:f@ashby.example");
    PART(rli_part_child(mapping, RLI_ROLE_DISPLAY_NAME, 1), RLI_LOST_TEXT, "Feuerwehr");
    PART(rli_part_child(mapping, RLI_ROLE_DISPLAY_NAME, 1), RLI_LOST_LANGUAGE, "de");
    const rli_part *boundary = rli_part_child(mapping, RLI_ROLE_BOUNDARY, 0);
    ck_assert_str_eq(describe(rli_part_civic(boundary, 1)), "A3=Byash");
    mapping = rli_lost_part(response, RLI_ROLE_MAPPING, 1);
    PART(rli_part_child(mapping, RLI_ROLE_BOUNDARY_REFERENCE, 0), RLI_LOST_KEY, "K1");
    FIELD(response, RLI_LOST_LOCATION_USED, "home");
    ck_assert_ptr_null(rli_lost_validation(response));
}
END_TEST

TEST(warnings_keep_their_sources)
{
    rli_message *response = reread(
        "findServiceResponse", "",
        MAPPING "<warnings source='a.example'><serviceSubstitution/><defaultMappingReturned/>"
                "<x:odd/></warnings><warnings source='b.example'><locationValidationUnavailable/>"
                "</warnings>" PATH USED);
    PART(rli_lost_part(response, RLI_ROLE_WARNING, 1), RLI_LOST_NAME, "defaultMappingReturned");
    PART(rli_lost_part(response, RLI_ROLE_WARNING, 2), RLI_LOST_NAME, NULL);
    PART(rli_lost_part(response, RLI_ROLE_WARNING, 2), RLI_LOST_SOURCE, "a.example");
    PART(rli_lost_part(response, RLI_ROLE_WARNING, 3), RLI_LOST_SOURCE, "b.example");
}
END_TEST

static const char *const errors[] = {"badRequest",
                                     "forbidden",
                                     "internalError",
                                     "locationProfileUnrecognized",
                                     "SRSInvalid",
                                     "loop",
                                     "notFound",
                                     "locationInvalid",
                                     "serverError",
                                     "serverTimeout",
                                     "serviceNotImplemented"};

TEST_LOOP(every_error_is_known, COUNT(errors))
{
    rli_message *message = reread("errors", "source='a.example'",
                                  text_of("<%s message='Nej' xml:lang='sv'/>", errors[_i]));
    PART(rli_lost_part(message, RLI_ROLE_ERROR, 0), RLI_LOST_NAME, errors[_i]);
    PART(rli_lost_part(message, RLI_ROLE_ERROR, 0), RLI_LOST_TEXT, "Nej");
}
END_TEST

TEST(the_other_messages_are_read)
{
    FIELD(reread("getServiceBoundary", "key='K1'", ""), RLI_LOST_KEY, "K1");
    FIELD(reread("listServices", "", "<service>urn:service:sos</service>"), RLI_LOST_SERVICE,
          "urn:service:sos");
    FIELD(reread("redirect", "source='a.example' target='b.example'", ""), RLI_LOST_TARGET,
          "b.example");
    FIELD(reread("listServicesResponse", "", "<serviceList/>" PATH), RLI_LOST_SERVICE_LIST, NULL);
    rli_message *message = reread("listServicesByLocationResponse", "",
                                  "<serviceList> urn:a:1\n\turn:a:2 </serviceList>" PATH USED);
    ck_assert_str_eq(rli_lost_get(message, RLI_LOST_SERVICE_LIST, 1), "urn:a:2");
    message = reread("getServiceBoundaryResponse", "",
                     "<serviceBoundary profile='geodetic-2d'><g:Polygon "
                     "srsName='urn:ogc:def:crs:EPSG::4326'><g:exterior><g:LinearRing><g:posList>"
                     "1 1 1 2 2 2 1 1</g:posList></g:LinearRing></g:exterior></g:Polygon>"
                     "</serviceBoundary>" PATH);
    const rli_shape *shape = rli_part_shape(rli_lost_part(message, RLI_ROLE_BOUNDARY, 0), 0);
    ck_assert_uint_eq(rli_shape_point_count(shape), 3);
}
END_TEST

TEST(a_projected_shape_stays_opaque)
{
    rli_message *request = read_message(document(
        "findService", "",
        "<location id='a' profile='geodetic-2d'><g:Point srsName='urn:ogc:def:crs:EPSG::32610'>"
        "<g:pos>45 12</g:pos></g:Point></location>"));
    const rli_part *location =
        rli_lost_part(read_message(write_message(request)), RLI_ROLE_LOCATION, 0);
    ck_assert_ptr_null(rli_part_shape(location, 0));
    CONTAINS(rli_part_get(location, RLI_LOST_EXTENSION, 0), "EPSG::32610");
    CONTAINS(rli_part_get(location, RLI_LOST_EXTENSION, 0), "45 12");
}
END_TEST

static const char *with_confidence(const char *attributes, const char *value)
{
    return text_of("<location id='a' profile='geodetic-2d'>" POINT "<confidence "
                   "xmlns='urn:ietf:params:xml:ns:geopriv:conf' %s>%s</confidence></location>",
                   attributes, value);
}

TEST(a_confidence_beside_a_shape_is_written_back_if_it_is_sound)
{
    static const char *const unsound[][2] = {
        {"", "100"}, {"", "0.0"}, {"", "9x"}, {"pdf='odd'", "95"}, {"by='me'", "95"}};
    CONTAINS(write_message(reread("findService", "", with_confidence("pdf='normal'", " 67.5 "))),
             "67.5");
    CONTAINS(write_message(reread("findService", "", with_confidence("", "unknown"))), "unknown");
    for (size_t i = 0; i < COUNT(unsound); i++) {
        rli_message *request = read_message(
            document("findService", "", with_confidence(unsound[i][0], unsound[i][1])));
        ck_assert(departs(request, RLI_DEPARTURE_UNEXPECTED, "<confidence>"));
        expect_refusal(request, "confidence");
    }
}
END_TEST

TEST(list_names_resolve_through_the_namespaces_in_scope)
{
    rli_message *message = reread("locationValidation", "",
                                  "<valid xmlns:c='urn:example:a&amp;b'>c:RD e:STP c:pole "
                                  "xml:odd</valid><invalid>c:RD</invalid>"
                                  "<l:unchecked xmlns:l='" LOST_URI "' xmlns='" CIVIC_URI
                                  "'>HNO x:gate</l:unchecked>");
    const rli_validation *validation = rli_lost_validation(message);
    ck_assert_str_eq(listed(validation, RLI_VERDICT_VALID),
                     "{urn:example:a&b}RD STP {urn:example:a&b}pole "
                     "{http://www.w3.org/XML/1998/namespace}odd");
    ck_assert_str_eq(listed(validation, RLI_VERDICT_INVALID), "RD");
    ck_assert_str_eq(listed(validation, RLI_VERDICT_UNCHECKED), "HNO {urn:example:x}gate");
}
END_TEST

TEST(list_names_are_written_qualified)
{
    const char *text = write_message(read_message(response_with("", "<valid>country rd</valid>")));
    CONTAINS(text, "<valid>ca:country ca:RD</valid>");
    CONTAINS(text, "xmlns:ca=\"" CIVIC_URI "\"");
}
END_TEST

TEST(returned_locations_are_read)
{
    rli_message *message =
        reread("locationValidation", "r:similarLocationsOmitted='+7'",
               RD_INVALID SIMILAR(HILL_ROAD) "<x:why/>" SIMILAR(
                   WITH_POSTCODE) "<p:revalidateAfter>NO-EXPIRATION</p:revalidateAfter>");
    const rli_validation *validation = rli_lost_validation(message);
    ck_assert_uint_eq(rli_validation_similar_count(validation), 2);
    ck_assert_uint_eq(rli_validation_omitted(validation), 7);
    ck_assert_str_eq(rli_civic_get(rli_validation_similar(validation, 0), "RD"), "Hill");
    FIELD(message, RLI_LOST_REVALIDATE_AFTER, "NO-EXPIRATION");
    CONTAINS(rli_lost_get(message, RLI_LOST_EXTENSION, 0), "x:why");
    message =
        round_trip(read_message(response_with("", ALL_VALID COMPLETE(WITH_POSTCODE) "<x:why/>")));
    ck_assert_str_eq(rli_civic_get(rli_validation_complete(rli_lost_validation(message)), "PC"),
                     "97000");
    CONTAINS(write_message(message), "x:why");
}
END_TEST

TEST(older_drafts_are_read_and_written_as_the_newest)
{
    rli_message *messages[] = {
        read_message(response_with("similarLocationsLimited='3'", RD_INVALID)),
        read_message(response_with("", RD_INVALID
                                   "<r:similarLocationsLimited>3</r:similarLocationsLimited>")),
        read_message(document("findService", "",
                              HOME
                              "<r:returnAdditionalLocation>any</r:returnAdditionalLocation>"))};
    FIELD(messages[0], RLI_LOST_DRAFT_READ, "15");
    FIELD(messages[1], RLI_LOST_DRAFT_READ, "04");
    FIELD(messages[2], RLI_LOST_DRAFT_READ, "04");
    CONTAINS(write_message(messages[0]), "rli:similarLocationsOmitted=\"3\"");
    CONTAINS(write_message(messages[1]), "rli:similarLocationsOmitted=\"3\"");
    CONTAINS(write_message(messages[2]), "rli:returnAdditionalLocation=\"any\"");
}
END_TEST

TEST(older_drafts_are_written_on_request)
{
    const char *similar = "";
    for (int i = 0; i < 11; i++)
        similar = text_of("%s" SIMILAR("<c:HNO>%d</c:HNO>"), similar, i);
    rli_message *response = read_message(
        response_with("r:similarLocationsOmitted='3'", text_of(RD_INVALID "%s", similar)));
    OK(rli_lost_set(context, response, RLI_LOST_DRAFT, "15"));
    CONTAINS(write_message(response), "rli:similarLocationsLimited=\"3\"");
    OK(rli_lost_set(context, response, RLI_LOST_DRAFT, "04"));
    const char *text = write_message(response);
    CONTAINS(text, "<rli:similarLocationsLimited>5</rli:similarLocationsLimited>");
    ck_assert_uint_eq(rli_validation_similar_count(rli_lost_validation(read_message(text))), 9);

    rli_message *request = request_for("complete");
    OK(rli_lost_set(context, request, RLI_LOST_DRAFT, "04"));
    CONTAINS(write_message(request), ">complete</returnAdditionalLocation>");
    LACKS(write_message(request), "returnAdditionalLocation=");
}
END_TEST

TEST(two_validations_are_refused)
{
    rli_message *message = NULL;
    const char *xml =
        response_with("", ALL_VALID "</locationValidation><locationValidation>" RD_INVALID);
    FAILS(rli_message_read(context, xml, strlen(xml), &message), RLI_ERR_CONTENT,
          "two validations");
}
END_TEST

TEST(lists_are_limited)
{
    rli_message *message = NULL;
    const char *xml = response_with("", "<valid>c:A1 c:A2 c:A3 c:A4 c:A5</valid>");
    OK(rli_context_set_limit(context, RLI_LIMIT_ADDRESS_ELEMENTS, 2));
    FAILS(rli_message_read(context, xml, strlen(xml), &message), RLI_ERR_LIMIT, "limit");
}
END_TEST

static const char *repeated(const char *text, int times)
{
    const char *all = "";
    while (times--)
        all = text_of("%s%s", all, text);
    return all;
}

static const char *service_list(int services)
{
    return document("listServicesResponse", "",
                    text_of("<serviceList>%s</serviceList>" PATH, repeated("urn:a:b ", services)));
}

TEST(a_service_list_is_limited)
{
    rli_message *message = NULL;
    OK(rli_context_set_limit(context, RLI_LIMIT_NODES, 50));
    ck_assert_ptr_nonnull(rli_lost_get(read_message(service_list(50)), RLI_LOST_SERVICE_LIST, 49));
    const char *xml = service_list(51);
    FAILS(rli_message_read(context, xml, strlen(xml), &message), RLI_ERR_LIMIT, "limit");
}
END_TEST

TEST(too_many_locations_or_uris_are_not_compared_in_pairs)
{
    expect_refusal(read_message(document("findService", "", repeated(HOME, 257))), "more than 256");
    const char *mapping = text_of(MAPPING_TAG "%s</mapping>" PATH, repeated("<uri>a:b</uri>", 257));
    expect_refusal(read_message(document("findServiceResponse", "", mapping)), "more than 256");
}
END_TEST
