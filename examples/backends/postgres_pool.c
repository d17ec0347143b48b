#include "postgres_pool.h"

#include <errno.h>
#include <inttypes.h>
#include <poll.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    MAX_IDLE = 256
};

struct postgres_pool {
    char *conninfo;
    const char *setup;
    int timeout_ms;
    pthread_mutex_t lock;
    PGconn *idle[MAX_IDLE];
    size_t idle_count;
};

static int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

void postgres_set_error(char error[POSTGRES_ERROR_SIZE], const char *message)
{
    snprintf(error, POSTGRES_ERROR_SIZE, "PostgreSQL: %.*s", (int)strcspn(message, "\n"), message);
}

static void ignore_notice(void *user, const char *message)
{
    (void)user;
    (void)message;
}

PGconn *postgres_connect(const char *conninfo, int timeout_ms, char error[POSTGRES_ERROR_SIZE])
{
    char seconds[16];
    snprintf(seconds, sizeof seconds, "%d", (timeout_ms + 999) / 1000);
    /* `conninfo` overrides what stands before it, and not what follows. */
    const char *const names[] = {"connect_timeout", "dbname", "client_encoding", NULL};
    const char *const values[] = {seconds, conninfo, "UTF8", NULL};
    PGconn *connection = PQconnectdbParams(names, values, 1);
    if (PQstatus(connection) != CONNECTION_OK) {
        postgres_set_error(error, connection ? PQerrorMessage(connection) : "out of memory");
        PQfinish(connection);
        return NULL;
    }
    PQsetNoticeProcessor(connection, ignore_notice, NULL);
    return connection;
}

/* Waits for the next result. The server's own time-out is no help if the server hangs. */
static bool await_result(PGconn *connection, int64_t deadline, char *error)
{
    int unsent = 0;
    while ((unsent = PQflush(connection)) >= 0 && PQisBusy(connection)) {
        struct pollfd socket = {PQsocket(connection), unsent ? POLLIN | POLLOUT : POLLIN, 0};
        int64_t left = deadline - now_ms();
        if (left <= 0) {
            postgres_set_error(error, "no answer within the time-out");
            return false;
        }
        if ((poll(&socket, 1, (int)left) < 0 && errno != EINTR) || !PQconsumeInput(connection)) {
            unsent = -1;
            break;
        }
    }
    if (unsent < 0)
        postgres_set_error(error, PQerrorMessage(connection));
    return unsent >= 0;
}

/* The last result of what was sent, or NULL if any failed. */
static PGresult *collect(PGconn *connection, bool sent, int64_t deadline, char *error)
{
    PGresult *last = NULL;
    if (!sent)
        postgres_set_error(error, PQerrorMessage(connection));
    while (sent && await_result(connection, deadline, error)) {
        PGresult *result = PQgetResult(connection);
        if (!result)
            return last;
        PQclear(last);
        last = result;
        if (PQresultStatus(last) != PGRES_TUPLES_OK && PQresultStatus(last) != PGRES_COMMAND_OK) {
            postgres_set_error(error, PQresultErrorMessage(last));
            break;
        }
    }
    PQclear(last);
    return NULL;
}

static bool succeeded(PGresult *result)
{
    bool success = result != NULL;
    PQclear(result);
    return success;
}

static PGconn *open_connection(const postgres_pool *pool, char *error)
{
    /* So that the server stops working on a query that we have given up on. */
    static const char limit[] = "SELECT set_config('statement_timeout', $1, false)";
    char timeout[16];
    snprintf(timeout, sizeof timeout, "%d", pool->timeout_ms);
    const char *const parameters[] = {timeout};

    PGconn *connection = postgres_connect(pool->conninfo, pool->timeout_ms, error);
    if (!connection)
        return NULL;
    int64_t deadline = now_ms() + pool->timeout_ms;
    bool sent = PQsetnonblocking(connection, 1) == 0 &&
                PQsendQueryParams(connection, limit, 1, NULL, parameters, NULL, NULL, 0);
    if (succeeded(collect(connection, sent, deadline, error)) &&
        succeeded(collect(connection, PQsendQuery(connection, pool->setup), deadline, error)))
        return connection;
    PQfinish(connection);
    return NULL;
}

static PGconn *take_idle(postgres_pool *pool)
{
    pthread_mutex_lock(&pool->lock);
    PGconn *connection = pool->idle_count > 0 ? pool->idle[--pool->idle_count] : NULL;
    pthread_mutex_unlock(&pool->lock);
    return connection;
}

static void give_back(postgres_pool *pool, PGconn *connection)
{
    pthread_mutex_lock(&pool->lock);
    bool kept = pool->idle_count < MAX_IDLE;
    if (kept)
        pool->idle[pool->idle_count++] = connection;
    pthread_mutex_unlock(&pool->lock);
    if (!kept)
        PQfinish(connection);
}

static void close_idle(postgres_pool *pool)
{
    for (PGconn *connection = take_idle(pool); connection; connection = take_idle(pool))
        PQfinish(connection);
}

PGresult *postgres_pool_query(postgres_pool *pool, const char *statement, int count,
                              const char *const *parameters, char error[POSTGRES_ERROR_SIZE])
{
    for (PGconn *idle = take_idle(pool);; idle = NULL) {
        PGconn *connection = idle ? idle : open_connection(pool, error);
        if (!connection)
            return NULL;
        int64_t deadline = now_ms() + pool->timeout_ms;
        bool sent = PQsendQueryPrepared(connection, statement, count, parameters, NULL, NULL, 0);
        PGresult *rows = collect(connection, sent, deadline, error);
        if (rows) {
            give_back(pool, connection);
            return rows;
        }
        /* What broke this connection has probably broken the others. */
        PQfinish(connection);
        close_idle(pool);
        /* An idle connection may date from before a restart, so try a new one. */
        if (!idle || now_ms() >= deadline)
            return NULL;
    }
}

postgres_pool *postgres_pool_new(const char *conninfo, int timeout_ms, const char *setup)
{
    postgres_pool *pool = calloc(1, sizeof *pool);
    char *copy = strdup(conninfo);
    if (!pool || !copy || pthread_mutex_init(&pool->lock, NULL) != 0) {
        free(copy);
        free(pool);
        return NULL;
    }
    pool->conninfo = copy;
    pool->setup = setup;
    pool->timeout_ms = timeout_ms;
    return pool;
}

void postgres_pool_free(postgres_pool *pool)
{
    if (!pool)
        return;
    close_idle(pool);
    pthread_mutex_destroy(&pool->lock);
    free(pool->conninfo);
    free(pool);
}

char *postgres_text_array(const char *const *texts)
{
    size_t size = sizeof "{}";
    for (size_t i = 0; texts[i]; i++)
        size += 2 * strlen(texts[i]) + sizeof ",\"\"";
    char *array = malloc(size);
    if (!array)
        return NULL;
    char *end = stpcpy(array, "{");
    for (size_t i = 0; texts[i]; i++) {
        end = stpcpy(end, i > 0 ? ",\"" : "\"");
        for (const char *c = texts[i]; *c; c++) {
            if (*c == '"' || *c == '\\')
                *end++ = '\\';
            *end++ = *c;
        }
        *end++ = '"';
    }
    stpcpy(end, "}");
    return array;
}

char *postgres_number_array(const int64_t *numbers, size_t count)
{
    enum {
        WIDEST = sizeof ",-9223372036854775808"
    };
    char *array = malloc(count * WIDEST + sizeof "{}");
    if (!array)
        return NULL;
    char *end = stpcpy(array, "{");
    for (size_t i = 0; i < count; i++)
        end += snprintf(end, WIDEST, "%s%" PRId64, i > 0 ? "," : "", numbers[i]);
    stpcpy(end, "}");
    return array;
}
