/* What the files that read LoST share. */
#ifndef RLIP_LOST_READ_H
#define RLIP_LOST_READ_H

#include "lost/part.h"

struct rlip_lost_reader {
    struct rlip_reader *reader;
    rli_part *root;
    enum rlip_ns ns; /* The root's: LoST's, or none if the sender forgot it. */
};

static inline bool rlip_is_lost(const struct rlip_lost_reader *state, const struct rlip_node *node)
{
    return node->ns == RLIP_NS_LOST || node->ns == state->ns;
}

/* Checks a value and returns it, kept. A malformed one is reported and marks @p slot. */
const char *rlip_read_value(struct rlip_reader *reader, const struct rlip_node *node,
                            rli_lost_field field, const char *text, struct rlip_slot *slot);

/* Stores a value in a field that is no list. A second one is reported and left out. */
void rlip_read_field(struct rlip_reader *reader, const struct rlip_node *node, rli_lost_field field,
                     const char *text, struct rlip_slot *slot);

/* The same for the text of an element without attributes. */
void rlip_read_leaf(struct rlip_reader *reader, const struct rlip_node *node, rli_lost_field field,
                    struct rlip_slot *slot);

/* Appends to a list, and fails the reader without memory. A NULL @p item adds nothing. */
void rlip_read_item(struct rlip_reader *reader, rli_part *part, struct rlip_slot *slot,
                    const void *item);

/* Whether an element may stand at an extension point. */
bool rlip_is_foreign(const struct rlip_lost_reader *state, const struct rlip_node *node);

/* Keeps such an element. NULL on failure. */
struct rlip_extension *rlip_read_extension(struct rlip_reader *reader,
                                           const struct rlip_node *node);

/* Reports a form of draft @p draft, and notes the draft on the message. */
void rlip_read_old_draft(struct rlip_lost_reader *state, const struct rlip_node *node,
                         const char *what, const char *draft);

/* Reports an element whose @p rank is below the highest so far, @p reached. */
void rlip_expect_order(struct rlip_reader *reader, const struct rlip_node *node, size_t rank,
                       size_t *reached);

/* Reads a locationValidation into the root. */
void rlip_read_validation(struct rlip_lost_reader *state, const struct rlip_node *node);

/* Reads the three lists. @p lists has the first element of each, or NULL, by rli_verdict. */
void rlip_read_lists(struct rlip_reader *reader, const struct rlip_node *const *lists,
                     rli_validation *validation);

/* Reads an address or shape into a location or boundary. False for any other element. */
bool rlip_read_content(struct rlip_lost_reader *state, const struct rlip_node *node,
                       rli_part *part);

#endif
