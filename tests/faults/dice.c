#include "faults/dice.h"

/* SplitMix64, whose streams for neighbouring seeds are unrelated. */
static uint64_t next(uint64_t *seed)
{
    uint64_t bits = *seed += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

size_t roll(struct dice *dice, size_t bound)
{
    if (dice->size == 0)
        return next(&dice->seed) % bound;
    dice->size--;
    return *dice->bytes++ % bound;
}

bool one_in(struct dice *dice, size_t times)
{
    return roll(dice, times) == times - 1;
}
