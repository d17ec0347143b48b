/* Names as strings of one byte a letter, so that a slip counts once in any script. */
#ifndef RLIP_BASE_LETTERS_H
#define RLIP_BASE_LETTERS_H

#include "base/text.h"

enum {
    /* Likeness looks no further into a name, which bounds its work. */
    RLIP_MOST_LETTERS = 60
};

/* Spaces are left out. Letters beyond ASCII share 128 values. Returns their number. */
static inline size_t rlip_letters(const char *text, size_t size, uint8_t letters[RLIP_MOST_LETTERS])
{
    size_t count = 0;
    for (size_t at = 0; at < size && count < RLIP_MOST_LETTERS;) {
        uint32_t character = (uint8_t)text[at];
        size_t length = character < 0x80 ? 1 : rlip_utf8_decode(text + at, size - at, &character);
        if (character != ' ')
            letters[count++] = (uint8_t)(character < 0x80 ? character : 0x80 + character % 127);
        at += length ? length : 1;
    }
    return count;
}

/* How many slips two names may be apart and still be alike, by the length of the longer. */
static inline size_t rlip_reach(size_t length)
{
    return length <= 1 ? 0 : length <= 3 ? 1 : length <= 9 ? 2 : 3;
}

#endif
