#include "xml/builder.h"

void rlip_builder_start(struct rlip_builder *builder, rli_context *context,
                        struct rlip_document *document)
{
    *builder = (struct rlip_builder){.context = context, .document = document};
    document->root = NULL;
    document->encoding = RLIP_UTF8;
    document->departure = NULL;
    rlip_scratch_take(context, &document->arena);
}

static rli_status count_element(struct rlip_builder *builder, size_t line, size_t bindings,
                                size_t attributes)
{
    rli_context *context = builder->context;
    builder->depth++;
    builder->bindings += bindings;
    builder->nodes += 1 + bindings + attributes;
    if (builder->depth > context->limits[RLI_LIMIT_DEPTH])
        return rlip_past_limit(context, RLI_LIMIT_DEPTH, line);
    if (attributes > context->limits[RLI_LIMIT_ATTRIBUTES])
        return rlip_past_limit(context, RLI_LIMIT_ATTRIBUTES, line);
    if (builder->bindings > context->limits[RLI_LIMIT_NAMESPACES])
        return rlip_past_limit(context, RLI_LIMIT_NAMESPACES, line);
    if (builder->nodes > context->limits[RLI_LIMIT_NODES])
        return rlip_past_limit(context, RLI_LIMIT_NODES, line);
    return RLI_OK;
}

struct rlip_node *rlip_builder_open(struct rlip_builder *builder, size_t line, size_t bindings,
                                    size_t attributes)
{
    if (builder->status || (builder->status = count_element(builder, line, bindings, attributes)))
        return NULL;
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

/* A parser gives text in pieces, one for each entity, so later pieces double the room. */
static bool make_room(struct rlip_builder *builder, size_t length)
{
    size_t needed = builder->text_length + length + 1;
    size_t capacity = builder->text ? needed * 2 : needed;
    char *text = rlip_alloc(&builder->document->arena, capacity);
    if (!text) {
        builder->status = rlip_no_memory(builder->context);
        return false;
    }
    if (builder->text)
        memcpy(text, builder->text, builder->text_length);
    builder->text = text;
    builder->text_capacity = capacity;
    if (builder->closed)
        builder->closed->tail = text;
    else
        builder->open->text = text;
    return true;
}

void rlip_builder_append(struct rlip_builder *builder, const char *text, size_t length)
{
    size_t more = builder->indent + length;
    if (!builder->text)
        builder->text_length = builder->text_capacity = 0;
    if (builder->text_length + more >= builder->text_capacity && !make_room(builder, more))
        return;
    char *to = builder->text + builder->text_length;
    if (builder->indent)
        memcpy(to, RLIP_INDENTATION, builder->indent);
    memcpy(to + builder->indent, text, length);
    to[more] = '\0';
    builder->text_length += more;
    builder->indent = 0;
}

void rlip_builder_close(struct rlip_builder *builder)
{
    if (builder->status)
        return;
    if (builder->indent && !builder->closed)
        rlip_builder_append(builder, "", 0);
    builder->indent = 0;
    builder->depth--;
    builder->bindings -= builder->open->binding_count;
    builder->closed = builder->open;
    builder->open = builder->open->parent;
    builder->text = NULL;
}
