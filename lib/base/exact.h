/* Compares a decimal number with a binary one without rounding either. */
#ifndef RLIP_BASE_EXACT_H
#define RLIP_BASE_EXACT_H

#include <stddef.h>
#include <stdint.h>

enum {
    /* No later digit changes the rounding of a double, except by not being 0. */
    RLIP_MAX_DIGITS = 768
};

/* An integer without leading zeros, times a power of ten. */
struct rlip_decimal {
    char digits[RLIP_MAX_DIGITS + 1];
    size_t count;
    int64_t exponent;
};

/*
 * The sign of decimal - mantissa * 2^exponent. The two must lie between 1e-330 and
 * 1e310 and within a factor of 1e30 of each other, which bounds the integers used.
 */
int rlip_exact_compare(const struct rlip_decimal *decimal, uint64_t mantissa, int exponent);

#endif
