/*
 * Short numbers take one exact multiplication or division. Long ones go through the C
 * library as digits and an exponent: without a decimal point, no locale changes them.
 */
#include "base/number.h"

#include "base/text.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    /* No later digit changes the rounding of a double, except by not being 0. */
    MAX_DIGITS = 768,
    MAX_EXPONENT = 100000,
    /* Wider intermediate results would be rounded twice. */
    EXACT_POWERS = FLT_EVAL_METHOD == 0 ? 23 : 0
};

static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* An integer without leading zeros, times a power of ten. */
struct decimal {
    char digits[MAX_DIGITS + 4 + RLIP_COUNT_SIZE];
    size_t count;
    int64_t exponent;
};

static size_t put_exponent(char *text, int64_t exponent)
{
    size_t length = 0;
    text[length++] = 'e';
    if (exponent < 0)
        text[length++] = '-';
    return length + rlip_format_count((uint64_t)llabs(exponent), text + length);
}

static double to_double(struct decimal *decimal)
{
    if (decimal->count == 0)
        return 0;
    if (decimal->count <= DBL_DIG && llabs(decimal->exponent) < EXACT_POWERS) {
        int64_t whole = 0;
        for (size_t i = 0; i < decimal->count; i++)
            whole = whole * 10 + (decimal->digits[i] - '0');
        return decimal->exponent < 0 ? (double)whole / powers[-decimal->exponent]
                                     : (double)whole * powers[decimal->exponent];
    }
    put_exponent(decimal->digits + decimal->count, decimal->exponent);
    return strtod(decimal->digits, NULL);
}

static const char *scan_digits(const char *text, struct decimal *decimal)
{
    for (; rlip_is_digit(*text); text++) {
        if (decimal->count > MAX_DIGITS) {
            decimal->exponent++;
            if (*text != '0')
                decimal->digits[MAX_DIGITS] = '1';
        } else if (decimal->count > 0 || *text != '0') {
            decimal->digits[decimal->count++] = *text;
        }
    }
    return text;
}

static const char *scan_exponent(const char *text, int64_t *exponent)
{
    bool negative = *text == '-';
    text += *text == '-' || *text == '+';
    if (!rlip_is_digit(*text))
        return NULL;
    int64_t size = 0;
    for (; rlip_is_digit(*text); text++) {
        if (size < llabs(*exponent) + MAX_EXPONENT)
            size = size * 10 + (*text - '0');
    }
    *exponent += negative ? -size : size;
    return text;
}

const char *rlip_number_scan(const char *text, double *value)
{
    struct decimal decimal;
    decimal.count = 0;
    decimal.exponent = 0;
    const char *start = text + (*text == '-' || *text == '+');
    if (!rlip_is_digit(start[*start == '.']))
        return NULL;
    const char *end = scan_digits(start, &decimal);
    if (*end == '.') {
        const char *fraction = end + 1;
        end = scan_digits(fraction, &decimal);
        decimal.exponent -= end - fraction;
    }
    if (rlip_lower(*end) == 'e')
        end = scan_exponent(end + 1, &decimal.exponent);
    *value = *text == '-' ? -to_double(&decimal) : to_double(&decimal);
    return isfinite(*value) ? end : NULL;
}

bool rlip_number_parse(const char *text, double *value)
{
    while (rlip_is_space(*text))
        text++;
    const char *end = rlip_number_scan(text, value);
    return end && rlip_is_blank(end);
}

static bool find_short_digits(double value, struct decimal *decimal)
{
    for (int places = 0; places < EXACT_POWERS && value * powers[places] < 1e15; places++) {
        int64_t whole = llrint(value * powers[places]);
        if ((double)whole / powers[places] == value) {
            decimal->count = rlip_format_count((uint64_t)whole, decimal->digits);
            decimal->exponent = -places;
            return true;
        }
    }
    return false;
}

static void round_to_digits(double value, int count, struct decimal *decimal)
{
    char printed[64];
    snprintf(printed, sizeof printed, "%.*e", count - 1, value);
    const char *mark = strrchr(printed, 'e');
    /* Whatever the locale puts after the first digit is skipped. */
    decimal->digits[0] = printed[0];
    memcpy(decimal->digits + 1, mark - (count - 1), (size_t)count - 1);
    decimal->count = (size_t)count;
    while (decimal->count > 1 && decimal->digits[decimal->count - 1] == '0')
        decimal->count--;
    decimal->exponent = 1 - (int64_t)decimal->count;
    scan_exponent(mark + 1, &decimal->exponent);
}

static void find_digits(double value, struct decimal *decimal)
{
    if (find_short_digits(value, decimal))
        return;
    int count = DBL_DIG;
    do
        round_to_digits(value, count, decimal);
    while (count++ < DBL_DECIMAL_DIG && to_double(decimal) != value);
}

size_t rlip_number_format(double value, char text[RLIP_NUMBER_SIZE])
{
    struct decimal decimal;
    find_digits(fabs(value), &decimal);
    int64_t count = (int64_t)decimal.count;
    int64_t point = count + decimal.exponent;
    size_t length = 0;
    if (value < 0)
        text[length++] = '-';
    if (point < -6 || point > 21) {
        memcpy(text + length, decimal.digits, decimal.count);
        length += decimal.count;
        return length + put_exponent(text + length, decimal.exponent);
    }
    for (int64_t at = point > 0 ? 0 : point - 1; at < count || at < point; at++) {
        if (at == point)
            text[length++] = '.';
        text[length++] = (char)(at >= 0 && at < count ? decimal.digits[at] : '0');
    }
    text[length] = '\0';
    return length;
}
