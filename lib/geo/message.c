/* A shape as a document of its own. */
#include "message/message.h"
#include "geo/gml.h"
#include "geo/shape.h"

struct body {
    const rli_shape *shape; /* NULL if it was unsound. */
};

static void *read_body(struct rlip_reader *reader, const struct rlip_node *root)
{
    struct body *body = rlip_reader_alloc(reader, sizeof *body);
    if (body)
        body->shape = rlip_gml_read(reader, root);
    return body;
}

static void write_body(struct rlip_writer *writer, const void *data)
{
    const struct body *body = data;
    if (body->shape)
        rlip_gml_write(writer, body->shape);
    else
        rlip_refuse(writer, "the shape was unsound, so there is nothing to write");
}

#define FORMAT(name)                                                                               \
    {                                                                                              \
        RLI_KIND_SHAPE, name, read_body, write_body                                                \
    }

const struct rlip_format *rlip_geo_format(const struct rlip_node *root)
{
    static const struct rlip_format formats[] = {
        FORMAT("Point"),   FORMAT("Polygon"), FORMAT("Circle"),    FORMAT("Ellipse"),
        FORMAT("ArcBand"), FORMAT("Sphere"),  FORMAT("Ellipsoid"), FORMAT("Prism")};
    for (size_t i = 0; i < RLIP_COUNT(formats); i++) {
        if (strcmp(root->name, formats[i].name) == 0 && rlip_gml_is_shape(root))
            return &formats[i];
    }
    return NULL;
}

const rli_shape *rli_message_shape(const rli_message *message)
{
    if (!message || message->format->kind != RLI_KIND_SHAPE)
        return NULL;
    return rlip_shape_visible(((const struct body *)message->body)->shape);
}
