/**
 * @file
 * A matcher that keeps its records in memory, for hosts without a back end.
 *
 * Add the records, finish the index, and then share it among threads.
 */
#ifndef RLI_INDEX_H
#define RLI_INDEX_H

#include <rli/matcher.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Address points and ranges, packed for lookup. */
typedef struct rli_index rli_index;

/** Makes an empty index. Free it with rli_index_free(). */
RLI_API rli_status rli_index_new(rli_context *context, rli_index **index);

/** Frees an index and its matcher. */
RLI_API void rli_index_free(rli_index *index);

/**
 * Adds a record. Repeated records are kept once. After a failure the index is still usable.
 *
 * @return RLI_ERR_CONTENT if rli_record_check() refuses the record;
 *         RLI_ERR_ARGUMENT if the index is finished.
 */
RLI_API rli_status rli_index_add(rli_context *context, rli_index *index, const rli_record *record);

/** Makes the index ready for lookups, and unchanging. A failed call may be repeated. */
RLI_API rli_status rli_index_finish(rli_context *context, rli_index *index);

/** The number of records: those added, or once the index is finished, the different ones. */
RLI_API size_t rli_index_count(const rli_index *index);

/** The matcher to pass to rli_validate(), or NULL until the index is finished. */
RLI_API const rli_matcher *rli_index_matcher(const rli_index *index);

#ifdef __cplusplus
}
#endif

#endif
