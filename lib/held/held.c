/* Building HELD messages, and reading their parts. */
#include "base/time.h"
#include "held/body.h"

static rli_status expect_request(rli_context *context, const rli_message *message, const char *what)
{
    return rlip_held_expect(context, message, RLI_KIND_LOCATION_REQUEST, RLI_KIND_LOCATION_REQUEST,
                            what);
}

static struct rlip_held *body_of(rli_message *message)
{
    return message->body;
}

rli_status rli_held_request_new(rli_context *context, rli_message **request)
{
    RLIP_CLEAR(request);
    if (!context || !request)
        return rlip_null_argument(context);
    return rlip_held_new(context, RLI_KIND_LOCATION_REQUEST, request);
}

bool rlip_held_wants(const struct rlip_held *request, rli_held_type type)
{
    for (size_t i = 0; i < request->type_count; i++) {
        if (request->types[i] == type)
            return true;
    }
    return false;
}

rli_status rli_held_add_type(rli_context *context, rli_message *request, rli_held_type type)
{
    if (!context || !request)
        return rlip_null_argument(context);
    if (type < RLI_HELD_CIVIC || type > RLI_HELD_LOCATION_URI)
        return rlip_fail(context, RLI_ERR_ARGUMENT, "%d is not a form of location", (int)type);
    rli_status status = expect_request(context, request, "locationType");
    struct rlip_held *body = request->body;
    if (!status && !rlip_held_wants(body, type))
        body->types[body->type_count++] = type;
    return status;
}

size_t rli_held_type_count(const rli_message *request)
{
    return rlip_held_of(request)->type_count;
}

rli_held_type rli_held_type_at(const rli_message *request, size_t index)
{
    const struct rlip_held *body = rlip_held_of(request);
    return index < body->type_count ? body->types[index] : RLI_HELD_ANY;
}

rli_status rli_held_set_exact(rli_context *context, rli_message *request, bool exact)
{
    if (!context || !request)
        return rlip_null_argument(context);
    rli_status status = expect_request(context, request, "locationType");
    if (!status)
        body_of(request)->exact = exact;
    return status;
}

bool rli_held_exact(const rli_message *request)
{
    const struct rlip_held *body = rlip_held_of(request);
    return body->exact && (body->type_count || body->wants_unknown_type);
}

rli_status rli_held_set_response_time(rli_context *context, rli_message *request, const char *value)
{
    if (!context || !request)
        return rlip_null_argument(context);
    rli_status status = expect_request(context, request, "responseTime");
    return status ? status
                  : rlip_value_set(context, request->arena, "responseTime", RLIP_RESPONSE_TIME,
                                   value, &body_of(request)->response_time);
}

const char *rli_held_response_time(const rli_message *request)
{
    return rlip_held_of(request)->response_time;
}

rli_status rli_held_set_quality(rli_context *context, rli_message *request,
                                const rli_quality *quality)
{
    if (!context || !request)
        return rlip_null_argument(context);
    rli_status status = expect_request(context, request, "place for requirements");
    if (status)
        return status;
    if (quality && !(quality = rlip_copy_quality(request->arena, quality)))
        return rlip_no_memory(context);
    body_of(request)->quality = quality;
    return RLI_OK;
}

rli_status rli_held_response_new(rli_context *context, const rli_message *presence,
                                 rli_message **response)
{
    RLIP_CLEAR(response);
    if (!context || !response)
        return rlip_null_argument(context);
    const struct rlip_presence *document = rlip_held_of(presence)->presence;
    if (presence && !document)
        return rlip_fail(context, RLI_ERR_KIND, "the %s message has no PIDF-LO document",
                         presence->format->name);
    rli_status status = rlip_held_new(context, RLI_KIND_LOCATION_RESPONSE, response);
    if (status || !document)
        return status;
    struct rlip_copier copier = {(*response)->arena, false};
    body_of(*response)->presence = rlip_copy_presence(&copier, document);
    return rlip_held_finish(copier.failed ? rlip_no_memory(context) : RLI_OK, response);
}

rli_status rli_held_add_uri(rli_context *context, rli_message *response, const char *uri,
                            int64_t expires)
{
    if (!context || !response || !uri)
        return rlip_null_argument(context);
    const char *time;
    int64_t earlier;
    rli_status status = rlip_held_expect(context, response, RLI_KIND_LOCATION_RESPONSE,
                                         RLI_KIND_LOCATION_RESPONSE, "location URIs");
    if (status ||
        (status = rlip_value_set(context, response->arena, "locationURI", RLIP_URI, uri, &uri)) ||
        (status = rlip_value_set_time(context, response->arena, "expires", expires, &time)))
        return status;
    if (!rlip_list_add(response->arena, &body_of(response)->uris, uri))
        return rlip_no_memory(context);
    if (!rli_held_expires(response, &earlier) || expires < earlier)
        body_of(response)->expires = time;
    return RLI_OK;
}

size_t rli_held_uri_count(const rli_message *response)
{
    return rlip_held_of(response)->uris.count;
}

const char *rli_held_uri(const rli_message *response, size_t index)
{
    return rlip_list_at(&rlip_held_of(response)->uris, index);
}

bool rli_held_expires(const rli_message *response, int64_t *time)
{
    int64_t unused;
    const char *expires = rlip_held_of(response)->expires;
    return expires && rlip_time_parse(expires, time ? time : &unused);
}

rli_status rli_held_set_indication(rli_context *context, rli_message *message,
                                   const rli_indication *indication)
{
    if (!context || !message)
        return rlip_null_argument(context);
    rli_status status = rlip_held_expect(context, message, RLI_KIND_LOCATION_RESPONSE,
                                         RLI_KIND_HELD_ERROR, "place for an indication");
    if (status)
        return status;
    if (indication && !(indication = rlip_indication_in(message->arena, indication->list)))
        return rlip_no_memory(context);
    body_of(message)->indication = indication;
    return RLI_OK;
}

const rli_indication *rli_message_indication(const rli_message *message)
{
    return rlip_held_of(message)->indication;
}

rli_status rli_held_error_new(rli_context *context, const char *code, rli_message **error)
{
    RLIP_CLEAR(error);
    if (!context || !code || !error)
        return rlip_null_argument(context);
    rli_status status = rlip_held_new(context, RLI_KIND_HELD_ERROR, error);
    if (!status)
        status = rlip_value_set(context, (*error)->arena, "the code", RLIP_WORD, code,
                                &body_of(*error)->code);
    return rlip_held_finish(status, error);
}

const char *rli_held_error_code(const rli_message *error)
{
    return rlip_held_of(error)->code;
}

rli_status rli_held_add_text(rli_context *context, rli_message *error, const char *text,
                             const char *language)
{
    if (!context || !error || !text)
        return rlip_null_argument(context);
    struct rlip_note note = {0};
    struct rlip_copier copier = {error->arena, false};
    rli_status status =
        rlip_held_expect(context, error, RLI_KIND_HELD_ERROR, RLI_KIND_HELD_ERROR, "error texts");
    if (status ||
        (status =
             rlip_value_set(context, copier.arena, "the text", RLIP_TOKEN, text, &note.text)) ||
        (status = rlip_value_set(context, copier.arena, "the language", RLIP_LANGUAGE, language,
                                 &note.language)))
        return status;
    const void *kept = rlip_copy_block(&copier, &note, sizeof note);
    return rlip_list_add(copier.arena, &body_of(error)->texts, kept) ? RLI_OK
                                                                     : rlip_no_memory(context);
}

size_t rli_held_text_count(const rli_message *error)
{
    return rlip_held_of(error)->texts.count;
}

const char *rli_held_text(const rli_message *error, size_t index)
{
    const struct rlip_note *note = rlip_list_at(&rlip_held_of(error)->texts, index);
    return note ? note->text : NULL;
}

const char *rli_held_text_language(const rli_message *error, size_t index)
{
    const struct rlip_note *note = rlip_list_at(&rlip_held_of(error)->texts, index);
    return note && note->language && *note->language ? note->language : NULL;
}

rli_status rli_held_add_extension(rli_context *context, rli_message *message, const char *xml)
{
    if (!context || !message || !xml)
        return rlip_null_argument(context);
    rli_status status = rlip_held_expect(context, message, RLI_KIND_LOCATION_REQUEST,
                                         RLI_KIND_HELD_ERROR, "HELD extensions");
    return status ? status
                  : rlip_others_add(context, message->arena, &body_of(message)->others, xml);
}

size_t rli_held_extension_count(const rli_message *message)
{
    return rlip_held_of(message)->others.count;
}

const char *rli_held_extension(const rli_message *message, size_t index)
{
    return rlip_other_xml(&rlip_held_of(message)->others, index);
}
