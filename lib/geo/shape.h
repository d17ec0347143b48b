/* The inside of a shape, and the arithmetic that evaluation shares. */
#ifndef RLIP_GEO_SHAPE_H
#define RLIP_GEO_SHAPE_H

#include "base/context.h"

#include <rli/shape.h>

enum {
    RLIP_MEASURE_COUNT = RLI_MEASURE_HEIGHT + 1,
    RLIP_MAX_MEASURES = 4
};

struct rlip_geometry {
    const char *name;
    const char *tag;   /* With the prefix that it is written with. */
    size_t dimensions; /* 0 where both 2 and 3 are allowed. */
    bool is_ring;
    size_t measure_count;
    rli_measure measures[RLIP_MAX_MEASURES];
};

/* By rli_geometry; the first is empty. */
extern const struct rlip_geometry rlip_geometries[RLI_GEOMETRY_PRISM + 1];

/* One block without pointers. An opaque shape has the name of its reference system at the end. */
struct rli_shape {
    size_t size;
    rli_geometry geometry;
    bool opaque;
    size_t dimensions;
    size_t count;
    double measures[RLIP_MEASURE_COUNT]; /* NaN for those that the geometry lacks. */
    double coordinates[];
};

static inline size_t rlip_shape_size(size_t count, size_t dimensions)
{
    return sizeof(rli_shape) + count * dimensions * sizeof(double);
}

/* Sets up a block of rlip_shape_size() bytes, all but its coordinates and measures. */
void rlip_shape_init(rli_shape *shape, rli_geometry geometry, size_t count, size_t dimensions);

/* The measure's element with the prefix that it is written with. */
const char *rlip_measure_tag(rli_measure measure);

static inline bool rlip_is_angle(rli_measure measure)
{
    return measure == RLI_MEASURE_ORIENTATION || measure == RLI_MEASURE_START_ANGLE ||
           measure == RLI_MEASURE_OPENING_ANGLE;
}

static inline bool rlip_is_confidence(double percent)
{
    return percent > 0 && percent < 100;
}

/* Checks the confidence and distribution that a caller gave. */
rli_status rlip_check_confidence(rli_context *context, double percent, rli_pdf pdf);

bool rlip_shape_in_range(const rli_shape *shape);

/* Whether all points have one altitude, or none. */
bool rlip_shape_is_level(const rli_shape *shape);

/*
 * Says why a shape is unsound, in words to follow its name, or gives NULL. It turns
 * a clockwise ring around, and then sets @p reversed.
 */
const char *rlip_shape_settle(rli_shape *shape, bool *reversed);

/* Takes the repeated first point off the end of a ring. False if it is not there. */
bool rlip_ring_open(rli_shape *shape);

/* The part of rlip_shape_settle() that concerns the outline of a ring. */
const char *rlip_ring_settle(rli_shape *shape, bool *reversed);

void rlip_ring_centroid(const rli_shape *shape, double position[2]);

/* The uncertainty in metres about the centroid. NaN where the shape has none of that kind. */
double rlip_shape_horizontal(const rli_shape *shape);
double rlip_shape_vertical(const rli_shape *shape);

/* What multiplies each length of a shape to take it from one confidence to another. */
double rlip_shape_factor(const rli_shape *shape, rli_pdf pdf, double from, double to);

#endif
