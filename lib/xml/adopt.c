/* Makes the light tree from a host's libxml2 tree. Names are borrowed from that tree. */
#include "base/buffer.h"
#include "base/text.h"
#include "xml/builder.h"

#include <libxml/tree.h>

struct adoption {
    struct rlip_builder builder;
    const xmlNode *root;
    size_t text_size;
};

static size_t line_of(const xmlNode *node)
{
    long line = xmlGetLineNo(node);
    return line > 0 ? (size_t)line : 0;
}

/* A tree that a program built has not been through a parser's checks. */
static const char *checked(struct adoption *adoption, const xmlChar *bytes)
{
    struct rlip_builder *builder = &adoption->builder;
    const char *text = (const char *)bytes;
    if (text && !builder->status)
        builder->status = rlip_check_text(builder->context, "the tree", text, strlen(text));
    return text && *text ? text : NULL;
}

static const char *checked_name(struct adoption *adoption, const xmlChar *bytes)
{
    struct rlip_builder *builder = &adoption->builder;
    const char *name = checked(adoption, bytes);
    if (name && !builder->status && strcspn(name, " \t\r\n<>&\"'=/:{}") != strlen(name))
        builder->status = rlip_fail(builder->context, RLI_ERR_SYNTAX,
                                    "the tree has the name \"%.80s\", which is malformed or has "
                                    "an undeclared prefix",
                                    name);
    return name ? name : "";
}

/* The text of a text or CDATA node, and "" for a comment or an instruction. */
static const char *text_of(struct adoption *adoption, const xmlNode *node)
{
    struct rlip_builder *builder = &adoption->builder;
    if (node->type == XML_ENTITY_REF_NODE && !builder->status)
        builder->status = rlip_fail_at(builder->context, RLI_ERR_DOCTYPE, line_of(node), 0,
                                       "the tree refers to the entity \"%.80s\" of a DOCTYPE",
                                       (const char *)node->name);
    bool is_text = node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE;
    const char *text = is_text ? checked(adoption, node->content) : NULL;
    if (!text)
        return "";
    adoption->text_size += strlen(text);
    if (adoption->text_size > builder->context->limits[RLI_LIMIT_MESSAGE_SIZE] && !builder->status)
        builder->status = rlip_past_limit(builder->context, RLI_LIMIT_MESSAGE_SIZE, 0);
    return builder->status ? "" : text;
}

static const char *value_of(struct adoption *adoption, const xmlAttr *attribute)
{
    const xmlNode *piece = attribute->children;
    if (!piece || !piece->next)
        return piece ? text_of(adoption, piece) : "";
    struct rlip_buffer value;
    rlip_buffer_init(&value, &adoption->builder.context->memory);
    for (; piece; piece = piece->next)
        rlip_buffer_add_text(&value, text_of(adoption, piece));
    const char *joined = rlip_buffer_move(&value, &adoption->builder.document->arena);
    if (!joined && !adoption->builder.status)
        adoption->builder.status = rlip_no_memory(adoption->builder.context);
    return joined;
}

/* The root takes over its ancestors' bindings, the nearest first. Fills @p node if it is given. */
static size_t list_bindings(struct adoption *adoption, const xmlNode *element,
                            struct rlip_node *node)
{
    size_t count = 0;
    for (const xmlNode *at = element; at && at->type == XML_ELEMENT_NODE;
         at = element == adoption->root ? at->parent : NULL)
        for (const xmlNs *ns = at->nsDef; ns; ns = ns->next, count++)
            if (node)
                node->bindings[count] =
                    (struct rlip_binding){ns->prefix ? checked_name(adoption, ns->prefix) : NULL,
                                          checked(adoption, ns->href)};
    return count;
}

/* A binding in scope was checked where it was made. Its URI may be long, and is used often. */
static struct rlip_binding binding_of(struct adoption *adoption, const struct rlip_node *node,
                                      const xmlNs *ns)
{
    if (!ns)
        return (struct rlip_binding){NULL, NULL};
    for (; node; node = node->parent)
        for (size_t i = 0; i < node->binding_count; i++)
            if (node->bindings[i].uri == (const char *)ns->href &&
                node->bindings[i].prefix == (const char *)ns->prefix)
                return node->bindings[i];
    return (struct rlip_binding){checked(adoption, ns->prefix), checked(adoption, ns->href)};
}

static void open_element(struct adoption *adoption, const xmlNode *element)
{
    size_t count = 0;
    for (const xmlAttr *attribute = element->properties; attribute; attribute = attribute->next)
        count++;
    struct rlip_node *node = rlip_builder_open(&adoption->builder, line_of(element),
                                               list_bindings(adoption, element, NULL), count);
    if (!node)
        return;
    list_bindings(adoption, element, node);
    node->name = checked_name(adoption, element->name);
    struct rlip_binding binding = binding_of(adoption, node, element->ns);
    node->prefix = binding.prefix;
    node->uri = binding.uri;
    node->ns = rlip_ns_find(node->uri);
    struct rlip_attribute *to = node->attributes;
    for (const xmlAttr *from = element->properties; from; from = from->next, to++) {
        to->name = checked_name(adoption, from->name);
        binding = binding_of(adoption, node, from->ns);
        to->prefix = binding.prefix;
        to->uri = binding.uri;
        to->ns = rlip_ns_find(to->uri);
        to->value = value_of(adoption, from);
    }
}

static void walk(struct adoption *adoption)
{
    struct rlip_builder *builder = &adoption->builder;
    const xmlNode *node = adoption->root;
    while (!builder->status) {
        if (node->type != XML_ELEMENT_NODE) {
            const char *text = text_of(adoption, node);
            rlip_builder_text(builder, text, strlen(text));
        } else {
            open_element(adoption, node);
            if (node->children) {
                node = node->children;
                continue;
            }
            rlip_builder_close(builder);
        }
        for (; node != adoption->root && !node->next; node = node->parent)
            rlip_builder_close(builder);
        if (node == adoption->root)
            return;
        node = node->next;
    }
}

rli_status rlip_adopt(rli_context *context, const xmlNode *element, struct rlip_document *document)
{
    struct adoption adoption = {.root = element};
    rlip_builder_start(&adoption.builder, context, document);
    if (element->type == XML_DOCUMENT_NODE)
        adoption.root = xmlDocGetRootElement((const xmlDoc *)element);
    if (!adoption.root || adoption.root->type != XML_ELEMENT_NODE)
        return rlip_fail(context, RLI_ERR_ARGUMENT,
                         "the node is neither an element nor a document that has one");
    walk(&adoption);
    return adoption.builder.status;
}
