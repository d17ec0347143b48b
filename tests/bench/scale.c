/* The index at two sizes, on two threads, and under the worst queries. */
#define _POSIX_C_SOURCE 200809L

#include "country.h"
#include "timing.h"

#include <pthread.h>
#include <string.h>

enum {
    SMALL = 300000,
    LARGE = 3000000,
    QUERIES = 20000,
    ROUNDS = 5,
    THREAD_ROUNDS = 15,
    UNITS = 5000
};

union header {
    size_t size;
    max_align_t alignment;
};

struct usage {
    size_t now;
    size_t peak;
};

/* A block that grows counts at both its sizes, as it would if it had to move. */
static void *measuring_allocator(void *block, size_t size, void *user)
{
    struct usage *usage = user;
    union header *header = block ? (union header *)block - 1 : NULL;
    usage->peak = usage->now + size > usage->peak ? usage->now + size : usage->peak;
    usage->now += size - (header ? header->size : 0);
    if (size == 0) {
        free(header);
        return NULL;
    }
    union header *resized = realloc(header, sizeof *header + size);
    if (!resized)
        exit(EXIT_FAILURE);
    resized->size = size;
    return resized + 1;
}

struct country {
    uint32_t addresses;
    struct usage usage;
    rli_index *index;
    double load_seconds[ROUNDS];
    rli_civic *valid[QUERIES];
    rli_civic *misspelt[QUERIES];
};

static void load(struct country *country, size_t round)
{
    rli_context *context;
    rli_index_free(country->index);
    must(NULL, rli_context_new_with_allocator(measuring_allocator, &country->usage, &context));
    double start = timing_now();
    country->index = country_index(context, country->addresses);
    country->load_seconds[round] = timing_now() - start;
    rli_context_free(context);
}

static void make_queries(rli_context *context, struct country *country)
{
    for (uint32_t i = 0; i < QUERIES; i++) {
        char name[64];
        uint32_t address = scramble(i, 20) % country->addresses;
        country->valid[i] = country_address(context, address);
        country->misspelt[i] = country_address(context, address);
        snprintf(name, sizeof name, "%s", rli_civic_get(country->valid[i], "RD"));
        name[scramble(i, 21) % strlen(name)] = 'X';
        must(context, rli_civic_set(context, country->misspelt[i], "RD", name));
    }
}

/* Gives the seconds. A query that is not answered as expected ends the run. */
static double ask(rli_context *context, const rli_index *index, const rli_civic *civic,
                  int suggests)
{
    rli_validation *validation;
    double start = timing_now();
    must(context, rli_validate(context, civic, rli_index_matcher(index), NULL, 0, &validation));
    bool as_expected = suggests ? rli_validation_similar_count(validation) > 0
                                : rli_validation_count(validation, RLI_VERDICT_INVALID) == 0;
    rli_validation_free(validation);
    if (!as_expected && suggests >= 0) {
        fprintf(stderr, "a query on %s got the wrong answer\n", rli_civic_get(civic, "RD"));
        exit(EXIT_FAILURE);
    }
    return timing_now() - start;
}

static void compare_queries(rli_context *context, const struct country countries[2], bool misspelt)
{
    static double seconds[2][QUERIES];
    double medians[2];
    const size_t batch = 1000;
    for (size_t first = 0; first < QUERIES; first += batch)
        for (size_t size = 0; size < 2; size++)
            for (size_t i = first; i < first + batch; i++)
                seconds[size][i] =
                    ask(context, countries[size].index,
                        (misspelt ? countries[size].misspelt : countries[size].valid)[i], misspelt);
    for (size_t size = 0; size < 2; size++)
        medians[size] = timing_percentile(seconds[size], QUERIES, 50);
    printf("  %-40s %8.1f us %8.1f us\n",
           misspelt ? "a misspelt street, median" : "a valid address, median", medians[0] * 1e6,
           medians[1] * 1e6);
    timing_report("its time, large against small", medians[1] / medians[0], false, 2);
}

static void *ask_all(void *user)
{
    const struct country *country = user;
    rli_context *context;
    must(NULL, rli_context_new(&context));
    for (size_t i = 0; i < QUERIES; i++) {
        ask(context, country->index, country->valid[i], false);
        ask(context, country->index, country->misspelt[i], true);
    }
    rli_context_free(context);
    return NULL;
}

/* Shares nothing, so it shows what the machine gives two threads. */
static void *sort_alone(void *user)
{
    double numbers[32];
    (void)user;
    for (uint32_t i = 0; i < 4 * QUERIES; i++) {
        for (uint32_t j = 0; j < 32; j++)
            numbers[j] = scramble(i, j);
        timing_percentile(numbers, 32, 50);
    }
    return NULL;
}

static double seconds_on_threads(void *(*work)(void *), struct country *country, size_t count)
{
    pthread_t threads[2];
    double start = timing_now();
    for (size_t i = 0; i < count; i++)
        if (pthread_create(&threads[i], NULL, work, country) != 0)
            exit(EXIT_FAILURE);
    for (size_t i = 0; i < count; i++)
        pthread_join(threads[i], NULL);
    return timing_now() - start;
}

static void compare_threads(struct country *country)
{
    double alone[THREAD_ROUNDS];
    double gains[2][THREAD_ROUNDS];
    for (size_t round = 0; round < THREAD_ROUNDS; round++) {
        alone[round] = seconds_on_threads(ask_all, country, 1);
        gains[0][round] = 2 * alone[round] / seconds_on_threads(ask_all, country, 2);
        double sorting = seconds_on_threads(sort_alone, NULL, 1);
        gains[1][round] = 2 * sorting / seconds_on_threads(sort_alone, NULL, 2);
    }
    printf("  %-52s %7.0f\n", "queries a second on the large index, one thread",
           2 * QUERIES / timing_percentile(alone, THREAD_ROUNDS, 50));
    printf("  %-52s %7.2f\n", "two threads against one, sorting with nothing shared",
           timing_percentile(gains[1], THREAD_ROUNDS, 50));
    timing_report("two threads against one, on one index",
                  timing_percentile(gains[0], THREAD_ROUNDS, 50), true, 1.8);
}

static void time_worst(rli_context *context, const rli_index *index, const char *what,
                       const char *street, const char *unit)
{
    double seconds[21];
    rli_civic *civic;
    must(context, rli_civic_new(context, &civic));
    must(context, rli_civic_set(context, civic, "RD", street));
    must(context, rli_civic_set(context, civic, "HNO", "101"));
    must(context, rli_civic_set(context, civic, "UNIT", unit));
    for (size_t i = 0; i < 21; i++)
        seconds[i] = ask(context, index, civic, -1);
    printf("  %-52s %7.0f us\n", what, timing_percentile(seconds, 21, 50) * 1e6);
    rli_civic_free(civic);
}

static rli_index *tower(rli_context *context)
{
    rli_index *index;
    rli_record *record;
    must(context, rli_index_new(context, &index));
    must(context, rli_record_new(context, &record));
    must(context, rli_record_set(context, record, "RD", "TOWER"));
    must(context, rli_record_set(context, record, "HNO", "101"));
    for (int unit = 1; unit <= UNITS; unit++) {
        char text[16];
        snprintf(text, sizeof text, "%d", unit);
        must(context, rli_record_set(context, record, "UNIT", text));
        must(context, rli_index_add(context, index, record));
    }
    must(context, rli_index_finish(context, index));
    rli_record_free(record);
    return index;
}

static void time_worst_queries(rli_context *context, const rli_index *large)
{
    char longest[1025] = "";
    for (uint32_t i = 0; i < sizeof longest - 1; i++)
        longest[i] = (char)(i % 8 == 7 ? ' ' : 'A' + scramble(i, 22) % 26);
    rli_index *building = tower(context);
    puts("The worst queries");
    time_worst(context, large, "a name in 1,000 towns, with no town", "MAIN", NULL);
    time_worst(context, large, "the same, misspelt", "MIAN", NULL);
    time_worst(context, large, "a name of 1,024 bytes, with no town", longest, NULL);
    time_worst(context, building, "a building of 5,000 units", "TOWER", "77");
    time_worst(context, building, "the same, with a wrong unit", "TOWER", "7777");
    rli_index_free(building);
}

int main(void)
{
    static struct country countries[2] = {{.addresses = SMALL}, {.addresses = LARGE}};
    rli_context *context;
    double loads[2];
    must(NULL, rli_context_new(&context));
    for (size_t round = 0; round < ROUNDS; round++)
        for (size_t size = 0; size < 2; size++)
            load(&countries[size], round);
    for (size_t size = 0; size < 2; size++) {
        make_queries(context, &countries[size]);
        loads[size] = timing_percentile(countries[size].load_seconds, ROUNDS, 50);
    }
    printf("%-42s %11d %11d\n", "Generated addresses", SMALL, LARGE);
    printf("  %-40s %9.2f s %9.2f s\n", "loading", loads[0], loads[1]);
    timing_report("its time, large against small", loads[1] / loads[0], false, 12);
    timing_report("peak bytes an address, small", (double)countries[0].usage.peak / SMALL, false,
                  100);
    timing_report("peak bytes an address, large", (double)countries[1].usage.peak / LARGE, false,
                  100);
    compare_queries(context, countries, false);
    compare_queries(context, countries, true);
    compare_threads(&countries[1]);
    time_worst_queries(context, countries[1].index);
    return EXIT_SUCCESS;
}
