/* XML Schema dateTime values as milliseconds since 1970. */
#ifndef RLIP_BASE_TIME_H
#define RLIP_BASE_TIME_H

#include <rli/context.h>

enum {
    RLIP_TIME_SIZE = 32
};

/* False unless the text is a dateTime that falls in the years 1 to 9999 of UTC. */
bool rlip_time_parse(const char *text, int64_t *time);

/* False outside the years 1 to 9999. */
bool rlip_time_format(int64_t time, char text[RLIP_TIME_SIZE]);

#endif
