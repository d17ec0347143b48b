#include "base/exact.h"

enum {
    /* 769 digits take 2,555 bits, as does the largest power of five; the rest is to spare. */
    MAX_LIMBS = 96
};

/* The least significant limb is first, and the last is not 0. */
struct big {
    uint32_t limbs[MAX_LIMBS];
    size_t count;
};

static void multiply_add(struct big *big, uint32_t factor, uint32_t addend)
{
    uint64_t carry = addend;
    for (size_t i = 0; i < big->count; i++) {
        carry += (uint64_t)big->limbs[i] * factor;
        big->limbs[i] = (uint32_t)carry;
        carry >>= 32;
    }
    if (carry && big->count < MAX_LIMBS)
        big->limbs[big->count++] = (uint32_t)carry;
}

/* Multiplies by each power whose exponent is positive. */
static void multiply_by_powers(struct big *big, int64_t fives, int64_t twos)
{
    static const uint32_t of_five[] = {1,       5,        25,        125,       625,
                                       3125,    15625,    78125,     390625,    1953125,
                                       9765625, 48828125, 244140625, 1220703125};
    for (; fives > 0; fives -= 13)
        multiply_add(big, of_five[fives < 13 ? fives : 13], 0);
    for (; twos > 0; twos -= 31)
        multiply_add(big, UINT32_C(1) << (twos < 31 ? twos : 31), 0);
}

static void set_digits(struct big *big, const struct rlip_decimal *decimal)
{
    big->count = 0;
    for (size_t at = 0; at < decimal->count;) {
        uint32_t factor = 1;
        uint32_t group = 0;
        for (; at < decimal->count && factor < 1000000000; at++, factor *= 10)
            group = group * 10 + (uint32_t)(decimal->digits[at] - '0');
        multiply_add(big, factor, group);
    }
}

int rlip_exact_compare(const struct rlip_decimal *decimal, uint64_t mantissa, int exponent)
{
    struct big left;
    struct big right;
    set_digits(&left, decimal);
    for (right.count = 0; mantissa; mantissa >>= 32)
        right.limbs[right.count++] = (uint32_t)mantissa;
    multiply_by_powers(&left, decimal->exponent, decimal->exponent - exponent);
    multiply_by_powers(&right, -decimal->exponent, exponent - decimal->exponent);
    if (left.count != right.count)
        return left.count < right.count ? -1 : 1;
    for (size_t i = left.count; i-- > 0;) {
        if (left.limbs[i] != right.limbs[i])
            return left.limbs[i] < right.limbs[i] ? -1 : 1;
    }
    return 0;
}
