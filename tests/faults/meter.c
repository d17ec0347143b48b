#include "faults/meter.h"

#include <libxml/xmlmemory.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>

/* A test that goes wrong is not to take the machine with it. */
static const size_t ceiling = (size_t)1 << 30;
/* Signed, because libxml2 may free what it allocated before the meter started. */
static long long held, peak;

static void *resize(void *block, size_t size)
{
    long long before = (long long)malloc_usable_size(block);
    if (size > (size_t)((long long)ceiling - held) || !(block = realloc(block, size ? size : 1)))
        return NULL;
    held += (long long)malloc_usable_size(block) - before;
    peak = held > peak ? held : peak;
    return block;
}

static void *allocate(size_t size)
{
    return resize(NULL, size);
}

static void release(void *block)
{
    held -= (long long)malloc_usable_size(block);
    free(block);
}

static char *duplicate(const char *text)
{
    char *copy = allocate(strlen(text) + 1);
    return copy ? memcpy(copy, text, strlen(text) + 1) : NULL;
}

void *metered_allocator(void *block, size_t size, void *user)
{
    (void)user;
    if (size > 0)
        return resize(block, size);
    release(block);
    return NULL;
}

void start_meter(void)
{
    xmlMemSetup(release, allocate, resize, duplicate);
    held = peak = 0;
}

size_t metered_peak(void)
{
    return (size_t)peak;
}
