/* Growing bytes, and blocks that the caller frees with rli_free(). */
#ifndef RLIP_BASE_BUFFER_H
#define RLIP_BASE_BUFFER_H

#include "base/arena.h"

#include <string.h>

/* After a failed allocation it takes nothing more, so callers check once, at the end. */
struct rlip_buffer {
    struct rlip_memory memory;
    char *bytes;
    size_t length;
    size_t capacity;
    bool failed;
};

/* A block for rli_free(), or NULL. */
void *rlip_owned_new(const struct rlip_memory *memory, size_t size);

void rlip_buffer_init(struct rlip_buffer *buffer, const struct rlip_memory *memory);
void rlip_buffer_free(struct rlip_buffer *buffer);
bool rlip_buffer_grow(struct rlip_buffer *buffer, size_t more);

/* Makes room for @p more bytes and a NUL. */
static inline bool rlip_buffer_reserve(struct rlip_buffer *buffer, size_t more)
{
    return more < buffer->capacity - buffer->length || rlip_buffer_grow(buffer, more);
}

static inline void rlip_buffer_add(struct rlip_buffer *buffer, const void *bytes, size_t length)
{
    if (rlip_buffer_reserve(buffer, length)) {
        memcpy(buffer->bytes + buffer->length, bytes, length);
        buffer->length += length;
    }
}

static inline void rlip_buffer_add_text(struct rlip_buffer *buffer, const char *text)
{
    rlip_buffer_add(buffer, text, strlen(text));
}

/* Ends the bytes with a NUL and hands them over for rli_free(). @p size may be NULL. */
rli_status rlip_buffer_take(rli_context *context, struct rlip_buffer *buffer, char **bytes,
                            size_t *size);

/* Copies texts that each end with a NUL into a list for rli_free() that ends with NULL. */
rli_status rlip_buffer_list(rli_context *context, const struct rlip_buffer *texts, char ***list);

/* Frees the buffer, and returns a copy of its text in @p arena, or NULL. */
char *rlip_buffer_move(struct rlip_buffer *buffer, struct rlip_arena *arena);

#endif
