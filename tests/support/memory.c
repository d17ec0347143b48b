#include "support/memory.h"
#include "support/support.h"

#include <stdlib.h>

rli_context *context;

union header {
    size_t size;
    max_align_t alignment;
};

struct deferred {
    struct deferred *next;
    void *object;
    void (*release)(void *object);
};

static struct deferred *deferred;
static size_t bytes_held;
static long until_failure;
static bool failure_happened;

static void *counting_allocator(void *block, size_t size, void *user)
{
    (void)user;
    union header *header = block ? (union header *)block - 1 : NULL;
    size_t old_size = header ? header->size : 0;
    if (size == 0) {
        bytes_held -= old_size;
        free(header);
        return NULL;
    }
    if (until_failure >= 0 && until_failure-- == 0) {
        failure_happened = true;
        return NULL;
    }
    header = realloc(header, sizeof *header + size);
    if (!header)
        return NULL;
    header->size = size;
    bytes_held += size - old_size;
    return header + 1;
}

void fail_allocation_after(long count)
{
    until_failure = count;
    failure_happened = false;
}

bool allocation_failed(void)
{
    return failure_happened;
}

size_t allocated_bytes(void)
{
    return bytes_held;
}

void *later(void *object, void (*release)(void *object))
{
    struct deferred *entry = malloc(sizeof *entry);
    if (!entry)
        abort();
    *entry = (struct deferred){deferred, object, release};
    deferred = entry;
    return object;
}

void open_context(void)
{
    fail_allocation_after(-1);
    bytes_held = 0;
    ck_assert_int_eq(rli_context_new_with_allocator(counting_allocator, NULL, &context), RLI_OK);
}

void close_context(void)
{
    while (deferred) {
        struct deferred *entry = deferred;
        deferred = entry->next;
        entry->release(entry->object);
        free(entry);
    }
    rli_context_free(context);
    ck_assert_msg(bytes_held == 0, "%zu bytes were never freed", bytes_held);
}
