#include "geo/units.h"

#include "base/context.h"
#include "base/text.h"
#include "geo/earth.h"

static const struct {
    const char *code;
    const char *symbol;
    bool is_angle;
    double size;
} units[] = {
    {"9001", "m", false, 1},
    {"9002", "ft", false, 0.3048},
    {"9003", "ftUS", false, 1200.0 / 3937},
    {"9036", "km", false, 1000},
    {"9101", "rad", true, 1 / RLIP_DEGREE},
    {"9102", "deg", true, 1},
};

static bool starts_with_epsg(const char *text)
{
    return rlip_lower(text[0]) == 'e' && rlip_lower(text[1]) == 'p' && rlip_lower(text[2]) == 's' &&
           rlip_lower(text[3]) == 'g';
}

/* The digits at the end of a URN, URL or short name from the EPSG registry, or "". */
static const char *epsg_code(const char *name)
{
    while (*name && !starts_with_epsg(name))
        name++;
    const char *code = name;
    for (; *name; name++) {
        if (!rlip_is_digit(*name))
            code = name + 1;
    }
    return code;
}

const char *rlip_crs_name(size_t dimensions)
{
    return dimensions == 3 ? "urn:ogc:def:crs:EPSG::4979" : "urn:ogc:def:crs:EPSG::4326";
}

size_t rlip_crs_dimensions(const char *name)
{
    const char *code = epsg_code(name);
    if (rlip_same(code, "4326"))
        return 2;
    return rlip_same(code, "4979") ? 3 : 0;
}

double rlip_unit_size(const char *name, bool is_angle)
{
    const char *code = epsg_code(name);
    for (size_t i = 0; i < RLIP_COUNT(units); i++) {
        if (rlip_same(code, units[i].code) || rlip_same(name, units[i].symbol))
            return units[i].is_angle == is_angle ? units[i].size : 0;
    }
    return 0;
}
