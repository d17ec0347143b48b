#include "dhcp/place.h"

#include "base/text.h"

void rlip_place_init(struct rlip_place *place, struct rlip_reader *reader)
{
    *place = (struct rlip_place){.reader = reader};
    place->first = rlip_checked(reader, rlip_civic_in(reader->arena));
}

static bool has_room(struct rlip_reader *reader, size_t count)
{
    if (count >= reader->context->limits[RLI_LIMIT_ADDRESS_ELEMENTS])
        rlip_reader_past_limit(reader, RLI_LIMIT_ADDRESS_ELEMENTS, NULL);
    return reader->status == RLI_OK;
}

static void insert(struct rlip_reader *reader, rli_civic *civic, const struct rlip_part *part)
{
    if (has_room(reader, civic->count) && !rlip_civic_insert(civic, part))
        rlip_checked(reader, NULL);
}

rli_civic *rlip_place_group(struct rlip_place *place, const char *language)
{
    struct rlip_reader *reader = place->reader;
    for (size_t i = 0; i < place->group_count; i++) {
        if (rlip_same_caseless(place->groups[i]->language, language))
            return place->groups[i];
    }
    if (!has_room(reader, place->group_count))
        return NULL;
    rli_civic **groups = rlip_checked(
        reader, rlip_grow(reader->arena, place->groups, place->group_count, sizeof(rli_civic *)));
    rli_civic *group = rlip_checked(reader, rlip_civic_in(reader->arena));
    const char *kept = rlip_keep(reader, language);
    if (!groups || !group || !kept)
        return NULL;
    group->language = kept;
    place->groups = groups;
    return groups[place->group_count++] = group;
}

static void add(struct rlip_place *place, rli_civic *group, const struct rlip_part *part)
{
    struct rlip_reader *reader = place->reader;
    struct rlip_part kept = *part;
    if (part->element == RLIP_UNKNOWN)
        kept.name = rlip_keep(reader, part->name);
    kept.value = rlip_keep(reader, part->value);
    kept.language = NULL;
    if (group) {
        insert(reader, group, &kept);
        kept.language = group->language;
    }
    const struct rlip_part *earlier = rlip_civic_find(place->first, part->name);
    if (earlier && earlier->language != kept.language)
        place->translated = true;
    else
        insert(reader, place->first, &kept);
}

const char *rlip_place_add(struct rlip_place *place, const struct rlip_part *part)
{
    rli_civic *group = part->language ? rlip_place_group(place, part->language) : NULL;
    if (place->reader->status != RLI_OK)
        return NULL;
    const struct rlip_part *earlier = NULL;
    if (part->element <= RLIP_ADDCODE) /* Extensions may repeat. */
        earlier = rlip_civic_part(group ? group : place->first, part->element);
    if (earlier && strcmp(earlier->value, part->value) == 0)
        return "the repeat was left out";
    add(place, group, part);
    return earlier ? "both were kept, and cannot be written" : NULL;
}

/* Gives a group the elements that it lacks: RFC 4776 takes them as common to all languages. */
static void complete(struct rlip_place *place, rli_civic *group)
{
    for (size_t i = 0; i < place->first->count; i++) {
        const struct rlip_part *part = &place->first->parts[i];
        const struct rlip_part *present = rlip_civic_find(group, part->name);
        /* The group's own parts have no language, but could have one. */
        if (!present || present->language || !rlip_element_has_language(part->element))
            insert(place->reader, group, part);
    }
}

/* Leaves a language on those elements alone that differ from their address. */
static void set_language(rli_civic *civic, const char *language)
{
    for (size_t i = 0; i < civic->count; i++) {
        if (civic->parts[i].language == language)
            civic->parts[i].language = NULL;
    }
    civic->language = *language ? language : NULL;
}

void rlip_place_finish(struct rlip_place *place, struct rlip_addresses *addresses)
{
    addresses->items = place->groups;
    if (!place->translated) {
        set_language(place->first, place->groups[0]->language);
        addresses->items[addresses->count++] = place->first;
        return;
    }
    for (size_t i = 0; i < place->group_count; i++) {
        rli_civic *group = place->groups[i];
        if (group->count == 0)
            continue;
        complete(place, group);
        set_language(group, group->language);
        addresses->items[addresses->count++] = group;
    }
}
