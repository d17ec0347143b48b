/* The syntax of each field's values. */
#ifndef RLIP_LOST_VALUE_H
#define RLIP_LOST_VALUE_H

#include <rli/lost.h>

enum {
    RLIP_VALUE_SPARE = 64
};

/*
 * The spelling to store for @p token, whose white space is collapsed: @p token
 * itself, a static text or @p spare. NULL if it is malformed.
 */
const char *rlip_field_spelling(rli_lost_field field, const char *token,
                                char spare[RLIP_VALUE_SPARE]);

/* What errors call a field, and words to follow "is not" for a malformed value. */
const char *rlip_field_name(rli_lost_field field);
const char *rlip_field_expectation(rli_lost_field field);

bool rlip_field_is_time(rli_lost_field field);

/* Whether a dateTime ends in a time zone. */
bool rlip_has_zone(const char *time);

#endif
