/*
 * The index's records. What a street's records share is stored once, and so is each
 * different remainder, such as "unit 4". That leaves eight bytes for an address.
 */
#ifndef RLIP_INDEX_STORE_H
#define RLIP_INDEX_STORE_H

#include "base/buffer.h"
#include "index/table.h"

#include <rli/record.h>

/*
 * An address: from the top, whether it is a range, its lowest number plus 1, and the
 * number of its remainder. Sorted, a street has its points by number and then its ranges.
 */
typedef uint64_t rlip_address;

#define RLIP_RANGE_FLAG ((rlip_address)1 << 63)

static inline rlip_address rlip_point_at(int64_t number)
{
    return (rlip_address)(number + 1) << 32;
}

static inline int64_t rlip_address_low(rlip_address address)
{
    return (int64_t)((address & ~RLIP_RANGE_FLAG) >> 32) - 1;
}

/* What a remainder has beside its elements. */
struct rlip_terms {
    int64_t effective;
    int64_t expire;
    int32_t high; /* Of a range. */
    int16_t parity;
    int16_t has_mark; /* A landmark, milepost or pole number, which needs keys of its own. */
};

struct rlip_store {
    struct rlip_memory memory;
    struct rlip_table street_ids;    /* Gives each street its number. */
    struct rlip_table streets;       /* The elements that a street's records share. */
    struct rlip_vector street_texts; /* For each street, its number in `streets`. */
    struct rlip_table remainders;
    struct rlip_table aliases; /* A street's number, and then the name. */
    struct rlip_vector added;  /* Until it is packed. */
    struct rlip_vector draft;
    /* Once it is packed, each street's stretch of the addresses and of the aliases: */
    uint32_t *address_starts;
    rlip_address *addresses;
    uint32_t *alias_starts;
    uint32_t *alias_numbers;
};

/* These return false without memory, and can then be called again. */
bool rlip_store_add(struct rlip_store *store, const rli_record *record);
bool rlip_store_pack(struct rlip_store *store);

/* Frees what only adding needs. */
void rlip_store_seal(struct rlip_store *store);

void rlip_store_free(struct rlip_store *store);

static inline size_t rlip_store_street_count(const struct rlip_store *store)
{
    return rlip_table_count(&store->street_ids);
}

struct rlip_terms rlip_store_terms(const struct rlip_store *store, rlip_address address);

/* Refills a record with what a street's records share, and its aliases if wanted. */
rli_status rlip_load_street(rli_context *context, const struct rlip_store *store, uint32_t street,
                            bool with_aliases, rli_record *record);

/* Makes a record of its street into an address, and back again. Ranges must come last. */
rli_status rlip_load_address(rli_context *context, const struct rlip_store *store,
                             rlip_address address, rli_record *record);
void rlip_unload_address(rli_context *context, const struct rlip_store *store, rlip_address address,
                         rli_record *record);

#endif
