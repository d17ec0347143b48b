#include "xml/extension.h"
#include "base/text.h"

/* A binding from outside the element, and whether anything inside needs it. */
struct inherited {
    const struct rlip_binding *binding;
    bool used;
};

struct scope {
    struct inherited *items;
    size_t count;
};

static bool is_blank_or(const char *value, bool (*is_valid)(const char *))
{
    return *value == '\0' || is_valid(value);
}

static bool is_space_mode(const char *value)
{
    return strcmp(value, "default") == 0 || strcmp(value, "preserve") == 0;
}

/* Whether a validator would check the attribute even where any is allowed, and could object. */
static bool could_break_schema(const struct rlip_attribute *attribute)
{
    if (attribute->ns == RLIP_NS_XSI)
        return !rlip_is_schema_hint(attribute);
    if (attribute->ns != RLIP_NS_XML)
        return rlip_ns_has_schema(attribute->ns);
    if (strcmp(attribute->name, "lang") == 0)
        return !is_blank_or(attribute->value, rlip_is_language);
    if (strcmp(attribute->name, "space") == 0)
        return !is_space_mode(attribute->value);
    return strcmp(attribute->name, "base") != 0 || !rlip_is_uri(attribute->value);
}

static const char *find_flaw(const struct rlip_node *root)
{
    if (!root->uri)
        return "it is in no namespace";
    for (const struct rlip_node *node = root; node; node = rlip_following(node, root)) {
        if (rlip_ns_has_schema(node->ns))
            return "it holds an element of a standard namespace that was not understood";
        for (size_t i = 0; i < node->attribute_count; i++)
            if (could_break_schema(&node->attributes[i]))
                return "it has an attribute that a schema could refuse";
    }
    return NULL;
}

static struct inherited *find_inherited(const struct scope *scope, const char *prefix,
                                        size_t length)
{
    for (size_t i = 0; i < scope->count; i++) {
        const char *bound = scope->items[i].binding->prefix;
        if (bound ? length > 0 && strncmp(bound, prefix, length) == 0 && bound[length] == '\0'
                  : length == 0)
            return &scope->items[i];
    }
    return NULL;
}

static void use_prefix(const struct scope *scope, const char *prefix, size_t length)
{
    struct inherited *inherited = find_inherited(scope, prefix, length);
    if (inherited)
        inherited->used = true;
}

/* Text may hold qualified names, so any word before a colon counts as a prefix. */
static void use_prefixes_in(const struct scope *scope, const char *text)
{
    for (const char *word = text; *text; text++) {
        if (*text == ':' && text > word)
            use_prefix(scope, word, (size_t)(text - word));
        if (!rlip_is_letter(*text) && !rlip_is_digit(*text) && (uint8_t)*text < 0x80 &&
            *text != '_' && *text != '-' && *text != '.')
            word = text + 1;
    }
}

static size_t length_of(const char *prefix)
{
    return prefix ? strlen(prefix) : 0;
}

/* The nearest binding comes first, so one that it hides is never found, and never used. */
static bool gather_scope(struct rlip_arena *scratch, const struct rlip_node *root,
                         struct scope *scope)
{
    size_t total = 0;
    for (const struct rlip_node *node = root; node; node = node->parent)
        total += node->binding_count;
    *scope = (struct scope){rlip_alloc(scratch, total * sizeof *scope->items), 0};
    if (!scope->items)
        return false;
    for (const struct rlip_node *node = root; node; node = node->parent)
        for (size_t i = 0; i < node->binding_count; i++)
            scope->items[scope->count++] = (struct inherited){&node->bindings[i], false};
    return true;
}

/* Returns whether the default namespace is needed, be it bound or not. */
static bool mark_used(const struct scope *scope, const struct rlip_node *root)
{
    bool uses_default = false;
    for (const struct rlip_node *node = root; node; node = rlip_following(node, root)) {
        uses_default |= !node->prefix;
        use_prefix(scope, node->prefix, length_of(node->prefix));
        use_prefixes_in(scope, node->text);
        use_prefixes_in(scope, node == root ? "" : node->tail);
        for (size_t i = 0; i < node->attribute_count; i++) {
            const struct rlip_attribute *attribute = &node->attributes[i];
            if (attribute->prefix)
                use_prefix(scope, attribute->prefix, strlen(attribute->prefix));
            use_prefixes_in(scope, attribute->value);
        }
    }
    return uses_default;
}

static void add_name(struct rlip_buffer *out, const char *before, const char *prefix,
                     const char *name)
{
    rlip_buffer_add_text(out, before);
    rlip_buffer_add_text(out, prefix ? prefix : "");
    rlip_buffer_add_text(out, prefix && name ? ":" : "");
    rlip_buffer_add_text(out, name ? name : "");
}

static void add_attribute(struct rlip_buffer *out, const char *prefix, const char *name,
                          const char *value)
{
    add_name(out, " ", prefix, name);
    rlip_buffer_add_text(out, "=\"");
    rlip_escape(out, value ? value : "", true);
    rlip_buffer_add_text(out, "\"");
}

static void add_start_tag(struct rlip_buffer *out, const struct rlip_node *node,
                          const struct scope *scope, bool uses_default)
{
    add_name(out, "<", node->prefix, node->name);
    if (scope) {
        if (uses_default && !find_inherited(scope, NULL, 0))
            add_attribute(out, "xmlns", NULL, "");
        for (size_t i = 0; i < scope->count; i++)
            if (scope->items[i].used)
                add_attribute(out, "xmlns", scope->items[i].binding->prefix,
                              scope->items[i].binding->uri);
    } else {
        for (size_t i = 0; i < node->binding_count; i++)
            add_attribute(out, "xmlns", node->bindings[i].prefix, node->bindings[i].uri);
    }
    for (size_t i = 0; i < node->attribute_count; i++)
        add_attribute(out, node->attributes[i].prefix, node->attributes[i].name,
                      node->attributes[i].value);
    rlip_buffer_add_text(out, ">");
    rlip_escape(out, node->text, false);
}

static void serialise(struct rlip_buffer *out, const struct rlip_node *root,
                      const struct scope *scope)
{
    add_start_tag(out, root, scope, mark_used(scope, root));
    for (const struct rlip_node *node = root;;) {
        if (node->children) {
            node = node->children;
        } else {
            for (;; node = node->parent) {
                add_name(out, "</", node->prefix, node->name);
                rlip_buffer_add_text(out, ">");
                if (node == root)
                    return;
                rlip_escape(out, node->tail, false);
                if (node->next)
                    break;
            }
            node = node->next;
        }
        add_start_tag(out, node, NULL, false);
    }
}

static const char *keep_markup(struct rlip_reader *reader, const struct rlip_node *node,
                               struct rlip_buffer *markup)
{
    if (!rlip_reader_charge(reader, node, markup->length)) {
        rlip_buffer_free(markup);
        return NULL;
    }
    return rlip_checked(reader, rlip_buffer_move(markup, reader->arena));
}

struct rlip_extension *rlip_keep_extension(struct rlip_reader *reader, const struct rlip_node *node)
{
    struct rlip_extension *extension =
        reader->status ? NULL : rlip_reader_alloc(reader, sizeof *extension);
    if (!extension)
        return NULL;
    struct rlip_arena scratch;
    struct rlip_buffer out;
    struct scope scope;
    rlip_arena_init(&scratch, &reader->context->memory);
    rlip_buffer_init(&out, &reader->context->memory);
    if (gather_scope(&scratch, node, &scope))
        serialise(&out, node, &scope);
    else
        out.failed = true;
    rlip_arena_free(&scratch);
    extension->xml = keep_markup(reader, node, &out);
    extension->uri = rlip_keep(reader, node->uri);
    extension->name = rlip_keep(reader, node->name);
    extension->flaw = find_flaw(node);
    return reader->status ? NULL : extension;
}

struct rlip_extension *rlip_extension_copy(struct rlip_arena *arena,
                                           const struct rlip_extension *extension)
{
    struct rlip_extension *copy = rlip_zalloc(arena, sizeof *copy);
    if (!copy || !(copy->name = rlip_strdup(arena, extension->name)) ||
        !(copy->xml = rlip_strdup(arena, extension->xml)) ||
        (extension->uri && !(copy->uri = rlip_strdup(arena, extension->uri))))
        return NULL;
    copy->flaw = extension->flaw;
    return copy;
}

void rlip_put_extension(struct rlip_writer *writer, const struct rlip_extension *extension)
{
    if (extension->flaw)
        rlip_refuse(writer, "the extension <%.80s> cannot be written: %s", extension->name,
                    extension->flaw);
    rlip_new_line(writer);
    rlip_put_raw(writer, extension->xml);
}

static void add_with_own_prefix(struct rlip_buffer *out, const struct rlip_attribute *attribute,
                                size_t number)
{
    if (!attribute->uri || attribute->ns == RLIP_NS_XML) {
        add_attribute(out, attribute->prefix, attribute->name, attribute->value);
        return;
    }
    char prefix[1 + RLIP_COUNT_SIZE] = "a";
    rlip_format_count(number, prefix + 1);
    add_attribute(out, "xmlns", prefix, attribute->uri);
    add_attribute(out, prefix, attribute->name, attribute->value);
}

const char *rlip_keep_attributes(struct rlip_reader *reader, const struct rlip_node *node,
                                 const char *const *known, bool unqualified_too)
{
    if (node->attribute_count == 0 || reader->status)
        return NULL;
    struct rlip_buffer out;
    size_t kept = 0;
    rlip_buffer_init(&out, &reader->context->memory);
    for (size_t i = 0; i < node->attribute_count; i++) {
        const struct rlip_attribute *attribute = &node->attributes[i];
        if (rlip_is_listed(attribute, known) || rlip_is_schema_hint(attribute))
            continue;
        if (could_break_schema(attribute) || (!attribute->uri && !unqualified_too))
            rlip_unexpected_attribute(reader, node, attribute);
        else
            add_with_own_prefix(&out, attribute, kept++);
    }
    return kept > 0 ? keep_markup(reader, node, &out) : NULL;
}
