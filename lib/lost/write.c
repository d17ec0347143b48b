/* Writes parts as their layouts say. */
#include "lost/write.h"

#include "base/text.h"
#include "civic/xml.h"
#include "geo/gml.h"
#include "lost/prose.h"
#include "lost/request.h"
#include "lost/value.h"

static void put_part(struct rlip_writer *writer, const rli_part *root, const rli_part *part,
                     const char *name);

void rlip_refuse_malformed(struct rlip_writer *writer, rli_lost_field field,
                           const struct rlip_slot *slot, bool is_list)
{
    char spare[RLIP_VALUE_SPARE];
    for (size_t i = 0; slot->malformed && i < slot->count; i++) {
        const char *text = is_list ? slot->items[i] : slot->text;
        if (!rlip_field_spelling(field, text, spare))
            rlip_refuse(writer, "%s \"%.100s\" is not %s", rlip_field_name(field), text,
                        rlip_field_expectation(field));
    }
}

void rlip_put_foreign_leaf(struct rlip_writer *writer, const char *name, const char *declaration,
                           const char *text)
{
    rlip_open(writer, name);
    rlip_put_raw(writer, declaration);
    rlip_put_text(writer, text);
    rlip_close(writer, name);
}

static bool is_draft_04(const rli_part *root)
{
    return rlip_same(rlip_text(root, RLI_LOST_DRAFT), "04");
}

static void put_attribute(struct rlip_writer *writer, const rli_part *root,
                          const struct rlip_rule *rule, const char *text)
{
    if (rule->key == RLI_LOST_EXPIRES && rlip_text(root, RLI_LOST_AS_OF))
        text = "NO-CACHE";
    if (rule->ns == RLIP_NS_NONE) {
        rlip_put_attribute(writer, rule->name, text);
    } else if (rule->ns == RLIP_NS_XML) {
        rlip_put_attribute(writer, "xml:lang", text);
    } else if (!is_draft_04(root)) {
        rlip_put_raw(writer, " xmlns:rli=\"" RLIP_URI_RLI "\"");
        rlip_put_attribute(writer, "rli:returnAdditionalLocation", text);
    }
}

static void put_words(struct rlip_writer *writer, const char *name, const struct rlip_slot *slot)
{
    rlip_open(writer, name);
    for (size_t i = 0; i < slot->count; i++) {
        rlip_put_text(writer, i ? " " : "");
        rlip_put_text(writer, slot->items[i]);
    }
    rlip_close(writer, name);
}

/* Gives a server that knows only the baseline profiles a location that it understands. */
static void put_stand_in(struct rlip_writer *writer, const rli_part *request)
{
    const rli_part *location = rlip_stand_in(request);
    if (!location || writer->status)
        return;
    rli_shape *point = NULL;
    char id[sizeof "centroid" + RLIP_COUNT_SIZE] = "centroid";
    for (uint64_t number = 2; rlip_location_by_id(request, id); number++)
        rlip_format_count(number, id + strlen("centroid"));
    writer->status = rli_shape_centroid(writer->context, rli_part_shape(location, 0), &point);
    if (!point)
        return;
    rlip_open(writer, "location");
    rlip_put_attribute(writer, "id", id);
    rlip_put_attribute(writer, "profile", RLIP_PROFILE_2D);
    rlip_gml_write(writer, point);
    rlip_close(writer, "location");
    rli_shape_free(point);
}

static void put_exception(struct rlip_writer *writer, const rli_part *root, const rli_part *part)
{
    const char *name = rlip_text(part, RLI_LOST_NAME);
    const struct rlip_slot *extensions = rlip_held(part, RLI_LOST_EXTENSION);
    if (name)
        put_part(writer, root, part, name);
    else if (!rlip_has_role(part, RLI_ROLE_WARNING) || !extensions->count ||
             rlip_text(part, RLI_LOST_TEXT))
        rlip_refuse(writer, "an error or warning has no name");
    else
        for (size_t i = 0; i < extensions->count; i++)
            rlip_put_extension(writer, extensions->items[i]);
}

/* Whether a warning can join those from @p first on: it has their source, and a new name. */
static bool joins(const struct rlip_slot *slot, size_t first, size_t index)
{
    const rli_part *warning = slot->items[index];
    for (size_t i = first; i < index; i++) {
        const char *name = rlip_text(slot->items[i], RLI_LOST_NAME);
        if (!name || rlip_same(name, rlip_text(warning, RLI_LOST_NAME)))
            return false;
    }
    return rlip_same(rlip_text(slot->items[first], RLI_LOST_SOURCE),
                     rlip_text(warning, RLI_LOST_SOURCE));
}

static void put_warnings(struct rlip_writer *writer, const rli_part *root,
                         const struct rlip_slot *slot)
{
    for (size_t i = 0; i < slot->count && !writer->status;) {
        const struct rlip_slot *source = rlip_held(slot->items[i], RLI_LOST_SOURCE);
        if (!source->text)
            rlip_refuse(writer, "a warning has no source");
        rlip_refuse_malformed(writer, RLI_LOST_SOURCE, source, false);
        rlip_open(writer, "warnings");
        rlip_put_attribute(writer, "source", source->text);
        for (size_t first = i; i < slot->count && !writer->status && joins(slot, first, i); i++)
            put_exception(writer, root, slot->items[i]);
        rlip_close(writer, "warnings");
    }
}

static void put_item(struct rlip_writer *writer, const rli_part *root, const struct rlip_rule *rule,
                     const void *item)
{
    switch (rule->form) {
    case RLIP_FORM_LEAVES:
        rlip_put_leaf(writer, rule->name, item);
        break;
    case RLIP_FORM_ERRORS:
        put_exception(writer, root, item);
        break;
    case RLIP_FORM_CIVICS:
        rlip_put_civic(writer, item);
        break;
    case RLIP_FORM_SHAPES:
        rlip_gml_write(writer, item);
        break;
    case RLIP_FORM_EXTENSIONS:
        rlip_put_extension(writer, item);
        break;
    case RLIP_FORM_VALIDATION:
        rlip_put_validation(writer, root, false);
        break;
    default:
        put_part(writer, root, item, rule->layout->format.name);
    }
}

static void put_items(struct rlip_writer *writer, const rli_part *root,
                      const struct rlip_rule *rule, const struct rlip_slot *slot)
{
    for (size_t i = 0; i < slot->count; i++)
        put_item(writer, root, rule, slot->items[i]);
    if (rule->key == RLIP_KEY_ROLE + RLI_ROLE_LOCATION)
        put_stand_in(writer, root);
}

static void put_slot(struct rlip_writer *writer, const rli_part *root, const struct rlip_rule *rule,
                     const struct rlip_slot *slot)
{
    switch (rule->form) {
    case RLIP_FORM_ATTRIBUTE:
        put_attribute(writer, root, rule, slot->text);
        break;
    case RLIP_FORM_LEAF:
        if (rule->ns == RLIP_NS_PLANNED)
            rlip_put_foreign_leaf(writer, rule->name, " xmlns=\"" RLIP_URI_PLANNED "\"",
                                  slot->text);
        else
            rlip_put_leaf(writer, rule->name, slot->text);
        break;
    case RLIP_FORM_REFERENCE:
        rlip_open(writer, "locationUsed");
        rlip_put_attribute(writer, "id", slot->text);
        rlip_close(writer, "locationUsed");
        break;
    case RLIP_FORM_CONTENT:
        rlip_put_text(writer, slot->text);
        break;
    case RLIP_FORM_WORDS:
        put_words(writer, rule->name, slot);
        break;
    case RLIP_FORM_PATH:
        rlip_open(writer, "path");
        put_items(writer, root, rule, slot);
        rlip_close(writer, "path");
        break;
    case RLIP_FORM_WARNINGS:
        put_warnings(writer, root, slot);
        break;
    case RLIP_FORM_ELSEWHERE:
    case RLIP_FORM_EXTENSIONS_ELSEWHERE:
        break;
    default:
        put_items(writer, root, rule, slot);
    }
}

static void put_slots(struct rlip_writer *writer, const rli_part *root, const rli_part *part,
                      const char *name)
{
    const struct rlip_rule *rule = part->layout->rules;
    const struct rlip_rule *end = rule + part->layout->rule_count;
    const char *broken = rlip_broken_rule(part);
    if (broken)
        rlip_refuse(writer, "<%s> %s", name, broken);
    for (const struct rlip_slot *slot = part->slots; rule < end; rule++, slot++) {
        if (slot->malformed)
            rlip_refuse_malformed(writer, (rli_lost_field)rule->key, slot,
                                  rule->form >= RLIP_FORM_LEAVES);
        if (slot->count || rule->form == RLIP_FORM_WORDS)
            put_slot(writer, root, rule, slot);
        else if (rule->need == RLIP_REQUIRED)
            rlip_refuse(writer, "<%s> has no %s", name, rule->name);
    }
}

static void put_part(struct rlip_writer *writer, const rli_part *root, const rli_part *part,
                     const char *name)
{
    rlip_open(writer, name);
    put_slots(writer, root, part, name);
    rlip_close(writer, name);
}

void rlip_lost_write(struct rlip_writer *writer, const void *body)
{
    const rli_part *root = body;
    const struct rlip_format *format = &root->layout->format;
    if (format->kind == RLI_KIND_LOCATION_VALIDATION) {
        rlip_put_validation(writer, root, true);
        return;
    }
    rlip_open(writer, format->name);
    rlip_put_raw(writer, " xmlns=\"" RLIP_URI_LOST "\"");
    put_slots(writer, root, root, format->name);
    if (format->kind == RLI_KIND_FIND_SERVICE && is_draft_04(root)) {
        const char *wish = rlip_text(root, RLI_LOST_RETURN_ADDITIONAL_LOCATION);
        if (wish)
            rlip_put_foreign_leaf(writer, "returnAdditionalLocation", " xmlns=\"" RLIP_URI_RLI "\"",
                                  wish);
    }
    rlip_close(writer, format->name);
}
