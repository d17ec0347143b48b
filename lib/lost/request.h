/* What a request asks for, as both its server and its client must see it. */
#ifndef RLIP_LOST_REQUEST_H
#define RLIP_LOST_REQUEST_H

#include "lost/part.h"

#define RLIP_PROFILE_CIVIC "civic"
#define RLIP_PROFILE_2D "geodetic-2d"
#define RLIP_PROFILE_3D "geodetic-3d"

struct rlip_wishes {
    bool validation;
    bool complete;
    bool similar;
};

/* The first location with an address in the civic profile, or NULL. @p request may be NULL. */
const rli_part *rlip_civic_location(const rli_part *request);

/* The location with that id, or NULL. */
const rli_part *rlip_location_by_id(const rli_part *request, const char *id);

/* All are false unless @p request is the root of a findService with a civic location. */
struct rlip_wishes rlip_wishes_of(const rli_part *request);

/* RLI_ERR_KIND unless the message is a findService. */
rli_status rlip_expect_find_service(rli_context *context, const rli_message *request);

/* Whether the shape is one of the three that the geodetic-2d profile cannot hold. */
bool rlip_is_solid(const rli_shape *shape);

#endif
