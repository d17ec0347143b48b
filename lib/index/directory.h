/*
 * Finds streets by their keys. Each area has a dictionary of the name keys in it, so
 * that a search in one town costs the same however many others there are.
 */
#ifndef RLIP_INDEX_DIRECTORY_H
#define RLIP_INDEX_DIRECTORY_H

#include "base/letters.h"
#include "index/store.h"

/* Area 0 is everywhere. */
enum {
    RLIP_EVERYWHERE = 0
};

struct rlip_entry {
    uint64_t signature;
    uint32_t rank;
    uint32_t first_street; /* The next entry's is the end. */
};

struct rlip_directory {
    struct rlip_table places;
    struct rlip_vector place_streets;   /* For each place key, one street that has it. */
    struct rlip_vector distinct_places; /* One street of each place. */
    struct rlip_table areas;
    uint64_t *area_signatures;
    struct rlip_table names;
    /* Names are ranked by length, with those that match only themselves as length 0. */
    uint32_t *rank_of_name;
    uint32_t *name_of_rank;
    uint32_t first_of_length[RLIP_MOST_LETTERS + 2];
    uint32_t *area_starts; /* Each area's stretch of the entries, which are in order of rank. */
    struct rlip_entry *entries;
    uint32_t *streets;
};

/* Builds the directory of a packed store. After a failure it is empty. */
rli_status rlip_directory_build(rli_context *context, const struct rlip_store *store,
                                struct rlip_directory *directory);

void rlip_directory_free(const struct rlip_memory *memory, struct rlip_directory *directory);

#endif
