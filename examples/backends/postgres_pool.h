/* Connections to PostgreSQL that threads share, and queries that end within a time-out. */
#ifndef BACKENDS_POSTGRES_POOL_H
#define BACKENDS_POSTGRES_POOL_H

#include <libpq-fe.h>
#include <stdint.h>

enum {
    POSTGRES_ERROR_SIZE = 512
};

typedef struct postgres_pool postgres_pool;

/* Connects once, outside any pool. Returns NULL and fills `error` if that fails. */
PGconn *postgres_connect(const char *conninfo, int timeout_ms, char error[POSTGRES_ERROR_SIZE]);

/* Copies the first line of a message from libpq. */
void postgres_set_error(char error[POSTGRES_ERROR_SIZE], const char *message);

/*
 * Makes a pool, which connects when it is first used. `setup` is SQL to run on each new
 * connection, and must outlive the pool. Returns NULL if memory is short.
 */
postgres_pool *postgres_pool_new(const char *conninfo, int timeout_ms, const char *setup);
void postgres_pool_free(postgres_pool *pool);

/* Runs a statement that `setup` prepared. Returns rows to PQclear(), or NULL and fills `error`. */
PGresult *postgres_pool_query(postgres_pool *pool, const char *statement, int count,
                              const char *const *parameters, char error[POSTGRES_ERROR_SIZE]);

/* Lists as array parameters, to free(). NULL if memory is short. `texts` ends with NULL. */
char *postgres_text_array(const char *const *texts);
char *postgres_number_array(const int64_t *numbers, size_t count);

#endif
