#include "index/table.h"
#include "base/text.h"

#include <string.h>

void *rlip_vector_room(const struct rlip_memory *memory, struct rlip_vector *vector, size_t more,
                       size_t size)
{
    if (more > INT32_MAX - vector->count)
        return NULL;
    if (vector->count + more > vector->capacity || !vector->items) {
        size_t capacity = vector->count + more + vector->count / 2 + 16;
        void *items = rlip_resize(memory, vector->items, capacity, size);
        if (!items)
            return NULL;
        vector->items = items;
        vector->capacity = capacity;
    }
    return (char *)vector->items + vector->count * size;
}

bool rlip_vector_add(const struct rlip_memory *memory, struct rlip_vector *vector, const void *item,
                     size_t size)
{
    void *room = rlip_vector_room(memory, vector, 1, size);
    if (!room)
        return false;
    memcpy(room, item, size);
    vector->count++;
    return true;
}

void rlip_vector_free(const struct rlip_memory *memory, struct rlip_vector *vector)
{
    rlip_release(memory, vector->items);
    *vector = (struct rlip_vector){NULL, 0, 0};
}

void *rlip_zeroed(const struct rlip_memory *memory, size_t count, size_t size)
{
    void *items = rlip_resize(memory, NULL, count + 1, size);
    return items ? memset(items, 0, (count + 1) * size) : NULL;
}

/* A slot holds a string's number plus 1, or 0. */
static uint32_t *slot_of(const struct rlip_table *table, const void *bytes, size_t size)
{
    size_t mask = table->slot_count - 1;
    for (size_t at = rlip_hash(0, bytes, size) & mask;; at = (at + 1) & mask) {
        uint32_t *slot = &table->slots[at];
        size_t stored_size = 0;
        const char *stored = *slot ? rlip_table_get(table, *slot - 1, &stored_size) : NULL;
        if (!stored || (stored_size == size && memcmp(stored, bytes, size) == 0))
            return slot;
    }
}

uint32_t rlip_table_find(const struct rlip_table *table, const void *bytes, size_t size)
{
    return table->slots ? *slot_of(table, bytes, size) - 1 : RLIP_ABSENT;
}

static bool double_slots(const struct rlip_memory *memory, struct rlip_table *table)
{
    size_t count = table->slot_count ? table->slot_count * 2 : 16;
    uint32_t *slots = rlip_zeroed(memory, count, sizeof *slots);
    if (!slots)
        return false;
    for (uint32_t number = 0; number < table->ends.count; number++) {
        size_t size;
        const char *bytes = rlip_table_get(table, number, &size);
        size_t at = rlip_hash(0, bytes, size) & (count - 1);
        while (slots[at])
            at = (at + 1) & (count - 1);
        slots[at] = number + 1;
    }
    rlip_release(memory, table->slots);
    table->slots = slots;
    table->slot_count = count;
    return true;
}

uint32_t rlip_table_add(const struct rlip_memory *memory, struct rlip_table *table,
                        const void *bytes, size_t size)
{
    if (table->ends.count * 2 >= table->slot_count && !double_slots(memory, table))
        return RLIP_ABSENT;
    uint32_t *slot = slot_of(table, bytes, size);
    if (*slot)
        return *slot - 1;
    char *room = rlip_vector_room(memory, &table->bytes, size + 1, 1);
    uint32_t end = (uint32_t)(table->bytes.count + size + 1);
    if (!room || !rlip_vector_add(memory, &table->ends, &end, sizeof end))
        return RLIP_ABSENT;
    memcpy(room, bytes, size);
    room[size] = '\0';
    table->bytes.count = end;
    *slot = (uint32_t)table->ends.count;
    return *slot - 1;
}

void rlip_table_free(const struct rlip_memory *memory, struct rlip_table *table)
{
    rlip_vector_free(memory, &table->bytes);
    rlip_vector_free(memory, &table->ends);
    rlip_release(memory, table->slots);
    *table = (struct rlip_table){.slots = NULL};
}

void rlip_counts_to_ends(uint32_t *counts, size_t count)
{
    counts[count] = 0;
    for (size_t i = 1; i <= count; i++)
        counts[i] += counts[i - 1];
}
