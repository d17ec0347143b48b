/*
 * Short numbers take one exact multiplication or division. Long ones start from an estimate,
 * which exact comparisons correct. strtod and printf would consult the host's locale.
 */
#include "base/number.h"

#include "base/exact.h"
#include "base/text.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum {
    MAX_EXPONENT = 100000,
    /* Wider intermediate results would be rounded twice. */
    EXACT_POWERS = FLT_EVAL_METHOD == 0 ? 23 : 0
};

static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

static int64_t size_of(int64_t value)
{
    return value < 0 ? -value : value;
}

static size_t put_exponent(char *text, int64_t exponent)
{
    size_t length = 0;
    text[length++] = 'e';
    if (exponent < 0)
        text[length++] = '-';
    return length + rlip_format_count((uint64_t)size_of(exponent), text + length);
}

/* Within a few units in the last place. Two steps keep each power in range. */
static double estimate(double value, int64_t exponent)
{
    int64_t half = exponent / 2;
    return value * pow(10, (double)half) * pow(10, (double)(exponent - half));
}

/* Splits a value into mantissa * 2^exponent, where 1 in the mantissa is its last place. */
static uint64_t split(double value, int *exponent)
{
    frexp(fmax(value, DBL_MIN), exponent);
    *exponent -= DBL_MANT_DIG;
    return (uint64_t)ldexp(value, -*exponent);
}

/* Whether a decimal rounds to more than a value. A tie goes to the even mantissa. */
static bool rounds_above(const struct rlip_decimal *decimal, double value)
{
    int exponent;
    uint64_t mantissa = split(value, &exponent);
    int order = rlip_exact_compare(decimal, 2 * mantissa + 1, exponent - 1);
    return order > 0 || (order == 0 && mantissa % 2 == 1);
}

static double correct(const struct rlip_decimal *decimal, double value)
{
    while (value > 0 && !rounds_above(decimal, nextafter(value, 0)))
        value = nextafter(value, 0);
    while (isfinite(value) && rounds_above(decimal, value))
        value = nextafter(value, INFINITY);
    return value;
}

static double to_double(const struct rlip_decimal *decimal)
{
    int64_t magnitude = (int64_t)decimal->count + decimal->exponent;
    if (decimal->count == 0 || magnitude < -324)
        return 0;
    if (magnitude > DBL_MAX_10_EXP + 1)
        return INFINITY;
    uint64_t leading = 0;
    int64_t used = 0;
    for (; used < (int64_t)decimal->count && used < 19; used++)
        leading = leading * 10 + (uint64_t)(decimal->digits[used] - '0');
    if (leading >> DBL_MANT_DIG == 0 && size_of(decimal->exponent) < EXACT_POWERS)
        return decimal->exponent < 0 ? (double)leading / powers[-decimal->exponent]
                                     : (double)leading * powers[decimal->exponent];
    return correct(decimal, fmin(estimate((double)leading, magnitude - used), DBL_MAX));
}

static const char *scan_digits(const char *text, struct rlip_decimal *decimal)
{
    for (; rlip_is_digit(*text); text++) {
        if (decimal->count > RLIP_MAX_DIGITS) {
            decimal->exponent++;
            if (*text != '0')
                decimal->digits[RLIP_MAX_DIGITS] = '1';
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
        if (size < size_of(*exponent) + MAX_EXPONENT)
            size = size * 10 + (*text - '0');
    }
    *exponent += negative ? -size : size;
    return text;
}

const char *rlip_number_scan(const char *text, double *value)
{
    struct rlip_decimal decimal;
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

static void set_decimal(struct rlip_decimal *decimal, uint64_t whole, int64_t exponent)
{
    for (; whole && whole % 10 == 0; whole /= 10)
        exponent++;
    decimal->count = rlip_format_count(whole, decimal->digits);
    decimal->exponent = exponent;
}

static bool find_short_digits(double value, struct rlip_decimal *decimal)
{
    for (int places = 0; places < EXACT_POWERS && value * powers[places] < 1e15; places++) {
        double whole = round(value * powers[places]);
        if (whole / powers[places] == value) {
            set_decimal(decimal, (uint64_t)whole, -places);
            return true;
        }
    }
    return false;
}

/* value / 10^scale, rounded down, where that has about 18 digits. */
static uint64_t leading_digits(double value, int64_t scale)
{
    const uint64_t doubt = 4096;
    struct rlip_decimal trial;
    int exponent;
    uint64_t mantissa = split(value, &exponent);
    uint64_t whole = (uint64_t)estimate(value, -scale) - doubt;
    for (uint64_t step = doubt; step > 0; step /= 2) {
        set_decimal(&trial, whole + step, scale);
        if (rlip_exact_compare(&trial, mantissa, exponent) <= 0)
            whole += step;
    }
    return whole;
}

static void find_digits(double value, struct rlip_decimal *decimal)
{
    set_decimal(decimal, 0, 0);
    if (value == 0 || find_short_digits(value, decimal))
        return;
    int64_t scale = (int64_t)floor(log10(value)) - 17;
    uint64_t whole = leading_digits(value, scale);
    for (uint64_t unit = 1000; unit > 0; unit /= 10) {
        set_decimal(decimal, (whole + unit / 2) / unit * unit, scale);
        if (to_double(decimal) == value)
            return;
    }
}

size_t rlip_number_format(double value, char text[RLIP_NUMBER_SIZE])
{
    struct rlip_decimal decimal;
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
