/* The GML form of shapes, for the messages that carry them. */
#ifndef RLIP_GEO_GML_H
#define RLIP_GEO_GML_H

#include <rli/shape.h>

struct rlip_arena;
struct rlip_node;
struct rlip_reader;
struct rlip_writer;

/* Whether an element is one of the eight shapes, in its own namespace or one that peers use. */
bool rlip_gml_is_shape(const struct rlip_node *node);

/*
 * Reads such an element into the reader's arena, recording its departures.
 *
 * An unsound shape is reported and gives NULL, as does a failure of the reader.
 * One in another reference system, or with coordinates out of range, is reported
 * and comes back opaque: it can be copied and written, but callers must not see it.
 */
const rli_shape *rlip_gml_read(struct rlip_reader *reader, const struct rlip_node *node);

/* Writes a shape, opaque or not, as one element that declares its own namespaces. */
void rlip_gml_write(struct rlip_writer *writer, const rli_shape *shape);

/* The shape to hand to callers: NULL if it is NULL or opaque. */
const rli_shape *rlip_shape_visible(const rli_shape *shape);

/* Copies a shape into an arena. NULL means no memory. */
const rli_shape *rlip_shape_clone(struct rlip_arena *arena, const rli_shape *shape);

#endif
