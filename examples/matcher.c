/*
 * Plugs a host's own data into validation. A matcher may return too much, so for a
 * small table one callback that adds every row answers all three lookups.
 * examples/backends/postgres.c uses the keys to fetch only what is asked for.
 */
#include <rli/matcher.h>
#include <stdio.h>

static const char *const columns[] = {"HNO", "RD", "STS", "A3"};
static const char *const rows[][4] = {{"12", "Mill", "Street", "Ashby"},
                                      {"14", "Mill", "Street", "Ashby"},
                                      {"12", "Orchard", "Lane", "Ashby"}};

static rli_status add_every_row(rli_context *context, rli_lookup *lookup, void *user)
{
    rli_record *record = NULL;
    rli_status status = rli_record_new(context, &record);
    (void)user;
    for (size_t row = 0; !status && row < sizeof rows / sizeof *rows; row++) {
        for (size_t i = 0; !status && i < sizeof columns / sizeof *columns; i++)
            status = rli_record_set(context, record, columns[i], rows[row][i]);
        if (!status)
            status = rli_lookup_add(context, lookup, record);
    }
    rli_record_free(record);
    return status;
}

int main(void)
{
    rli_context *context = NULL;
    rli_matcher *matcher = NULL;
    rli_civic *civic = NULL;
    rli_validation *validation = NULL;
    char *line = NULL;

    bool failed = rli_context_new(&context) || rli_matcher_new(context, NULL, &matcher);
    rli_matcher_set_fetcher(matcher, RLI_FETCH_PLACES, add_every_row);
    rli_matcher_set_fetcher(matcher, RLI_FETCH_STREETS, add_every_row);
    rli_matcher_set_fetcher(matcher, RLI_FETCH_ADDRESSES, add_every_row);
    failed = failed || rli_civic_new(context, &civic) ||
             rli_civic_set(context, civic, "HNO", "12") ||
             rli_civic_set(context, civic, "RD", "Orchid") ||
             rli_validate(context, civic, matcher, NULL, 0, &validation) ||
             rli_civic_format(context, rli_validation_similar(validation, 0), &line);
    if (failed)
        puts(rli_context_error(context));
    else
        printf("%s is invalid. Did you mean %s?\n",
               rli_validation_name(validation, RLI_VERDICT_INVALID, 0), line);
    rli_free(line);
    rli_validation_free(validation);
    rli_civic_free(civic);
    rli_matcher_free(matcher);
    rli_context_free(context);
    return failed ? 2 : 0;
}
