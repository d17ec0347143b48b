/* Pieces of LoST messages about a made-up town, and helpers that the LoST suites share. */
#ifndef TESTS_LOST_SAMPLES_H
#define TESTS_LOST_SAMPLES_H

#include "support/support.h"

#include <rli/answer.h>

#define LOST_URI "urn:ietf:params:xml:ns:lost1"
#define CIVIC_URI "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"
#define NAMESPACES                                                                                 \
    " xmlns='" LOST_URI "' xmlns:c='" CIVIC_URI "' xmlns:e='" CIVIC_URI ":ext'"                    \
    " xmlns:r='urn:ietf:params:xml:ns:lost-rli1' xmlns:g='http://www.opengis.net/gml'"             \
    " xmlns:p='urn:ietf:params:xml:ns:lostPlannedChange1' xmlns:x='urn:example:x'"

#define SOURCE "lost.ashby.example"
#define MILL_STREET "<c:A3>Ashby</c:A3><c:RD>Mill</c:RD><c:HNO>12</c:HNO>"
#define CIVIC(elements) "<c:civicAddress>" elements "</c:civicAddress>"
#define LOCATION(elements) "<location id='home' profile='civic'>" CIVIC(elements) "</location>"
#define HOME LOCATION(MILL_STREET)
#define POINT "<g:Point srsName='urn:ogc:def:crs:EPSG::4326'><g:pos>44.5 -123.25</g:pos></g:Point>"
#define SPOT "<location id='spot' profile='geodetic-2d'>" POINT "</location>"
#define MAPPING_TAG                                                                                \
    "<mapping source='" SOURCE "' sourceId='m1' expires='NO-EXPIRATION'"                           \
    " lastUpdated='2026-01-02T03:04:05Z'>"
#define MAPPING MAPPING_TAG "<uri>sip:sos@ashby.example</uri></mapping>"
#define PATH "<path><via source='" SOURCE "'/></path>"
#define USED "<locationUsed id='home'/>"
#define ALL_VALID "<valid>c:A3 c:RD c:HNO</valid>"
#define RD_INVALID "<valid>c:A3</valid><invalid>c:RD</invalid><unchecked>c:HNO</unchecked>"
#define COMPLETE(elements)                                                                         \
    "<r:completeLocation profile='civic'>" CIVIC(elements) "</r:completeLocation>"
#define SIMILAR(elements)                                                                          \
    "<r:similarLocation profile='civic'>" CIVIC(elements) "</r:similarLocation>"
#define WITH_POSTCODE MILL_STREET "<c:PC>97000</c:PC>"
#define HILL_ROAD "<c:A3>Ashby</c:A3><c:RD>Hill</c:RD><c:HNO>12</c:HNO>"

/* 2026-06-01T00:00:00Z */
#define NOW INT64_C(1780272000000)

/* Like those of support.h, the results of these are freed when the test ends. */

/* A document with all the prefixes above declared. */
const char *document(const char *root, const char *attributes, const char *content);

/* A findService for HOME that asks to validate. @p wish may be NULL. */
rli_message *request_for(const char *wish);

/* A findServiceResponse with @p content in its locationValidation. */
const char *response_with(const char *attributes, const char *content);

rli_message *keep_message(rli_message *message);
rli_message *new_message(rli_kind kind);
rli_part *new_part(rli_role role);

/* A mapping that can be written, without a service. */
rli_part *sample_mapping(void);

/* Writes a message and reads it again, which must meet no departure. */
rli_message *round_trip(const rli_message *message);

/* Writing fails, with @p words in the error. */
void expect_refusal(const rli_message *message, const char *words);

/* Every field and part of a message, as the getters give them, on one line. */
const char *dump(const rli_message *message);

#endif
