/* What peers really send: each departure is reported, refused when strict, and never written. */
#include "lost/samples.h"

#include <string.h>

struct departure {
    const char *root;
    const char *attributes;
    const char *content;
    rli_departure code;
    const char *words;
    const char *written; /* Words in the repaired message, or NULL if writing refuses. */
};

/* clang-format off */
#define REQUEST(attributes, content) "findService", attributes, content
#define RESPONSE(content) "findServiceResponse", "", content
#define IN_MAPPING(content) RESPONSE(MAPPING_TAG content "</mapping>" PATH USED)
#define VALIDATION(attributes, content) "locationValidation", attributes, content
#define SOLID "<s:Sphere xmlns:s='http://www.opengis.net/pidflo/1.0' " \
    "srsName='urn:ogc:def:crs:EPSG::4979'><g:pos>1 2 3</g:pos>" \
    "<s:radius uom='urn:ogc:def:uom:EPSG::9001'>4</s:radius></s:Sphere>"
#define REFERENCE "<serviceBoundaryReference source='a.example' key='k'/>"

static const struct departure departures[] = {
    {REQUEST("returnAdditionalLocation='any'", HOME), RLI_DEPARTURE_NAMESPACE, "no namespace", "rli:returnAdditionalLocation=\"any\""},
    {REQUEST("r:returnAdditionalLocation='all'", HOME), RLI_DEPARTURE_VALUE, "\"all\"", NULL},
    {REQUEST("validateLocation='yes'", HOME), RLI_DEPARTURE_VALUE, "true or false", NULL},
    {REQUEST("", HOME "<asOf>2031-01-01T00:00:00Z</asOf>"), RLI_DEPARTURE_NAMESPACE, "asOf", "PlannedChange1\">2031-01-01T00:00:00Z"},
    {REQUEST("", HOME "<p:asOf>2031-01-01T32:00:00Z</p:asOf>"), RLI_DEPARTURE_VALUE, "T32", NULL},
    {REQUEST("", HOME "<p:asOf>2031-01-01 32:00:00Z</p:asOf>"), RLI_DEPARTURE_VALUE, "01 32", NULL},
    {REQUEST("", HOME "<p:asOf>2031-01-01T00:00:00</p:asOf>"), RLI_DEPARTURE_VALUE, "no time zone", "2031-01-01T00:00:00Z"},
    {REQUEST("", "<service>urn:a:b</service>" HOME), RLI_DEPARTURE_ORDER, "<location>", "</location>\n  <service>"},
    {REQUEST("", HOME "<service>urn:a:b</service><service>urn:a:c</service>"), RLI_DEPARTURE_REPEATED, "service", "urn:a:b"},
    {REQUEST("", HOME "<mapping/>"), RLI_DEPARTURE_UNEXPECTED, "mapping", "Mill"},
    {REQUEST("", HOME "<note xmlns=''/>"), RLI_DEPARTURE_NAMESPACE, "<note>", NULL},
    {REQUEST("", HOME "<path/>"), RLI_DEPARTURE_MISSING, "via", "Mill"},
    {REQUEST("", HOME "<path><hop/><via source='a.example'/></path>"), RLI_DEPARTURE_UNEXPECTED, "hop", "a.example"},
    {REQUEST("", HOME PATH PATH), RLI_DEPARTURE_REPEATED, "path", SOURCE},
    {REQUEST("", ""), RLI_DEPARTURE_MISSING, "no location", NULL},
    {REQUEST("", "<location id='a' profile='x-empty'/>" HOME), RLI_DEPARTURE_MISSING, "neither", "Mill"},
    {REQUEST("", "<location profile='civic'>" CIVIC(MILL_STREET) "</location>"), RLI_DEPARTURE_MISSING, "no id", NULL},
    {REQUEST("", "<location id='a' profile='civic'>" CIVIC(MILL_STREET) POINT "</location>"), RLI_DEPARTURE_CONFLICT, "shape in the civic", NULL},
    {REQUEST("", "<location id='a' profile='civic'><x:a/></location>"), RLI_DEPARTURE_CONFLICT, "no address", NULL},
    {REQUEST("", "<location id='a' profile='geodetic-2d'>" CIVIC(MILL_STREET) "</location>"), RLI_DEPARTURE_CONFLICT, "address in the geodetic", NULL},
    {REQUEST("", "<location id='a' profile='geodetic-2d'>" SOLID "</location>"), RLI_DEPARTURE_CONFLICT, "solid", NULL},
    {REQUEST("", "<location id='centroid' profile='geodetic-3d'>" SOLID "</location>"), RLI_DEPARTURE_MISSING, "geodetic-2d", "id=\"centroid2\" profile=\"geodetic-2d\""},
    {REQUEST("", "<location id='a' profile='x-a'><x:a/></location>"), RLI_DEPARTURE_CONFLICT, "no location in the civic", NULL},
    {REQUEST("", HOME SPOT), RLI_DEPARTURE_CONFLICT, "separate requests", NULL},
    {REQUEST("", HOME "<location id='home' profile='x-a'><x:a/></location>"), RLI_DEPARTURE_CONFLICT, "one id", NULL},
    {REQUEST("", HOME "<location id='b' profile='civic'>" CIVIC(HILL_ROAD) "</location>"), RLI_DEPARTURE_CONFLICT, "one profile", NULL},
    {REQUEST("validateLocation='true' r:returnAdditionalLocation='any'", "<location id='a'>" CIVIC(MILL_STREET) "</location>"), RLI_DEPARTURE_CONFLICT, "no profile", NULL},
    {"listServices", "recursive='true'", "", RLI_DEPARTURE_UNEXPECTED, "recursive", "lost1\"/>"},
    {"redirect", "source='a.example' target='http://b.example:8001'", "", RLI_DEPARTURE_VALUE, "http://b.example:8001", NULL},
    {"errors", "source='localhost'", "<notFound/>", RLI_DEPARTURE_VALUE, "localhost", NULL},
    {"errors", "source='a.example'", "<loop xml:lang='en'>Seen before</loop>", RLI_DEPARTURE_UNEXPECTED, "text", "message=\"Seen before\""},
    {"errors", "source='a.example'", "<locationProfileUnrecognized unsupportedProfiles='x'/>", RLI_DEPARTURE_UNEXPECTED, "unsupportedProfiles", "<locationProfileUnrecognized/>"},
    {"errors", "source='a.example'", "<tooBusy/>", RLI_DEPARTURE_VALUE, "tooBusy", NULL},
    {"errors", "source='a.example'", "", RLI_DEPARTURE_CONFLICT, "no error", NULL},
    {"listServicesResponse", "", "<serviceList>urn:a:b %zz</serviceList>" PATH, RLI_DEPARTURE_VALUE, "%zz", NULL},
    {RESPONSE(MAPPING PATH), RLI_DEPARTURE_MISSING, "locationUsed", "</path>\n</find"},
    {RESPONSE(MAPPING PATH "<locationUsed><x:a/></locationUsed>"), RLI_DEPARTURE_MISSING, "no id", "</path>\n</find"},
    {RESPONSE(MAPPING USED), RLI_DEPARTURE_MISSING, "no path", NULL},
    {RESPONSE(PATH USED), RLI_DEPARTURE_MISSING, "no mapping", NULL},
    {RESPONSE(MAPPING "<warnings><serviceSubstitution/></warnings>" PATH USED), RLI_DEPARTURE_MISSING, "no source", NULL},
    {RESPONSE(MAPPING PATH "<p:asOf>2031-01-01T00:00:00Z</p:asOf>" USED), RLI_DEPARTURE_CONFLICT, "NO-CACHE", "expires=\"NO-CACHE\""},
    {RESPONSE("<mapping source='a.example' sourceId='1' expires='NO-CACHE' lastUpdated='2026-01-02 03:04:05+00:00'/>" PATH USED), RLI_DEPARTURE_VALUE, "space", "2026-01-02T03:04:05Z"},
    {IN_MAPPING("<asOf>2031-01-01T00:00:00Z</asOf>"), RLI_DEPARTURE_UNEXPECTED, "in <mapping>", "</path>\n  <asOf"},
    {IN_MAPPING("<displayName>Fire</displayName>"), RLI_DEPARTURE_MISSING, "lang", NULL},
    {IN_MAPPING("<uri>sip:a@b.example</uri><uri>SIP:c@b.example</uri>"), RLI_DEPARTURE_CONFLICT, "one scheme", NULL},
    {IN_MAPPING("<uri>a@b.example</uri>"), RLI_DEPARTURE_VALUE, "absolute", NULL},
    {IN_MAPPING("<serviceNumber>9-1-1</serviceNumber>"), RLI_DEPARTURE_VALUE, "digits", NULL},
    {IN_MAPPING("<serviceBoundary profile='geodetic-2d'>" POINT "</serviceBoundary>"), RLI_DEPARTURE_CONFLICT, "is a point", NULL},
    {IN_MAPPING("<serviceBoundary>" CIVIC(MILL_STREET) "</serviceBoundary>" REFERENCE), RLI_DEPARTURE_CONFLICT, "both", NULL},
    {IN_MAPPING(REFERENCE REFERENCE), RLI_DEPARTURE_CONFLICT, "several", NULL},
    {VALIDATION("", "<valid>Country a3 stp</valid>"), RLI_DEPARTURE_NAMESPACE, "without a prefix", ">ca:country ca:A3 n2:STP<"},
    {VALIDATION("", "<valid>e:PRM</valid>"), RLI_DEPARTURE_NAMESPACE, "e:PRM", ">ca:PRM<"},
    {VALIDATION("", "<invalid>zz:RD</invalid>"), RLI_DEPARTURE_NAMESPACE, "zz:RD", NULL},
    {VALIDATION("", "<unchecked>gate</unchecked>"), RLI_DEPARTURE_NAMESPACE, "gate", NULL},
    {VALIDATION("", "<valid>c:RD c:A3</valid><invalid>c:RD</invalid>"), RLI_DEPARTURE_REPEATED, "twice", "<valid>ca:A3</valid>\n  <invalid>ca:RD<"},
    {VALIDATION("", "<invalid/><invalid>x:a x:a</invalid>"), RLI_DEPARTURE_REPEATED, "both were read", ">n0:a</invalid>"},
    {VALIDATION("", "<invalid>c:RD</invalid><valid>c:A3</valid>"), RLI_DEPARTURE_ORDER, "<valid>", "</valid>\n  <invalid>"},
    {VALIDATION("", COMPLETE(WITH_POSTCODE) ALL_VALID), RLI_DEPARTURE_ORDER, "<valid>", "97000"},
    {VALIDATION("", ALL_VALID "<r:completeLocation>" LOCATION(WITH_POSTCODE) "</r:completeLocation>"), RLI_DEPARTURE_UNEXPECTED, "unwrapped", "97000"},
    {VALIDATION("", ALL_VALID "<r:completeLocation>" CIVIC(WITH_POSTCODE) "</r:completeLocation>"), RLI_DEPARTURE_MISSING, "no profile", "Location profile=\"civic\""},
    {VALIDATION("", ALL_VALID "<r:completeLocation profile='geodetic-2d'>" POINT "</r:completeLocation>"), RLI_DEPARTURE_VALUE, "geodetic-2d", NULL},
    {VALIDATION("", ALL_VALID "<r:completeLocation profile='civic'><x:a/></r:completeLocation>"), RLI_DEPARTURE_MISSING, "no address", "</valid>\n</"},
    {VALIDATION("", ALL_VALID "<r:complete/>"), RLI_DEPARTURE_UNEXPECTED, "complete", "</valid>\n</"},
    {VALIDATION("", ALL_VALID COMPLETE(WITH_POSTCODE) COMPLETE(HILL_ROAD)), RLI_DEPARTURE_REPEATED, "none is unique", "</valid>\n</"},
    {VALIDATION("", RD_INVALID COMPLETE(HILL_ROAD)), RLI_DEPARTURE_CONFLICT, "beside an invalid", "</unchecked>\n</"},
    {VALIDATION("", ALL_VALID SIMILAR(HILL_ROAD)), RLI_DEPARTURE_CONFLICT, "no element is invalid", "</valid>\n</"},
    {VALIDATION("r:similarLocationsOmitted='2'", ALL_VALID), RLI_DEPARTURE_CONFLICT, "omitted", "civicAddr\">"},
    {VALIDATION("r:similarLocationsOmitted='0'", RD_INVALID), RLI_DEPARTURE_VALUE, "from 1 up", "civicAddr\">"},
    {VALIDATION("similarLocationsOmitted='4'", RD_INVALID), RLI_DEPARTURE_NAMESPACE, "no namespace", "rli:similarLocationsOmitted=\"4\""},
    {VALIDATION("r:similarLocationsOmitted='4' r:similarLocationsLimited='5'", RD_INVALID), RLI_DEPARTURE_REPEATED, "twice", "Omitted=\"4\""},
    {VALIDATION("x:mood='odd'", ALL_VALID), RLI_DEPARTURE_UNEXPECTED, "mood", "civicAddr\">"},
    {VALIDATION("", ALL_VALID "<revalidateAfter>NO-EXPIRATION</revalidateAfter>"), RLI_DEPARTURE_NAMESPACE, "revalidateAfter", "Change1\">NO-EXPIRATION"},
    {VALIDATION("", ALL_VALID "<p:revalidateAfter>NO-CACHE</p:revalidateAfter>"), RLI_DEPARTURE_VALUE, "NO-CACHE", NULL},
};
/* clang-format on */

TEST_LOOP(a_departure_is_reported_and_repaired_or_refused, COUNT(departures))
{
    const struct departure *row = &departures[_i];
    const char *xml = document(row->root, row->attributes, row->content);
    rli_message *message = read_message(xml);
    ck_assert_msg(departs(message, row->code, row->words), "no departure with \"%s\"", row->words);
    if (row->written)
        CONTAINS(write_message(message), row->written);
    else
        expect_refusal(message, "");
    rli_context_set_strict(context, true);
    FAILS(rli_message_read(context, xml, strlen(xml), &message), RLI_ERR_DEPARTURE, "");
}
END_TEST

TEST(a_validation_in_no_namespace_is_read)
{
    rli_message *message = read_message(
        "<locationValidation><valid>A3</valid><invalid>RD</invalid></locationValidation>");
    ck_assert(departs(message, RLI_DEPARTURE_NAMESPACE, "read as LoST"));
    ck_assert_str_eq(listed(rli_lost_validation(round_trip(message)), RLI_VERDICT_INVALID), "RD");
}
END_TEST

TEST(an_unresolved_name_keeps_the_address_invalid)
{
    rli_message *message = read_message(response_with("", ALL_VALID "<invalid>zz:PC</invalid>"));
    ck_assert_str_eq(listed(rli_lost_validation(message), RLI_VERDICT_INVALID), "?zz:PC");
}
END_TEST

TEST(a_malformed_value_is_kept_until_it_is_replaced)
{
    rli_message *message =
        read_message(document("redirect", "source='a.example' target='http://b.example/'", ""));
    ck_assert_str_eq(rli_lost_get(message, RLI_LOST_TARGET, 0), "http://b.example/");
    expect_refusal(message, "target \"http://b.example/\" is not a server's name");
    OK(rli_lost_set(context, message, RLI_LOST_TARGET, "b.example"));
    CONTAINS(write_message(message), "target=\"b.example\"");
}
END_TEST
