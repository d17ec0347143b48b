/* Shows that the cost of a polygon is linear: the time for each point as their number grows. */
#include <rli/shape.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum {
    MOST_POINTS = 500000,
    ROUNDS = 3
};

/* Makes, writes, reads and encloses a polygon. */
static bool handle(rli_context *context, const double *points, size_t count)
{
    rli_shape *shape = NULL;
    rli_shape *circle = NULL;
    rli_message *message = NULL;
    char *text = NULL;
    size_t size = 0;
    bool failed = rli_shape_new(context, RLI_GEOMETRY_POLYGON, points, count, 2, NULL, 0, &shape) ||
                  rli_shape_write(context, shape, &text, &size) ||
                  rli_message_read(context, text, size, &message) ||
                  rli_shape_enclosing_circle(context, rli_message_shape(message), &circle);
    rli_shape_free(circle);
    rli_message_free(message);
    rli_free(text);
    rli_shape_free(shape);
    return !failed;
}

/* The best of a few rounds, in processor seconds. NaN after a failure. */
static double time_for_each_point(rli_context *context, double *points, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        double angle = 2 * acos(-1) * (double)i / (double)count;
        points[2 * i] = round(1e7 * (45 + sin(angle))) / 1e7;
        points[2 * i + 1] = round(1e7 * (-100 + cos(angle))) / 1e7;
    }
    double best = INFINITY;
    for (int turn = 0; turn < ROUNDS; turn++) {
        clock_t start = clock();
        for (size_t done = 0; done < MOST_POINTS; done += count) {
            if (!handle(context, points, count))
                return NAN;
        }
        best = fmin(best, (double)(clock() - start) / CLOCKS_PER_SEC / MOST_POINTS);
    }
    return best;
}

int main(void)
{
    static double points[2 * MOST_POINTS];
    rli_context *context;
    if (rli_context_new(&context))
        return EXIT_FAILURE;
    double small = time_for_each_point(context, points, MOST_POINTS / 100);
    double large = time_for_each_point(context, points, MOST_POINTS);
    if (isnan(small + large))
        fprintf(stderr, "polygon_bench: %s\n", rli_context_error(context));
    else
        printf("polygon: %.0f ns a point at %d points, %.2f times that at %d\n", small * 1e9,
               MOST_POINTS / 100, large / small, MOST_POINTS);
    rli_context_free(context);
    return isnan(small + large) ? EXIT_FAILURE : EXIT_SUCCESS;
}
