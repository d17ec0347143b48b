#include "geo/positions.h"

#include "base/number.h"
#include "base/text.h"

#include <string.h>

static bool ends_number(char c)
{
    return c == '\0' || c == ',' || rlip_is_space(c);
}

static const char *skip_space(const char *text)
{
    while (rlip_is_space(*text))
        text++;
    return text;
}

struct rlip_positions rlip_positions_measure(const char *text)
{
    struct rlip_positions positions = {0, 0};
    size_t joined = 0;
    for (text = skip_space(text); *text; text = skip_space(text)) {
        while (!ends_number(*text))
            text++;
        positions.count++;
        joined++;
        text = skip_space(text);
        if (*text == ',') {
            text++;
            continue;
        }
        positions.group = joined == positions.count || joined == positions.group ? joined : 0;
        joined = 0;
    }
    if (joined)
        positions.group = 0;
    return positions;
}

/* What follows the degrees in RFC 4119's example. The hemisphere must suit the axis. */
static const char *scan_sexagesimal(const char *text, bool is_latitude, double *degrees)
{
    double unit = 1;
    for (int part = 0; part < 2 && *text == ':'; part++) {
        double value;
        text = rlip_is_digit(text[1]) ? text + 1 : NULL;
        /* The E of east is not an exponent. */
        char digits[RLIP_NUMBER_SIZE] = "";
        size_t length = text ? strspn(text, "0123456789.") : 0;
        if (length == 0 || length >= sizeof digits)
            return NULL;
        if (!rlip_number_parse(memcpy(digits, text, length), &value) || value >= 60)
            return NULL;
        unit /= 60;
        *degrees += value * unit;
        text += length;
    }
    const char *hemispheres = is_latitude ? "NS" : "EW";
    if (*text == hemispheres[1])
        *degrees = -*degrees;
    return *text == hemispheres[0] || *text == hemispheres[1] ? text + 1 : NULL;
}

bool rlip_positions_parse(const char *text, bool sexagesimal, double *numbers)
{
    bool is_latitude = true;
    for (text = skip_space(text); *text; text = skip_space(text + (*text == ','))) {
        bool is_unsigned = rlip_is_digit(*text);
        text = rlip_number_scan(text, numbers);
        if (text && *text == ':' && sexagesimal && is_unsigned) {
            text = scan_sexagesimal(text, is_latitude, numbers);
            is_latitude = !is_latitude;
        }
        if (!text || !ends_number(*text))
            return false;
        numbers++;
        text = skip_space(text);
    }
    return true;
}
