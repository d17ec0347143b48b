/* The public functions on LoST messages, which are those on the root part. */
#include "base/text.h"
#include "civic/validation.h"
#include "lost/part.h"

rli_status rli_lost_new(rli_context *context, rli_kind kind, rli_message **message)
{
    RLIP_CLEAR(message);
    if (!context || !message)
        return rlip_null_argument(context);
    const struct rlip_layout *layout = rlip_layout_of_kind(kind);
    if (!layout)
        return rlip_fail(context, RLI_ERR_KIND, "%d is not a kind of LoST message", (int)kind);
    rli_status status = rlip_message_new(context, &layout->format, 0, message);
    if (status)
        return status;
    (*message)->body = rlip_part_in((*message)->arena, layout);
    return rlip_lost_finish((*message)->body ? RLI_OK : rlip_no_memory(context), message);
}

const char *rli_lost_get(const rli_message *message, rli_lost_field field, size_t index)
{
    return rli_part_get(rlip_lost_root(message), field, index);
}

const rli_part *rli_lost_part(const rli_message *message, rli_role role, size_t index)
{
    return rli_part_child(rlip_lost_root(message), role, index);
}

const rli_validation *rli_lost_validation(const rli_message *message)
{
    return rlip_item(rlip_lost_root(message), RLIP_KEY_VALIDATION, 0);
}

static rli_status not_lost(rli_context *context, const rli_message *message)
{
    return rlip_fail(context, RLI_ERR_KIND, "<%s> is not a LoST message", message->format->name);
}

/* Why a change would take away the grounds on which locations were returned, or NULL. */
static const char *objection(const rli_message *message, rli_lost_field field, const char *value)
{
    const rli_validation *validation = rli_lost_validation(message);
    if (!validation)
        return field == RLI_LOST_REVALIDATE_AFTER && value ? "revalidateAfter needs a validation"
                                                           : NULL;
    if (!rli_validation_complete(validation) && !rli_validation_similar_count(validation))
        return NULL;
    const char *used = rlip_text(message->body, RLI_LOST_LOCATION_USED);
    const char *draft = rlip_text(message->body, RLIP_KEY_ASSUMED_DRAFT);
    if (field == RLI_LOST_LOCATION_USED && rlip_is_kind(message, RLI_KIND_FIND_SERVICE_RESPONSE) &&
        !rlip_same(used, value))
        return "locationUsed cannot change, since the returned locations are in its profile";
    if (field == RLI_LOST_DRAFT && draft && !rlip_same(draft, value))
        return "the draft cannot change, since only -04 returns locations that were not asked for";
    return NULL;
}

rli_status rli_lost_set(rli_context *context, rli_message *message, rli_lost_field field,
                        const char *value)
{
    if (!context || !message)
        return rlip_null_argument(context);
    if (!rlip_lost_root(message))
        return not_lost(context, message);
    const char *reason = objection(message, field, value);
    return reason ? rlip_fail(context, RLI_ERR_ARGUMENT, "%s", reason)
                  : rli_part_set(context, message->body, field, value);
}

rli_status rli_lost_append(rli_context *context, rli_message *message, rli_lost_field field,
                           const char *value)
{
    if (!context || !message || !value)
        return rlip_null_argument(context);
    return rlip_lost_root(message) ? rli_part_append(context, message->body, field, value)
                                   : not_lost(context, message);
}

rli_status rli_lost_add(rli_context *context, rli_message *message, const rli_part *part)
{
    if (!context || !message || !part)
        return rlip_null_argument(context);
    return rlip_lost_root(message) ? rli_part_add(context, message->body, part)
                                   : not_lost(context, message);
}
