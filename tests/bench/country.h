/* A generated country of any size, the same on every run. */
#ifndef TESTS_BENCH_COUNTRY_H
#define TESTS_BENCH_COUNTRY_H

#include <rli/rli.h>

enum {
    STREETS_IN_TOWN = 150,
    ADDRESSES_ON_STREET = 20,
    ADDRESSES_IN_TOWN = STREETS_IN_TOWN * ADDRESSES_ON_STREET
};

/* A seeded hash of a number. */
uint32_t scramble(uint32_t number, uint32_t seed);

/* Two streets in five have a name that other towns have too. Street 0 is "Main" in every town. */
rli_index *country_index(rli_context *context, uint32_t addresses);

/* The address with that number, without its county and postal town. */
rli_civic *country_address(rli_context *context, uint32_t address);

#endif
