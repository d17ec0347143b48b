#include "geo/shape.h"

#include "base/buffer.h"
#include "geo/gml.h"

#include <math.h>

/* Far beyond any place on earth, yet small enough to square. */
#define MAX_LENGTH 1e12

const struct rlip_geometry rlip_geometries[RLI_GEOMETRY_PRISM + 1] = {
    [RLI_GEOMETRY_POINT] = {"Point", "gml:Point", 0, false, 0, {0}},
    [RLI_GEOMETRY_POLYGON] = {"Polygon", "gml:Polygon", 0, true, 0, {0}},
    [RLI_GEOMETRY_CIRCLE] = {"Circle", "gs:Circle", 2, false, 1, {RLI_MEASURE_RADIUS}},
    [RLI_GEOMETRY_ELLIPSE] = {"Ellipse",
                              "gs:Ellipse",
                              2,
                              false,
                              3,
                              {RLI_MEASURE_SEMI_MAJOR_AXIS, RLI_MEASURE_SEMI_MINOR_AXIS,
                               RLI_MEASURE_ORIENTATION}},
    [RLI_GEOMETRY_ARC_BAND] = {"ArcBand",
                               "gs:ArcBand",
                               2,
                               false,
                               4,
                               {RLI_MEASURE_INNER_RADIUS, RLI_MEASURE_OUTER_RADIUS,
                                RLI_MEASURE_START_ANGLE, RLI_MEASURE_OPENING_ANGLE}},
    [RLI_GEOMETRY_SPHERE] = {"Sphere", "gs:Sphere", 3, false, 1, {RLI_MEASURE_RADIUS}},
    [RLI_GEOMETRY_ELLIPSOID] = {"Ellipsoid",
                                "gs:Ellipsoid",
                                3,
                                false,
                                4,
                                {RLI_MEASURE_SEMI_MAJOR_AXIS, RLI_MEASURE_SEMI_MINOR_AXIS,
                                 RLI_MEASURE_VERTICAL_AXIS, RLI_MEASURE_ORIENTATION}},
    [RLI_GEOMETRY_PRISM] = {"Prism", "gs:Prism", 3, true, 1, {RLI_MEASURE_HEIGHT}},
};

const char *rlip_measure_tag(rli_measure measure)
{
    static const char *const tags[RLIP_MEASURE_COUNT] = {
        "gs:radius",       "gs:semiMajorAxis", "gs:semiMinorAxis", "gs:verticalAxis",
        "gs:orientation",  "gs:innerRadius",   "gs:outerRadius",   "gs:startAngle",
        "gs:openingAngle", "gs:height"};
    return tags[measure];
}

const char *rli_measure_name(rli_measure measure)
{
    return (size_t)measure < RLIP_MEASURE_COUNT ? rlip_measure_tag(measure) + strlen("gs:") : NULL;
}

void rlip_shape_init(rli_shape *shape, rli_geometry geometry, size_t count, size_t dimensions)
{
    shape->size = rlip_shape_size(count, dimensions);
    shape->geometry = geometry;
    shape->opaque = false;
    shape->dimensions = dimensions;
    shape->count = count;
    for (size_t i = 0; i < RLIP_MEASURE_COUNT; i++)
        shape->measures[i] = NAN;
}

bool rlip_shape_in_range(const rli_shape *shape)
{
    for (size_t i = 0; i < shape->count; i++) {
        const double *point = rli_shape_point(shape, i);
        if (!(fabs(point[0]) <= 90 && fabs(point[1]) <= 180))
            return false;
        if (shape->dimensions == 3 && !(fabs(point[2]) <= MAX_LENGTH))
            return false;
    }
    return true;
}

bool rlip_shape_is_level(const rli_shape *shape)
{
    for (size_t i = 1; shape->dimensions == 3 && i < shape->count; i++) {
        if (rli_shape_point(shape, i)[2] != shape->coordinates[2])
            return false;
    }
    return true;
}

static const char *measures_flaw(const rli_shape *shape)
{
    const struct rlip_geometry *geometry = &rlip_geometries[shape->geometry];
    const double *measures = shape->measures;
    for (size_t i = 0; i < geometry->measure_count; i++) {
        rli_measure measure = geometry->measures[i];
        if (!(fabs(measures[measure]) <= MAX_LENGTH))
            return "has a measure that is not a number or is too large";
        if (!rlip_is_angle(measure) && measures[measure] < 0)
            return "has a negative length";
    }
    /* A measure that the geometry lacks is NaN, and so passes these. */
    if (measures[RLI_MEASURE_INNER_RADIUS] >= measures[RLI_MEASURE_OUTER_RADIUS])
        return "has an outer radius that is not above its inner radius";
    if (measures[RLI_MEASURE_OPENING_ANGLE] <= 0 || measures[RLI_MEASURE_OPENING_ANGLE] > 360)
        return "has an opening angle that is not above 0 and at most 360 degrees";
    return measures[RLI_MEASURE_HEIGHT] == 0 ? "has no height" : NULL;
}

const char *rlip_shape_settle(rli_shape *shape, bool *reversed)
{
    const struct rlip_geometry *geometry = &rlip_geometries[shape->geometry];
    *reversed = false;
    if (geometry->dimensions && geometry->dimensions != shape->dimensions)
        return shape->dimensions == 2 ? "needs an altitude" : "cannot have an altitude";
    if (geometry->is_ring && shape->count < 3)
        return "has fewer than three points";
    if (!geometry->is_ring && shape->count != 1)
        return "needs exactly one point";
    const char *flaw = measures_flaw(shape);
    if (flaw || shape->opaque)
        return flaw;
    if (!rlip_shape_in_range(shape))
        return "has a coordinate that is not a number or is out of range";
    if (!rlip_shape_is_level(shape))
        return "has points at different altitudes";
    return geometry->is_ring ? rlip_ring_settle(shape, reversed) : NULL;
}

static rli_status check_counts(rli_context *context, rli_geometry geometry, size_t point_count,
                               size_t dimensions, size_t measure_count)
{
    if (geometry < RLI_GEOMETRY_POINT || geometry > RLI_GEOMETRY_PRISM)
        return rlip_fail(context, RLI_ERR_ARGUMENT, "%d is not a geometry", (int)geometry);
    const struct rlip_geometry *info = &rlip_geometries[geometry];
    if (dimensions != 2 && dimensions != 3)
        return rlip_fail(context, RLI_ERR_ARGUMENT, "a point has 2 or 3 dimensions, not %zu",
                         dimensions);
    if (measure_count != info->measure_count)
        return rlip_fail(context, RLI_ERR_ARGUMENT, "the %s has %zu measures instead of %zu",
                         info->name, measure_count, info->measure_count);
    /* One more may be the repeat that closes the ring. */
    if (point_count > context->limits[RLI_LIMIT_POLYGON_POINTS] + 1 ||
        point_count > SIZE_MAX / (4 * sizeof(double)))
        return rlip_past_limit(context, RLI_LIMIT_POLYGON_POINTS, 0);
    return RLI_OK;
}

static rli_status check_shape(rli_context *context, rli_shape *shape)
{
    bool reversed;
    if (rlip_geometries[shape->geometry].is_ring)
        rlip_ring_open(shape);
    if (shape->count > context->limits[RLI_LIMIT_POLYGON_POINTS])
        return rlip_past_limit(context, RLI_LIMIT_POLYGON_POINTS, 0);
    const char *flaw = rlip_shape_settle(shape, &reversed);
    if (flaw)
        return rlip_fail(context, RLI_ERR_ARGUMENT, "the %s %s", rli_shape_name(shape), flaw);
    return RLI_OK;
}

rli_status rli_shape_new(rli_context *context, rli_geometry geometry, const double *coordinates,
                         size_t point_count, size_t dimensions, const double *measures,
                         size_t measure_count, rli_shape **shape)
{
    RLIP_CLEAR(shape);
    if (!context || !coordinates || (!measures && measure_count) || !shape)
        return rlip_null_argument(context);
    rli_status status = check_counts(context, geometry, point_count, dimensions, measure_count);
    if (status)
        return status;
    rli_shape *made = rlip_owned_new(&context->memory, rlip_shape_size(point_count, dimensions));
    if (!made)
        return rlip_no_memory(context);
    rlip_shape_init(made, geometry, point_count, dimensions);
    memcpy(made->coordinates, coordinates, point_count * dimensions * sizeof(double));
    for (size_t i = 0; i < measure_count; i++)
        made->measures[rlip_geometries[geometry].measures[i]] = measures[i];
    status = check_shape(context, made);
    if (status)
        rli_shape_free(made);
    else
        *shape = made;
    return status;
}

rli_status rli_shape_copy(rli_context *context, const rli_shape *shape, rli_shape **copy)
{
    RLIP_CLEAR(copy);
    if (!context || !shape || !copy)
        return rlip_null_argument(context);
    *copy = rlip_owned_new(&context->memory, shape->size);
    if (!*copy)
        return rlip_no_memory(context);
    memcpy(*copy, shape, shape->size);
    return RLI_OK;
}

const rli_shape *rlip_shape_clone(struct rlip_arena *arena, const rli_shape *shape)
{
    rli_shape *copy = rlip_alloc(arena, shape->size);
    return copy ? memcpy(copy, shape, shape->size) : NULL;
}

const rli_shape *rlip_shape_visible(const rli_shape *shape)
{
    return shape && !shape->opaque ? shape : NULL;
}

void rli_shape_free(rli_shape *shape)
{
    rli_free(shape);
}

rli_geometry rli_shape_geometry(const rli_shape *shape)
{
    return shape ? shape->geometry : RLI_GEOMETRY_NONE;
}

const char *rli_shape_name(const rli_shape *shape)
{
    return rlip_geometries[rli_shape_geometry(shape)].name;
}

size_t rli_shape_dimensions(const rli_shape *shape)
{
    return shape ? shape->dimensions : 0;
}

size_t rli_shape_point_count(const rli_shape *shape)
{
    return shape ? shape->count : 0;
}

const double *rli_shape_point(const rli_shape *shape, size_t index)
{
    return shape && index < shape->count ? shape->coordinates + index * shape->dimensions : NULL;
}

double rli_shape_measure(const rli_shape *shape, rli_measure measure)
{
    return shape && (size_t)measure < RLIP_MEASURE_COUNT ? shape->measures[measure] : NAN;
}
