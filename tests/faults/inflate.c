#define _POSIX_C_SOURCE 200809L
#include "faults/inflate.h"
#include "faults/require.h"

#include <math.h>
#include <string.h>

/* In whole microdegrees, so that no locale can put a comma in them. */
static void put_corner(FILE *out, size_t index, size_t count)
{
    double angle = 2 * acos(-1) * (double)index / (double)count;
    long north = lround(44e6 + 2e6 * sin(angle));
    long east = lround(12e6 + 2e6 * cos(angle));
    fprintf(out, "%ld.%06ld %ld.%06ld", north / 1000000, north % 1000000, east / 1000000,
            east % 1000000);
}

/* Gives the end of the group that starts at @p at. */
static const char *expand(FILE *out, const char *at, size_t count, size_t index, size_t repeats)
{
    for (; *at && *at != '}'; at++) {
        if (*at == '#' || *at == '@') {
            fprintf(out, "%zu", *at == '#' ? index : index % 100);
        } else if (*at == '$') {
            put_corner(out, index, repeats);
        } else if (*at == '{') {
            char *colon;
            size_t times = strtoul(at + 1, &colon, 10);
            bool fixed = times > 0 && *colon == ':';
            const char *group = fixed ? colon + 1 : at + 1;
            times = fixed ? times : count;
            for (size_t i = 0; i < times; i++)
                at = expand(out, group, count, i, times);
        } else {
            putc_unlocked(*at == '~' ? 0 : *at, out);
        }
    }
    return at;
}

char *inflate(const char *pattern, size_t count, size_t *size)
{
    char *text = NULL;
    FILE *out = open_memstream(&text, size);
    REQUIRE(out && count > 0, "cannot inflate %s", pattern);
    expand(out, pattern, count, 0, 1);
    REQUIRE(fclose(out) == 0, "no memory for %s", pattern);
    return text;
}
