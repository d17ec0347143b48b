/* Sorting in place. qsort() may call malloc behind the host's allocator. */
#ifndef RLIP_BASE_SORT_H
#define RLIP_BASE_SORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

void rlip_sort_pointers(void **items, size_t count, bool (*before)(const void *, const void *));

/* Sorts, drops repeats, and returns how many are left. */
size_t rlip_sort_unique(uint64_t *items, size_t count);

#endif
