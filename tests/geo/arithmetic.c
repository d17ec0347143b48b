/* Centroids, enclosing circles and rescaling. */
#include "geo/shapes.h"

static const rli_shape *circle_about(const rli_shape *shape)
{
    rli_shape *circle;
    OK(rli_shape_enclosing_circle(context, shape, &circle));
    ck_assert_int_eq(rli_shape_geometry(circle), RLI_GEOMETRY_CIRCLE);
    return keep_shape(circle);
}

static double radius_of(const rli_shape *shape)
{
    return rli_shape_measure(circle_about(shape), RLI_MEASURE_RADIUS);
}

static const double *centroid_of(const rli_shape *shape)
{
    rli_shape *point;
    OK(rli_shape_centroid(context, shape, &point));
    return rli_shape_point(keep_shape(point), 0);
}

static const rli_shape *rescaled(const rli_shape *shape, rli_pdf pdf, double from, double to)
{
    rli_shape *scaled;
    OK(rli_shape_rescale(context, shape, pdf, from, to, &scaled));
    return keep_shape(scaled);
}

TEST(an_ellipsoid_scales_from_19_to_95_percent)
{
    const rli_shape *shape =
        rescaled(read_shape(ELLIPSOID("7.7156", "3.31", "28.7")), RLI_PDF_NORMAL, 19, 95);
    NEAR(rli_shape_measure(shape, RLI_MEASURE_SEMI_MAJOR_AXIS), 23.098, 0.0005);
    NEAR(rli_shape_measure(shape, RLI_MEASURE_SEMI_MINOR_AXIS), 9.909, 0.0005);
    NEAR(rli_shape_measure(shape, RLI_MEASURE_VERTICAL_AXIS), 85.919, 0.0005);
    ck_assert_double_eq(rli_shape_measure(shape, RLI_MEASURE_ORIENTATION), 10);
    NEAR(radius_of(shape), 23.098, 0.0005);
}
END_TEST

TEST_LOOP(a_circle_scales_from_67_to_95_percent_whatever_its_distribution, 3)
{
    NEAR(radius_of(rescaled(read_shape(CIRCLE("1 2", "850.24")), (rli_pdf)_i, 67, 95)), 1423.034,
         0.0005);
}
END_TEST

TEST(lowering_a_rectangular_distribution_shrinks_area_or_volume_in_proportion)
{
    const rli_shape *circle = read_shape(CIRCLE("1 2", "100"));
    NEAR(radius_of(rescaled(circle, RLI_PDF_RECTANGULAR, 80, 20)), 50, 1e-9);
    NEAR(radius_of(rescaled(read_shape(SPHERE("1 2 3", "100")), RLI_PDF_RECTANGULAR, 80, 10)), 50,
         1e-9);
}
END_TEST

/* The confidence of k standard deviations on each of two axes is erf(k / √2)². */
TEST_LOOP(scaling_follows_the_normal_distribution_into_both_tails, 5)
{
    static const double deviations[] = {0.001, 0.3, 2, 4, 6};
    double from = 100 * pow(erf(1 / sqrt(2)), 2);
    double to = 100 * pow(erf(deviations[_i] / sqrt(2)), 2);
    NEAR(radius_of(rescaled(read_shape(CIRCLE("1 2", "1")), RLI_PDF_UNKNOWN, from, to)),
         deviations[_i], 1e-7);
}
END_TEST

TEST(the_polygon_of_rfc_7459_has_its_centroid_and_radius)
{
    static const double corners[] = {-33.856625, 151.215906, -33.856299, 151.215343,
                                     -33.856326, 151.214731, -33.857533, 151.214495,
                                     -33.857720, 151.214613, -33.857369, 151.215375};
    rli_shape *shape;
    OK(rli_shape_new(context, RLI_GEOMETRY_POLYGON, corners, 6, 2, NULL, 0, &shape));
    NEAR(centroid_of(keep_shape(shape))[0], -33.856926, 5e-7);
    NEAR(centroid_of(shape)[1], 151.215102, 5e-7);
    NEAR(radius_of(shape), 99.042, 0.0005);
}
END_TEST

TEST_LOOP(an_arc_band_has_its_centroid_and_radius, 3)
{
    static const struct {
        const char *xml;
        double bearing, offset, radius;
    } bands[] = {{ARC_BAND("3594", "4148", "120"), 80, 3206.755, 3766.638},
                 {ARC_BAND("0", "1000", "300"), 170, 127.324, 1112.089},
                 {ARC_BAND("10", "1000", "360"), 0, 0, 1000}};
    const rli_shape *shape = read_shape(bands[_i].xml);
    double expected[2];
    travel(rli_shape_point(shape, 0), bands[_i].bearing, bands[_i].offset, expected);
    NEAR(ground_distance(centroid_of(shape), expected), 0, 0.0005);
    NEAR(radius_of(shape), bands[_i].radius, 0.0005);
}
END_TEST

TEST(a_polygon_may_surround_a_pole_or_span_the_antimeridian)
{
    const rli_shape *cap = read_shape(POLYGON("-89.9 0 -89.9 -120 -89.9 120 -89.9 0"));
    NEAR(centroid_of(cap)[0], -90, 1e-9);
    /* A tenth of a degree of the meridian, whose radius at a pole is 6,399,593.6 m. */
    NEAR(radius_of(cap), 6399593.6 * PI / 1800, 0.01);
    const rli_shape *box = read_shape(POLYGON("-1 179.99 -1 -179.99 1 -179.99 1 179.99 -1 179.99"));
    NEAR(centroid_of(box)[0], 0, 1e-9);
    NEAR(fabs(centroid_of(box)[1]), 180, 1e-9);
}
END_TEST

TEST(a_prism_has_its_centroid_half_way_up_and_scales_about_it)
{
    const rli_shape *prism = read_shape(PRISM("1 1 10 1 1.001 10 1.001 1 10 1 1 10", "8"));
    ck_assert_double_eq(centroid_of(prism)[2], 14);
    const rli_shape *half = rescaled(prism, RLI_PDF_RECTANGULAR, 80, 10);
    NEAR(rli_shape_point(half, 2)[2], 12, 1e-9);
    NEAR(rli_shape_measure(half, RLI_MEASURE_HEIGHT), 4, 1e-9);
}
END_TEST

/* A point on the outline, for @p along from 0 to 1. Corners are at multiples of 1/48. */
static void outline_point(const rli_shape *shape, double along, double point[2])
{
    const double *centre = rli_shape_point(shape, 0);
    double radius = rli_shape_measure(shape, RLI_MEASURE_RADIUS);
    double ahead = rli_shape_measure(shape, RLI_MEASURE_SEMI_MAJOR_AXIS) * cos(2 * PI * along);
    double aside = rli_shape_measure(shape, RLI_MEASURE_SEMI_MINOR_AXIS) * sin(2 * PI * along);
    if (!isnan(radius)) {
        travel(centre, 360 * along, radius, point);
    } else if (!isnan(ahead)) {
        travel(centre,
               rli_shape_measure(shape, RLI_MEASURE_ORIENTATION) + atan2(aside, ahead) * 180 / PI,
               hypot(ahead, aside), point);
    } else if (rli_shape_geometry(shape) == RLI_GEOMETRY_ARC_BAND) {
        double share = fmin(fmod(along, 0.5) * 3, 1);
        travel(centre,
               rli_shape_measure(shape, RLI_MEASURE_START_ANGLE) +
                   share * rli_shape_measure(shape, RLI_MEASURE_OPENING_ANGLE),
               rli_shape_measure(shape,
                                 along < 0.5 ? RLI_MEASURE_INNER_RADIUS : RLI_MEASURE_OUTER_RADIUS),
               point);
    } else {
        size_t index = (size_t)(along * (double)rli_shape_point_count(shape));
        point[0] = rli_shape_point(shape, index)[0];
        point[1] = rli_shape_point(shape, index)[1];
    }
}

TEST_LOOP(each_enclosing_circle_contains_its_shape_and_touches_it, 7)
{
    uint64_t seed = 100 + (uint64_t)_i;
    for (int round = 0; round < 300; round++) {
        const rli_shape *shape = random_shape(&seed, 1 + (uint32_t)_i);
        const double *centre = rli_shape_point(circle_about(shape), 0);
        double radius = radius_of(shape);
        double farthest = 0;
        for (int i = 0; i < 48; i++) {
            double point[2];
            outline_point(shape, i / 48.0, point);
            farthest = fmax(farthest, ground_distance(centre, point));
        }
        ck_assert_double_le(farthest, radius + 1e-5);
        ck_assert_double_ge(farthest, radius * 0.9999);
    }
}
END_TEST

TEST_LOOP(scaling_keeps_the_centroid_and_multiplies_the_radius, 7)
{
    uint64_t seed = 200 + (uint64_t)_i;
    for (int round = 0; round < 100; round++) {
        const rli_shape *shape = random_shape(&seed, 1 + (uint32_t)_i);
        double to = rli_shape_dimensions(shape) == 3 ? 10 : 20;
        const rli_shape *half = rescaled(shape, RLI_PDF_RECTANGULAR, 80, to);
        double radius = radius_of(shape);
        NEAR(radius_of(half), radius / 2, radius / 1000);
        NEAR(ground_distance(centroid_of(shape), centroid_of(half)), 0, radius / 1000);
    }
}
END_TEST

TEST(a_point_has_no_uncertainty_to_enclose_or_scale)
{
    const rli_shape *point = read_shape(POINT("1 2"));
    rli_shape *result;
    ck_assert_double_eq(centroid_of(point)[1], 2);
    FAILS(rli_shape_enclosing_circle(context, point, &result), RLI_ERR_ARGUMENT, "not known");
    FAILS(rli_shape_rescale(context, point, RLI_PDF_NORMAL, 50, 95, &result), RLI_ERR_ARGUMENT,
          "not known");
}
END_TEST

TEST_LOOP(scaling_needs_a_confidence_between_0_and_100, 4)
{
    const double wrong[] = {0, 100, -5, NAN};
    const rli_shape *circle = read_shape(CIRCLE("1 2", "3"));
    rli_shape *result;
    FAILS(rli_shape_rescale(context, circle, RLI_PDF_NORMAL, wrong[_i], 95, &result),
          RLI_ERR_ARGUMENT, "between 0 and 100");
    FAILS(rli_shape_rescale(context, circle, RLI_PDF_NORMAL, 95, wrong[_i], &result),
          RLI_ERR_ARGUMENT, "between 0 and 100");
}
END_TEST
