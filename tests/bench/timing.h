/* A clock, percentiles and a line of results. The including file defines _POSIX_C_SOURCE. */
#ifndef TESTS_BENCH_TIMING_H
#define TESTS_BENCH_TIMING_H

#include <rli/context.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* In seconds. */
static inline double timing_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static inline int timing_compare(const void *sample, const void *other)
{
    double a = *(const double *)sample;
    double b = *(const double *)other;
    return (a > b) - (a < b);
}

/* Sorts the samples. */
static inline double timing_percentile(double *samples, size_t count, size_t percent)
{
    qsort(samples, count, sizeof *samples, timing_compare);
    return samples[(count - 1) * percent / 100];
}

/* Prints a figure beside its target, which is the least or the most that it may be. */
static inline void timing_report(const char *what, double figure, bool at_least, double target)
{
    printf("  %-52s %7.2f  (%s %g: %s)\n", what, figure, at_least ? "at least" : "at most", target,
           (at_least ? figure >= target : figure <= target) ? "met" : "MISSED");
}

/* Ends the benchmark if a call failed, so that no failure is timed as work. */
static inline void must(const rli_context *context, rli_status status)
{
    if (status == RLI_OK)
        return;
    fprintf(stderr, "a call failed: %s\n", rli_context_error(context));
    exit(EXIT_FAILURE);
}

#endif
