#include "index/fetchers.h"

rli_status rli_index_new(rli_context *context, rli_index **index)
{
    RLIP_CLEAR(index);
    if (!context || !index)
        return rlip_null_argument(context);
    rli_index *made = rlip_resize(&context->memory, NULL, 1, sizeof *made);
    if (!made)
        return rlip_no_memory(context);
    *made = (rli_index){.store.memory = context->memory};
    rli_status status = rli_matcher_new(context, made, &made->matcher);
    if (status) {
        rli_index_free(made);
        return status;
    }
    rli_matcher_set_fetcher(made->matcher, RLI_FETCH_PLACES, rlip_fetch_places);
    rli_matcher_set_fetcher(made->matcher, RLI_FETCH_STREETS, rlip_fetch_streets);
    rli_matcher_set_fetcher(made->matcher, RLI_FETCH_ADDRESSES, rlip_fetch_addresses);
    *index = made;
    return RLI_OK;
}

void rli_index_free(rli_index *index)
{
    if (!index)
        return;
    struct rlip_memory memory = index->store.memory;
    rli_matcher_free(index->matcher);
    rlip_directory_free(&memory, &index->directory);
    rlip_store_free(&index->store);
    rlip_release(&memory, index);
}

rli_status rli_index_add(rli_context *context, rli_index *index, const rli_record *record)
{
    if (!context || !index || !record)
        return rlip_null_argument(context);
    if (index->finished)
        return rlip_fail(context, RLI_ERR_ARGUMENT,
                         "the index is finished, and takes no more records");
    rli_status status = rli_record_check(context, record);
    return status || rlip_store_add(&index->store, record) ? status : rlip_no_memory(context);
}

rli_status rli_index_finish(rli_context *context, rli_index *index)
{
    if (!context || !index)
        return rlip_null_argument(context);
    if (index->finished)
        return RLI_OK;
    if (!rlip_store_pack(&index->store))
        return rlip_no_memory(context);
    rli_status status = rlip_directory_build(context, &index->store, &index->directory);
    if (!status)
        rlip_store_seal(&index->store);
    index->finished = !status;
    return status;
}

size_t rli_index_count(const rli_index *index)
{
    if (!index)
        return 0;
    const struct rlip_store *store = &index->store;
    return index->finished ? store->address_starts[rlip_store_street_count(store)]
                           : store->added.count;
}

const rli_matcher *rli_index_matcher(const rli_index *index)
{
    return index && index->finished ? index->matcher : NULL;
}
