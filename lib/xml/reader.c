#include "xml/reader.h"
#include "base/text.h"
#include "base/time.h"

enum {
    MOST_DEPARTURES = 1000
};

static void refuse_departure(struct rlip_reader *reader, size_t line, char *sentence)
{
    char *remedy = NULL;
    for (char *at = sentence; (at = strstr(at, "; ")) != NULL; at++)
        remedy = at;
    if (remedy)
        *remedy = '\0';
    reader->status = rlip_fail_at(reader->context, RLI_ERR_DEPARTURE, line, 0, "%s", sentence);
}

static void record(struct rlip_reader *reader, rli_departure code, size_t line, const char *text)
{
    struct rlip_departure *departures =
        rlip_checked(reader, rlip_grow(reader->arena, reader->departures, reader->departure_count,
                                       sizeof *departures));
    text = rlip_keep(reader, text);
    if (!departures || !text)
        return;
    departures[reader->departure_count++] = (struct rlip_departure){code, text, line};
    reader->departures = departures;
}

void rlip_depart(struct rlip_reader *reader, rli_departure code, const struct rlip_node *node,
                 const char *format, ...)
{
    if (reader->status || reader->departure_count > MOST_DEPARTURES)
        return;
    size_t line = node ? node->line : 0;
    char sentence[RLIP_SENTENCE_SIZE];
    va_list values;
    va_start(values, format);
    rlip_sentence(sentence, format, values);
    va_end(values);
    if (reader->context->strict)
        refuse_departure(reader, line, sentence);
    else if (reader->departure_count == MOST_DEPARTURES)
        record(reader, RLI_DEPARTURE_MORE, line, "more departures follow; they were not recorded");
    else
        record(reader, code, line, sentence);
}

void rlip_reader_fail(struct rlip_reader *reader, rli_status status, const struct rlip_node *node,
                      const char *format, ...)
{
    if (reader->status)
        return;
    char sentence[RLIP_SENTENCE_SIZE];
    va_list values;
    va_start(values, format);
    rlip_sentence(sentence, format, values);
    va_end(values);
    reader->status =
        rlip_fail_at(reader->context, status, node ? node->line : 0, 0, "%s", sentence);
}

void rlip_reader_past_limit(struct rlip_reader *reader, rli_limit limit,
                            const struct rlip_node *node)
{
    if (!reader->status)
        reader->status = rlip_past_limit(reader->context, limit, node ? node->line : 0);
}

bool rlip_reader_charge(struct rlip_reader *reader, const struct rlip_node *node, size_t size)
{
    reader->charged += size;
    size_t limit = reader->context->limits[RLI_LIMIT_MESSAGE_SIZE];
    if (reader->charged > limit && !reader->status)
        reader->status = rlip_fail_at(reader->context, RLI_ERR_LIMIT, node ? node->line : 0, 0,
                                      "reading expands the message to more than %zu bytes, the "
                                      "size limit (RLI_LIMIT_MESSAGE_SIZE)",
                                      limit);
    return !reader->status;
}

void *rlip_reader_alloc(struct rlip_reader *reader, size_t size)
{
    return rlip_checked(reader, rlip_zalloc(reader->arena, size));
}

const char *rlip_keep(struct rlip_reader *reader, const char *text)
{
    return text ? rlip_checked(reader, rlip_strdup(reader->arena, text)) : NULL;
}

const char *rlip_keep_token(struct rlip_reader *reader, const char *text)
{
    return text ? rlip_checked(reader, rlip_token(reader->arena, text, strlen(text))) : NULL;
}

const char *rlip_leaf_text(struct rlip_reader *reader, const struct rlip_node *node)
{
    for (const struct rlip_node *child = node->children; child; child = child->next)
        rlip_unexpected(reader, child);
    for (const struct rlip_node *child = node->children; child; child = child->next)
        if (!rlip_is_blank(child->tail))
            rlip_depart(reader, RLI_DEPARTURE_DROPPED, child,
                        "<%.80s> has text after <%.80s>; it was left out", node->name, child->name);
    return node->text;
}

void rlip_expect_no_text(struct rlip_reader *reader, const struct rlip_node *node)
{
    const char *text = node->text;
    for (const struct rlip_node *child = node->children; rlip_is_blank(text); child = child->next) {
        if (!child)
            return;
        text = child->tail;
    }
    while (rlip_is_space(*text))
        text++;
    int length = (int)strcspn(text, "\r\n");
    rlip_depart(reader, RLI_DEPARTURE_UNEXPECTED, node,
                "<%.80s> has the stray text \"%.*s\"; it was left out", node->name,
                length < 40 ? length : 40, text);
}

void rlip_unexpected(struct rlip_reader *reader, const struct rlip_node *node)
{
    rlip_depart(reader, RLI_DEPARTURE_UNEXPECTED, node,
                "<%.80s> is not allowed in <%.80s>; it was left out", node->name,
                node->parent ? node->parent->name : "");
}

bool rlip_is_schema_hint(const struct rlip_attribute *attribute)
{
    return attribute->ns == RLIP_NS_XSI &&
           (strcmp(attribute->name, "schemaLocation") == 0 ||
            strcmp(attribute->name, "noNamespaceSchemaLocation") == 0);
}

static bool names(const char *entry, const struct rlip_attribute *attribute)
{
    if (attribute->ns == RLIP_NS_XML)
        return strncmp(entry, "xml:", 4) == 0 && strcmp(entry + 4, attribute->name) == 0;
    if (!attribute->uri)
        return entry[0] == attribute->name[0] && strcmp(entry, attribute->name) == 0;
    if (entry[0] != '{')
        return false;
    size_t length = strlen(attribute->uri);
    return strncmp(entry + 1, attribute->uri, length) == 0 && entry[length + 1] == '}' &&
           strcmp(entry + length + 2, attribute->name) == 0;
}

bool rlip_is_listed(const struct rlip_attribute *attribute, const char *const *known)
{
    for (; known && *known; known++)
        if (names(*known, attribute))
            return true;
    return false;
}

void rlip_unexpected_attribute(struct rlip_reader *reader, const struct rlip_node *node,
                               const struct rlip_attribute *attribute)
{
    rlip_depart(reader, RLI_DEPARTURE_UNEXPECTED, node,
                "the attribute %.80s%s%.80s is not allowed on <%.80s>; it was left out",
                attribute->prefix ? attribute->prefix : "", attribute->prefix ? ":" : "",
                attribute->name, node->name);
}

void rlip_expect_attributes(struct rlip_reader *reader, const struct rlip_node *node,
                            const char *const *known)
{
    for (size_t i = 0; i < node->attribute_count; i++) {
        const struct rlip_attribute *attribute = &node->attributes[i];
        if (!rlip_is_listed(attribute, known) && !rlip_is_schema_hint(attribute))
            rlip_unexpected_attribute(reader, node, attribute);
    }
}

static char *scratch_token(struct rlip_reader *reader, const char *text)
{
    return text ? rlip_checked(reader, rlip_token(reader->scratch, text, strlen(text))) : NULL;
}

bool rlip_read_time(struct rlip_reader *reader, const struct rlip_node *node, const char *what,
                    const char *text, int64_t *time)
{
    if (text && rlip_time_parse(text, time))
        return true;
    char *token = scratch_token(reader, text);
    if (!token || rlip_time_parse(token, time))
        return token != NULL;
    char *space = strchr(token, ' ');
    if (space) {
        *space = 'T';
        bool repaired = rlip_time_parse(token, time);
        *space = ' ';
        if (repaired) {
            rlip_depart(reader, RLI_DEPARTURE_VALUE, node,
                        "%s \"%.80s\" has a space for the T of a time; it was accepted", what,
                        token);
            return true;
        }
    }
    rlip_depart(reader, RLI_DEPARTURE_VALUE, node, "%s \"%.80s\" is not a time; it was left out",
                what, token);
    return false;
}

bool rlip_read_boolean(struct rlip_reader *reader, const struct rlip_node *node, const char *what,
                       const char *text, bool *value)
{
    const char *token = scratch_token(reader, text);
    if (!token)
        return false;
    bool is_true = strcmp(token, "true") == 0 || strcmp(token, "1") == 0;
    if (is_true || strcmp(token, "false") == 0 || strcmp(token, "0") == 0) {
        *value = is_true;
        return true;
    }
    rlip_depart(reader, RLI_DEPARTURE_VALUE, node,
                "%s \"%.80s\" is neither true nor false; it was left out", what, token);
    return false;
}

const char *rlip_read_language(struct rlip_reader *reader, const struct rlip_node *node)
{
    const char *language = rlip_keep_token(reader, rlip_attribute(node, RLIP_NS_XML, "lang"));
    if (!language || !*language || rlip_is_language(language))
        return language;
    rlip_depart(reader, RLI_DEPARTURE_VALUE, node,
                "xml:lang \"%.80s\" is not a language tag; it was left out", language);
    return NULL;
}
