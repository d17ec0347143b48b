#include "faults/trial.h"
#include "faults/require.h"

#include <string.h>

enum {
    VALUES = 6
};

/* The first values are the usual ones. The later ones are their other spellings and near misses. */
static const struct {
    const char *name;
    size_t held; /* In how many of eight towns the data has the element. */
    const char *values[VALUES];
} elements[ELEMENTS] = {
    {"country", 7, {"US", "US", "US", "CA", "us", "MX"}},
    {"A1", 7, {"OR", "OR", "WA", "or", "Oregon", "ID"}},
    {"A2", 3, {"Lake", "Lake", "Pine", "LAKE", "Lake County", "Lakes"}},
    {"A3", 7, {"Ashby", "Brill", "Ashby", "ASHBY", "Ashbey", "Corve"}},
    {"A4", 2, {"Docks", "Heath", "Docks", "docks", "Dock", "Brill"}},
    {"RD", 8, {"Main", "Old Mill", "Maine", "MAIN", " old  mill", "Main St"}},
    {"PRD", 4, {"North", "South", "N", "north", "S", "West"}},
    {"STP", 1, {"Avenue", "Road", "Ave", "AVENUE", "Rd", "Calle"}},
    {"STS", 7, {"Street", "Avenue", "St", "STREET", "Ave", "Road"}},
    {"POD", 2, {"West", "North", "W", "west", "N", "South"}},
    {"RDSEC", 1, {"1", "2", "1", "2", "3", "11"}},
    {"HNO", 8, {"7", "8", "12", "007", "9", "21"}},
    {"HNP", 1, {"W", "E", "W", "w", "N", "E"}},
    {"HNS", 3, {"A", "B", "1/2", "a", "C", "b"}},
    {"MP", 1, {"4", "5", "4", "4.5", "6", "5"}},
    {"PN", 1, {"P1", "P2", "P1", "p1", "P3", "P11"}},
    {"BLD", 1, {"East", "Annex", "East", "ANNEX", "Anex", "Barn"}},
    {"FLR", 1, {"1", "2", "1", "2", "3", "12"}},
    {"UNIT", 3, {"Apartment 1", "Apartment 2", "Apt 1", "APT 2", "1", "Suite 1"}},
    {"PCN", 2, {"Ashby", "Brill", "Ashby", "brill", "Corve", "Bril"}},
    {"PC", 4, {"97001", "97002", "97001", "97002", "97010", "97003"}},
    {"LMK", 3, {"Town Hall", "Library", "Town Hall", "TOWN HALL", "Libary", "Main"}},
    {"NAM", 0, {"Cafe", "Bank", "Cafe", "Bank", "Cafe", "Bank"}},
};

const char *element_name(enum element element)
{
    return elements[element].name;
}

static const char *usual_value(struct dice *dice, enum element element)
{
    return elements[element].values[roll(dice, one_in(dice, 4) ? 4 : 2)];
}

static void make_first_row(struct dice *dice, const bool *held, struct row *row)
{
    *row = (struct row){.effective = INT64_MIN, .expire = INT64_MAX};
    for (enum element element = 0; element < ELEMENTS; element++)
        if (held[element] && (elements[element].held >= 7 || one_in(dice, 2)))
            row->values[element] = usual_value(dice, element);
}

static void change_element(struct dice *dice, const bool *held, struct row *row)
{
    enum element element = roll(dice, ELEMENTS);
    while (!held[element])
        element = (element + 1) % ELEMENTS;
    row->values[element] = one_in(dice, 3) ? NULL : usual_value(dice, element);
}

static void make_range(struct dice *dice, struct row *row)
{
    row->is_range = true;
    row->from = (int)roll(dice, 10);
    row->to = 5 + (int)roll(dice, 20);
    row->parity = roll(dice, 3);
    for (enum element element = HNO; element < ELEMENTS; element++)
        if (element != HNP && element != PCN && element != PC)
            row->values[element] = NULL;
}

/* Fills in what a record needs for an address to find it. */
static void make_findable(struct dice *dice, struct row *row)
{
    if (row->values[MP] || row->values[PN] || row->values[LMK])
        return;
    if (!row->values[RD])
        row->values[RD] = usual_value(dice, RD);
    if (!row->values[HNO] && !row->is_range)
        row->values[HNO] = usual_value(dice, HNO);
}

/* Each row is an earlier one with a few changes, so that rows differ in just one thing often. */
static void make_rows(struct dice *dice, struct trial *trial)
{
    bool held[ELEMENTS];
    for (enum element element = 0; element < ELEMENTS; element++)
        held[element] = roll(dice, 8) < elements[element].held;
    trial->row_count = 1 + roll(dice, MOST_ROWS);
    make_first_row(dice, held, &trial->rows[0]);
    for (size_t i = 1; i < trial->row_count; i++) {
        trial->rows[i] = trial->rows[roll(dice, i)];
        for (size_t changes = roll(dice, 4); changes > 0; changes--)
            change_element(dice, held, &trial->rows[i]);
    }
    for (struct row *row = trial->rows; row < trial->rows + trial->row_count; row++) {
        if (one_in(dice, 5))
            make_range(dice, row);
        if (one_in(dice, 10))
            row->effective = TRIAL_TIME + (int64_t)roll(dice, 2);
        else if (one_in(dice, 10))
            row->expire = TRIAL_TIME + (int64_t)roll(dice, 2);
        if (one_in(dice, 12))
            row->alias = "Old Mill Road";
        make_findable(dice, row);
    }
}

static void make_address(struct dice *dice, struct trial *trial)
{
    const struct row *row = &trial->rows[roll(dice, trial->row_count)];
    memcpy(trial->sent, row->values, sizeof trial->sent);
    if (row->is_range)
        trial->sent[HNO] = elements[HNO].values[roll(dice, VALUES)];
    size_t rarely = 3 + roll(dice, 12);
    for (enum element element = 0; element < ELEMENTS; element++)
        if (one_in(dice, element == RD || element == HNO ? 16 : rarely))
            trial->sent[element] = NULL;
    for (size_t changes = roll(dice, 3); changes > 0; changes--) {
        enum element element = roll(dice, ELEMENTS);
        trial->sent[element] = one_in(dice, 5) ? "" : elements[element].values[roll(dice, VALUES)];
    }
}

static void make_policy(struct dice *dice, struct trial *trial)
{
    trial->max_similar = one_in(dice, 4) ? roll(dice, 4) : 5;
    trial->abbreviations_invalid = one_in(dice, 6);
    while (one_in(dice, 3)) {
        enum element element = roll(dice, NAM);
        rli_check check = roll(dice, 4);
        if (check != RLI_CHECK_NEVER || (element != RD && element != HNO))
            trial->checks[element] = check;
    }
    while (one_in(dice, 5))
        trial->hidden[roll(dice, ELEMENTS)] = true;
}

void make_trial(struct dice *dice, struct trial *trial)
{
    *trial = (struct trial){.seed = roll(dice, 256)};
    make_rows(dice, trial);
    make_address(dice, trial);
    make_policy(dice, trial);
}

bool row_is_current(const struct row *row)
{
    return row->effective <= TRIAL_TIME && TRIAL_TIME < row->expire;
}

static void print_values(const char *title, const char *const *values)
{
    fprintf(stderr, "  %s ", title);
    for (enum element element = 0; element < ELEMENTS; element++)
        if (values[element])
            fprintf(stderr, "%s=%s|", element_name(element), values[element]);
}

void print_trial(const struct trial *trial)
{
    static const char *const parities[] = {"all", "odd", "even"};
    static const char *const checks[] = {"", "required", "required if held", "never checked"};
    for (const struct row *row = trial->rows; row < trial->rows + trial->row_count; row++) {
        print_values("record", row->values);
        if (row->is_range)
            fprintf(stderr, " %s from %d to %d", parities[row->parity], row->from, row->to);
        if (row->alias)
            fprintf(stderr, " alias %s", row->alias);
        fprintf(stderr, "%s\n", row_is_current(row) ? "" : " not current");
    }
    print_values("sent  ", trial->sent);
    for (enum element element = 0; element < ELEMENTS; element++) {
        if (trial->checks[element])
            fprintf(stderr, " [%s %s]", element_name(element), checks[trial->checks[element]]);
        if (trial->hidden[element])
            fprintf(stderr, " [%s hidden]", element_name(element));
    }
    fprintf(stderr, "%s [at most %zu]\n", trial->abbreviations_invalid ? " [no abbreviations]" : "",
            trial->max_similar);
}

rli_record *record_of(rli_context *context, const struct row *row)
{
    rli_record *record;
    MUST(rli_record_new(context, &record));
    for (enum element element = 0; element < ELEMENTS; element++)
        MUST(rli_record_set(context, record, element_name(element), row->values[element]));
    if (row->is_range)
        MUST(rli_record_set_range(context, record, row->from, row->to, row->parity));
    if (row->alias)
        MUST(rli_record_add_alias(context, record, row->alias));
    rli_record_set_lifetime(record, row->effective, row->expire);
    return record;
}

rli_index *index_of(rli_context *context, const struct trial *trial, bool backwards)
{
    rli_index *index;
    MUST(rli_index_new(context, &index));
    for (size_t i = 0; i < trial->row_count; i++) {
        rli_record *record =
            record_of(context, &trial->rows[backwards ? trial->row_count - 1 - i : i]);
        MUST(rli_index_add(context, index, record));
        rli_record_free(record);
    }
    MUST(rli_index_finish(context, index));
    return index;
}

rli_civic *address_of(rli_context *context, const struct trial *trial)
{
    rli_civic *civic;
    MUST(rli_civic_new(context, &civic));
    for (enum element element = 0; element < ELEMENTS; element++)
        MUST(rli_civic_set(context, civic, element_name(element), trial->sent[element]));
    return civic;
}

rli_policy *policy_of(rli_context *context, const struct trial *trial)
{
    rli_policy *policy;
    MUST(rli_policy_new(context, RLI_PRESET_DEFAULT, &policy));
    for (enum element element = 0; element < ELEMENTS; element++) {
        const char *name = element_name(element);
        MUST(rli_policy_set_check(context, policy, name, trial->checks[element]));
        MUST(rli_policy_set_disclosed(context, policy, name, !trial->hidden[element]));
    }
    rli_policy_set_abbreviations_valid(policy, !trial->abbreviations_invalid);
    rli_policy_set_max_similar(policy, trial->max_similar);
    return policy;
}
