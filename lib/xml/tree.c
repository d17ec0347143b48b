#include "xml/tree.h"

const struct rlip_node *rlip_child(const struct rlip_node *node, enum rlip_ns ns, const char *name)
{
    const struct rlip_node *child = node->children;
    while (child && !rlip_is(child, ns, name))
        child = child->next;
    return child;
}

const char *rlip_attribute(const struct rlip_node *node, enum rlip_ns ns, const char *name)
{
    for (size_t i = 0; i < node->attribute_count; i++) {
        const struct rlip_attribute *attribute = &node->attributes[i];
        if (attribute->ns == ns && attribute->name[0] == name[0] &&
            strcmp(attribute->name, name) == 0)
            return attribute->value;
    }
    return NULL;
}

static bool binds(const struct rlip_binding *binding, const char *prefix, size_t length)
{
    if (!binding->prefix || length == 0)
        return !binding->prefix && length == 0;
    return binding->prefix[0] == prefix[0] && strncmp(binding->prefix, prefix, length) == 0 &&
           binding->prefix[length] == '\0';
}

const char *rlip_resolve(const struct rlip_node *node, const char *prefix, size_t length)
{
    for (; node; node = node->parent)
        for (size_t i = 0; i < node->binding_count; i++)
            if (binds(&node->bindings[i], prefix, length))
                return node->bindings[i].uri;
    return length == 3 && strncmp(prefix, "xml", 3) == 0 ? RLIP_URI_XML : NULL;
}

const struct rlip_node *rlip_following(const struct rlip_node *node, const struct rlip_node *root)
{
    if (node->children)
        return node->children;
    while (node != root && !node->next)
        node = node->parent;
    return node == root ? NULL : node->next;
}
