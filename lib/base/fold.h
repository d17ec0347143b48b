/* The forms in which text is compared. Each is made in the arena, or is NULL without memory. */
#ifndef RLIP_BASE_FOLD_H
#define RLIP_BASE_FOLD_H

#include "base/arena.h"

/*
 * The form for equality: composed (NFC) and case-folded, with white space collapsed.
 * Compatibility mappings are not applied, since they would make "2²" house number 22.
 */
char *rlip_fold(struct rlip_arena *arena, const char *text);

/*
 * The form for likeness, from folded text: words of letters and digits, without
 * accents or punctuation. With @p spell_out, "ü" becomes "ue" instead of "u".
 */
char *rlip_loosen(struct rlip_arena *arena, const char *folded, bool spell_out);

bool rlip_is_ascii(const char *text);

#endif
