/* Building a filter set, and finding the requirements in one. */
#include "held/filter.h"

#include "base/text.h"

static struct rlip_filter_item *new_item(struct rlip_arena *arena, enum rlip_filter_part part)
{
    struct rlip_filter_item *item = rlip_zalloc(arena, sizeof *item);
    if (item)
        item->part = part;
    return item;
}

rli_status rli_filters_new(rli_context *context, rli_message **filters)
{
    RLIP_CLEAR(filters);
    if (!context || !filters)
        return rlip_null_argument(context);
    rli_status status = rlip_held_new(context, RLI_KIND_FILTER_SET, filters);
    if (status)
        return status;
    struct rlip_held *body = (*filters)->body;
    body->filter_set = new_item((*filters)->arena, RLIP_FILTER_SET);
    return rlip_held_finish(body->filter_set ? RLI_OK : rlip_no_memory(context), filters);
}

static rli_status add_filter(rli_context *context, rli_message *filters, const char *id,
                             const char *uri, const rli_quality *quality)
{
    struct rlip_arena *arena = filters->arena;
    struct rlip_filter_item *set = rlip_held_of(filters)->filter_set;
    struct rlip_filter_item *filter = new_item(arena, RLIP_FILTER);
    struct rlip_filter_item *what = new_item(arena, RLIP_FILTER_WHAT);
    if (!filter || !what)
        return rlip_no_memory(context);
    rli_status status =
        rlip_value_set(context, arena, "id", RLIP_STRING, id, &filter->values[RLIP_FILTER_ID_AT]);
    if (status || (status = rlip_value_set(context, arena, "uri", RLIP_URI, uri,
                                           &filter->values[RLIP_FILTER_URI_AT])))
        return status;
    what->quality = rlip_copy_quality(arena, quality);
    if (!what->quality || !rlip_list_add(arena, &filter->children[RLIP_WHAT_AT], what) ||
        !rlip_list_add(arena, &set->children[RLIP_FILTERS_AT], filter))
        return rlip_no_memory(context);
    return RLI_OK;
}

rli_status rli_filter_add(rli_context *context, rli_message *filters, const char *id,
                          const char *uri, const rli_quality *quality)
{
    if (!context || !filters || !id || !quality)
        return rlip_null_argument(context);
    rli_status status =
        rlip_held_expect(context, filters, RLI_KIND_FILTER_SET, RLI_KIND_FILTER_SET, "filters");
    if (status)
        return status;
    for (size_t i = 0; i < rli_filter_count(filters); i++) {
        if (rlip_same(id, rli_filter_id(filters, i)))
            return rlip_fail(context, RLI_ERR_ARGUMENT, "a filter already has the id \"%.80s\"",
                             id);
    }
    return add_filter(context, filters, id, uri, quality);
}

static const struct rlip_filter_item *filter_at(const rli_message *filters, size_t index)
{
    const struct rlip_filter_item *set = rlip_held_of(filters)->filter_set;
    return set ? rlip_list_at(&set->children[RLIP_FILTERS_AT], index) : NULL;
}

size_t rli_filter_count(const rli_message *filters)
{
    const struct rlip_filter_item *set = rlip_held_of(filters)->filter_set;
    return set ? set->children[RLIP_FILTERS_AT].count : 0;
}

const char *rli_filter_id(const rli_message *filters, size_t index)
{
    const struct rlip_filter_item *filter = filter_at(filters, index);
    if (!filter)
        return NULL;
    return filter->values[RLIP_FILTER_ID_AT] ? filter->values[RLIP_FILTER_ID_AT] : "";
}

const char *rli_filter_uri(const rli_message *filters, size_t index)
{
    const struct rlip_filter_item *filter = filter_at(filters, index);
    return filter ? filter->values[RLIP_FILTER_URI_AT] : NULL;
}

const rli_quality *rli_filter_quality(const rli_message *filters, size_t index)
{
    const struct rlip_filter_item *filter = filter_at(filters, index);
    const struct rlip_filter_item *what =
        filter ? rlip_list_at(&filter->children[RLIP_WHAT_AT], 0) : NULL;
    return what ? what->quality : NULL;
}

const rli_quality *rli_message_quality(const rli_message *message)
{
    const rli_quality *quality = rlip_held_of(message)->quality;
    for (size_t i = 0; !quality && i < rli_filter_count(message); i++)
        quality = rli_filter_quality(message, i);
    return quality;
}
