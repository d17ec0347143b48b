/* Shapes as GML, and the numbers in them. */
#include "geo/shapes.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

#define TRIANGLE "1.5 1.5 1.5 2 2 1.5 1.5 1.5"
#define POLYGON_OF(points) "<gml:Polygon" IN_2D ">" RING(points) "</gml:Polygon>"
#define POINT_IN(crs, text) "<gml:Point" GML " srsName='" crs "'>" POS(text) "</gml:Point>"

static const char *gml_of(const rli_shape *shape)
{
    char *text;
    OK(rli_shape_write(context, shape, &text, NULL));
    return later(text, rli_free);
}

TEST_LOOP(every_shape_survives_writing_and_strict_reading, 8)
{
    uint64_t seed = 300 + (uint64_t)_i;
    rli_context_set_strict(context, true);
    for (int round = 0; round < 100; round++) {
        const rli_shape *shape = random_shape(&seed, (uint32_t)_i);
        check_same_shape(read_shape(gml_of(shape)), shape);
    }
}
END_TEST

static const struct {
    const char *sent;
    rli_departure code;
    const char *words;
    const char *meant;
} repairs[] = {
    {POINT("1.5, 2.5"), RLI_DEPARTURE_VALUE, "commas", POINT("1.5 2.5")},
    {POLYGON("1.5,1.5 1.5,2 2,1.5 1.5,1.5"), RLI_DEPARTURE_VALUE, "commas", POLYGON(TRIANGLE)},
    {POINT_IN("urn:ogc:def::crs:EPSG::4326", "1 2"), RLI_DEPARTURE_VALUE, "srsName", POINT("1 2")},
    {POINT_IN("", "1 2"), RLI_DEPARTURE_MISSING, "srsName", POINT("1 2")},
    {"<gml:Point id='p'" IN_2D ">" POS("1 2") "</gml:Point>", RLI_DEPARTURE_NAMESPACE, "gml:id",
     POINT("1 2")},
    {"<Point" IN_2D ">" POS("1 2") "</Point>", RLI_DEPARTURE_NAMESPACE, "Point", POINT("1 2")},
    {"<gml:Point" IN_2D "><gml:coordinates>10:30:00S 20:15:00E</gml:coordinates></gml:Point>",
     RLI_DEPARTURE_OBSOLETE, "coordinates", POINT("-10.5 20.25")},
    {POLYGON_OF("<gml:coordinates>1.5,1.5 1.5,2 2,1.5 1.5,1.5</gml:coordinates>"),
     RLI_DEPARTURE_OBSOLETE, "coordinates", POLYGON(TRIANGLE)},
    {POLYGON("1.5 1.5 2 1.5 1.5 2 1.5 1.5"), RLI_DEPARTURE_ORDER, "clockwise", POLYGON(TRIANGLE)},
    {POLYGON("1.5 1.5 1.5 1.5 2 1.5 1.5 2 1.5 1.5 1.5 1.5"), RLI_DEPARTURE_ORDER, "clockwise",
     POLYGON(TRIANGLE)},
    {POLYGON("1.5 1.5 1.5 2 2 1.5"), RLI_DEPARTURE_MISSING, "first point", POLYGON(TRIANGLE)},
    {POLYGON_OF(POS("1.5 1.5") POS_LIST("1.5 2 2 1.5 1.5 1.5")), RLI_DEPARTURE_UNEXPECTED,
     "not alone", POLYGON(TRIANGLE)},
    {"<gml:Polygon" IN_2D ">" RING(POS_LIST(TRIANGLE)) "<gml:interior/></gml:Polygon>",
     RLI_DEPARTURE_UNEXPECTED, "interior", POLYGON(TRIANGLE)},
    {"<Circle" IN_2D ">" POS("1 2") MEASURE("radius", "9002", "1") "</Circle>", RLI_DEPARTURE_VALUE,
     "converted to metres", CIRCLE("1 2", "0.3048")},
    {"<Circle" IN_2D ">" METRES("radius", "3") POS("1 2") "</Circle>", RLI_DEPARTURE_ORDER, "pos",
     CIRCLE("1 2", "3")},
    {CIRCLE("1 2 99", "3"), RLI_DEPARTURE_DROPPED, "altitude", CIRCLE("1 2", "3")},
    {POINT("1 2 99"), RLI_DEPARTURE_CONFLICT, "3 coordinates",
     POINT_IN("urn:ogc:def:crs:EPSG::4979", "1 2 99")},
};

static void check_strict_refuses(const char *xml)
{
    rli_message *message;
    rli_context_set_strict(context, true);
    FAILS(rli_message_read(context, xml, strlen(xml), &message), RLI_ERR_DEPARTURE, NULL);
}

TEST_LOOP(what_peers_send_is_repaired_and_reported, COUNT(repairs))
{
    const rli_message *message = read_message(repairs[_i].sent);
    ck_assert(departs(message, repairs[_i].code, repairs[_i].words));
    check_strict_refuses(repairs[_i].sent);
    check_same_shape(rli_message_shape(message), read_shape(repairs[_i].meant));
}
END_TEST

TEST(radians_and_point_properties_are_no_departure)
{
    rli_context_set_strict(context, true);
    const rli_shape *shape = read_shape("<Ellipse" IN_2D "><gml:pointProperty><gml:Point>" POS(
        "1 2") "</gml:Point></gml:pointProperty>" METRES("semiMajorAxis", "9")
                                            METRES("semiMinorAxis", "4")
                                                MEASURE("orientation", "9101", "1") "</Ellipse>");
    ck_assert_double_eq(rli_shape_point(shape, 0)[1], 2);
    NEAR(rli_shape_measure(shape, RLI_MEASURE_ORIENTATION), 57.29577951, 1e-8);
    ck_assert_double_nan(rli_shape_measure(shape, RLI_MEASURE_RADIUS));
}
END_TEST

TEST_LOOP(an_unsound_shape_is_reported_and_left_out, UNSOUND_COUNT)
{
    const rli_message *message = read_message(unsound_shapes[_i].xml);
    char *text;
    ck_assert_msg(mentions(message, unsound_shapes[_i].words), "%s",
                  rli_message_departure_text(message, 0));
    ck_assert_ptr_null(rli_message_shape(message));
    FAILS(rli_message_write(context, message, &text, NULL), RLI_ERR_UNWRITABLE, "unsound");
    check_strict_refuses(unsound_shapes[_i].xml);
}
END_TEST

TEST_LOOP(foreign_coordinates_are_written_back_but_never_read_as_degrees, 3)
{
    static const char *const cases[][2] = {
        {POINT_IN("urn:ogc:def:crs:EPSG::3857", "12 34"), "EPSG::3857"},
        {POINT_IN("urn:ogc:def:crs:OGC:1.3:CRS84", "12 34"), "CRS84"},
        {POLYGON("100 1 100 2 101 1 100 1"), "100 1 100 2 101 1 100 1"}};
    const rli_message *message = read_message(cases[_i][0]);
    ck_assert(departs(message, RLI_DEPARTURE_VALUE, "not read as a place"));
    ck_assert_ptr_null(rli_message_shape(message));
    CONTAINS(write_message(message), cases[_i][1]);
    ck_assert_ptr_null(rli_message_shape(read_message(write_message(message))));
}
END_TEST

TEST(making_an_unsound_shape_fails_with_the_cause)
{
    const double points[] = {1, 2, 91, 0, NAN, 0};
    const double radius = -1;
    rli_shape *shape;
    FAILS(rli_shape_new(context, RLI_GEOMETRY_CIRCLE, points, 1, 2, &radius, 1, &shape),
          RLI_ERR_ARGUMENT, "negative");
    FAILS(rli_shape_new(context, RLI_GEOMETRY_CIRCLE, points, 1, 2, NULL, 0, &shape),
          RLI_ERR_ARGUMENT, "0 measures instead of 1");
    FAILS(rli_shape_new(context, RLI_GEOMETRY_POINT, points + 2, 1, 2, NULL, 0, &shape),
          RLI_ERR_ARGUMENT, "out of range");
    FAILS(rli_shape_new(context, RLI_GEOMETRY_POINT, points + 4, 1, 2, NULL, 0, &shape),
          RLI_ERR_ARGUMENT, "not a number");
    FAILS(rli_shape_new(context, RLI_GEOMETRY_POLYGON, points, 0, 2, NULL, 0, &shape),
          RLI_ERR_ARGUMENT, "fewer than three");
    FAILS(rli_shape_new(context, RLI_GEOMETRY_NONE, points, 1, 2, NULL, 0, &shape),
          RLI_ERR_ARGUMENT, "not a geometry");
    ck_assert_ptr_null(shape);
}
END_TEST

TEST(a_polygon_may_have_as_many_points_as_the_limit_and_no_more)
{
    size_t count = rli_context_limit(context, RLI_LIMIT_POLYGON_POINTS);
    double *points = later(calloc(count, 2 * sizeof *points), free);
    for (size_t i = 0; i < count; i++) {
        points[2 * i] = round(1e8 * sin(2 * PI * (double)i / (double)count)) / 1e8;
        points[2 * i + 1] = round(1e8 * cos(2 * PI * (double)i / (double)count)) / 1e8;
    }
    rli_shape *shape;
    rli_message *message;
    OK(rli_shape_new(context, RLI_GEOMETRY_POLYGON, points, count, 2, NULL, 0, &shape));
    const char *xml = gml_of(keep_shape(shape));
    check_same_shape(read_shape(xml), shape);

    OK(rli_context_set_limit(context, RLI_LIMIT_POLYGON_POINTS, count - 1));
    FAILS(rli_message_read(context, xml, strlen(xml), &message), RLI_ERR_LIMIT, "499999");
    FAILS(rli_shape_new(context, RLI_GEOMETRY_POLYGON, points, count, 2, NULL, 0, &shape),
          RLI_ERR_LIMIT, "499999");
}
END_TEST

/* The compiler's reading of each literal is the reference. */
#define LITERAL(number)                                                                            \
    {                                                                                              \
#number, number                                                                            \
    }

static const struct {
    const char *text;
    double value;
} numbers[] = {
    LITERAL(0.1),
    LITERAL(.5),
    LITERAL(5.),
    LITERAL(+03.07500),
    LITERAL(1E2),
    LITERAL(12e-3),
    LITERAL(-73.99069756654683),
    LITERAL(0.30000000000000004),
    LITERAL(2.2250738585072011e-308),
    LITERAL(4.9406564584124654e-324),
    LITERAL(123456789012345678901234567890e-25),
    /* Half way between 1 and the next double, which goes to the even one; then a little more. */
    LITERAL(1.00000000000000011102230246251565404236316680908203125),
    LITERAL(1.000000000000000111022302462515654042363166809082031250001),
    {"1e-99999999999999999999", 0},
};

static double read_number(const char *text)
{
    return rli_shape_point(read_shape(text_of(POINT_IN("EPSG:4979", "0 0 %s"), text)), 0)[2];
}

TEST_LOOP(numbers_are_read_exactly, COUNT(numbers))
{
    ck_assert(read_number(numbers[_i].text) == numbers[_i].value);
}
END_TEST

TEST(a_digit_a_thousand_places_down_still_breaks_a_tie)
{
    const char *tie = "1.00000000000000011102230246251565404236316680908203125";
    ck_assert(read_number(text_of("%s%01000d", tie, 0)) == 1);
    ck_assert(read_number(text_of("%s%01000d", tie, 1)) == 1 + DBL_EPSILON);
}
END_TEST

TEST(numbers_are_written_short_and_with_a_full_stop)
{
    CONTAINS(gml_of(read_shape(SPHERE("-00.250 0.30000000000000004 1.5e3", "1e-5"))),
             ">-0.25 0.30000000000000004 1500<");
    CONTAINS(gml_of(read_shape(CIRCLE("1 2", "1e-5"))), ">0.00001<");
}
END_TEST

TEST(numbers_of_any_size_survive_writing)
{
    uint64_t seed = 400;
    for (int exponent = -1074; exponent < 39; exponent++) {
        const double point[] = {0, 0, ldexp(random_between(&seed, 1, 2), exponent)};
        rli_shape *shape;
        OK(rli_shape_new(context, RLI_GEOMETRY_POINT, point, 1, 3, NULL, 0, &shape));
        check_same_shape(read_shape(gml_of(keep_shape(shape))), shape);
    }
}
END_TEST
