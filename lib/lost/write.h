/* What the files that write LoST share. */
#ifndef RLIP_LOST_WRITE_H
#define RLIP_LOST_WRITE_H

#include "lost/part.h"

/* The element of one of the three lists. */
static inline const char *rlip_list_name(rli_verdict list)
{
    if (list == RLI_VERDICT_VALID)
        return "valid";
    return list == RLI_VERDICT_INVALID ? "invalid" : "unchecked";
}

/* The key under which a root keeps the foreign elements of its locationValidation. */
static inline int rlip_validation_extensions(const rli_part *root)
{
    return root->layout->format.kind == RLI_KIND_LOCATION_VALIDATION
               ? RLI_LOST_EXTENSION
               : RLIP_KEY_VALIDATION_EXTENSION;
}

/* Refuses a slot that holds a malformed value of @p field. */
void rlip_refuse_malformed(struct rlip_writer *writer, rli_lost_field field,
                           const struct rlip_slot *slot, bool is_list);

/* Writes a leaf that is its own default namespace. @p declaration is its ` xmlns="..."`. */
void rlip_put_foreign_leaf(struct rlip_writer *writer, const char *name, const char *declaration,
                           const char *text);

/*
 * Writes the locationValidation of a root, with the prefixes that it needs. If it
 * is @p alone, it declares the LoST namespace too.
 */
void rlip_put_validation(struct rlip_writer *writer, const rli_part *root, bool alone);

#endif
