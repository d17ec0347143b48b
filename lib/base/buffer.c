#include "base/buffer.h"
#include "base/context.h"

/* Stands before each block that is handed over, so that rli_free() needs no context. */
union header {
    struct rlip_memory memory;
    max_align_t alignment;
};

enum {
    FIRST_CAPACITY = 224
};

static void *resize_owned(const struct rlip_memory *memory, void *block, size_t size)
{
    union header *header = block ? (union header *)block - 1 : NULL;
    header = rlip_resize(memory, header, 1, sizeof *header + size);
    if (!header)
        return NULL;
    header->memory = *memory;
    return header + 1;
}

void *rlip_owned_new(const struct rlip_memory *memory, size_t size)
{
    return resize_owned(memory, NULL, size);
}

void rli_free(void *block)
{
    if (!block)
        return;
    union header *header = (union header *)block - 1;
    struct rlip_memory memory = header->memory;
    rlip_release(&memory, header);
}

void rlip_buffer_init(struct rlip_buffer *buffer, const struct rlip_memory *memory)
{
    *buffer = (struct rlip_buffer){.memory = *memory};
}

void rlip_buffer_free(struct rlip_buffer *buffer)
{
    rli_free(buffer->bytes);
    buffer->bytes = NULL;
    buffer->length = buffer->capacity = 0;
}

bool rlip_buffer_grow(struct rlip_buffer *buffer, size_t more)
{
    if (!buffer->failed && more < SIZE_MAX / 4 && buffer->capacity < SIZE_MAX / 4) {
        size_t capacity = buffer->capacity ? buffer->capacity * 2 : FIRST_CAPACITY;
        if (capacity <= buffer->length + more)
            capacity = buffer->length + more + 1;
        char *bytes = resize_owned(&buffer->memory, buffer->bytes, capacity);
        if (bytes) {
            buffer->bytes = bytes;
            buffer->capacity = capacity;
            return true;
        }
    }
    buffer->failed = true;
    buffer->capacity = buffer->length;
    return false;
}

rli_status rlip_buffer_take(rli_context *context, struct rlip_buffer *buffer, char **bytes,
                            size_t *size)
{
    if (!rlip_buffer_reserve(buffer, 0)) {
        rlip_buffer_free(buffer);
        return rlip_no_memory(context);
    }
    buffer->bytes[buffer->length] = '\0';
    *bytes = buffer->bytes;
    if (size)
        *size = buffer->length;
    buffer->bytes = NULL;
    rlip_buffer_free(buffer);
    return RLI_OK;
}

rli_status rlip_buffer_list(rli_context *context, const struct rlip_buffer *texts, char ***list)
{
    size_t count = 0;
    for (size_t at = 0; !texts->failed && at < texts->length; at += strlen(texts->bytes + at) + 1)
        count++;
    char **items =
        texts->failed ? NULL
                      : rlip_owned_new(&texts->memory, (count + 1) * sizeof *items + texts->length);
    if (!items)
        return rlip_no_memory(context);
    char *text = (char *)(items + count + 1);
    if (count > 0)
        memcpy(text, texts->bytes, texts->length);
    for (size_t i = 0; i < count; i++, text += strlen(text) + 1)
        items[i] = text;
    items[count] = NULL;
    *list = items;
    return RLI_OK;
}

char *rlip_buffer_move(struct rlip_buffer *buffer, struct rlip_arena *arena)
{
    char *text = NULL;
    if (!buffer->failed)
        text = rlip_copy(arena, buffer->bytes ? buffer->bytes : "", buffer->length);
    rlip_buffer_free(buffer);
    return text;
}
