/* Made-up PIDF-LO, HELD and quality documents, and ways to look at them. */
#ifndef TESTS_HELD_DOCUMENTS_H
#define TESTS_HELD_DOCUMENTS_H

#include "geo/shapes.h"

#include <rli/quality.h>

#define URN "urn:ietf:params:xml:ns:"
#define PREFIXES                                                                                   \
    " xmlns:dm='" URN "pidf:data-model' xmlns:gp='" URN "pidf:geopriv10' xmlns:con='" URN          \
    "geopriv:conf'"                                                                                \
    " xmlns:gbp='" URN "pidf:geopriv10:basicPolicy' xmlns:ca='" URN                                \
    "pidf:geopriv10:civicAddr' xmlns:x='urn:example:x'"

#define PRESENCE(parts)                                                                            \
    "<presence xmlns='" URN "pidf'" PREFIXES " entity='pres:a@example.org'>" parts "</presence>"
#define GEOPRIV_WITH(location, rest)                                                               \
    "<gp:geopriv><gp:location-info>" location "</gp:location-info>" rest "</gp:geopriv>"
#define GEOPRIV(location) GEOPRIV_WITH(location, "<gp:usage-rules/>")
#define TUPLE(id, status, rest) "<tuple id='" id "'><status>" status "</status>" rest "</tuple>"
#define DEVICE(id, parts)                                                                          \
    "<dm:device id='" id "'>" parts "<dm:deviceID>urn:example:d</dm:deviceID></dm:device>"
#define PERSON(id, parts) "<dm:person id='" id "'>" parts "</dm:person>"
#define STAMP(time) "<timestamp>2030-01-01T" time "Z</timestamp>"
#define CIVIC(parts) "<ca:civicAddress><ca:country>US</ca:country>" parts "</ca:civicAddress>"
#define CONFIDENCE(pdf, percent) "<con:confidence pdf='" pdf "'>" percent "</con:confidence>"

/* A document with one location, which was found a minute before NOON. */
#define LOCATED(location) PRESENCE(TUPLE("t", GEOPRIV(location), STAMP("11:59:00")))
#define NOON INT64_C(1893499200000)

#define HELD(name, attributes, parts)                                                              \
    "<" name " xmlns='" URN "geopriv:held' " attributes ">" parts "</" name ">"
#define REQUEST(parts) HELD("locationRequest", "", parts)
#define QUALITY_AS(strict, parts)                                                                  \
    "<quality xmlns='" URN "geopriv:lq'" PREFIXES " strict='" strict "'>" parts "</quality>"
#define QUALITY(parts) QUALITY_AS("false", parts)
#define STRICT(parts) QUALITY_AS("true", parts)
#define LIMITS_AT(confidence, horizontal, vertical)                                                \
    "<maxUncertainty confidence='" confidence "'><horizontal>" horizontal                          \
    "</horizontal><vertical>" vertical "</vertical></maxUncertainty>"
#define LIMITS(horizontal, vertical) LIMITS_AT("95", horizontal, vertical)
#define REQUIRED(names) "<requiredCivic>" names "</requiredCivic>"
#define MAX_AGE(text) "<maxAge>" text "</maxAge>"
#define INDICATION(list)                                                                           \
    "<qualityInd xmlns='" URN "geopriv:lq' xmlns:x='urn:example:x'>" list "</qualityInd>"

/* What these return is freed when the test ends. */
rli_message *keep_message(rli_message *message);
rli_geopriv *new_geopriv(rli_holder holder);
rli_quality *new_quality(void);
const rli_indication *new_indication(const char *list);

/* Evaluates at NOON. */
const rli_evaluation *evaluate(const char *quality, const char *location);

const char *list_of(const rli_evaluation *evaluation);

/* A message after writing and strict reading. */
const rli_message *rewritten(const rli_message *message);

void check_unwritable(const rli_message *message, const char *words);

#endif
