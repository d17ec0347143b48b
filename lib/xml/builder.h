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
    char white[48]; /* White space at the start of the element, which is put off. */
    size_t indent;
    size_t depth;
    size_t nodes;
    size_t bindings;
};

/* Gives the document its arena, so that it needs rlip_document_free(). */
void rlip_builder_start(struct rlip_builder *builder, rli_context *context,
                        struct rlip_document *document);

/* The steps for each tag and text are inline: a message has hundreds, and they do little. */

/* Fails with the limit that the latest element has passed. */
void rlip_builder_refuse(struct rlip_builder *builder, size_t line, size_t attributes);

/* Adds to the text since the last tag, after any white space that was put off. */
void rlip_builder_append(struct rlip_builder *builder, const char *text, size_t length);

/* Opens an element, whose names, bindings and attributes the caller fills in. NULL on failure. */
static inline struct rlip_node *rlip_builder_open(struct rlip_builder *builder, size_t line,
                                                  size_t bindings, size_t attributes)
{
    const size_t *limits = builder->context->limits;
    if (builder->status)
        return NULL;
    builder->depth++;
    builder->bindings += bindings;
    builder->nodes += 1 + bindings + attributes;
    if (builder->depth > limits[RLI_LIMIT_DEPTH] || attributes > limits[RLI_LIMIT_ATTRIBUTES] ||
        builder->bindings > limits[RLI_LIMIT_NAMESPACES] ||
        builder->nodes > limits[RLI_LIMIT_NODES]) {
        rlip_builder_refuse(builder, line, attributes);
        return NULL;
    }
    struct rlip_node *node =
        rlip_alloc(&builder->document->arena, sizeof *node + bindings * sizeof *node->bindings +
                                                  attributes * sizeof *node->attributes);
    if (!node) {
        builder->status = rlip_no_memory(builder->context);
        return NULL;
    }
    node->parent = builder->open;
    node->children = node->next = NULL;
    node->text = node->tail = "";
    node->bindings = (struct rlip_binding *)(node + 1);
    node->attributes = (struct rlip_attribute *)(node->bindings + bindings);
    node->binding_count = (uint32_t)bindings;
    node->attribute_count = (uint32_t)attributes;
    node->line = (uint32_t)line;
    if (builder->closed)
        builder->closed->next = node;
    else if (builder->open)
        builder->open->children = node;
    else
        builder->document->root = node;
    builder->open = node;
    builder->closed = NULL;
    builder->text = NULL;
    builder->indent = 0;
    return node;
}

/* XML has no other characters up to a space, so eight bytes can be tested at once. */
static inline bool rlip_is_white(const char *text, size_t length)
{
    const uint64_t ones = 0x0101010101010101U;
    uint64_t above = 0;
    uint64_t word;
    for (size_t at = 0; length >= sizeof word && at < length; at += sizeof word) {
        memcpy(&word, text + (at + sizeof word <= length ? at : length - sizeof word), sizeof word);
        above |= word | (word + 0x5f * ones);
    }
    for (size_t at = 0; length < sizeof word && at < length; at++)
        above |= (uint8_t)text[at] > ' ' ? 0x80 : 0;
    return (above & ones << 7) == 0;
}

/*
 * Half of a message's text is indentation, which means nothing beside an element in the
 * schemas that we know. It is kept only if it turns out to be part of a value.
 */
static inline void rlip_builder_text(struct rlip_builder *builder, const char *text, size_t length)
{
    if (builder->status || !builder->open || length == 0)
        return;
    if ((uint8_t)*text > ' ' || builder->text || builder->indent ||
        length > sizeof builder->white || !rlip_ns_has_schema(builder->open->ns) ||
        !rlip_is_white(text, length)) {
        rlip_builder_append(builder, text, length);
    } else if (!builder->closed) {
        memcpy(builder->white, text, length);
        builder->indent = length;
    }
}

static inline void rlip_builder_close(struct rlip_builder *builder)
{
    if (builder->status)
        return;
    if (builder->indent)
        rlip_builder_append(builder, "", 0);
    builder->depth--;
    builder->bindings -= builder->open->binding_count;
    builder->closed = builder->open;
    builder->open = builder->open->parent;
    builder->text = NULL;
}

#endif
