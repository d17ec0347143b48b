/* Large messages from short patterns. */
#ifndef TESTS_FAULTS_INFLATE_H
#define TESTS_FAULTS_INFLATE_H

#include <stddef.h>

/*
 * Expands a pattern, for the caller to free(). "{text}" is repeated @p count times, and
 * "{9:text}" nine times. Within either, '#' is the number of the repeat, '@' that number
 * modulo 100, and '$' the next corner of a regular polygon. '~' is a NUL.
 */
char *inflate(const char *pattern, size_t count, size_t *size);

#define URN "urn:ietf:params:xml:ns:"
#define PREFIXES                                                                                   \
    " xmlns:x='urn:example:x' xmlns:ca='" URN "pidf:geopriv10:civicAddr' xmlns:rli='" URN          \
    "lost-rli1' xmlns:gp='" URN "pidf:geopriv10'"
#define ROOT(name, space, attributes, parts)                                                       \
    "<" name " xmlns='" URN space "'" PREFIXES attributes ">" parts "</" name ">"

#define ADDRESS_WITH(attributes, parts)                                                            \
    ROOT("civicAddress", "pidf:geopriv10:civicAddr", attributes, parts)
#define ADDRESS(parts) ADDRESS_WITH("", parts)
#define HOME "<ca:civicAddress><ca:RD>Mill</ca:RD><ca:HNO>#</ca:HNO></ca:civicAddress>"
#define POLYGON(ring)                                                                              \
    "<Polygon xmlns='http://www.opengis.net/gml' srsName='urn:ogc:def:crs:EPSG::4326'>"            \
    "<exterior><LinearRing>" ring "</LinearRing></exterior></Polygon>"
#define RING POLYGON("<posList>{$ }{1:$}</posList>")

#endif
