/* Hostile and large messages, as patterns for inflate(). Each list ends with a NULL name. */
#ifndef TESTS_FAULTS_LOADS_H
#define TESTS_FAULTS_LOADS_H

#include <stddef.h>

struct load {
    const char *name; /* "tree:" or "DHCP:" before it says how the message is read. */
    const char *pattern;
    size_t count;
};

/* Each is far past a limit. */
extern const struct load refusals[];

/* Each repeats one part of a message about as often as the limits allow. */
extern const struct load loads[];

#endif
