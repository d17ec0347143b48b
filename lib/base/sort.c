/* Shell sort: short, quick on the small and nearly sorted lists that are usual here. */
#include "base/sort.h"

static size_t first_gap(size_t count)
{
    size_t gap = 1;
    while (gap < count / 6)
        gap = gap * 3 + 1;
    return gap;
}

void rlip_sort_pointers(void **items, size_t count, bool (*before)(const void *, const void *))
{
    for (size_t gap = first_gap(count); gap > 0; gap /= 3)
        for (size_t i = gap; i < count; i++) {
            void *item = items[i];
            size_t at = i;
            for (; at >= gap && before(item, items[at - gap]); at -= gap)
                items[at] = items[at - gap];
            items[at] = item;
        }
}

size_t rlip_sort_unique(uint64_t *items, size_t count)
{
    for (size_t gap = first_gap(count); gap > 0; gap /= 3)
        for (size_t i = gap; i < count; i++) {
            uint64_t item = items[i];
            size_t at = i;
            for (; at >= gap && item < items[at - gap]; at -= gap)
                items[at] = items[at - gap];
            items[at] = item;
        }
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (kept == 0 || items[kept - 1] != items[i])
            items[kept++] = items[i];
    return kept;
}
