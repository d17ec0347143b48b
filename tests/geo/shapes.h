/* What the tests of shapes, and of the messages that carry them, share. */
#ifndef TESTS_GEO_SHAPES_H
#define TESTS_GEO_SHAPES_H

#include "support/support.h"

#include <math.h>
#include <rli/shape.h>

#define PI 3.14159265358979323846

#define GML " xmlns='http://www.opengis.net/pidflo/1.0' xmlns:gml='http://www.opengis.net/gml'"
#define IN_2D GML " srsName='urn:ogc:def:crs:EPSG::4326'"
#define IN_3D GML " srsName='urn:ogc:def:crs:EPSG::4979'"
#define POS(text) "<gml:pos>" text "</gml:pos>"
#define MEASURE(name, code, text)                                                                  \
    "<" name " uom='urn:ogc:def:uom:EPSG::" code "'>" text "</" name ">"
#define METRES(name, text) MEASURE(name, "9001", text)
#define DEGREES(name, text) MEASURE(name, "9102", text)
#define RING(points) "<gml:exterior><gml:LinearRing>" points "</gml:LinearRing></gml:exterior>"
#define POS_LIST(text) "<gml:posList>" text "</gml:posList>"
#define POLYGON(text) "<gml:Polygon" IN_2D ">" RING(POS_LIST(text)) "</gml:Polygon>"
#define POINT(text) "<gml:Point" IN_2D ">" POS(text) "</gml:Point>"
#define CIRCLE(centre, radius) "<Circle" IN_2D ">" POS(centre) METRES("radius", radius) "</Circle>"
#define SPHERE(centre, radius) "<Sphere" IN_3D ">" POS(centre) METRES("radius", radius) "</Sphere>"
#define ELLIPSOID(major, minor, vertical)                                                          \
    "<Ellipsoid" IN_3D ">" POS("12.5 -40.25 30") METRES("semiMajorAxis", major)                    \
        METRES("semiMinorAxis", minor) METRES("verticalAxis", vertical)                            \
            DEGREES("orientation", "10") "</Ellipsoid>"
#define ARC_BAND(inner, outer, opening)                                                            \
    "<ArcBand" IN_2D ">" POS("12.5 -40.25") METRES("innerRadius", inner)                           \
        METRES("outerRadius", outer) DEGREES("startAngle", "20")                                   \
            DEGREES("openingAngle", opening) "</ArcBand>"
#define PRISM(text, height)                                                                        \
    "<Prism" IN_3D "><base><gml:Polygon>" RING(POS_LIST(text)) "</gml:Polygon></base>" METRES(     \
        "height", height) "</Prism>"

#define NEAR(value, expected, tolerance) ck_assert_double_eq_tol(value, expected, tolerance)

struct unsound {
    const char *xml;
    const char *words; /* In the departure that reading records. */
};

enum {
    UNSOUND_COUNT = 26
};

extern const struct unsound unsound_shapes[UNSOUND_COUNT];

/* What these return is freed when the test ends. */
rli_shape *keep_shape(rli_shape *shape);
const rli_shape *read_shape(const char *xml);

/* Any but a point for an index that is not a multiple of 8; some at the poles or the antimeridian.
 */
const rli_shape *random_shape(uint64_t *seed, uint32_t index);

double random_between(uint64_t *seed, double low, double high);

/* Whether any departure has @p words in its sentence. */
bool mentions(const rli_message *message, const char *words);

void check_same_shape(const rli_shape *shape, const rli_shape *other);

/* Geodesy by numerical integration, which shares no formula with the library. */
void travel(const double from[2], double bearing, double metres, double to[2]);
double ground_distance(const double from[2], const double to[2]);

#endif
