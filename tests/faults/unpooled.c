/*
 * Takes the place of lib/base/arena.c, and gives each block of an arena an allocation of its
 * own. Every one of them can then be made to fail, and ASan sees where each ends.
 */
#include "base/arena.h"

struct rlip_arena *pooled_arena_new(const struct rlip_memory *memory, size_t room);
void pooled_arena_reset(struct rlip_arena *arena);
void *pooled_alloc_chunk(struct rlip_arena *arena, size_t size);

#define rlip_arena_new pooled_arena_new
#define rlip_arena_reset pooled_arena_reset
#define rlip_alloc_chunk pooled_alloc_chunk
#include "base/arena.c" /* NOLINT(bugprone-suspicious-include) */
#undef rlip_arena_new
#undef rlip_arena_reset
#undef rlip_alloc_chunk

/* A constructor may count on the room that it asked for, for an object and its body. */
enum {
    PROMISED_BLOCKS = 2
};

/* An arena never has room, so rlip_alloc() always comes here. `next` is a promised block, if any.
 */
void *rlip_alloc_chunk(struct rlip_arena *arena, size_t size)
{
    struct rlip_chunk *chunk = (struct rlip_chunk *)arena->next;
    if (chunk && size <= chunk->size) {
        arena->next = chunk->next->next ? (char *)chunk->next : NULL;
        return chunk + 1;
    }
    chunk = rlip_resize(&arena->memory, NULL, 1, sizeof *chunk + size);
    if (!chunk)
        return NULL;
    *chunk = (struct rlip_chunk){.next = arena->chunks, .size = size};
    arena->chunks = chunk;
    return chunk + 1;
}

struct rlip_arena *rlip_arena_new(const struct rlip_memory *memory, size_t room)
{
    struct rlip_arena arena;
    rlip_arena_init(&arena, memory);
    struct rlip_arena *self = rlip_alloc_chunk(&arena, sizeof arena);
    for (int i = 0; self && i < PROMISED_BLOCKS; i++)
        if (!rlip_alloc_chunk(&arena, room))
            self = NULL;
    if (!self) {
        rlip_arena_free(&arena);
        return NULL;
    }
    arena.next = (char *)arena.chunks;
    *self = arena;
    return self;
}

void rlip_arena_reset(struct rlip_arena *arena)
{
    rlip_arena_free(arena);
    arena->chunks = NULL;
}
