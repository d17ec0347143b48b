/* Counts the memory of libxml2 and of a context together. */
#ifndef TESTS_FAULTS_METER_H
#define TESTS_FAULTS_METER_H

#include <stddef.h>

/* Takes over libxml2's allocator, and counts from 0. */
void start_meter(void);

void *metered_allocator(void *block, size_t size, void *user);

/* The most bytes that were held at once since the start. */
size_t metered_peak(void);

#endif
