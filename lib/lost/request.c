#include "lost/request.h"

#include "base/text.h"

const rli_part *rlip_civic_location(const rli_part *request)
{
    const struct rlip_slot *locations = rlip_held(request, RLIP_KEY_ROLE + RLI_ROLE_LOCATION);
    for (size_t i = 0; i < locations->count; i++) {
        const char *profile = rlip_text(locations->items[i], RLI_LOST_PROFILE);
        if (rlip_item(locations->items[i], RLIP_KEY_CIVIC, 0) &&
            (!profile || strcmp(profile, RLIP_PROFILE_CIVIC) == 0))
            return locations->items[i];
    }
    return NULL;
}

const rli_part *rlip_location_by_id(const rli_part *request, const char *id)
{
    const struct rlip_slot *locations = rlip_held(request, RLIP_KEY_ROLE + RLI_ROLE_LOCATION);
    for (size_t i = 0; id && i < locations->count; i++)
        if (rlip_same(rlip_text(locations->items[i], RLI_LOST_ID), id))
            return locations->items[i];
    return NULL;
}

struct rlip_wishes rlip_wishes_of(const rli_part *request)
{
    struct rlip_wishes wishes = {false, false, false};
    if (!rlip_same(rlip_text(request, RLI_LOST_VALIDATE_LOCATION), "true") ||
        !rlip_civic_location(request))
        return wishes;
    const char *wish = rlip_text(request, RLI_LOST_RETURN_ADDITIONAL_LOCATION);
    bool any = wish ? rlip_same(wish, "any") : rlip_same(rlip_text(request, RLI_LOST_DRAFT), "04");
    wishes.validation = true;
    wishes.complete = any || rlip_same(wish, "complete");
    wishes.similar = any || rlip_same(wish, "similar");
    return wishes;
}

rli_status rlip_expect_find_service(rli_context *context, const rli_message *request)
{
    if (rlip_is_kind(request, RLI_KIND_FIND_SERVICE))
        return RLI_OK;
    return rlip_blame_peer(context, rlip_fail(context, RLI_ERR_KIND,
                                              "the request is <%s>, not <findService>",
                                              request->format->name));
}

bool rlip_is_solid(const rli_shape *shape)
{
    rli_geometry geometry = rli_shape_geometry(shape);
    return geometry == RLI_GEOMETRY_SPHERE || geometry == RLI_GEOMETRY_ELLIPSOID ||
           geometry == RLI_GEOMETRY_PRISM;
}

const rli_civic *rli_lost_civic(const rli_message *request)
{
    return rlip_item(rlip_civic_location(rlip_lost_root(request)), RLIP_KEY_CIVIC, 0);
}

static rli_status fill_request(rli_context *context, rli_message *request, const rli_civic *civic,
                               const char *service)
{
    rli_part *location = NULL;
    rli_status status = rli_part_new(context, RLI_ROLE_LOCATION, &location);
    if (!status)
        status = rli_part_add_civic(context, location, civic);
    if (!status)
        status = rli_lost_add(context, request, location);
    rli_part_free(location);
    rli_part *root = request->body;
    rlip_slot_store(rlip_slot(root, RLI_LOST_VALIDATE_LOCATION), "true");
    rlip_slot_store(rlip_slot(root, RLI_LOST_RETURN_ADDITIONAL_LOCATION), "any");
    return status ? status : rli_lost_set(context, request, RLI_LOST_SERVICE, service);
}

rli_status rli_lost_request_new(rli_context *context, const rli_civic *civic, const char *service,
                                rli_message **request)
{
    RLIP_CLEAR(request);
    if (!context || !civic || !request)
        return rlip_null_argument(context);
    rli_status status = rli_lost_new(context, RLI_KIND_FIND_SERVICE, request);
    if (!status)
        status = fill_request(context, *request, civic, service ? service : "urn:service:sos");
    return rlip_lost_finish(status, request);
}
