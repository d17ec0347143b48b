/* The index's answer to RLI_FETCH_ADDRESSES. */
#include "index/fetchers.h"

enum {
    /* Bounds the work of one lookup. doc/ranking.md states it. */
    MOST_ADDRESSES = 65536
};

struct visit {
    rli_context *context;
    rli_lookup *lookup;
    const struct rlip_store *store;
    rli_record *record;
    const int64_t *numbers;
    size_t number_count;
    int64_t time;
    uint32_t street;
    bool street_loaded;
    size_t added;
    rli_status status;
};

static bool add(struct visit *visit, rlip_address address)
{
    rli_context *context = visit->context;
    if (visit->status || !rlip_is_current(visit->store, address, visit->time))
        return false;
    if (visit->added++ >= MOST_ADDRESSES) {
        rli_lookup_set_truncated(visit->lookup);
        return true;
    }
    if (!visit->street_loaded)
        visit->status =
            rlip_load_street(context, visit->store, visit->street, false, visit->record);
    visit->street_loaded = true;
    if (!visit->status &&
        !(visit->status = rlip_load_address(context, visit->store, address, visit->record)))
        visit->status = rli_lookup_add(context, visit->lookup, visit->record);
    rlip_unload_address(context, visit->store, address, visit->record);
    return true;
}

static const rlip_address *first_from(const rlip_address *first, const rlip_address *end,
                                      rlip_address address)
{
    for (size_t count = (size_t)(end - first); count > 0;) {
        size_t half = count / 2;
        bool before = first[half] < address;
        first += before ? half + 1 : 0;
        count = before ? count - half - 1 : half;
    }
    return first;
}

/* Adds the points of the nearest numbers from @p start on, by steps of 1 or -1. Gives the last
 * number. */
static int64_t add_neighbours(struct visit *visit, const rlip_address *points, ptrdiff_t count,
                              ptrdiff_t start, ptrdiff_t step)
{
    size_t wanted = rli_lookup_neighbours(visit->lookup);
    int64_t latest = visit->numbers[0];
    for (ptrdiff_t i = start; i >= 0 && i < count; i += step) {
        int64_t number = rlip_address_low(points[i]);
        if (number < 0 || (number != latest && wanted == 0))
            break;
        if (add(visit, points[i]) && number != latest) {
            latest = number;
            wanted--;
        }
    }
    return latest;
}

static void add_points(struct visit *visit, const rlip_address *points, const rlip_address *end)
{
    ptrdiff_t at = first_from(points, end, rlip_point_at(visit->numbers[0])) - points;
    for (; points + at < end && visit->numbers[0] < 0 && rlip_address_low(points[at]) < 0; at++)
        add(visit, points[at]);
    int64_t highest = add_neighbours(visit, points, end - points, at, 1);
    int64_t lowest = add_neighbours(visit, points, end - points, at - 1, -1);
    for (size_t i = 1; i < visit->number_count && points < end; i++) {
        int64_t number = visit->numbers[i];
        if ((number >= lowest && number <= highest) || number > rlip_address_low(end[-1]) ||
            number < rlip_address_low(points[0]))
            continue;
        for (const rlip_address *point = first_from(points, end, rlip_point_at(number));
             point < end && rlip_address_low(*point) == number; point++)
            add(visit, *point);
    }
}

/* A street has few ranges, so all of them serve as neighbours. */
static bool is_wanted_range(const struct visit *visit, rlip_address range)
{
    int64_t high = rlip_store_terms(visit->store, range).high;
    for (size_t i = 0; i < visit->number_count; i++)
        if (visit->numbers[i] >= rlip_address_low(range) && visit->numbers[i] <= high)
            return true;
    return rli_lookup_neighbours(visit->lookup) > 0;
}

static void add_street(struct visit *visit)
{
    const struct rlip_store *store = visit->store;
    const rlip_address *first = store->addresses + store->address_starts[visit->street];
    const rlip_address *end = store->addresses + store->address_starts[visit->street + 1];
    visit->street_loaded = false;
    if (visit->number_count > 0) {
        const rlip_address *ranges = first_from(first, end, RLIP_RANGE_FLAG);
        add_points(visit, first, ranges);
        first = ranges;
    }
    for (; first < end && visit->added <= MOST_ADDRESSES; first++)
        if (visit->number_count == 0 || is_wanted_range(visit, *first))
            add(visit, *first);
}

rli_status rlip_fetch_addresses(rli_context *context, rli_lookup *lookup, void *user)
{
    const rli_index *index = user;
    struct visit visit = {.context = context,
                          .lookup = lookup,
                          .store = &index->store,
                          .time = rli_lookup_time(lookup)};
    size_t count;
    const int64_t *ids = rli_lookup_streets(lookup, &count);
    visit.numbers = rli_lookup_numbers(lookup, &visit.number_count);
    visit.status = rli_record_new(context, &visit.record);
    for (size_t i = 0; i < count && !visit.status && visit.added <= MOST_ADDRESSES; i++) {
        visit.street = rlip_table_find(&index->store.street_ids, &ids[i], sizeof ids[i]);
        if (visit.street != RLIP_ABSENT)
            add_street(&visit);
    }
    rli_record_free(visit.record);
    return visit.status;
}
