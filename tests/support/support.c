#include "support/support.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void check_status(rli_status status, rli_status expected, const char *words, const char *file,
                  int line)
{
    if (status != expected)
        ck_abort_msg("%s:%d: status %d, not %d (%.500s)", file, line, status, expected,
                     status == RLI_OK ? "no error" : rli_context_error(context));
    if (words)
        check_contains(rli_context_error(context), words, true, file, line);
}

void check_contains(const char *text, const char *words, bool expected, const char *file, int line)
{
    if (!text || (strstr(text, words) != NULL) != expected)
        ck_abort_msg("%s:%d: \"%s\" is %s: %.1500s", file, line, words, expected ? "not in" : "in",
                     text ? text : "NULL");
}

char *text_of(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, values) + 1;
    va_end(values);
    char *text = malloc(size);
    if (!text)
        abort();
    va_start(values, format);
    (void)vsnprintf(text, size, format, values);
    va_end(values);
    return later(text, free);
}

static void release_civic(void *civic)
{
    rli_civic_free(civic);
}

static void release_message(void *message)
{
    rli_message_free(message);
}

rli_civic *address(const char *elements)
{
    rli_civic *civic;
    OK(rli_civic_new(context, &civic));
    later(civic, release_civic);
    for (char *name = text_of("%s", elements); *name;) {
        char *end = name + strcspn(name, "|");
        char *next = *end ? end + 1 : end;
        *end = '\0';
        char *value = name + strcspn(name, "=");
        if (!*value)
            ck_abort_msg("no value for %s", name);
        *value++ = '\0';
        OK(rli_civic_set(context, civic, name, value));
        name = next;
    }
    return civic;
}

const char *describe(const rli_civic *civic)
{
    if (!civic)
        return "(none)";
    const char *text = "";
    for (size_t i = 0; i < rli_civic_count(civic); i++)
        text = text_of("%s%s%s=%s", text, i ? "|" : "", rli_civic_name(civic, i),
                       rli_civic_value(civic, i));
    return text;
}

const char *listed(const rli_validation *validation, rli_verdict list)
{
    const char *text = "";
    for (size_t i = 0; i < rli_validation_count(validation, list); i++)
        text = text_of("%s%s%s", text, i ? " " : "", rli_validation_name(validation, list, i));
    return text;
}

rli_message *read_message(const char *xml)
{
    rli_message *message;
    OK(rli_message_read(context, xml, strlen(xml), &message));
    return later(message, release_message);
}

const char *write_message(const rli_message *message)
{
    char *text;
    OK(rli_message_write(context, message, &text, NULL));
    return later(text, rli_free);
}

bool departs(const rli_message *message, rli_departure code, const char *words)
{
    for (size_t i = 0; i < rli_message_departure_count(message); i++)
        if (rli_message_departure(message, i) == code &&
            strstr(rli_message_departure_text(message, i), words))
            return true;
    return false;
}

/* Knuth's 64-bit linear congruential generator; its high bits are the good ones. */
uint32_t random_below(uint64_t *seed, uint32_t bound)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(((*seed >> 32) * bound) >> 32);
}
