#include "civic/diff.h"
#include "base/text.h"

#include <string.h>

struct entry {
    const char *name;
    const char *before;
    const char *after;
    rli_change change;
};

struct rli_diff {
    struct rlip_arena *arena;
    struct entry *entries;
    size_t count;
};

static const char *value_of(const struct rlip_part *part)
{
    return part && *part->value ? part->value : NULL;
}

/* @p part is of the first address, or if @p is_new, of the second. @p after may be NULL. */
static bool compare(rli_diff *diff, const struct rlip_abbreviation *own,
                    const struct rlip_part *part, bool is_new, const struct rlip_part *after)
{
    struct entry entry = {part->name, is_new ? NULL : value_of(part),
                          value_of(is_new ? part : after), RLI_CHANGE_NONE};
    if (rlip_same(entry.before, entry.after))
        return true;
    if (entry.before && entry.after) {
        const char *old = rlip_canonical(diff->arena, own, part->element, entry.before);
        const char *new = rlip_canonical(diff->arena, own, part->element, entry.after);
        if (!old || !new)
            return false;
        entry.change = strcmp(old, new) == 0 ? RLI_CHANGE_RESPELT : RLI_CHANGE_CHANGED;
    } else {
        entry.change = entry.after ? RLI_CHANGE_ADDED : RLI_CHANGE_REMOVED;
    }
    diff->entries = rlip_grow(diff->arena, diff->entries, diff->count, sizeof entry);
    if (diff->entries)
        diff->entries[diff->count++] = entry;
    return diff->entries != NULL;
}

/* The part of @p other that has the same name, after as many others of that name. */
static const struct rlip_part *counterpart(const rli_civic *civic, size_t index,
                                           const rli_civic *other)
{
    const char *name = civic->parts[index].name;
    size_t earlier = 0;
    for (size_t i = 0; i < index; i++)
        earlier += strcmp(civic->parts[i].name, name) == 0;
    for (size_t i = 0; i < other->count; i++)
        if (strcmp(other->parts[i].name, name) == 0 && earlier-- == 0)
            return &other->parts[i];
    return NULL;
}

static enum rlip_element element_at(const rli_civic *civic, size_t index)
{
    return index < civic->count ? civic->parts[index].element : RLIP_UNKNOWN;
}

rli_diff *rlip_diff_in(struct rlip_arena *arena, const struct rlip_abbreviation *own,
                       const rli_civic *before, const rli_civic *after)
{
    rli_diff *diff = rlip_zalloc(arena, sizeof *diff);
    if (!diff)
        return NULL;
    diff->arena = arena;
    size_t i = 0;
    size_t j = 0;
    bool made = true;
    while (made &&
           (element_at(before, i) != RLIP_UNKNOWN || element_at(after, j) != RLIP_UNKNOWN)) {
        enum rlip_element old = element_at(before, i);
        enum rlip_element new = element_at(after, j);
        if (old <= new)
            made = compare(diff, own, &before->parts[i++], false,
                           new == old ? &after->parts[j++] : NULL);
        else
            made = compare(diff, own, &after->parts[j++], true, NULL);
    }
    for (; made && i < before->count; i++)
        made = compare(diff, own, &before->parts[i], false, counterpart(before, i, after));
    for (; made && j < after->count; j++)
        made = counterpart(after, j, before) || compare(diff, own, &after->parts[j], true, NULL);
    return made ? diff : NULL;
}

rli_status rli_civic_diff(rli_context *context, const rli_civic *before, const rli_civic *after,
                          rli_diff **diff)
{
    RLIP_CLEAR(diff);
    if (!context || !before || !after || !diff)
        return rlip_null_argument(context);
    struct rlip_arena *arena = rlip_arena_new(&context->memory, 2048);
    if (!arena)
        return rlip_no_memory(context);
    before = rlip_civic_copy_in(arena, before);
    after = rlip_civic_copy_in(arena, after);
    if (before && after && (*diff = rlip_diff_in(arena, NULL, before, after)))
        return RLI_OK;
    rlip_arena_free(arena);
    return rlip_no_memory(context);
}

void rli_diff_free(rli_diff *diff)
{
    if (diff)
        rlip_arena_free(diff->arena);
}

size_t rli_diff_count(const rli_diff *diff)
{
    return diff ? diff->count : 0;
}

static const struct entry *entry_at(const rli_diff *diff, size_t index)
{
    static const struct entry none = {NULL, NULL, NULL, RLI_CHANGE_NONE};
    return diff && index < diff->count ? &diff->entries[index] : &none;
}

const char *rli_diff_name(const rli_diff *diff, size_t index)
{
    return entry_at(diff, index)->name;
}

rli_change rli_diff_change(const rli_diff *diff, size_t index)
{
    return entry_at(diff, index)->change;
}

const char *rli_diff_before(const rli_diff *diff, size_t index)
{
    return entry_at(diff, index)->before;
}

const char *rli_diff_after(const rli_diff *diff, size_t index)
{
    return entry_at(diff, index)->after;
}
