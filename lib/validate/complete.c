/* The complete location. */
#include "base/text.h"
#include "validate/returned.h"

#include <string.h>

/* Never a unit, floor or suffix, which would guess a door, nor an occupant or a note. */
static const rlip_set ADDABLE = RLIP_STREET_WIDE | RLIP_MARKS | RLIP_BIT(RLIP_PCE) |
                                RLIP_BIT(RLIP_ADDCODE) | RLIP_BIT(RLIP_DT) | RLIP_BIT(RLIP_PLC) |
                                RLIP_BIT(RLIP_HNP) | RLIP_BIT(RLIP_HNO) | RLIP_BIT(RLIP_HNC);

static bool has_lower_case(const struct rlip_value *value)
{
    for (const char *at = value ? value->text : ""; *at; at++)
        if (*at != rlip_upper(*at))
            return true;
    return false;
}

const char *rlip_spelling(struct rlip_session *session, const struct rlip_row *row,
                          enum rlip_element element)
{
    const struct rlip_value *value = rlip_row_value(row, element);
    if (session->policy->abbreviations_valid)
        return value->text;
    bool capitals = !has_lower_case(value) && !has_lower_case(rlip_row_value(row, RLIP_RD));
    return rlip_session_checked(session,
                                rlip_spell_out(&session->scratch, session->policy->abbreviations,
                                               element, value->text, capitals));
}

bool rlip_add_text(struct rlip_session *session, rli_civic *civic, enum rlip_element element,
                   const char *text)
{
    struct rlip_part part = {.element = element, .value = text};
    return text && rlip_session_check(session, rlip_civic_insert_copy(civic, &part));
}

/* Records may spell one value differently. The client's way wins, and else the first in order. */
static const char *choose_spelling(struct rlip_session *session, const struct rlip_rows *rows,
                                   enum rlip_element element, const char *sent)
{
    const char *chosen = NULL;
    for (size_t i = 0; i < rows->count; i++) {
        if (!(rows->items[i]->held & RLIP_BIT(element)))
            continue;
        const char *text = rlip_spelling(session, rows->items[i], element);
        if (!text || rlip_same(text, sent))
            return text;
        if (!chosen || (text != chosen && strcmp(text, chosen) < 0))
            chosen = text;
    }
    return chosen;
}

static rlip_set agreed_elements(const struct rlip_query *query, const struct rlip_rows *rows)
{
    rlip_set agreed = rlip_rows_common(rows) & ADDABLE & ~query->present & ~query->sent;
    agreed &= ~rlip_rows_differing(rows, agreed);
    /* A landmark's number is added whole or not at all. */
    rlip_set number = RLIP_NUMBER | RLIP_BIT(RLIP_HNC);
    rlip_set open = rlip_rows_held(rows) & RLIP_NUMBER & ~query->filled;
    return !rlip_query_has(query, RLIP_HNO) && (open & ~agreed) ? agreed & ~number : agreed;
}

/* Adds the client's own elements in the data's spelling. Returns whether that changed any. */
static bool add_sent(struct rlip_session *session, const struct rlip_query *query,
                     const struct rlip_verdict *verdict, rli_civic *complete)
{
    rlip_set respellable = verdict->valid & query->filled & ~session->policy->hidden;
    bool changed = false;
    for (size_t i = 0; i < query->civic->count && !session->status; i++) {
        const struct rlip_part *part = &query->civic->parts[i];
        rlip_set bit = RLIP_BIT(part->element);
        /* An empty element adds nothing, unless it is why another is unchecked. */
        bool is_needless = part->element != RLIP_UNKNOWN && !(bit & query->present) &&
                           !(verdict->unheld && (bit & query->sent));
        if (is_needless || rlip_part_flaw(query->civic, i))
            continue;
        const char *text =
            bit & respellable ? choose_spelling(session, &verdict->rows, part->element, part->value)
                              : NULL;
        if (text && strcmp(text, part->value) != 0)
            changed = rlip_add_text(session, complete, part->element, text);
        else
            rlip_session_check(session, rlip_civic_insert_copy(complete, part));
    }
    return changed;
}

void rlip_add_complete(struct rlip_session *session, const struct rlip_query *query,
                       const struct rlip_verdict *verdict, rli_validation *validation)
{
    if (verdict->truncated)
        return;
    rlip_set added = agreed_elements(query, &verdict->rows) & ~session->policy->hidden;
    rli_civic *complete = rlip_session_checked(session, rlip_civic_in(validation->arena));
    size_t count = query->civic->count + (size_t)__builtin_popcountll(added);
    if (!complete || !rlip_session_check(session, rlip_civic_reserve(complete, count)))
        return;
    if (!add_sent(session, query, verdict, complete) && !added)
        return;
    while (added && !session->status) {
        enum rlip_element element = rlip_set_pop(&added);
        rlip_add_text(session, complete, element,
                      choose_spelling(session, &verdict->rows, element, NULL));
    }
    /*
     * With a street and number added, a landmark is judged in another order. An element that is
     * left out, because it is empty or hidden, may be what rules out another record.
     */
    bool is_certain = rlip_query_has(query, RLIP_RD) && rlip_query_has(query, RLIP_HNO) &&
                      !(query->sent & ~query->filled) &&
                      !(session->policy->hidden & ADDABLE & rlip_rows_held(&verdict->rows)) &&
                      !(session->policy->required & ~rlip_rows_common(&verdict->rows));
    if (!session->status && (is_certain || rlip_confirm(session, complete)))
        validation->complete = complete;
}
