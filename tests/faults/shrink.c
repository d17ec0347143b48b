#include "faults/shrink.h"
#include "faults/properties.h"

#include <stdio.h>

struct shrinking {
    rli_context *context;
    const char *property;
    struct trial best;
};

static bool is_findable(const struct row *row)
{
    const char *const *values = row->values;
    if (row->is_range)
        return values[RD] != NULL;
    return values[MP] || values[PN] || values[LMK] || (values[RD] && values[HNO]);
}

/* Keeps the smaller trial if it fails in the same way. */
static void try_smaller(struct shrinking *shrinking, const struct trial *smaller)
{
    for (size_t i = 0; i < smaller->row_count; i++)
        if (!is_findable(&smaller->rows[i]))
            return;
    if (broken_property(shrinking->context, smaller, false) == shrinking->property)
        shrinking->best = *smaller;
}

static void drop_rows(struct shrinking *shrinking)
{
    for (size_t i = shrinking->best.row_count; i-- > 0 && shrinking->best.row_count > 1;) {
        struct trial smaller = shrinking->best;
        smaller.rows[i] = smaller.rows[--smaller.row_count];
        try_smaller(shrinking, &smaller);
    }
}

static void drop_element(struct shrinking *shrinking, enum element element)
{
    struct trial smaller = shrinking->best;
    smaller.checks[element] = RLI_CHECK_IF_SENT;
    try_smaller(shrinking, &smaller);
    smaller = shrinking->best;
    smaller.hidden[element] = false;
    try_smaller(shrinking, &smaller);
    smaller = shrinking->best;
    smaller.sent[element] = NULL;
    if (element != RD && element != HNO)
        try_smaller(shrinking, &smaller);
    for (size_t i = 0; i < smaller.row_count; i++)
        smaller.rows[i].values[element] = NULL;
    try_smaller(shrinking, &smaller);
}

static void drop_rarities(struct shrinking *shrinking)
{
    struct trial smaller = shrinking->best;
    smaller.abbreviations_invalid = false;
    try_smaller(shrinking, &smaller);
    smaller = shrinking->best;
    for (size_t i = 0; i < smaller.row_count; i++)
        smaller.rows[i].alias = NULL;
    try_smaller(shrinking, &smaller);
}

bool trial_passes(rli_context *context, const struct trial *trial)
{
    struct shrinking shrinking = {context, broken_property(context, trial, false), *trial};
    if (!shrinking.property)
        return true;
    for (int pass = 0; pass < 3; pass++) {
        drop_rows(&shrinking);
        drop_rarities(&shrinking);
        for (enum element element = 0; element < ELEMENTS; element++)
            drop_element(&shrinking, element);
    }
    fprintf(stderr, "does not hold: %s\n", shrinking.property);
    print_trial(&shrinking.best);
    (void)broken_property(context, &shrinking.best, true);
    return false;
}
