/* Answers a HELD request from the location that a server has. */
#include "held/body.h"

static bool has_form(const rli_message *response, rli_held_type type)
{
    if (type == RLI_HELD_LOCATION_URI)
        return rli_held_uri_count(response) > 0;
    for (size_t i = 0; i < rli_presence_geopriv_count(response); i++) {
        const rli_geopriv *geopriv = rli_presence_geopriv(response, i);
        if ((type == RLI_HELD_CIVIC ? geopriv->civics : geopriv->shapes).count)
            return true;
    }
    return false;
}

static bool is_empty(const rli_message *response)
{
    return !rli_presence_geopriv_count(response) && !rli_held_uri_count(response);
}

static bool can_serve(const rli_message *request, const rli_message *known)
{
    const struct rlip_held *asked = request->body;
    if (!rli_held_exact(request) || is_empty(known))
        return true;
    for (size_t i = 0; i < asked->type_count; i++) {
        if (!has_form(known, asked->types[i]))
            return false;
    }
    return !asked->wants_unknown_type;
}

/* The document is the response's own copy, so it may be changed. */
static void keep_exact_forms(const struct rlip_held *asked, struct rlip_held *body)
{
    struct rlip_list *locations = &body->presence->locations;
    size_t kept = 0;
    for (size_t i = 0; i < locations->count; i++) {
        rli_geopriv *geopriv = (rli_geopriv *)locations->items[i];
        if (!rlip_held_wants(asked, RLI_HELD_CIVIC))
            geopriv->civics.count = 0;
        if (!rlip_held_wants(asked, RLI_HELD_GEODETIC)) {
            geopriv->states_confidence &= !geopriv->shapes.count;
            geopriv->shapes.count = geopriv->opaque_shapes.count = 0;
        }
        if (geopriv->civics.count || geopriv->shapes.count)
            locations->items[kept++] = geopriv;
    }
    locations->count = kept;
    if (!kept)
        body->presence = NULL;
}

static rli_status make_response(rli_context *context, const rli_message *request,
                                const rli_message *known, rli_message **response)
{
    const struct rlip_held *source = rlip_held_of(known);
    const struct rlip_held *asked = request->body;
    bool exact = rli_held_exact(request);
    rli_status status = rli_held_response_new(context, source->presence ? known : NULL, response);
    if (status)
        return status;
    struct rlip_held *body = (*response)->body;
    struct rlip_copier copier = {(*response)->arena, false};
    if (exact && body->presence)
        keep_exact_forms(asked, body);
    if (!exact || rlip_held_wants(asked, RLI_HELD_LOCATION_URI)) {
        body->uris = source->uris;
        body->expires = source->expires;
    }
    body->others = source->others;
    rlip_own_list(&copier, &body->uris, rlip_copy_text);
    rlip_own_text(&copier, &body->expires);
    rlip_own_list(&copier, &body->others, rlip_copy_other);
    return copier.failed ? rlip_no_memory(context) : RLI_OK;
}

static rli_status replace_with_error(rli_context *context, const char *code, const char *text,
                                     rli_message **response)
{
    rli_message_free(*response);
    rli_status status = rli_held_error_new(context, code, response);
    return status ? status : rli_held_add_text(context, *response, text, "en");
}

static rli_status conclude(rli_context *context, const rli_message *request,
                           const rli_message *known, const rli_evaluation *evaluation,
                           rli_message **response)
{
    rli_status status = RLI_OK;
    if (!can_serve(request, known))
        status = replace_with_error(context, "cannotProvideLiType",
                                    "The location is not known in the form asked for.", response);
    else if (known && rli_evaluation_low_quality(evaluation))
        status = replace_with_error(context, "lowQuality",
                                    "The location does not have the quality asked for.", response);
    else if (is_empty(*response))
        status =
            replace_with_error(context, "locationUnknown", "The location is not known.", response);
    if (status)
        return status;
    return rli_held_set_indication(context, *response, rli_evaluation_indication(evaluation));
}

rli_status rli_held_answer(rli_context *context, const rli_message *request,
                           const rli_message *known, int64_t received, rli_message **response)
{
    RLIP_CLEAR(response);
    if (!context || !request || !response)
        return rlip_null_argument(context);
    rli_status status = rlip_held_expect(context, request, RLI_KIND_LOCATION_REQUEST,
                                         RLI_KIND_LOCATION_REQUEST, "request for a location");
    if (status || (known && (status = rlip_expect_location(context, known))))
        return status;
    const rli_quality *quality = rli_message_quality(request);
    rli_evaluation *evaluation = NULL;
    status = make_response(context, request, known, response);
    if (!status && quality) {
        /* What is sent is judged, and location URIs alone by the location behind them. */
        bool by_reference = rli_held_uri_count(*response) && !rli_presence_geopriv_count(*response);
        status = rli_quality_evaluate(context, quality, by_reference ? known : *response, received,
                                      &evaluation);
    }
    if (!status)
        status = conclude(context, request, known, evaluation, response);
    rli_evaluation_free(evaluation);
    return rlip_held_finish(status, response);
}
