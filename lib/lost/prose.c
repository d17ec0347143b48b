#include "lost/prose.h"

#include "base/text.h"
#include "lost/request.h"
#include "lost/value.h"

/* Locations differ in profile and URIs in scheme, so there are few. Comparing all pairs of more
 * would take quadratic time. */
enum {
    MOST_DISTINCT = 256
};

static size_t count_of(const rli_part *part, int key)
{
    return rlip_held(part, key)->count;
}

static bool has_profile(const rli_part *part, const char *profile)
{
    return rlip_same(rlip_text(part, RLI_LOST_PROFILE), profile);
}

bool rlip_holds_nothing(const rli_part *part)
{
    return !count_of(part, RLIP_KEY_CIVIC) && !count_of(part, RLIP_KEY_SHAPE) &&
           !count_of(part, RLI_LOST_EXTENSION);
}

/* A location may give its address in several languages. Two in one would be two places. */
static bool repeats_a_language(const struct rlip_slot *civics)
{
    for (size_t i = 1; i < civics->count && i < MOST_DISTINCT; i++)
        for (size_t j = 0; j < i; j++)
            if (rlip_same(rli_civic_language(civics->items[i], NULL),
                          rli_civic_language(civics->items[j], NULL)))
                return true;
    return false;
}

static const char *check_content(const rli_part *part)
{
    const struct rlip_slot *shapes = rlip_held(part, RLIP_KEY_SHAPE);
    bool has_civic = count_of(part, RLIP_KEY_CIVIC);
    if (rlip_holds_nothing(part))
        return "holds neither an address nor a shape";
    if (has_profile(part, RLIP_PROFILE_CIVIC) && shapes->count)
        return "holds a shape in the civic profile";
    if (has_profile(part, RLIP_PROFILE_CIVIC) && !has_civic)
        return "holds no address in the civic profile";
    if (rlip_has_role(part, RLI_ROLE_LOCATION) &&
        repeats_a_language(rlip_held(part, RLIP_KEY_CIVIC)))
        return "holds two addresses in one language, of which only the first counts";
    if (!has_profile(part, RLIP_PROFILE_2D))
        return NULL;
    for (size_t i = 0; i < shapes->count; i++) {
        if (rlip_is_solid(shapes->items[i]))
            return "holds a solid in the geodetic-2d profile";
        if (rlip_has_role(part, RLI_ROLE_BOUNDARY) &&
            rli_shape_geometry(shapes->items[i]) == RLI_GEOMETRY_POINT)
            return "is a point";
    }
    return has_civic ? "holds an address in the geodetic-2d profile" : NULL;
}

static bool same_scheme(const char *uri, const char *other)
{
    size_t length = rlip_scheme_length(uri);
    for (size_t i = 0; i <= length; i++)
        if (rlip_lower(uri[i]) != rlip_lower(other[i]))
            return false;
    return length > 0;
}

static const char *check_mapping(const rli_part *mapping)
{
    size_t references = count_of(mapping, RLIP_KEY_ROLE + RLI_ROLE_BOUNDARY_REFERENCE);
    if (references > 1)
        return "has several boundary references";
    if (references && count_of(mapping, RLIP_KEY_ROLE + RLI_ROLE_BOUNDARY))
        return "has both a boundary and a boundary reference";
    const struct rlip_slot *uris = rlip_held(mapping, RLI_LOST_URI);
    if (uris->count > MOST_DISTINCT)
        return "has more than 256 URIs";
    for (size_t i = 1; i < uris->count; i++)
        for (size_t j = 0; j < i; j++)
            if (same_scheme(uris->items[i], uris->items[j]))
                return "has two URIs of one scheme";
    return NULL;
}

static bool share(const rli_part *part, const rli_part *other, int key)
{
    return rlip_text(part, key) && rlip_same(rlip_text(part, key), rlip_text(other, key));
}

static bool any_has_profile(const struct rlip_slot *locations, const char *profile)
{
    for (size_t i = 0; i < locations->count; i++)
        if (has_profile(locations->items[i], profile))
            return true;
    return false;
}

/* A location without a profile is left to the server to interpret, and may be a baseline one. */
static bool lacks_baseline(const struct rlip_slot *locations)
{
    return locations->count && !any_has_profile(locations, RLIP_PROFILE_CIVIC) &&
           !any_has_profile(locations, RLIP_PROFILE_2D) && !any_has_profile(locations, NULL);
}

const rli_part *rlip_stand_in(const rli_part *request)
{
    const struct rlip_slot *locations = rlip_held(request, RLIP_KEY_ROLE + RLI_ROLE_LOCATION);
    if (!lacks_baseline(locations))
        return NULL;
    for (size_t i = 0; i < locations->count; i++)
        if (count_of(locations->items[i], RLIP_KEY_SHAPE))
            return locations->items[i];
    return NULL;
}

static const char *check_locations(const rli_part *request)
{
    const struct rlip_slot *locations = rlip_held(request, RLIP_KEY_ROLE + RLI_ROLE_LOCATION);
    if (locations->count > MOST_DISTINCT)
        return "has more than 256 locations";
    for (size_t i = 1; i < locations->count; i++) {
        for (size_t j = 0; j < i; j++) {
            if (share(locations->items[i], locations->items[j], RLI_LOST_ID))
                return "has two locations with one id";
            if (share(locations->items[i], locations->items[j], RLI_LOST_PROFILE))
                return "has two locations in one profile";
        }
    }
    if (locations->count > 1 && any_has_profile(locations, RLIP_PROFILE_CIVIC) &&
        any_has_profile(locations, RLIP_PROFILE_2D))
        return "has a civic and a geodetic-2d location, which need separate requests";
    if (lacks_baseline(locations) && !rlip_stand_in(request))
        return "has no location in the civic or geodetic-2d profile";
    if (!any_has_profile(locations, NULL))
        return NULL;
    struct rlip_wishes wishes = rlip_wishes_of(request);
    if ((wishes.complete || wishes.similar) && has_profile(rlip_civic_location(request), NULL) &&
        !rlip_same(rlip_text(request, RLI_LOST_DRAFT), "04"))
        return "asks for returned locations, but its location has no profile";
    return NULL;
}

const char *rlip_broken_rule(const rli_part *part)
{
    switch (part->layout->format.kind) {
    case RLI_KIND_FIND_SERVICE:
    case RLI_KIND_LIST_SERVICES_BY_LOCATION:
        return check_locations(part);
    case RLI_KIND_ERRORS:
        return count_of(part, RLIP_KEY_ROLE + RLI_ROLE_ERROR) || count_of(part, RLI_LOST_EXTENSION)
                   ? NULL
                   : "holds no error";
    default:
        break;
    }
    if (rlip_has_role(part, RLI_ROLE_MAPPING))
        return check_mapping(part);
    if (rlip_has_role(part, RLI_ROLE_LOCATION) || rlip_has_role(part, RLI_ROLE_BOUNDARY))
        return check_content(part);
    return NULL;
}
