#include "postgres.h"

#include "postgres_pool.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct postgres {
    postgres_pool *pool;
    rli_matcher *matcher;
};

/* In every statement with a time, it is $1. */
#define CURRENT " effective <= $1 AND $1 < expire "

static const char statements[] =
    "SET jit = off; SET plan_cache_mode = force_generic_plan;"
    "SET pg_trgm.similarity_threshold = 0.1;"

    "PREPARE places (text[]) AS SELECT * FROM rli_address WHERE id = ANY (ARRAY("
    "  SELECT address FROM rli_place WHERE key = ANY ($1)"
    "  UNION ALL SELECT address FROM rli_place WHERE $1 = '{}'));"

    /* $2 holds the name keys and $3 the area keys. */
    "PREPARE streets (bigint, text[], text[]) AS SELECT a.*, aliases FROM ("
    "  SELECT DISTINCT ON (street, key) address, aliases FROM rli_street"
    "  WHERE key = ANY ($2) AND ($3 = '{}' OR areas && $3) AND" CURRENT
    "  ORDER BY street, key, address"
    ") s JOIN rli_address a ON id = address;"

    /*
     * The 500 best streets that have one of the 20 nearest keys in an area. The area '' is
     * anywhere, and among many names it is searched only if no other is known.
     */
    "PREPARE similar_streets (bigint, text[], text[]) AS WITH places AS ("
    "  SELECT unnest($3) AS place UNION ALL SELECT ''"
    "  WHERE (SELECT reltuples < 50000 FROM pg_class WHERE oid = 'rli_name'::regclass)"
    "    OR NOT EXISTS (SELECT FROM unnest($3) sent, LATERAL ("
    "      SELECT FROM rli_name WHERE area = sent LIMIT 1) known)"
    "), wanted AS ("
    "  SELECT key, min(distance) AS distance FROM ("
    "    SELECT unnest($2) AS key, 0 AS distance"
    "    UNION ALL SELECT near.* FROM unnest($2) sent, places, LATERAL ("
    "      SELECT key, key <-> sent FROM rli_name WHERE area = place AND key % sent"
    "      ORDER BY key <-> sent FETCH FIRST 20 ROWS WITH TIES) near"
    "    WHERE sent NOT LIKE '#%'"
    "  ) found GROUP BY key"
    ") SELECT a.*, aliases FROM ("
    "  SELECT DISTINCT address, aliases FROM ("
    "    SELECT address, aliases FROM wanted, LATERAL ("
    "      SELECT DISTINCT ON (street) * FROM rli_street WHERE key = wanted.key AND" CURRENT
    "      ORDER BY street, address) s"
    "    ORDER BY distance + 0.3 * (SELECT count(*) FROM unnest($3) area WHERE area <> ALL "
    "(areas)),"
    "      street LIMIT 500) best"
    ") s JOIN rli_address a ON id = address;"

    /* $2 holds the streets, $3 the numbers and $4 the count of neighbours. */
    "PREPARE addresses (bigint, bigint[], bigint[], bigint) AS"
    " SELECT * FROM rli_address WHERE $3 = '{}' AND street = ANY ($2) AND" CURRENT
    " UNION ALL SELECT a.* FROM unnest($2) s, unnest($3) n, LATERAL ("
    "  SELECT * FROM rli_address WHERE street = s AND low <= n AND n <= high AND" CURRENT
    "  OFFSET 0) a"
    " UNION ALL SELECT a.* FROM unnest($2) s, LATERAL ("
    "  (SELECT DISTINCT high, low FROM rli_address"
    "   WHERE street = s AND high >= 0 AND high < $3[1] AND" CURRENT
    "   ORDER BY high DESC, low DESC LIMIT $4)"
    "  UNION ALL (SELECT DISTINCT high, low FROM rli_address"
    "   WHERE street = s AND low > $3[1] AND" CURRENT "ORDER BY low, high LIMIT $4)"
    " ) span, LATERAL ("
    "  SELECT * FROM rli_address WHERE street = s AND low = span.low AND high = span.high"
    "  AND" CURRENT "OFFSET 0) a";

/* The columns of rli_address, up to the first civic element. */
enum {
    ID,
    STREET,
    LOW,
    HIGH,
    PARITY,
    EFFECTIVE,
    EXPIRE,
    FIRST_ELEMENT
};

static int64_t number_at(const PGresult *rows, int row, int column)
{
    return strtoll(PQgetvalue(rows, row, column), NULL, 10);
}

static rli_status add_aliases(rli_context *context, rli_record *record, char *lines)
{
    rli_status status = RLI_OK;
    char *rest = NULL;
    for (const char *name = strtok_r(lines, "\n", &rest); name && status == RLI_OK;
         name = strtok_r(NULL, "\n", &rest))
        status = rli_record_add_alias(context, record, name);
    return status;
}

static rli_status read_record(rli_context *context, PGresult *rows, int row, rli_record *record)
{
    rli_status status = RLI_OK;
    rli_record_clear(record);
    rli_record_set_lifetime(record, number_at(rows, row, EFFECTIVE), number_at(rows, row, EXPIRE));
    if (!PQgetisnull(rows, row, PARITY))
        status = rli_record_set_range(context, record, number_at(rows, row, LOW),
                                      number_at(rows, row, HIGH),
                                      (rli_parity)number_at(rows, row, PARITY));
    for (int column = FIRST_ELEMENT; column < PQnfields(rows) && status == RLI_OK; column++) {
        if (PQgetisnull(rows, row, column))
            continue;
        const char *name = PQfname(rows, column);
        char *value = PQgetvalue(rows, row, column);
        status = strcmp(name, "aliases") == 0 ? add_aliases(context, record, value)
                                              : rli_record_set(context, record, name, value);
    }
    return status;
}

/* Runs a statement, adds its rows to the answer, and frees the parameters. */
static rli_status fetch(rli_context *context, rli_lookup *lookup, const postgres *database,
                        const char *statement, int count, char **parameters)
{
    char error[POSTGRES_ERROR_SIZE] = "out of memory";
    bool complete = true;
    for (int i = 0; i < count; i++)
        complete = complete && parameters[i];
    PGresult *rows = complete ? postgres_pool_query(database->pool, statement, count,
                                                    (const char *const *)parameters, error)
                              : NULL;
    for (int i = 0; i < count; i++)
        free(parameters[i]);
    if (!rows)
        return rli_lookup_fail(context, lookup, error);

    rli_record *record = NULL;
    rli_status status = rli_record_new(context, &record);
    for (int row = 0; row < PQntuples(rows) && status == RLI_OK; row++) {
        status = read_record(context, rows, row, record);
        if (status == RLI_OK)
            status = rli_lookup_add(context, lookup, record);
    }
    rli_record_free(record);
    PQclear(rows);
    return status;
}

static char *number_parameter(int64_t number)
{
    char text[24];
    snprintf(text, sizeof text, "%" PRId64, number);
    return strdup(text);
}

static rli_status fetch_places(rli_context *context, rli_lookup *lookup, void *user)
{
    char *parameters[] = {postgres_text_array(rli_lookup_keys(lookup, RLI_KEY_PLACE))};
    return fetch(context, lookup, user, "places", 1, parameters);
}

static rli_status fetch_streets(rli_context *context, rli_lookup *lookup, void *user)
{
    char *parameters[] = {number_parameter(rli_lookup_time(lookup)),
                          postgres_text_array(rli_lookup_keys(lookup, RLI_KEY_NAME)),
                          postgres_text_array(rli_lookup_keys(lookup, RLI_KEY_AREA))};
    const char *statement = rli_lookup_similar(lookup) ? "similar_streets" : "streets";
    return fetch(context, lookup, user, statement, 3, parameters);
}

static rli_status fetch_addresses(rli_context *context, rli_lookup *lookup, void *user)
{
    size_t street_count = 0;
    size_t number_count = 0;
    const int64_t *streets = rli_lookup_streets(lookup, &street_count);
    const int64_t *numbers = rli_lookup_numbers(lookup, &number_count);
    char *parameters[] = {number_parameter(rli_lookup_time(lookup)),
                          postgres_number_array(streets, street_count),
                          postgres_number_array(numbers, number_count),
                          number_parameter((int64_t)rli_lookup_neighbours(lookup))};
    return fetch(context, lookup, user, "addresses", 4, parameters);
}

postgres *postgres_new(rli_context *context, const char *conninfo, int timeout_ms)
{
    postgres *database = calloc(1, sizeof *database);
    if (!database)
        return NULL;
    database->pool = postgres_pool_new(conninfo, timeout_ms, statements);
    if (!database->pool || rli_matcher_new(context, database, &database->matcher) != RLI_OK) {
        postgres_free(database);
        return NULL;
    }
    rli_matcher_set_fetcher(database->matcher, RLI_FETCH_PLACES, fetch_places);
    rli_matcher_set_fetcher(database->matcher, RLI_FETCH_STREETS, fetch_streets);
    rli_matcher_set_fetcher(database->matcher, RLI_FETCH_ADDRESSES, fetch_addresses);
    return database;
}

void postgres_free(postgres *database)
{
    if (!database)
        return;
    rli_matcher_free(database->matcher);
    postgres_pool_free(database->pool);
    free(database);
}

const rli_matcher *postgres_matcher(const postgres *database)
{
    return database->matcher;
}
