#include "faults/properties.h"
#include "faults/backend.h"
#include "faults/reference.h"
#include "faults/require.h"
#include "faults/transcript.h"

#include <string.h>

enum {
    USUAL_CALLS = 7,
    CALLS_TO_CONFIRM = 4,
    MOST_DROPPED = 3
};

struct run {
    rli_context *context;
    const struct trial *trial;
    struct filed records[MOST_ROWS];
    rli_civic *sent;
    rli_policy *policy;
    rli_index *index;
    rli_validation *indexed; /* What the index gives. */
    struct dice dice;
    bool verbose;
    const char *broken;
};

static void show(const char *title, const rli_validation *validation)
{
    fprintf(stderr, "%s:\n", title);
    print_validation(stderr, validation);
}

/* Gives whether this is the first broken property, and is to be printed. */
static bool expect(struct run *run, bool holds, const char *property, const rli_validation *result)
{
    if (holds || run->broken)
        return false;
    run->broken = property;
    if (run->verbose && result)
        show("result", result);
    return run->verbose;
}

static rli_validation *validate(struct run *run, const rli_civic *civic, const rli_matcher *matcher)
{
    rli_context *context = run->context;
    rli_validation *validation;
    MUST(rli_validate(context, civic, matcher, run->policy, TRIAL_TIME, &validation));
    return validation;
}

static bool is_valid(const rli_validation *validation)
{
    return rli_validation_count(validation, RLI_VERDICT_INVALID) == 0;
}

static void check_lists(struct run *run, const rli_validation *result)
{
    for (enum element element = 0; element < ELEMENTS; element++) {
        size_t times = 0;
        for (rli_verdict list = RLI_VERDICT_VALID; list <= RLI_VERDICT_UNCHECKED; list++)
            for (size_t i = 0; i < rli_validation_count(result, list); i++)
                times += strcmp(rli_validation_name(result, list, i), element_name(element)) == 0;
        bool invalid = rli_validation_verdict(result, element_name(element)) == RLI_VERDICT_INVALID;
        expect(run, times == (run->trial->sent[element] || invalid),
               "each element that was sent is in one list, and no other unless invalid", result);
    }
}

static void check_returned(struct run *run, const rli_validation *result, const rli_civic *civic)
{
    rli_validation *again = validate(run, civic, rli_index_matcher(run->index));
    if (expect(run, is_valid(again), "a returned location validates", result))
        show("sent back", again);
    rli_validation_free(again);
    expect(run, !rli_civic_equal(civic, run->sent), "a returned location is news", result);
    for (enum element element = 0; element < ELEMENTS; element++) {
        const char *value = rli_civic_get(civic, element_name(element));
        const char *sent = rli_civic_get(run->sent, element_name(element));
        size_t zeros = sent && element == HNO ? strspn(sent, "0") : 0;
        bool is_own = !value || !*value || (sent && strcmp(value, sent + zeros) == 0) ||
                      (sent && strcmp(value, sent) == 0);
        expect(run, is_own || !run->trial->hidden[element], "nothing hidden is returned", result);
    }
}

static void check_complete(struct run *run, const rli_validation *result)
{
    static const enum element doors[] = {HNS, FLR, UNIT};
    const rli_civic *complete = rli_validation_complete(result);
    if (!complete)
        return;
    check_returned(run, result, complete);
    for (size_t i = 0; i < 3; i++) {
        const char *value = rli_civic_get(complete, element_name(doors[i]));
        expect(run, run->trial->sent[doors[i]] || !value || !*value, "no door is guessed", result);
    }
}

static void check_similar(struct run *run, const rli_validation *result)
{
    size_t count = rli_validation_similar_count(result);
    expect(run, count <= run->trial->max_similar, "the policy bounds the suggestions", result);
    expect(run, !is_valid(result) || count + rli_validation_omitted(result) == 0,
           "a valid address has no suggestions", result);
    for (size_t i = 0; i < count; i++) {
        const rli_civic *similar = rli_validation_similar(result, i);
        check_returned(run, result, similar);
        for (size_t j = 0; j < i; j++) {
            expect(run, !rli_civic_equal(similar, rli_validation_similar(result, j)),
                   "no suggestion comes twice", result);
            expect(run,
                   rli_validation_similar_score(result, j) >=
                       rli_validation_similar_score(result, i),
                   "the best suggestion comes first", result);
        }
    }
}

static void check_reference(struct run *run, const rli_validation *result, bool truncated)
{
    if (run->trial->free_text)
        return;
    rli_verdict verdicts[ELEMENTS];
    reference_verdicts(run->trial, truncated, verdicts);
    bool agree = true;
    for (enum element element = 0; element < ELEMENTS; element++)
        agree = agree && verdicts[element] == rli_validation_verdict(result, element_name(element));
    if (!expect(run, agree,
                truncated ? "after truncation the verdict is the reference's"
                          : "the verdict is the reference's",
                result))
        return;
    fprintf(stderr, "reference (1 valid, 2 invalid, 3 unchecked):");
    for (enum element element = 0; element < ELEMENTS; element++)
        if (verdicts[element])
            fprintf(stderr, " %s=%d", element_name(element), verdicts[element]);
    fputc('\n', stderr);
}

static bool same_address(const rli_civic *civic, const rli_civic *other)
{
    return civic && other ? rli_civic_equal(civic, other) : civic == other;
}

static bool same_verdicts(const rli_validation *result, const rli_validation *other)
{
    for (enum element element = 0; element < ELEMENTS; element++)
        if (rli_validation_verdict(result, element_name(element)) !=
            rli_validation_verdict(other, element_name(element)))
            return false;
    return true;
}

static bool same_suggestions(const rli_validation *result, const rli_validation *other)
{
    for (size_t i = 0; i <= rli_validation_similar_count(result); i++)
        if (!same_address(rli_validation_similar(result, i), rli_validation_similar(other, i)))
            return false;
    return rli_validation_omitted(result) == rli_validation_omitted(other);
}

static void compare(struct run *run, const rli_validation *result, const rli_validation *other,
                    bool suggestions_too)
{
    bool same_complete =
        same_address(rli_validation_complete(result), rli_validation_complete(other));
    if (expect(run, same_verdicts(result, other), "the verdict is the same on any back end",
               result) ||
        expect(run, same_complete, "the complete location is the same on any back end", result) ||
        expect(run, !suggestions_too || same_suggestions(result, other),
               "suggestions do not depend on the back end or the order of records", result))
        show("other", other);
}

static void check_result(struct run *run, const rli_validation *result)
{
    check_lists(run, result);
    check_complete(run, result);
    check_similar(run, result);
}

static void check_index(struct run *run)
{
    check_reference(run, run->indexed, false);
    check_result(run, run->indexed);
    rli_index *reversed = index_of(run->context, run->trial, true);
    rli_validation *result = validate(run, run->sent, rli_index_matcher(reversed));
    compare(run, result, run->indexed, true);
    rli_validation_free(result);
    rli_index_free(reversed);
}

/* The same whims lead to the same calls, and so reach the one that is to fail. */
static void check_failure(struct run *run, struct backend backend, size_t calls)
{
    backend.failing_call = 1 + roll(&run->dice, calls);
    rli_matcher *matcher = matcher_of(run->context, &backend);
    rli_validation *result;
    rli_status status =
        rli_validate(run->context, run->sent, matcher, run->policy, TRIAL_TIME, &result);
    expect(run,
           status == RLI_ERR_MATCHER && !result &&
               strstr(rli_context_error(run->context), "timed out"),
           "a failure of the back end is an error", result);
    rli_validation_free(result);
    rli_matcher_free(matcher);
}

/* Whether matcher.h allows further calls to confirm a returned location. */
static bool needs_confirming(const struct trial *trial)
{
    for (const struct row *row = trial->rows; row < trial->rows + trial->row_count; row++)
        if (row->is_range || !row->values[RD] || !row->values[HNO])
            return true;
    for (enum element element = 0; element < ELEMENTS; element++)
        if (trial->hidden[element] || trial->checks[element] == RLI_CHECK_REQUIRED ||
            (trial->sent[element] && !*trial->sent[element]))
            return true;
    return !trial->sent[RD] || !trial->sent[HNO];
}

static size_t most_calls(const struct trial *trial)
{
    size_t confirmed = needs_confirming(trial) ? trial->max_similar + MOST_DROPPED : 0;
    return USUAL_CALLS + CALLS_TO_CONFIRM * confirmed;
}

/*
 * A back end has a say in which odd names and landmarks are alike, in whether a record without a
 * number is a neighbour, and in when an alias lapses.
 */
static bool fixes_suggestions(const struct trial *trial)
{
    for (const struct row *row = trial->rows; row < trial->rows + trial->row_count; row++)
        if ((row->alias && !row_is_current(row)) || (!row->is_range && !row->values[HNO]))
            return false;
    return trial->sent[RD] && *trial->sent[RD] && !trial->free_text;
}

static void check_backend(struct run *run, enum manner manner)
{
    const struct backend fresh = {.manner = manner,
                                  .dice = {.seed = run->trial->seed},
                                  .records = run->records,
                                  .record_count = run->trial->row_count};
    struct backend backend = fresh;
    rli_matcher *matcher = matcher_of(run->context, &backend);
    rli_validation *result = validate(run, run->sent, matcher);
    expect(run, backend.calls <= most_calls(run->trial), "the number of calls is bounded", result);
    if (backend.calls > 0)
        check_failure(run, fresh, backend.calls);
    if (backend.truncated) {
        expect(run, !rli_validation_complete(result), "after truncation nothing is unique", result);
        check_lists(run, result);
        if (manner == DOUBTFUL)
            check_reference(run, result, true);
    } else {
        compare(run, result, run->indexed, fixes_suggestions(run->trial));
        check_result(run, result);
    }
    if (manner == LAVISH) {
        rli_validation *reshuffled = validate(run, run->sent, matcher);
        compare(run, result, reshuffled, true);
        rli_validation_free(reshuffled);
    }
    if (run->broken && run->verbose)
        fprintf(stderr, "  with manner %d\n", manner);
    rli_validation_free(result);
    rli_matcher_free(matcher);
}

const char *broken_property(rli_context *context, const struct trial *trial, bool verbose)
{
    struct run run = {
        .context = context, .trial = trial, .dice = {.seed = trial->seed}, .verbose = verbose};
    for (size_t i = 0; i < trial->row_count; i++)
        run.records[i] = file_row(context, &trial->rows[i]);
    run.sent = address_of(context, trial);
    run.policy = policy_of(context, trial);
    run.index = index_of(context, trial, false);
    run.indexed = validate(&run, run.sent, rli_index_matcher(run.index));
    check_index(&run);
    for (enum manner manner = 0; manner < MANNERS && !run.broken; manner++)
        check_backend(&run, manner);
    rli_validation_free(run.indexed);
    rli_index_free(run.index);
    rli_policy_free(run.policy);
    rli_civic_free(run.sent);
    for (size_t i = 0; i < trial->row_count; i++)
        free_filed(&run.records[i]);
    return run.broken;
}
