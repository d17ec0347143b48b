/* Coordinates as text: GML's pos and posList, and the `coordinates` of its older versions. */
#ifndef RLIP_GEO_POSITIONS_H
#define RLIP_GEO_POSITIONS_H

#include <stdbool.h>
#include <stddef.h>

struct rlip_positions {
    size_t count; /* Of numbers. */
    size_t group; /* How many numbers commas join each time: 1 without commas, 0 if it varies. */
};

/* Measures a list without reading its numbers. */
struct rlip_positions rlip_positions_measure(const char *text);

/*
 * Reads as many numbers as were measured. With @p sexagesimal, "37:46:30N" is one
 * too. False if anything is not a finite number.
 */
bool rlip_positions_parse(const char *text, bool sexagesimal, double *numbers);

#endif
