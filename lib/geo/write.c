/* Writes a shape as GML. */
#include "base/number.h"
#include "geo/gml.h"
#include "geo/shape.h"
#include "geo/units.h"
#include "xml/names.h"
#include "xml/writer.h"

static void put_number(struct rlip_writer *writer, double value)
{
    char text[RLIP_NUMBER_SIZE];
    rlip_buffer_add(&writer->out, text, rlip_number_format(value, text));
}

static void put_points(struct rlip_writer *writer, const char *name, const rli_shape *shape,
                       size_t count)
{
    rlip_open(writer, name);
    /* A foreign system's name does not tell a reader how to split a list. */
    if (shape->opaque && count > 1 && shape->dimensions == 3)
        rlip_put_attribute(writer, "srsDimension", "3");
    rlip_put_text(writer, "");
    for (size_t i = 0; i < count; i++) {
        const double *point = rli_shape_point(shape, i < shape->count ? i : 0);
        for (size_t axis = 0; axis < shape->dimensions; axis++) {
            if (i || axis)
                rlip_put_raw(writer, " ");
            put_number(writer, point[axis]);
        }
    }
    rlip_close(writer, name);
}

static void put_ring(struct rlip_writer *writer, const rli_shape *shape)
{
    static const char *const path[] = {"gs:base", "gml:Polygon", "gml:exterior", "gml:LinearRing"};
    size_t first = shape->geometry == RLI_GEOMETRY_PRISM ? 0 : 2;
    for (size_t i = first; i < RLIP_COUNT(path); i++)
        rlip_open(writer, path[i]);
    put_points(writer, "gml:posList", shape, shape->count + 1);
    for (size_t i = RLIP_COUNT(path); i > first; i--)
        rlip_close(writer, path[i - 1]);
}

static void put_measure(struct rlip_writer *writer, const rli_shape *shape, rli_measure measure)
{
    rlip_open(writer, rlip_measure_tag(measure));
    rlip_put_attribute(writer, "uom", rlip_is_angle(measure) ? RLIP_DEGREES : RLIP_METRES);
    rlip_put_text(writer, "");
    put_number(writer, shape->measures[measure]);
    rlip_close(writer, rlip_measure_tag(measure));
}

static const char *crs_of(const rli_shape *shape)
{
    if (!shape->opaque)
        return rlip_crs_name(shape->dimensions);
    const char *name = (const char *)(shape->coordinates + shape->count * shape->dimensions);
    if (rlip_crs_dimensions(name))
        return rlip_crs_name(shape->dimensions);
    return *name ? name : NULL;
}

void rlip_gml_write(struct rlip_writer *writer, const rli_shape *shape)
{
    const struct rlip_geometry *geometry = &rlip_geometries[shape->geometry];
    rlip_open(writer, geometry->tag);
    if (geometry->measure_count)
        rlip_put_raw(writer, " xmlns:gs=\"" RLIP_URI_SHAPE "\"");
    rlip_put_raw(writer, " xmlns:gml=\"" RLIP_URI_GML "\"");
    rlip_put_attribute(writer, "srsName", crs_of(shape));
    if (geometry->is_ring)
        put_ring(writer, shape);
    else
        put_points(writer, "gml:pos", shape, 1);
    for (size_t i = 0; i < geometry->measure_count; i++)
        put_measure(writer, shape, geometry->measures[i]);
    rlip_close(writer, geometry->tag);
}

rli_status rli_shape_write(rli_context *context, const rli_shape *shape, char **text, size_t *size)
{
    RLIP_CLEAR(text);
    RLIP_CLEAR(size);
    if (!context || !shape || !text)
        return rlip_null_argument(context);
    struct rlip_writer writer;
    rlip_writer_start(&writer, context);
    rlip_gml_write(&writer, shape);
    return rlip_writer_finish(&writer, text, size);
}
