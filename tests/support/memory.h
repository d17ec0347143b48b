/* The set-up and tear-down of the test's context, which counts its memory. */
#ifndef TESTS_SUPPORT_MEMORY_H
#define TESTS_SUPPORT_MEMORY_H

void open_context(void);
void close_context(void);

#endif
