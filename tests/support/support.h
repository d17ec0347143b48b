/*
 * What every Check suite shares. A test program links libsupport.la, which has
 * main(), with any number of files of TEST()s.
 */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <check.h>
#include <rli/civic.h>
#include <rli/message.h>
#include <rli/validation.h>

/* A fresh context for each test. The test fails if it leaves any of its memory allocated. */
extern rli_context *context;

void register_test(const char *file, const TTest *test, int rounds);

/* Defines a test that runs @p rounds times, with `_i` counting from 0. It needs no list. */
#define TEST_LOOP(name, rounds)                                                                    \
    static const TTest *name;                                                                      \
    __attribute__((constructor)) static void name##_register(void)                                 \
    {                                                                                              \
        register_test(__FILE__, name, (int)(rounds));                                              \
    }                                                                                              \
    START_TEST(name)
#define TEST(name) TEST_LOOP(name, 1)

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

void check_status(rli_status status, rli_status expected, const char *words, const char *file,
                  int line);

/* The call succeeds. */
#define OK(call) check_status(call, RLI_OK, NULL, __FILE__, __LINE__)

/* The call fails with @p status, and with @p words in the context's error. */
#define FAILS(call, status, words) check_status(call, status, words, __FILE__, __LINE__)

void check_contains(const char *text, const char *words, bool expected, const char *file, int line);

#define CONTAINS(text, words) check_contains(text, words, true, __FILE__, __LINE__)
#define LACKS(text, words) check_contains(text, words, false, __FILE__, __LINE__)

/* What the following return is freed when the test ends. */

/* Hands over any object to be freed then, and returns it. */
void *later(void *object, void (*release)(void *object));

/* As sprintf. */
char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* An address from "RD=Main|HNO=12|POD=". */
rli_civic *address(const char *elements);

/* An address in that same form, or "(none)" for NULL. */
const char *describe(const rli_civic *civic);

/* The names in one list of a validation, with spaces between. */
const char *listed(const rli_validation *validation, rli_verdict list);

/* A message that must read, and the text of one that must write. */
rli_message *read_message(const char *xml);
const char *write_message(const rli_message *message);

/* Whether the message has a departure of that code with @p words in its sentence. */
bool departs(const rli_message *message, rli_departure code, const char *words);

/* A seeded generator that gives the same numbers on every machine: 0 to @p bound - 1. */
uint32_t random_below(uint64_t *seed, uint32_t bound);

/* Makes the allocation after the next @p count fail, once. -1 turns that off. */
void fail_allocation_after(long count);

/* Whether that failure has happened. */
bool allocation_failed(void);

/* The bytes that the context and its objects hold now. */
size_t allocated_bytes(void);

#endif
