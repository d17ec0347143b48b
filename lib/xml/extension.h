/* Elements and attributes that the model has no place for, kept to be written back. */
#ifndef RLIP_XML_EXTENSION_H
#define RLIP_XML_EXTENSION_H

#include "xml/reader.h"
#include "xml/writer.h"

struct rlip_extension {
    const char *uri; /* NULL for no namespace. */
    const char *name;
    const char *xml; /* The whole element, with the declarations that it needs. */
    /*
     * Why writing it could break a schema, or NULL. Validators check whatever they
     * know inside an extension, so an element from one of our own namespaces is a
     * flaw. A reader that has checked such elements itself may clear it.
     */
    const char *flaw;
};

/* Keeps an element in the message. NULL on failure. */
struct rlip_extension *rlip_keep_extension(struct rlip_reader *reader,
                                           const struct rlip_node *node);

/* A deep copy. NULL without memory. */
struct rlip_extension *rlip_extension_copy(struct rlip_arena *arena,
                                           const struct rlip_extension *extension);

/* Refuses an element that has a flaw. */
void rlip_put_extension(struct rlip_writer *writer, const struct rlip_extension *extension);

/*
 * Keeps the attributes that are not in @p known (see rlip_is_listed()) as text for
 * rlip_put_raw(), with prefixes a0, a1 and so on. Those that could break a schema, and
 * unqualified ones unless @p unqualified_too, are reported and left out. NULL if none is kept.
 */
const char *rlip_keep_attributes(struct rlip_reader *reader, const struct rlip_node *node,
                                 const char *const *known, bool unqualified_too);

#endif
