/* Byte strings that are stored once each, and known by numbers from 0. */
#ifndef RLIP_INDEX_TABLE_H
#define RLIP_INDEX_TABLE_H

#include "base/context.h"

#define RLIP_ABSENT UINT32_MAX

/* An array that grows in the host's memory. Zero is empty. */
struct rlip_vector {
    void *items;
    size_t count;
    size_t capacity;
};

/* Room for @p more items at the end, not yet counted. NULL without memory or past 2^31 items. */
void *rlip_vector_room(const struct rlip_memory *memory, struct rlip_vector *vector, size_t more,
                       size_t size);

bool rlip_vector_add(const struct rlip_memory *memory, struct rlip_vector *vector, const void *item,
                     size_t size);

void rlip_vector_free(const struct rlip_memory *memory, struct rlip_vector *vector);

/* Zero is empty. */
struct rlip_table {
    struct rlip_vector bytes;
    struct rlip_vector ends; /* Of uint32_t: where each string stops, after its NUL. */
    uint32_t *slots;
    size_t slot_count;
};

/* The number of a string, or RLIP_ABSENT. */
uint32_t rlip_table_find(const struct rlip_table *table, const void *bytes, size_t size);

/* The same, but a new string is added. RLIP_ABSENT without memory. */
uint32_t rlip_table_add(const struct rlip_memory *memory, struct rlip_table *table,
                        const void *bytes, size_t size);

/* A string, which a NUL follows. It has no alignment. */
static inline const char *rlip_table_get(const struct rlip_table *table, uint32_t number,
                                         size_t *size)
{
    const uint32_t *ends = table->ends.items;
    uint32_t start = number > 0 ? ends[number - 1] : 0;
    *size = ends[number] - start - 1;
    return (const char *)table->bytes.items + start;
}

static inline size_t rlip_table_count(const struct rlip_table *table)
{
    return table->ends.count;
}

void rlip_table_free(const struct rlip_memory *memory, struct rlip_table *table);

/* A zeroed array, which may be empty, or NULL without memory. */
void *rlip_zeroed(const struct rlip_memory *memory, size_t count, size_t size);

/*
 * The first step of a counting sort: turns @p count counts into the ends of their stretches,
 * and puts the total after them. Filling each stretch backwards then leaves the starts.
 */
void rlip_counts_to_ends(uint32_t *counts, size_t count);

#endif
