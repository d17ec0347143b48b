#include "base/context.h"
#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    HIGHEST_LIMIT = 1 << 30
};

static const struct {
    const char *name;
    const char *unit;
    size_t initial;
} limits[RLIP_LIMIT_COUNT] = {
    {"RLI_LIMIT_MESSAGE_SIZE", "bytes in a message, the size limit", (size_t)16 << 20},
    {"RLI_LIMIT_DEPTH", "levels of elements, the depth limit", 64},
    {"RLI_LIMIT_ATTRIBUTES", "attributes on one tag, the limit", 64},
    {"RLI_LIMIT_NAMESPACES", "namespaces in scope at one tag, the limit", 128},
    {"RLI_LIMIT_NODES", "elements and attributes in a message, the limit", 600000},
    {"RLI_LIMIT_NAMES", "different names in a message, the limit", 10000},
    {"RLI_LIMIT_ADDRESS_ELEMENTS", "elements in an address, the limit", 128},
    {"RLI_LIMIT_VALUE_LENGTH", "bytes in a value, the length limit", 1024},
    {"RLI_LIMIT_POLYGON_POINTS", "points in a polygon, the limit", 500000},
};

const char *rli_version(void)
{
    return PACKAGE_VERSION;
}

static void *standard_allocator(void *block, size_t size, void *user)
{
    (void)user;
    if (size > 0)
        return block ? realloc(block, size) : malloc(size);
    free(block);
    return NULL;
}

rli_status rli_context_new(rli_context **context)
{
    return rli_context_new_with_allocator(standard_allocator, NULL, context);
}

rli_status rli_context_new_with_allocator(rli_allocator allocator, void *user,
                                          rli_context **context)
{
    RLIP_CLEAR(context);
    if (!allocator || !context)
        return RLI_ERR_ARGUMENT;
    struct rlip_memory memory = {allocator, user};
    rli_context *made = rlip_resize(&memory, NULL, 1, sizeof *made);
    if (!made)
        return RLI_ERR_MEMORY;
    *made = (rli_context){.memory = memory};
    for (size_t i = 0; i < RLIP_LIMIT_COUNT; i++)
        made->limits[i] = limits[i].initial;
    rlip_arena_init(&made->scratch, &memory);
    *context = made;
    return RLI_OK;
}

void rli_context_free(rli_context *context)
{
    if (!context)
        return;
    if (context->parser)
        context->free_parser(context->parser);
    rlip_arena_free(&context->scratch);
    struct rlip_memory memory = context->memory;
    rlip_release(&memory, context);
}

void rli_context_set_strict(rli_context *context, bool strict)
{
    if (context)
        context->strict = strict;
}

rli_status rli_context_set_limit(rli_context *context, rli_limit limit, size_t value)
{
    if (!context)
        return RLI_ERR_ARGUMENT;
    if ((unsigned)limit >= RLIP_LIMIT_COUNT)
        return rlip_fail(context, RLI_ERR_ARGUMENT, "there is no limit number %d", (int)limit);
    if (value == 0 || value > HIGHEST_LIMIT)
        return rlip_fail(context, RLI_ERR_ARGUMENT, "%s must be from 1 to %d", limits[limit].name,
                         HIGHEST_LIMIT);
    context->limits[limit] = value;
    return RLI_OK;
}

size_t rli_context_limit(const rli_context *context, rli_limit limit)
{
    return context && (unsigned)limit < RLIP_LIMIT_COUNT ? context->limits[limit] : 0;
}

const char *rli_context_error(const rli_context *context)
{
    return context ? context->error : "";
}

size_t rli_context_error_line(const rli_context *context)
{
    return context ? context->line : 0;
}

size_t rli_context_error_column(const rli_context *context)
{
    return context ? context->column : 0;
}

static bool is_showable(uint32_t character)
{
    return character >= 0x20 && (character < 0x7f || character > 0x9f) && (character | 1) != 0xffff;
}

void rlip_sentence(char sentence[RLIP_SENTENCE_SIZE], const char *format, va_list values)
{
    /* The values may point into the sentence that they replace. */
    char draft[RLIP_SENTENCE_SIZE];
    if (vsnprintf(draft, sizeof draft, format, values) < 0)
        draft[0] = '\0';
    size_t size = strlen(draft);
    while (size > 0 && rlip_is_space(draft[size - 1]))
        size--;
    size_t plain = 0;
    while ((uint8_t)(draft[plain] - ' ') < 0x5f)
        plain++;
    for (size_t at = plain; at < size;) {
        uint32_t character = 0;
        size_t length = rlip_utf8_decode(draft + at, size - at, &character);
        if (length > 0 && is_showable(character)) {
            at += length;
        } else {
            draft[at] = rlip_is_space(draft[at]) ? ' ' : '?';
            at++;
        }
    }
    memcpy(sentence, draft, size);
    sentence[size] = '\0';
}

void rlip_set_error(rli_context *context, size_t line, size_t column, const char *format, ...)
{
    if (!context)
        return;
    va_list values;
    va_start(values, format);
    rlip_sentence(context->error, format, values);
    va_end(values);
    context->peer_at_fault = false;
    context->line = line;
    context->column = column;
}

void rlip_set_limit_error(rli_context *context, rli_limit limit, size_t line)
{
    rlip_set_error(context, line, 0, "there are more than %zu %s (%s)", context->limits[limit],
                   limits[limit].unit, limits[limit].name);
}

void rlip_scratch_take(rli_context *context, struct rlip_arena *scratch)
{
    *scratch = context->scratch;
    rlip_arena_init(&context->scratch, &context->memory);
}

void rlip_scratch_return(rli_context *context, struct rlip_arena *scratch)
{
    rlip_arena_free(&context->scratch);
    rlip_arena_reset(scratch);
    context->scratch = *scratch;
}
