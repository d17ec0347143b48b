/* From a request to its validation and its response. */
#include "answer/offer.h"

#include "base/text.h"
#include "base/time.h"

bool rli_answer_wants(const rli_message *request, rli_wish wish)
{
    struct rlip_wishes wishes = rlip_wishes_of(rlip_lost_root(request));
    if (wish == RLI_WISH_COMPLETE)
        return wishes.complete;
    return wish == RLI_WISH_SIMILAR ? wishes.similar
                                    : wish == RLI_WISH_VALIDATION && wishes.validation;
}

int64_t rli_answer_time(const rli_message *request, int64_t now)
{
    const char *as_of = rli_lost_get(request, RLI_LOST_AS_OF, 0);
    int64_t time = now;
    return as_of && rlip_time_parse(as_of, &time) && time > now ? time : now;
}

rli_status rli_answer_validate(rli_context *context, const rli_message *request,
                               const rli_matcher *matcher, const rli_policy *policy, int64_t now,
                               rli_validation **validation)
{
    RLIP_CLEAR(validation);
    if (!context || !request || !matcher || !validation)
        return rlip_null_argument(context);
    rli_status status = rlip_expect_find_service(context, request);
    if (status || !rli_answer_wants(request, RLI_WISH_VALIDATION))
        return status;
    const struct rlip_slot *as_of = rlip_held(request->body, RLI_LOST_AS_OF);
    if (as_of->malformed)
        return rlip_blame_peer(context, rlip_fail(context, RLI_ERR_CONTENT,
                                                  "asOf \"%.100s\" is not a time", as_of->text));
    return rli_validate(context, rli_lost_civic(request), matcher, policy,
                        rli_answer_time(request, now), validation);
}

/* Copies a value of the request, unless it is absent or could not be written. */
static bool echo(const rli_part *from, int key, rli_part *root, int to_key)
{
    const struct rlip_slot *slot = rlip_held(from, key);
    return !slot->text || slot->malformed ||
           rlip_slot_store(rlip_slot(root, to_key), rlip_strdup(root->arena, slot->text));
}

static bool echo_location(const rli_part *request, rli_part *root)
{
    const rli_part *used = rlip_civic_location(request);
    const rli_part *location = NULL;
    for (size_t i = 0; !used && (location = rli_part_child(request, RLI_ROLE_LOCATION, i)); i++)
        if (rli_part_shape(location, 0))
            used = location;
    return echo(used, RLI_LOST_ID, root, RLI_LOST_LOCATION_USED);
}

/* Another server's faulty via must not cost the client its answer. */
static bool is_writable(const rli_part *via)
{
    const struct rlip_extension *extension = NULL;
    for (size_t i = 0; (extension = rlip_item(via, RLI_LOST_EXTENSION, i)); i++)
        if (extension->flaw)
            return false;
    return !rlip_held(via, RLI_LOST_SOURCE)->malformed;
}

/* The path of the request, and then this server unless it has added itself. */
static rli_status set_path(rli_context *context, const rli_part *request, const char *source,
                           rli_part *root)
{
    const struct rlip_slot *path = rlip_held(request, RLI_LOST_VIA);
    const char *last = NULL;
    for (size_t i = 0; i < path->count; i++) {
        if (!is_writable(path->items[i]))
            continue;
        if (!rlip_slot_append(root, rlip_slot(root, RLI_LOST_VIA),
                              rlip_part_copy_in(root->arena, path->items[i])))
            return rlip_no_memory(context);
        last = rlip_text(path->items[i], RLI_LOST_SOURCE);
    }
    return last && rlip_same_caseless(last, source)
               ? RLI_OK
               : rli_part_append(context, root, RLI_LOST_VIA, source);
}

/* Adds an error, or a warning if there is a @p source. */
static rli_status add_exception(rli_context *context, rli_part *root, const char *name,
                                const char *text, const char *source)
{
    rli_role role = source ? RLI_ROLE_WARNING : RLI_ROLE_ERROR;
    rli_part *part = rlip_part_in(root->arena, rlip_layout_of_role(role));
    if (!rlip_slot_append(root, rlip_slot(root, RLIP_KEY_ROLE + (int)role), part))
        return rlip_no_memory(context);
    if (text)
        rlip_slot_store(rlip_slot(part, RLI_LOST_LANGUAGE), "en");
    rli_status status = rli_part_set(context, part, RLI_LOST_TEXT, text);
    if (!status && source)
        status = rli_part_set(context, part, RLI_LOST_SOURCE, source);
    return status ? status : rli_part_set(context, part, RLI_LOST_NAME, name);
}

static rli_status add_validation(rli_context *context, const rli_message *request,
                                 const rli_validation *validation, const rli_policy *policy,
                                 const char *source, int64_t now, rli_part *root)
{
    const rli_part *asked = request->body;
    struct rlip_wishes wishes = rlip_wishes_of(asked);
    if (!echo(asked, RLI_LOST_SERVICE, root, RLIP_KEY_ASKED_SERVICE))
        return rlip_no_memory(context);
    if (validation && wishes.validation) {
        if (rli_answer_time(request, now) != now &&
            !echo(asked, RLI_LOST_AS_OF, root, RLI_LOST_AS_OF))
            return rlip_no_memory(context);
        return rlip_offer(context, asked, wishes, validation, policy, root);
    }
    if (rlip_held(asked, RLI_LOST_VALIDATE_LOCATION)->malformed)
        return add_exception(context, root, "locationValidationUnavailable",
                             "validateLocation is neither true nor false", source);
    if (!rlip_same(rlip_text(asked, RLI_LOST_VALIDATE_LOCATION), "true"))
        return RLI_OK;
    return add_exception(context, root, "locationValidationUnavailable",
                         wishes.validation ? "the address was not validated"
                                           : "only a civic location can be validated",
                         source);
}

static bool is_request(const rli_message *message)
{
    return rlip_is_kind(message, RLI_KIND_FIND_SERVICE) ||
           rlip_is_kind(message, RLI_KIND_GET_SERVICE_BOUNDARY) ||
           rlip_is_kind(message, RLI_KIND_LIST_SERVICES) ||
           rlip_is_kind(message, RLI_KIND_LIST_SERVICES_BY_LOCATION);
}

rli_status rli_answer_respond(rli_context *context, const rli_message *request,
                              const rli_validation *validation, const rli_policy *policy,
                              const char *source, int64_t now, rli_message **response)
{
    RLIP_CLEAR(response);
    if (!context || !request || !source || !response)
        return rlip_null_argument(context);
    if (!is_request(request))
        return rlip_blame_peer(
            context,
            rlip_fail(context, RLI_ERR_KIND, "<%s> is not a LoST request", request->format->name));
    /* In rli_kind, each response follows its request. */
    rli_status status = rli_lost_new(context, (rli_kind)(request->format->kind + 1), response);
    if (status)
        return status;
    rli_part *root = (*response)->body;
    status = set_path(context, request->body, source, root);
    if (!status && !echo_location(request->body, root))
        status = rlip_no_memory(context);
    if (!status && rlip_is_kind(request, RLI_KIND_FIND_SERVICE))
        status = add_validation(context, request, validation, policy, source, now, root);
    return rlip_lost_finish(status, response);
}

rli_status rli_answer_error(rli_context *context, const char *name, const char *text,
                            const char *source, rli_message **response)
{
    RLIP_CLEAR(response);
    if (!context || !name || !source || !response)
        return rlip_null_argument(context);
    rli_status status = rli_lost_new(context, RLI_KIND_ERRORS, response);
    if (!status)
        status = add_exception(context, (*response)->body, name, text, NULL);
    if (!status)
        status = rli_lost_set(context, *response, RLI_LOST_SOURCE, source);
    return rlip_lost_finish(status, response);
}

rli_status rli_answer_failure(rli_context *context, rli_status failure, const char *source,
                              rli_message **response)
{
    RLIP_CLEAR(response);
    if (!context || !source || !response)
        return rlip_null_argument(context);
    if (failure == RLI_OK)
        return rlip_fail(context, RLI_ERR_ARGUMENT, "RLI_OK is no failure");
    if (!context->peer_at_fault || failure == RLI_ERR_MEMORY || failure == RLI_ERR_MATCHER)
        return rli_answer_error(context, "internalError", "the server could not answer the request",
                                source, response);
    char text[RLIP_SENTENCE_SIZE + RLIP_COUNT_SIZE + sizeof "line : "] = "line ";
    size_t length = 0;
    if (context->line) {
        length = strlen(text) + rlip_format_count(context->line, text + strlen(text));
        text[length++] = ':';
        text[length++] = ' ';
    }
    memcpy(text + length, context->error, strlen(context->error) + 1);
    return rli_answer_error(context, "badRequest", text, source, response);
}
