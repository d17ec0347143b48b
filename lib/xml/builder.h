/* Builds the light tree from a parser's events or a host's tree, within the context's limits. */
#ifndef RLIP_XML_BUILDER_H
#define RLIP_XML_BUILDER_H

#include "xml/tree.h"

struct rlip_builder {
    rli_context *context;
    struct rlip_document *document;
    rli_status status;
    struct rlip_node *open;   /* The element that is being filled. */
    struct rlip_node *closed; /* Its latest child, or NULL. */
    char *text;               /* The text since the last tag, or NULL. */
    size_t text_length;
    size_t text_capacity;
    size_t indent; /* The length of text that is put off: a line break and spaces. */
    size_t depth;
    size_t nodes;
    size_t bindings;
};

/* Gives the document its arena, so that it needs rlip_document_free(). */
void rlip_builder_start(struct rlip_builder *builder, rli_context *context,
                        struct rlip_document *document);

/* Opens an element, whose names, bindings and attributes the caller fills in. NULL on failure. */
struct rlip_node *rlip_builder_open(struct rlip_builder *builder, size_t line, size_t bindings,
                                    size_t attributes);

#define RLIP_INDENTATION "\n                                        "

void rlip_builder_append(struct rlip_builder *builder, const char *text, size_t length);

/*
 * Half of a message's text is indentation, which means nothing beside an element in the
 * schemas that we know. It is copied only if it turns out to be part of a value.
 */
static inline void rlip_builder_text(struct rlip_builder *builder, const char *text, size_t length)
{
    if (builder->status || !builder->open || length == 0)
        return;
    if (*text == '\n' && !builder->text && !builder->indent && length < sizeof RLIP_INDENTATION &&
        rlip_ns_has_schema(builder->open->ns) && memcmp(text, RLIP_INDENTATION, length) == 0)
        builder->indent = length;
    else
        rlip_builder_append(builder, text, length);
}

void rlip_builder_close(struct rlip_builder *builder);

#endif
