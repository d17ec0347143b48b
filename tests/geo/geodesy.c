/* The earth as the surface (x² + y²) / a² + z² / b² = 1, walked in small steps. */
#include "geo/shapes.h"

#define RADIANS (PI / 180)

static const double axes[3] = {6378137, 6378137, 6356752.314245179};

static void normal_at(const double place[2], double normal[3])
{
    normal[0] = cos(place[0] * RADIANS) * cos(place[1] * RADIANS);
    normal[1] = cos(place[0] * RADIANS) * sin(place[1] * RADIANS);
    normal[2] = sin(place[0] * RADIANS);
}

static double length(double x, double y, double z)
{
    return sqrt(x * x + y * y + z * z);
}

static void scale_to_surface(double point[3])
{
    double size = length(point[0] / axes[0], point[1] / axes[1], point[2] / axes[2]);
    for (int i = 0; i < 3; i++)
        point[i] /= size;
}

static void point_at(const double place[2], double point[3])
{
    normal_at(place, point);
    for (int i = 0; i < 3; i++)
        point[i] *= axes[i] * axes[i];
    scale_to_surface(point);
}

/* A geodesic accelerates only along the normal. The state is a point and a unit velocity. */
static void rate_of(const double state[6], double rate[6])
{
    double bending = 0;
    double steepness = 0;
    for (int i = 0; i < 3; i++) {
        rate[i] = state[3 + i];
        rate[3 + i] = state[i] / (axes[i] * axes[i]);
        bending += state[3 + i] * state[3 + i] / (axes[i] * axes[i]);
        steepness += rate[3 + i] * rate[3 + i];
    }
    for (int i = 3; i < 6; i++)
        rate[i] *= -bending / steepness;
}

static void runge_kutta_step(double state[6], double step)
{
    static const double leads[] = {0, 0.5, 0.5, 1};
    static const double weights[] = {1, 2, 2, 1};
    double rate[6] = {0};
    double sum[6] = {0};
    for (int stage = 0; stage < 4; stage++) {
        double trial[6];
        for (int i = 0; i < 6; i++)
            trial[i] = state[i] + leads[stage] * step * rate[i];
        rate_of(trial, rate);
        for (int i = 0; i < 6; i++)
            sum[i] += weights[stage] * rate[i];
    }
    for (int i = 0; i < 6; i++)
        state[i] += step * sum[i] / 6;
}

void travel(const double from[2], double bearing, double metres, double to[2])
{
    double state[6];
    double north[3];
    double east[3];
    point_at(from, state);
    normal_at((const double[]){from[0] + 90, from[1]}, north);
    normal_at((const double[]){0, from[1] + 90}, east);
    for (int i = 0; i < 3; i++)
        state[3 + i] = north[i] * cos(bearing * RADIANS) + east[i] * sin(bearing * RADIANS);
    for (int step = 0; step < 8; step++)
        runge_kutta_step(state, metres / 8);
    to[0] = atan2(state[2] / (axes[2] * axes[2]), hypot(state[0], state[1]) / (axes[0] * axes[0])) /
            RADIANS;
    to[1] = atan2(state[1], state[0]) / RADIANS;
}

/* The length of the straight line between them, laid on the ground piece by piece. */
double ground_distance(const double from[2], const double to[2])
{
    const int pieces = 128;
    double start[3];
    double end[3];
    double last[3];
    double total = 0;
    point_at(from, start);
    point_at(from, last);
    point_at(to, end);
    for (int piece = 1; piece <= pieces; piece++) {
        double next[3];
        for (int i = 0; i < 3; i++)
            next[i] = start[i] + (end[i] - start[i]) * piece / pieces;
        scale_to_surface(next);
        total += length(next[0] - last[0], next[1] - last[1], next[2] - last[2]);
        for (int i = 0; i < 3; i++)
            last[i] = next[i];
    }
    return total;
}
