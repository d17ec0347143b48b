#include "faults/reference.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST = 64
};

struct state {
    const struct trial *trial;
    rli_verdict *verdicts;
    unsigned rows; /* A bit for each row in play. */
    bool failed;
};

#define EACH_ROW(i, rows)                                                                          \
    for (size_t i = 0; (i) < MOST_ROWS; (i)++)                                                     \
        if ((rows) >> (i)&1)

static void expand(char *text)
{
    static const char *const forms[][2] = {
        {"n", "north"},           {"s", "south"},          {"w", "west"},
        {"st", "street"},         {"ave", "avenue"},       {"rd", "road"},
        {"apt 1", "apartment 1"}, {"apt 2", "apartment 2"}};
    for (size_t i = 0; i < sizeof forms / sizeof forms[0]; i++)
        if (strcmp(text, forms[i][0]) == 0)
            memcpy(text, forms[i][1], strlen(forms[i][1]) + 1);
}

static void normalise(enum element element, const char *value, bool expanded, char *text)
{
    size_t length = 0;
    for (const char *at = value ? value : ""; *at; at++) {
        bool leads = length == 0 && element == HNO && *at == '0';
        if (!leads && (*at != ' ' || (length > 0 && text[length - 1] != ' ')))
            text[length++] = (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at);
    }
    text[length] = '\0';
    if (expanded && ((element >= PRD && element <= POD) || element == UNIT))
        expand(text);
}

static bool forms_are_equal(enum element element, const char *value, const char *other,
                            bool other_expanded)
{
    char first[LONGEST];
    char second[LONGEST];
    normalise(element, value, true, first);
    normalise(element, other, other_expanded, second);
    return strcmp(first, second) == 0;
}

static bool same(enum element element, const char *value, const char *other)
{
    return forms_are_equal(element, value, other, true);
}

static bool is_abbreviated(enum element element, const char *value)
{
    return !forms_are_equal(element, value, value, false);
}

static const char *value_of(const struct state *state, size_t row, enum element element)
{
    return state->trial->rows[row].values[element];
}

static bool is_checked(const struct state *state, enum element element)
{
    return state->trial->checks[element] != RLI_CHECK_NEVER;
}

static bool is_omitted(const struct state *state, enum element element)
{
    return is_checked(state, element) && !state->trial->sent[element];
}

static unsigned holding(const struct state *state, enum element element)
{
    unsigned rows = 0;
    EACH_ROW(i, state->rows)
    rows |= (unsigned)(value_of(state, i, element) != NULL) << i;
    return rows;
}

static bool rows_agree(const struct state *state, size_t i, size_t j, enum element element)
{
    return same(element, value_of(state, i, element), value_of(state, j, element));
}

static bool names_a_street(enum element element)
{
    return element <= RDSEC || element == PCN || element == PC;
}

/* Points and ranges often come from different files, of which only one names the county. */
static bool on_one_street(const struct state *state, size_t i, size_t j)
{
    for (enum element element = 0; element <= HNP; element++) {
        bool comparable =
            element >= RD || (value_of(state, i, element) && value_of(state, j, element));
        if (comparable && element != HNO && is_checked(state, element) &&
            !rows_agree(state, i, j, element))
            return false;
    }
    return true;
}

static bool covers(const struct row *row, const char *sent)
{
    long number = strtol(sent, NULL, 10);
    bool between = (number - row->from) * (number - row->to) <= 0;
    bool odd = number % 2 == 1;
    return row->is_range && *sent && between &&
           (row->parity == RLI_PARITY_BOTH || odd == (row->parity == RLI_PARITY_ODD));
}

static unsigned matching(const struct state *state, enum element element)
{
    const struct trial *trial = state->trial;
    if (trial->abbreviations_invalid && is_abbreviated(element, trial->sent[element]))
        return 0;
    unsigned rows = 0;
    EACH_ROW(i, state->rows)
    if (same(element, trial->sent[element], value_of(state, i, element)))
        rows |= 1U << i;
    return rows;
}

/* The ranges that cover the number on streets where none of @p points has it. */
static unsigned covering(const struct state *state, unsigned points)
{
    unsigned rows = 0;
    EACH_ROW(i, state->rows)
    {
        bool answers = covers(&state->trial->rows[i], state->trial->sent[HNO]);
        EACH_ROW(j, points)
        answers = answers && !on_one_street(state, i, j);
        rows |= (unsigned)answers << i;
    }
    return rows;
}

static bool has_value(const struct state *state, enum element element)
{
    return state->trial->sent[element] && *state->trial->sent[element];
}

static bool is_marker(const struct state *state, enum element element)
{
    return (element == MP || element == PN || element == LMK) && has_value(state, element) &&
           is_checked(state, element);
}

/* The first of MP, PN and LMK that was sent with a value, or ELEMENTS. */
static enum element marker(const struct state *state)
{
    enum element element = MP;
    while (element < ELEMENTS && !is_marker(state, element))
        element++;
    return element;
}

/* Makes an element invalid, and all that are judged after it unchecked. */
static void fail(struct state *state, enum element element)
{
    bool marker_stands = element >= RD && !has_value(state, RD);
    for (enum element later = element; later < ELEMENTS; later++)
        if (!(marker_stands && later == marker(state) &&
              state->verdicts[later] == RLI_VERDICT_VALID))
            state->verdicts[later] =
                state->trial->sent[later] ? RLI_VERDICT_UNCHECKED : RLI_VERDICT_NONE;
    state->verdicts[element] = RLI_VERDICT_INVALID;
    state->failed = true;
}

static void judge(struct state *state, enum element element, bool always)
{
    const char *sent = state->trial->sent[element];
    if (state->failed || !sent || !is_checked(state, element))
        return;
    if (!always && *sent && !holding(state, element))
        return;
    unsigned rows = matching(state, element);
    if (element == HNO)
        rows |= covering(state, rows);
    if (!rows) {
        fail(state, element);
        return;
    }
    state->rows = rows;
    state->verdicts[element] = RLI_VERDICT_VALID;
}

static void judge_span(struct state *state, enum element first, enum element last, bool always)
{
    for (enum element element = first; element <= last; element++)
        judge(state, element, always);
}

static bool tells_apart(const struct state *state, enum element element)
{
    EACH_ROW(i, state->rows)
    EACH_ROW(j, state->rows)
    if (!rows_agree(state, i, j, element))
        return true;
    return false;
}

/* Whether the element was omitted and could put two rows at different addresses. */
static bool is_open(const struct state *state, enum element element)
{
    return is_omitted(state, element) &&
           (names_a_street(element) || (element == HNP && has_value(state, HNO)));
}

/*
 * Lets those rows win that lack every element of a span that counts and in which the rows differ.
 * Gives the first such element if there is no winner, or else ELEMENTS.
 */
static enum element contest_of(struct state *state, enum element first, enum element last,
                               bool (*counts)(const struct state *, enum element))
{
    enum element disputed = ELEMENTS;
    unsigned winners = state->rows;
    for (enum element element = first; element <= last; element++) {
        if (!counts(state, element) || !tells_apart(state, element))
            continue;
        winners &= ~holding(state, element);
        disputed = element < disputed ? element : disputed;
    }
    if (!winners)
        return disputed;
    state->rows = winners;
    return ELEMENTS;
}

static enum element contest(struct state *state, enum element first, enum element last)
{
    return contest_of(state, first, last, is_open);
}

/* Keeps the rows that lack every omitted element of a span, if there are any. */
static bool keep_lacking(struct state *state, enum element first, enum element last)
{
    unsigned rows = state->rows;
    for (enum element element = first; element <= last; element++)
        if (is_omitted(state, element))
            rows &= ~holding(state, element);
    state->rows = rows ? rows : state->rows;
    return rows != 0;
}

static void find_number(struct state *state)
{
    judge_span(state, COUNTRY, A4, false);
    EACH_ROW(i, state->rows)
    if (!row_is_current(&state->trial->rows[i]))
        state->rows &= ~(1U << i);
    bool has_marker = marker(state) != ELEMENTS;
    if (!has_value(state, RD) && has_marker)
        judge(state, marker(state), true);
    else if (!has_value(state, RD) && !state->failed)
        fail(state, RD);
    judge_span(state, RD, RDSEC, true);
    if (!has_value(state, HNO) && !has_marker && !state->failed)
        fail(state, HNO);
    judge_span(state, HNO, HNS, true);
}

static void find_door(struct state *state)
{
    contest(state, COUNTRY, HNP);
    if (!keep_lacking(state, HNS, HNS))
        fail(state, HNS);
    judge_span(state, MP, NAM, false);
    enum element disputed = contest(state, COUNTRY, HNP);
    if (disputed != ELEMENTS)
        fail(state, disputed);
}

/* Without a number, something else must say where on the street the address is. */
static void find_marker(struct state *state)
{
    judge_span(state, MP, NAM, false);
    if (state->failed)
        return;
    bool found = false;
    for (enum element element = MP; element <= LMK; element++)
        found =
            found || (is_marker(state, element) && state->verdicts[element] == RLI_VERDICT_VALID);
    enum element disputed = found ? contest(state, COUNTRY, HNP) : HNO;
    if (disputed == ELEMENTS)
        disputed = contest_of(state, HNO, HNS, is_omitted);
    if (disputed != ELEMENTS)
        fail(state, disputed);
}

/* Where units have postcodes of their own, the building's record decides. */
static void find_postcode(struct state *state)
{
    if (contest(state, PCN, PC) == ELEMENTS)
        return;
    keep_lacking(state, BLD, UNIT);
    enum element disputed = contest(state, PCN, PC);
    if (disputed != ELEMENTS)
        fail(state, disputed);
}

static void doubt_omissions(struct state *state)
{
    for (enum element element = 0; element < ELEMENTS && !state->failed; element++)
        if (is_open(state, element) && holding(state, element))
            fail(state, element);
}

/* Every required element that is missing is invalid, so that a client learns of all at once. */
static void require_elements(struct state *state)
{
    bool found = !state->failed;
    for (enum element element = 0; element < ELEMENTS; element++) {
        rli_check check = state->trial->checks[element];
        bool held = found && holding(state, element) == state->rows;
        bool required =
            check == RLI_CHECK_REQUIRED || (check == RLI_CHECK_REQUIRED_IF_HELD && held);
        if (required && !has_value(state, element))
            fail(state, element);
    }
}

void reference_verdicts(const struct trial *trial, bool truncated, rli_verdict *verdicts)
{
    struct state state = {trial, verdicts, (1U << trial->row_count) - 1, false};
    for (enum element element = 0; element < ELEMENTS; element++)
        verdicts[element] = trial->sent[element] ? RLI_VERDICT_UNCHECKED : RLI_VERDICT_NONE;
    find_number(&state);
    if (!state.failed)
        (has_value(&state, HNO) ? find_door : find_marker)(&state);
    if (!state.failed)
        find_postcode(&state);
    if (truncated)
        doubt_omissions(&state);
    if (verdicts[HNO] == RLI_VERDICT_VALID && has_value(&state, HNO) && !holding(&state, HNO))
        verdicts[HNO] = RLI_VERDICT_UNCHECKED;
    require_elements(&state);
}
