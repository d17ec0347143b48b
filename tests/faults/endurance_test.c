/* libxml2 keeps every name that one parser has seen, until it refuses to take more. */
#include "faults/meter.h"
#include "faults/require.h"
#include "support/support.h"

#include <string.h>

enum {
    MESSAGES = 1000000,
    WARM_UP = 20000,
    BROKEN_EVERY = 5003,
    /* Room for libxml2's hash tables, which grow by chance. The names come to over 100 MB. */
    MOST_BYTES = 3 << 20
};

static void read_new_names(rli_context *own, long number)
{
    char text[320];
    char name[160];
    int size = snprintf(text, sizeof text,
                        "<civicAddress xmlns='urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr'>"
                        "<e%090ld xmlns='urn:example:%ld'/></civicAddress>",
                        number, number);
    snprintf(name, sizeof name, "{urn:example:%ld}e%090ld", number, number);
    bool cut = number % BROKEN_EVERY == 0 && number < MESSAGES / 2;
    rli_message *message;
    rli_status status = rli_message_read(own, text, (size_t)size - cut, &message);
    REQUIRE(cut ? status == RLI_ERR_SYNTAX
                : rli_civic_get(rli_message_civic(message, 0), name) != NULL,
            "message %ld: %s", number, rli_context_error(own));
    rli_message_free(message);
}

TEST(a_million_messages_with_new_names_leave_memory_flat)
{
    rli_context *own;
    start_meter();
    ck_assert_int_eq(rli_context_new_with_allocator(metered_allocator, NULL, &own), RLI_OK);
    long number = 0;
    while (number < WARM_UP)
        read_new_names(own, number++);
    size_t early_peak = metered_peak();
    while (number < MESSAGES)
        read_new_names(own, number++);
    printf("peak: %zu bytes after %d messages, %zu after %d\n", early_peak, WARM_UP, metered_peak(),
           MESSAGES);
    ck_assert_uint_le(metered_peak(), MOST_BYTES);
    rli_context_free(own);
}
END_TEST
