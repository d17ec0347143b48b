/* The inside of a part. The root element of a LoST message is a part too. */
#ifndef RLIP_LOST_PART_H
#define RLIP_LOST_PART_H

#include "lost/layout.h"
#include "xml/extension.h"

/* What a part holds for one rule of its layout. */
struct rlip_slot {
    union {
        const char *text;
        const void **items; /* From rlip_grow(). */
    };
    uint32_t count;    /* Of the items; 1 for a text. */
    uint16_t capacity; /* The bytes at `text` that a setter may reuse. */
    bool malformed;    /* A value is kept as it was read, and cannot be written. */
};

struct rli_part {
    struct rlip_arena *arena;
    const struct rlip_layout *layout;
    struct rlip_slot slots[]; /* One for each rule. */
};

/* These return NULL or false without memory. */
rli_part *rlip_part_in(struct rlip_arena *arena, const struct rlip_layout *layout);
rli_part *rlip_part_copy_in(struct rlip_arena *arena, const rli_part *part);

/* Appends an item, which is not copied. A NULL @p item counts as a failed allocation. */
bool rlip_slot_append(rli_part *part, struct rlip_slot *slot, const void *item);

/* Stores a text that is static or in the part's arena. The same goes for a NULL @p text. */
bool rlip_slot_store(struct rlip_slot *slot, const char *text);

/* The index of the rule for a key, or the number of rules if there is none. */
static inline size_t rlip_rule_index(const struct rlip_layout *layout, int key)
{
    size_t index = 0;
    while (index < layout->rule_count && layout->rules[index].key != key)
        index++;
    return index;
}

/* The slot for a key that the layout is known to have. */
static inline struct rlip_slot *rlip_slot(rli_part *part, int key)
{
    return &part->slots[rlip_rule_index(part->layout, key)];
}

/* The slot for any key of any part or NULL. It is empty where there is no such rule. */
const struct rlip_slot *rlip_held(const rli_part *part, int key);

/* The item at @p index of a list, or NULL. */
const void *rlip_item(const rli_part *part, int key, size_t index);

/* The text of a key that is no list, without its default; or NULL. */
const char *rlip_text(const rli_part *part, int key);

/* The root of a LoST message; NULL for any other message, and for NULL. */
rli_part *rlip_lost_root(const rli_message *message);

/* Whether the message is not NULL and of that kind. */
bool rlip_is_kind(const rli_message *message, rli_kind kind);

/* Passes @p status through, and after a failure frees the message that was being made. */
rli_status rlip_lost_finish(rli_status status, rli_message **message);

static inline bool rlip_has_role(const rli_part *part, rli_role role)
{
    return part->layout == rlip_layout_of_role(role);
}

#endif
