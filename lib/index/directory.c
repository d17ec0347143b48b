#include "index/directory.h"
#include "index/likeness.h"

/* The keys of each street, before they are turned round. */
struct filing {
    rli_context *context;
    const struct rlip_store *store;
    const struct rlip_memory *memory;
    struct rlip_directory *directory;
    rli_record *record;
    struct rlip_table seen_places;
    struct rlip_vector names; /* Of struct pair, by street. */
    struct rlip_vector areas; /* Of uint32_t, by street. */
    uint32_t *area_starts;
};

struct pair {
    uint32_t name;
    uint32_t street;
};

static bool file_place_key(struct filing *filing, uint32_t street, const char *key)
{
    struct rlip_directory *directory = filing->directory;
    uint32_t place = rlip_table_add(filing->memory, &directory->places, key, strlen(key));
    return place < directory->place_streets.count ||
           (place != RLIP_ABSENT &&
            rlip_vector_add(filing->memory, &directory->place_streets, &street, sizeof street));
}

static bool file_name_key(struct filing *filing, uint32_t street, const char *key)
{
    struct pair pair = {rlip_table_add(filing->memory, &filing->directory->names, key, strlen(key)),
                        street};
    return pair.name != RLIP_ABSENT &&
           rlip_vector_add(filing->memory, &filing->names, &pair, sizeof pair);
}

static bool file_area_key(struct filing *filing, uint32_t street, const char *key)
{
    (void)street;
    uint32_t area = rlip_table_add(filing->memory, &filing->directory->areas, key, strlen(key));
    return area != RLIP_ABSENT &&
           rlip_vector_add(filing->memory, &filing->areas, &area, sizeof area);
}

static rli_status file_keys(struct filing *filing, uint32_t street, rli_key kind)
{
    static bool (*const filers[])(struct filing *, uint32_t,
                                  const char *) = {[RLI_KEY_PLACE] = file_place_key,
                                                   [RLI_KEY_NAME] = file_name_key,
                                                   [RLI_KEY_AREA] = file_area_key};
    char **keys;
    rli_status status = rli_record_keys(filing->context, filing->record, kind, &keys);
    for (size_t i = 0; !status && keys[i]; i++)
        if (!filers[kind](filing, street, keys[i]))
            status = rlip_no_memory(filing->context);
    rli_free(keys);
    return status;
}

/* A place has up to 254 keys, so they are made only for its first street. */
static rli_status file_place(struct filing *filing, uint32_t street)
{
    static const char *const elements[] = {"country", "A1", "A2", "A3", "A4", "A5", "A6"};
    uint64_t hash = 0;
    for (size_t i = 0; i < RLIP_COUNT(elements); i++) {
        const char *value = rli_record_get(filing->record, elements[i]);
        hash = rlip_hash(hash, value ? value : "", value ? strlen(value) : 0);
    }
    struct rlip_vector *distinct = &filing->directory->distinct_places;
    uint32_t place = rlip_table_add(filing->memory, &filing->seen_places, &hash, sizeof hash);
    if (place < distinct->count)
        return RLI_OK;
    if (place == RLIP_ABSENT || !rlip_vector_add(filing->memory, distinct, &street, sizeof street))
        return rlip_no_memory(filing->context);
    return file_keys(filing, street, RLI_KEY_PLACE);
}

static rli_status file_street(struct filing *filing, uint32_t street)
{
    rli_context *context = filing->context;
    const struct rlip_store *store = filing->store;
    const rlip_address *address = store->addresses + store->address_starts[street];
    const rlip_address *end = store->addresses + store->address_starts[street + 1];
    rli_status status;
    if (address == end)
        return RLI_OK;
    if (!file_area_key(filing, street, ""))
        return rlip_no_memory(context);
    if ((status = rlip_load_street(context, store, street, true, filing->record)) ||
        (status = file_place(filing, street)) ||
        (status = file_keys(filing, street, RLI_KEY_AREA)) ||
        (status = file_keys(filing, street, RLI_KEY_NAME)))
        return status;
    for (; address < end && !status; address++) {
        if (!rlip_store_terms(store, *address).has_mark)
            continue;
        rli_record_clear(filing->record);
        if (!(status = rlip_load_address(context, store, *address, filing->record)))
            status = file_keys(filing, street, RLI_KEY_NAME);
    }
    return status;
}

static size_t describe(const struct rlip_table *table, uint32_t number, uint64_t *signature)
{
    uint8_t letters[RLIP_MOST_LETTERS] = {0};
    size_t size;
    const char *key = rlip_table_get(table, number, &size);
    size_t length = key[0] == '#' ? 0 : rlip_letters(key, size, letters);
    *signature = rlip_signature(letters, length);
    return length;
}

static void rank_names(struct rlip_directory *directory)
{
    uint32_t count = (uint32_t)rlip_table_count(&directory->names);
    uint64_t signature;
    for (uint32_t name = 0; name < count; name++)
        directory->first_of_length[describe(&directory->names, name, &signature)]++;
    rlip_counts_to_ends(directory->first_of_length, RLIP_MOST_LETTERS + 1);
    for (uint32_t name = count; name-- > 0;) {
        uint32_t rank = --directory->first_of_length[describe(&directory->names, name, &signature)];
        directory->rank_of_name[name] = rank;
        directory->name_of_rank[rank] = name;
    }
}

/* Each name's streets, in order of rank and then of street. */
struct postings {
    uint32_t *starts;
    uint32_t *streets;
};

static void turn_round(const struct filing *filing, const struct postings *postings)
{
    const struct pair *pairs = filing->names.items;
    const uint32_t *ranks = filing->directory->rank_of_name;
    for (size_t i = 0; i < filing->names.count; i++)
        postings->starts[ranks[pairs[i].name]]++;
    rlip_counts_to_ends(postings->starts, rlip_table_count(&filing->directory->names));
    for (size_t i = filing->names.count; i-- > 0;)
        postings->streets[--postings->starts[ranks[pairs[i].name]]] = pairs[i].street;
}

/* Where an area's next entry and street go, or while counting, how many it has. */
struct cursor {
    size_t entry;
    size_t street;
    uint32_t latest_rank; /* Plus 1. */
};

/* Deals each name's streets out to their areas. Without entries to fill it only counts. */
static void deal(const struct filing *filing, const struct postings *postings,
                 struct cursor *cursors)
{
    struct rlip_directory *directory = filing->directory;
    const uint32_t *areas = filing->areas.items;
    for (uint32_t rank = 0; rank < rlip_table_count(&directory->names); rank++) {
        uint64_t signature = 0;
        if (directory->entries)
            describe(&directory->names, directory->name_of_rank[rank], &signature);
        for (uint32_t i = postings->starts[rank]; i < postings->starts[rank + 1]; i++) {
            uint32_t street = postings->streets[i];
            if (i > postings->starts[rank] && postings->streets[i - 1] == street)
                continue;
            for (uint32_t j = filing->area_starts[street]; j < filing->area_starts[street + 1];
                 j++) {
                struct cursor *cursor = &cursors[areas[j]];
                bool is_first = cursor->latest_rank != rank + 1;
                if (directory->entries && is_first)
                    directory->entries[cursor->entry] =
                        (struct rlip_entry){signature, rank, (uint32_t)cursor->street};
                if (directory->entries)
                    directory->streets[cursor->street] = street;
                *cursor = (struct cursor){cursor->entry + is_first, cursor->street + 1, rank + 1};
            }
        }
    }
}

static bool make_dictionaries(const struct filing *filing, const struct postings *postings,
                              struct cursor *cursors)
{
    struct rlip_directory *directory = filing->directory;
    uint32_t areas = (uint32_t)rlip_table_count(&directory->areas);
    struct cursor total = {0, 0, 0};
    deal(filing, postings, cursors);
    for (uint32_t area = 0; area < areas; area++) {
        struct cursor counted = cursors[area];
        describe(&directory->areas, area, &directory->area_signatures[area]);
        directory->area_starts[area] = (uint32_t)total.entry;
        cursors[area] = total;
        total.entry += counted.entry;
        total.street += counted.street;
    }
    directory->area_starts[areas] = (uint32_t)total.entry;
    if (total.street > INT32_MAX ||
        !(directory->streets = rlip_zeroed(filing->memory, total.street, sizeof(uint32_t))) ||
        !(directory->entries =
              rlip_zeroed(filing->memory, total.entry + 1, sizeof(struct rlip_entry))))
        return false;
    directory->entries[total.entry].first_street = (uint32_t)total.street;
    deal(filing, postings, cursors);
    return true;
}

static bool arrange(struct filing *filing)
{
    const struct rlip_memory *memory = filing->memory;
    struct rlip_directory *directory = filing->directory;
    size_t names = rlip_table_count(&directory->names);
    size_t areas = rlip_table_count(&directory->areas);
    struct postings postings = {rlip_zeroed(memory, names + 1, sizeof(uint32_t)),
                                rlip_zeroed(memory, filing->names.count, sizeof(uint32_t))};
    struct cursor *cursors = rlip_zeroed(memory, areas, sizeof *cursors);
    directory->rank_of_name = rlip_zeroed(memory, names, sizeof(uint32_t));
    directory->name_of_rank = rlip_zeroed(memory, names, sizeof(uint32_t));
    directory->area_starts = rlip_zeroed(memory, areas + 1, sizeof(uint32_t));
    directory->area_signatures = rlip_zeroed(memory, areas, sizeof(uint64_t));
    bool made = postings.starts && postings.streets && cursors && directory->rank_of_name &&
                directory->name_of_rank && directory->area_starts && directory->area_signatures;
    if (made) {
        rank_names(directory);
        turn_round(filing, &postings);
        rlip_vector_free(memory, &filing->names);
        made = make_dictionaries(filing, &postings, cursors);
    }
    rlip_release(memory, postings.starts);
    rlip_release(memory, postings.streets);
    rlip_release(memory, cursors);
    return made;
}

rli_status rlip_directory_build(rli_context *context, const struct rlip_store *store,
                                struct rlip_directory *directory)
{
    const struct rlip_memory *memory = &store->memory;
    struct filing filing = {
        .context = context, .store = store, .memory = memory, .directory = directory};
    uint32_t streets = (uint32_t)rlip_store_street_count(store);
    rli_status status = rli_record_new(context, &filing.record);
    filing.area_starts = rlip_zeroed(memory, (size_t)streets + 1, sizeof(uint32_t));
    if (!filing.area_starts || rlip_table_add(memory, &directory->areas, "", 0) != RLIP_EVERYWHERE)
        status = rlip_no_memory(context);
    for (uint32_t street = 0; street < streets && !status; street++) {
        status = file_street(&filing, street);
        filing.area_starts[street + 1] = (uint32_t)filing.areas.count;
    }
    if (!status && !arrange(&filing))
        status = rlip_no_memory(context);
    rli_record_free(filing.record);
    rlip_table_free(memory, &filing.seen_places);
    rlip_vector_free(memory, &filing.names);
    rlip_vector_free(memory, &filing.areas);
    rlip_release(memory, filing.area_starts);
    if (status)
        rlip_directory_free(memory, directory);
    return status;
}

void rlip_directory_free(const struct rlip_memory *memory, struct rlip_directory *directory)
{
    rlip_table_free(memory, &directory->places);
    rlip_vector_free(memory, &directory->place_streets);
    rlip_vector_free(memory, &directory->distinct_places);
    rlip_table_free(memory, &directory->areas);
    rlip_table_free(memory, &directory->names);
    rlip_release(memory, directory->area_signatures);
    rlip_release(memory, directory->rank_of_name);
    rlip_release(memory, directory->name_of_rank);
    rlip_release(memory, directory->area_starts);
    rlip_release(memory, directory->entries);
    rlip_release(memory, directory->streets);
    *directory = (struct rlip_directory){.entries = NULL};
}
