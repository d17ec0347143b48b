/* Reference systems and units, as RFC 5491 names them and as peers do. */
#ifndef RLIP_GEO_UNITS_H
#define RLIP_GEO_UNITS_H

#include <stdbool.h>
#include <stddef.h>

#define RLIP_METRES "urn:ogc:def:uom:EPSG::9001"
#define RLIP_RADIANS "urn:ogc:def:uom:EPSG::9101"
#define RLIP_DEGREES "urn:ogc:def:uom:EPSG::9102"

/* The name of WGS 84 in 2 or 3 dimensions. */
const char *rlip_crs_name(size_t dimensions);

/* 2 or 3 for any spelling of WGS 84 with the latitude first; 0 for another system. */
size_t rlip_crs_dimensions(const char *name);

/* The degrees or metres in a unit, however it is spelt; 0 if it is no such unit. */
double rlip_unit_size(const char *name, bool is_angle);

#endif
