/* An RFC 4661 filter set, as a tree that follows its schema. */
#ifndef RLIP_HELD_FILTER_H
#define RLIP_HELD_FILTER_H

#include "held/body.h"

enum rlip_filter_part {
    RLIP_FILTER_SET = 1,
    RLIP_FILTER_BINDINGS,
    RLIP_FILTER_BINDING,
    RLIP_FILTER,
    RLIP_FILTER_WHAT,
    RLIP_FILTER_INCLUDE,
    RLIP_FILTER_EXCLUDE,
    RLIP_FILTER_TRIGGER,
    RLIP_FILTER_CHANGED,
    RLIP_FILTER_ADDED,
    RLIP_FILTER_REMOVED,
    RLIP_FILTER_QUALITY
};

enum {
    RLIP_FILTER_ATTRIBUTES = 5,
    RLIP_FILTER_CHILDREN = 3
};

/* The places of a filter's attributes, and of the children that lead to its requirements. */
enum {
    RLIP_FILTER_ID_AT = 0,
    RLIP_FILTER_URI_AT = 1,
    RLIP_FILTERS_AT = 1,
    RLIP_WHAT_AT = 0
};

struct rlip_filter_item {
    enum rlip_filter_part part;
    const char *values[RLIP_FILTER_ATTRIBUTES];
    const char *attributes;
    const char *text;
    struct rlip_list children[RLIP_FILTER_CHILDREN]; /* By their rank in the schema. */
    const rli_quality *quality;
    struct rlip_list others;
};

#endif
