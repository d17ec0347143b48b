#include "postgres_load.h"

#include <rli/civic.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct postgres_load {
    PGconn *connection;
    char *columns; /* Those of rli_address, without the id. */
    int64_t count;
    char *last_places;
};

/* The lock makes a second load wait for the first. */
static const char begin[] = "BEGIN; SELECT pg_advisory_xact_lock(hashtext('rli_load'))";

static const char stage[] =
    "CREATE TEMPORARY TABLE rli_load (LIKE rli_address,"
    "  places text[], names text[], areas text[], aliases text) ON COMMIT DROP";

/* TRUNCATE would be faster than DELETE, but would lock the servers out. */
static const char clear[] =
    "DELETE FROM rli_address; DELETE FROM rli_place; DELETE FROM rli_street; DELETE FROM rli_name";

static const char file_keys[] =
    "INSERT INTO rli_place"
    "  SELECT key, min(id) FROM rli_merged, unnest(places) key GROUP BY key;"
    "INSERT INTO rli_street"
    "  SELECT key, street, effective, expire, address, areas, aliases FROM ("
    "    SELECT key, street, effective, expire, min(id) AS address, areas"
    "    FROM rli_merged, unnest(names) key GROUP BY key, street, effective, expire, areas"
    "  ) keys LEFT JOIN ("
    "    SELECT street, string_agg(DISTINCT alias, chr(10)) AS aliases"
    "    FROM rli_merged, string_to_table(aliases, chr(10)) alias GROUP BY street"
    "  ) others USING (street);"
    "INSERT INTO rli_name"
    "  SELECT DISTINCT area, key FROM rli_street, unnest(areas || ''::text) area"
    "  WHERE key NOT LIKE '#%';"
    "ANALYZE rli_address, rli_place, rli_street, rli_name";

static bool fail(char *error, const char *message)
{
    postgres_set_error(error, message);
    return false;
}

static bool check(PGconn *connection, PGresult *result, size_t *count, char *error)
{
    ExecStatusType status = PQresultStatus(result);
    if (count)
        *count = strtoull(PQcmdTuples(result), NULL, 10);
    PQclear(result);
    return status == PGRES_COMMAND_OK || status == PGRES_TUPLES_OK || status == PGRES_COPY_IN ||
           fail(error, PQerrorMessage(connection));
}

static bool run(const postgres_load *load, const char *sql, char *error)
{
    return check(load->connection, PQexec(load->connection, sql), NULL, error);
}

/* Closes a stream from open_memstream(), and says whether all that was written is in the text. */
static bool close_text(FILE *stream)
{
    bool written = !ferror(stream);
    return fclose(stream) == 0 && written;
}

/* Runs SQL in which each @ stands for the list of columns. */
static bool run_on_columns(const postgres_load *load, const char *pattern, size_t *count,
                           char *error)
{
    char *sql = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&sql, &size);
    if (!stream)
        return fail(error, "out of memory");
    for (const char *c = pattern; *c; c++) {
        if (*c == '@')
            fputs(load->columns, stream);
        else
            fputc(*c, stream);
    }
    bool done = close_text(stream)
                    ? check(load->connection, PQexec(load->connection, sql), count, error)
                    : fail(error, "out of memory");
    free(sql);
    return done;
}

static bool list_columns(postgres_load *load, char *error)
{
    size_t size = 0;
    FILE *stream = open_memstream(&load->columns, &size);
    if (!stream)
        return fail(error, "out of memory");
    fputs("street, low, high, parity, effective, expire", stream);
    for (size_t i = 0; rli_element_name(i); i++)
        fprintf(stream, ", \"%s\"", rli_element_name(i));
    return close_text(stream) || fail(error, "out of memory");
}

postgres_load *postgres_load_begin(const char *conninfo, int timeout_ms,
                                   char error[POSTGRES_ERROR_SIZE])
{
    static const char copy[] = "COPY rli_load (id, @, places, names, areas, aliases) FROM STDIN";
    postgres_load *load = calloc(1, sizeof *load);
    if (!load) {
        fail(error, "out of memory");
        return NULL;
    }
    load->connection = postgres_connect(conninfo, timeout_ms, error);
    if (load->connection && list_columns(load, error) && run(load, begin, error) &&
        run(load, postgres_schema, error) && run(load, stage, error) &&
        run_on_columns(load, copy, NULL, error))
        return load;
    postgres_load_free(load);
    return NULL;
}

/* Writes text in COPY's format, in which it is data whatever it holds. */
static void write_escaped(FILE *row, const char *text)
{
    for (const char *c = text; *c; c++) {
        if (strchr("\\\t\r\n", *c))
            fputc('\\', row);
        fputc(*c, row);
    }
}

static void write_cell(FILE *row, const char *text)
{
    fputs(text ? "\t" : "\t\\N", row);
    write_escaped(row, text ? text : "");
}

static char *key_array(rli_context *context, const rli_record *record, rli_key kind)
{
    char **keys = NULL;
    if (rli_record_keys(context, record, kind, &keys) != RLI_OK)
        return NULL;
    char *array = postgres_text_array((const char *const *)keys);
    rli_free((void *)keys);
    return array;
}

static bool write_keys(rli_context *context, postgres_load *load, FILE *row,
                       const rli_record *record)
{
    char *places = key_array(context, record, RLI_KEY_PLACE);
    char *names = key_array(context, record, RLI_KEY_NAME);
    char *areas = key_array(context, record, RLI_KEY_AREA);
    bool written = places && names && areas;
    /* Place keys would be most of each row, and one record for each is enough. */
    bool repeated = places && load->last_places && strcmp(places, load->last_places) == 0;
    write_cell(row, repeated ? NULL : places);
    write_cell(row, names);
    write_cell(row, areas);
    free(load->last_places);
    load->last_places = places;
    free(names);
    free(areas);
    return written;
}

static bool write_row(rli_context *context, postgres_load *load, FILE *row,
                      const rli_record *record)
{
    rli_parity parity = RLI_PARITY_BOTH;
    int64_t effective = 0;
    int64_t expire = 0;
    fprintf(row, "%" PRId64 "\t%" PRId64 "\t%" PRId64 "\t%" PRId64, ++load->count,
            rli_record_street(record), rli_record_low(record), rli_record_high(record));
    if (rli_record_range(record, &parity))
        fprintf(row, "\t%d", (int)parity);
    else
        write_cell(row, NULL);
    rli_record_lifetime(record, &effective, &expire);
    fprintf(row, "\t%" PRId64 "\t%" PRId64, effective, expire);
    for (size_t i = 0; rli_element_name(i); i++)
        write_cell(row, rli_record_get(record, rli_element_name(i)));
    bool written = write_keys(context, load, row, record);
    write_cell(row, rli_record_alias(record, 0));
    for (size_t i = 1; rli_record_alias(record, i); i++) {
        fputs("\\n", row);
        write_escaped(row, rli_record_alias(record, i));
    }
    fputc('\n', row);
    return written;
}

bool postgres_load_add(rli_context *context, postgres_load *load, const rli_record *record,
                       char error[POSTGRES_ERROR_SIZE])
{
    char *text = NULL;
    size_t size = 0;
    FILE *row = open_memstream(&text, &size);
    if (!row)
        return fail(error, "out of memory");
    bool done = write_row(context, load, row, record);
    if (!close_text(row) || !done)
        done = fail(error, "out of memory");
    else if (PQputCopyData(load->connection, text, (int)size) != 1)
        done = fail(error, PQerrorMessage(load->connection));
    free(text);
    return done;
}

bool postgres_load_commit(postgres_load *load, size_t *count, char error[POSTGRES_ERROR_SIZE])
{
    /* A repeated record may bring a new alias, so its keys are kept, under the first one's id. */
    static const char merge[] =
        "CREATE TEMPORARY TABLE rli_merged ON COMMIT DROP AS"
        "  SELECT min(id) OVER (PARTITION BY @) AS id, id AS own_id,"
        "    @, places, names, areas, aliases FROM rli_load;"
        "INSERT INTO rli_address (id, @) SELECT id, @ FROM rli_merged WHERE id = own_id";
    if (PQputCopyEnd(load->connection, NULL) != 1)
        return fail(error, PQerrorMessage(load->connection));
    return check(load->connection, PQgetResult(load->connection), NULL, error) &&
           run(load, clear, error) && run_on_columns(load, merge, count, error) &&
           run(load, file_keys, error) && run(load, "COMMIT", error);
}

void postgres_load_free(postgres_load *load)
{
    if (!load)
        return;
    PQfinish(load->connection);
    free(load->columns);
    free(load->last_places);
    free(load);
}
