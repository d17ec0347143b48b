#include "answer/insertion.h"

#include "civic/validation.h"
#include "lost/read.h"
#include "lost/write.h"

static rli_status find_places(rli_context *context, const struct rlip_node *root,
                              struct rlip_insertion *insertion)
{
    if (!rlip_is(root, RLIP_NS_LOST, "findServiceResponse"))
        return rlip_fail(context, RLI_ERR_KIND,
                         "the response is <%s>, not <findServiceResponse> in the LoST namespace",
                         root->name);
    size_t place = 1;
    for (const struct rlip_node *child = root->children; child; child = child->next, place++) {
        if (rlip_is(child, RLIP_NS_LOST, "mapping"))
            insertion->last_mapping = place;
        if (!rlip_is(child, RLIP_NS_LOST, "locationValidation"))
            continue;
        if (insertion->old)
            return rlip_fail_at(context, RLI_ERR_CONTENT, child->line, 0,
                                "the response has two validations");
        insertion->old = place;
    }
    if (!insertion->last_mapping)
        return rlip_fail(context, RLI_ERR_CONTENT, "the response has no mapping");
    return RLI_OK;
}

/* Reads the host's own locationValidation into @p message, and whether it used the address. */
static rli_status read_own(rli_context *context, const rli_part *request,
                           const struct rlip_node *root, rli_message *message, bool *used_civic)
{
    struct rlip_reader reader = {
        .context = context, .arena = message->arena, .scratch = message->arena};
    struct rlip_lost_reader state = {&reader, message->body, RLIP_NS_LOST};
    const struct rlip_node *own = rlip_child(root, RLIP_NS_LOST, "locationValidation");
    const struct rlip_node *used = rlip_child(root, RLIP_NS_LOST, "locationUsed");
    /* Strictness is for peers, and the host's element is about to be written anew. */
    bool strict = context->strict;
    context->strict = false;
    if (own)
        rlip_read_validation(&state, own);
    context->strict = strict;
    const char *id =
        used ? rlip_keep_token(&reader, rlip_attribute(used, RLIP_NS_NONE, "id")) : NULL;
    const rli_part *location = rlip_location_by_id(request, id);
    *used_civic = !location || location == rlip_civic_location(request);
    return reader.status;
}

static bool has_verdicts(const rli_validation *validation)
{
    return validation->lists[RLI_VERDICT_VALID].count ||
           validation->lists[RLI_VERDICT_INVALID].count ||
           validation->lists[RLI_VERDICT_UNCHECKED].count;
}

static rli_status render(rli_context *context, const rli_part *request,
                         const rli_validation *validation, const rli_policy *policy,
                         const struct rlip_node *root, rli_message *message, char **text)
{
    bool used_civic = false;
    rli_status status = read_own(context, request, root, message, &used_civic);
    if (status)
        return status;
    struct rlip_wishes wishes = rlip_wishes_of(request);
    wishes.complete &= used_civic;
    wishes.similar &= used_civic;
    const rli_validation *own = rli_lost_validation(message);
    rli_validation joined = *validation;
    if (own && !has_verdicts(validation))
        memcpy(joined.lists, own->lists, sizeof joined.lists);
    if (!has_verdicts(&joined))
        return rlip_fail(context, RLI_ERR_ARGUMENT,
                         "neither the validation nor the response gives a verdict on any element");
    status = rlip_offer(context, request, wishes, &joined, policy, message->body);
    if (status)
        return status;
    struct rlip_writer writer;
    rlip_writer_start_fragment(&writer, context, 1);
    rlip_put_validation(&writer, message->body, true);
    status = rlip_writer_finish(&writer, text, NULL);
    if (!status)
        strrchr(*text, '>')[1] = '\0';
    return status;
}

/* A response that is only copied must not carry returned locations past the draft's rules. */
static rli_status refuse_own_locations(rli_context *context, const struct rlip_node *root)
{
    const struct rlip_node *own = rlip_child(root, RLIP_NS_LOST, "locationValidation");
    for (const struct rlip_node *child = own ? own->children : NULL; child; child = child->next)
        if (child->ns == RLIP_NS_RLI)
            return rlip_fail_at(
                context, RLI_ERR_CONTENT, child->line, 0,
                "the response has its own <%.80s>: hand locations over as candidates", child->name);
    return RLI_OK;
}

rli_status rlip_plan_insertion(rli_context *context, const rli_message *request,
                               const rli_validation *validation, const rli_policy *policy,
                               const struct rlip_document *response,
                               struct rlip_insertion *insertion)
{
    *insertion = (struct rlip_insertion){NULL, 0, 0};
    rli_status status = rlip_expect_find_service(context, request);
    if (!status)
        status = find_places(context, response->root, insertion);
    if (status)
        return status;
    if (!validation || !rli_answer_wants(request, RLI_WISH_VALIDATION))
        return refuse_own_locations(context, response->root);
    rli_message *message = NULL;
    status = rli_lost_new(context, RLI_KIND_LOCATION_VALIDATION, &message);
    if (!status)
        status = render(context, request->body, validation, policy, response->root, message,
                        &insertion->text);
    rli_message_free(message);
    return status;
}
