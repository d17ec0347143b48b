/* Doubles as text, exactly and the same in every locale. */
#ifndef RLIP_BASE_NUMBER_H
#define RLIP_BASE_NUMBER_H

#include <stdbool.h>
#include <stddef.h>

enum {
    RLIP_NUMBER_SIZE = 32
};

/* Reads a finite xs:double at the start of the text. Returns where it ends, or NULL. */
const char *rlip_number_scan(const char *text, double *value);

/* Whether the whole text, white space around it aside, is a finite xs:double. */
bool rlip_number_parse(const char *text, double *value);

/*
 * Writes a finite value in few digits that read back as the same value, and returns the
 * length. From 1e-7 up to 1e21 there is no exponent, so the text is an xs:decimal too.
 */
size_t rlip_number_format(double value, char text[RLIP_NUMBER_SIZE]);

#endif
