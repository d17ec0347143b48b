/* Choices that come from a seed in a property test, and from the input in a fuzz target. */
#ifndef TESTS_FAULTS_DICE_H
#define TESTS_FAULTS_DICE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The bytes are used first. The seed takes over when they run out. */
struct dice {
    const uint8_t *bytes;
    size_t size;
    uint64_t seed;
};

/* A number from 0 to @p bound - 1. @p bound is at most 256. */
size_t roll(struct dice *dice, size_t bound);

bool one_in(struct dice *dice, size_t times);

#endif
