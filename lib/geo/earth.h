/* Positions on the WGS 84 ellipsoid. A position is a latitude and a longitude in degrees. */
#ifndef RLIP_GEO_EARTH_H
#define RLIP_GEO_EARTH_H

#include <math.h>

#define RLIP_DEGREE (3.14159265358979323846 / 180)

/* Metres from the centre of the earth, where poles and antimeridian are not special. */
struct rlip_vector {
    double x, y, z;
};

/* a + b * factor */
static inline struct rlip_vector rlip_add(struct rlip_vector a, struct rlip_vector b, double factor)
{
    return (struct rlip_vector){a.x + b.x * factor, a.y + b.y * factor, a.z + b.z * factor};
}

static inline struct rlip_vector rlip_cross(struct rlip_vector a, struct rlip_vector b)
{
    return (struct rlip_vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z,
                                a.x * b.y - a.y * b.x};
}

static inline double rlip_dot(struct rlip_vector a, struct rlip_vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline double rlip_length(struct rlip_vector a)
{
    return sqrt(rlip_dot(a, a));
}

struct rlip_vector rlip_earth_vector(const double position[2]);

/* The position above or below a vector. */
void rlip_earth_position(struct rlip_vector vector, double position[2]);

/* A close upper bound on the distance over the ground between the ends of a straight line. */
double rlip_earth_arc(double chord);

/* Moves a position along a geodesic, backwards for a negative distance. Gives the new bearing. */
double rlip_earth_move(double position[2], double bearing, double distance);

#endif
