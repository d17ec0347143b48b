/* The index's answers to RLI_FETCH_PLACES and RLI_FETCH_STREETS. */
#include "base/sort.h"
#include "index/fetchers.h"
#include "index/likeness.h"

/* These bound the work of one lookup. doc/ranking.md states them. */
enum {
    MOST_STREETS = 4096,
    MOST_SIMILAR_STREETS = 256,
    MOST_SIMILAR_NAMES = 32,
    MOST_AREAS = 8,
    /* Up to this many keys, it is quick enough to search everywhere. */
    SMALL_DICTIONARY = 12000,
    /* A name that so few streets have is worth offering from another town. */
    RARE_NAME = 4
};

struct harvest {
    const struct rlip_directory *directory;
    size_t most;
    size_t count;
    bool overflowed;
    uint64_t *streets;
};

static void reap_street(struct harvest *harvest, uint32_t street)
{
    if (harvest->count < harvest->most)
        harvest->streets[harvest->count++] = street;
    else
        harvest->overflowed = true;
}

static void reap(struct harvest *harvest, const struct rlip_entry *entry)
{
    for (uint32_t i = entry->first_street; i < entry[1].first_street && !harvest->overflowed; i++)
        reap_street(harvest, harvest->directory->streets[i]);
}

static const struct rlip_entry *first_from(const struct rlip_directory *directory, uint32_t area,
                                           uint32_t rank)
{
    const struct rlip_entry *first = directory->entries + directory->area_starts[area];
    for (size_t count = directory->area_starts[area + 1] - directory->area_starts[area];
         count > 0;) {
        size_t half = count / 2;
        bool before = first[half].rank < rank;
        first += before ? half + 1 : 0;
        count = before ? count - half - 1 : half;
    }
    return first;
}

static const struct rlip_entry *find_entry(const struct rlip_directory *directory, uint32_t area,
                                           const char *key)
{
    uint32_t name = rlip_table_find(&directory->names, key, strlen(key));
    if (name == RLIP_ABSENT)
        return NULL;
    uint32_t rank = directory->rank_of_name[name];
    /* Everywhere has every name. */
    if (area == RLIP_EVERYWHERE)
        return directory->entries + rank;
    const struct rlip_entry *entry = first_from(directory, area, rank);
    return entry < directory->entries + directory->area_starts[area + 1] && entry->rank == rank
               ? entry
               : NULL;
}

static void reap_exact(struct harvest *harvest, uint32_t area, const char *const *keys,
                       size_t most_each)
{
    for (; *keys; keys++) {
        const struct rlip_entry *entry = find_entry(harvest->directory, area, *keys);
        if (entry && entry[1].first_street - entry->first_street <= most_each)
            reap(harvest, entry);
    }
}

/* The entries that are nearest so far, and those one slip further. */
struct shortlist {
    size_t nearest;
    size_t counts[4];
    const struct rlip_entry *entries[4][MOST_SIMILAR_NAMES];
};

static void scan_length(const struct rlip_directory *directory, uint32_t area,
                        const struct rlip_pattern *pattern, size_t length, struct shortlist *list)
{
    size_t longer = length > pattern->length ? length : pattern->length;
    size_t gap = 2 * longer - length - pattern->length;
    size_t slips = rlip_reach(longer) < list->nearest + 1 ? rlip_reach(longer) : list->nearest + 1;
    if (length < 1 || length > RLIP_MOST_LETTERS || gap > slips)
        return;
    const struct rlip_entry *entry =
        first_from(directory, area, directory->first_of_length[length]);
    const struct rlip_entry *end =
        first_from(directory, area, directory->first_of_length[length + 1]);
    for (; entry < end; entry++) {
        if (!rlip_may_be_within(pattern->signature, entry->signature, slips))
            continue;
        size_t size;
        const char *key =
            rlip_table_get(&directory->names, directory->name_of_rank[entry->rank], &size);
        size_t distance = rlip_distance(pattern, key, size);
        if (distance > slips || list->counts[distance] == MOST_SIMILAR_NAMES)
            continue;
        list->entries[distance][list->counts[distance]++] = entry;
        list->nearest = distance < list->nearest ? distance : list->nearest;
    }
}

static void reap_similar(struct harvest *harvest, const uint32_t *areas, size_t area_count,
                         const char *key)
{
    struct rlip_pattern pattern;
    struct shortlist list = {.nearest = 3};
    rlip_pattern_make(&pattern, key);
    /* The nearest lengths come first, since a near name there cuts the rest short. */
    for (size_t step = 0; step <= 6; step++)
        for (size_t i = 0; i < area_count; i++)
            scan_length(harvest->directory, areas[i], &pattern,
                        step % 2 ? pattern.length + (step + 1) / 2 : pattern.length - step / 2,
                        &list);
    for (size_t distance = 0; distance <= 3 && distance <= list.nearest + 1; distance++)
        for (size_t i = 0; i < list.counts[distance]; i++)
            reap(harvest, list.entries[distance][i]);
}

static void reap_in(struct harvest *harvest, const uint32_t *areas, size_t area_count,
                    const char *const *keys)
{
    for (size_t i = 0; i < area_count; i++)
        reap_exact(harvest, areas[i], keys, SIZE_MAX);
    for (; *keys && !harvest->overflowed; keys++) {
        harvest->count = rlip_sort_unique(harvest->streets, harvest->count);
        if (**keys != '#')
            reap_similar(harvest, areas, area_count, *keys);
    }
}

/* Adds the areas that are nearest to a key that names none, and returns their new number. */
static size_t add_similar_areas(const struct rlip_directory *directory, const char *key,
                                uint32_t *areas, size_t count)
{
    struct rlip_pattern pattern;
    rlip_pattern_make(&pattern, key);
    size_t first = count;
    size_t slips = rlip_reach(pattern.length);
    for (uint32_t area = 1; area < rlip_table_count(&directory->areas); area++) {
        if (!rlip_may_be_within(pattern.signature, directory->area_signatures[area], slips))
            continue;
        size_t size;
        const char *name = rlip_table_get(&directory->areas, area, &size);
        size_t distance = rlip_distance(&pattern, name, size);
        count = distance < slips ? first : count;
        slips = distance < slips ? distance : slips;
        if (distance == slips && count < MOST_AREAS)
            areas[count++] = area;
    }
    return count;
}

static size_t find_areas(const struct rlip_directory *directory, const char *const *keys,
                         uint32_t *areas)
{
    size_t count = 0;
    for (size_t i = 0; keys[i] && count < MOST_AREAS; i++)
        if ((areas[count] = rlip_table_find(&directory->areas, keys[i], strlen(keys[i]))) !=
            RLIP_ABSENT)
            count++;
    for (size_t i = 0; keys[i] && count == 0; i++)
        count = add_similar_areas(directory, keys[i], areas, count);
    return count;
}

static void reap_widely(struct harvest *harvest, const rli_lookup *lookup)
{
    const struct rlip_directory *directory = harvest->directory;
    const char *const *keys = rli_lookup_keys(lookup, RLI_KEY_NAME);
    const uint32_t everywhere = RLIP_EVERYWHERE;
    uint32_t areas[MOST_AREAS];
    if (rlip_table_count(&directory->names) <= SMALL_DICTIONARY) {
        reap_in(harvest, &everywhere, 1, keys);
        if (!harvest->overflowed)
            return;
        harvest->count = harvest->overflowed = 0;
    }
    reap_in(harvest, areas, find_areas(directory, rli_lookup_keys(lookup, RLI_KEY_AREA), areas),
            keys);
    if (harvest->count > 0)
        reap_exact(harvest, everywhere, keys, RARE_NAME);
    else
        reap_in(harvest, &everywhere, 1, keys);
}

static bool has_current_address(const struct rlip_store *store, uint32_t street, int64_t time)
{
    for (uint32_t i = store->address_starts[street]; i < store->address_starts[street + 1]; i++)
        if (rlip_is_current(store, store->addresses[i], time))
            return true;
    return false;
}

static rli_status add_streets(rli_context *context, rli_lookup *lookup,
                              const struct rlip_store *store, struct harvest *harvest,
                              bool must_be_current)
{
    rli_record *record = NULL;
    size_t count = rlip_sort_unique(harvest->streets, harvest->count);
    rli_status status = count > 0 ? rli_record_new(context, &record) : RLI_OK;
    for (size_t i = 0; i < count && !status; i++) {
        uint32_t street = (uint32_t)harvest->streets[i];
        if (must_be_current && !has_current_address(store, street, rli_lookup_time(lookup)))
            continue;
        if (!(status =
                  rlip_load_street(context, store, street, rli_lookup_similar(lookup), record)))
            status = rli_lookup_add(context, lookup, record);
    }
    rli_record_free(record);
    return status;
}

rli_status rlip_fetch_streets(rli_context *context, rli_lookup *lookup, void *user)
{
    const rli_index *index = user;
    const char *area_key = *rli_lookup_keys(lookup, RLI_KEY_AREA);
    uint64_t streets[MOST_STREETS];
    struct harvest harvest = {&index->directory, MOST_STREETS, 0, false, streets};
    if (rli_lookup_similar(lookup)) {
        harvest.most = MOST_SIMILAR_STREETS;
        reap_widely(&harvest, lookup);
    } else {
        uint32_t area = area_key
                            ? rlip_table_find(&index->directory.areas, area_key, strlen(area_key))
                            : RLIP_EVERYWHERE;
        if (area != RLIP_ABSENT)
            reap_exact(&harvest, area, rli_lookup_keys(lookup, RLI_KEY_NAME), SIZE_MAX);
        if (harvest.overflowed)
            rli_lookup_set_truncated(lookup);
    }
    return add_streets(context, lookup, &index->store, &harvest, true);
}

rli_status rlip_fetch_places(rli_context *context, rli_lookup *lookup, void *user)
{
    const rli_index *index = user;
    const struct rlip_directory *directory = &index->directory;
    const char *const *keys = rli_lookup_keys(lookup, RLI_KEY_PLACE);
    uint64_t streets[MOST_SIMILAR_STREETS];
    struct harvest harvest = {directory, RLIP_COUNT(streets), 0, false, streets};
    rli_status status = RLI_OK;
    for (size_t i = 0; !*keys && i < directory->distinct_places.count && !status; i++) {
        reap_street(&harvest, ((const uint32_t *)directory->distinct_places.items)[i]);
        if (harvest.count == harvest.most) {
            status = add_streets(context, lookup, &index->store, &harvest, false);
            harvest.count = 0;
        }
    }
    for (; *keys; keys++) {
        uint32_t place = rlip_table_find(&directory->places, *keys, strlen(*keys));
        if (place != RLIP_ABSENT)
            reap_street(&harvest, ((const uint32_t *)directory->place_streets.items)[place]);
    }
    return status ? status : add_streets(context, lookup, &index->store, &harvest, false);
}
