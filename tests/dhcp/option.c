#include "dhcp/option.h"

#include <stdlib.h>
#include <string.h>

static uint8_t *allocate(size_t size)
{
    uint8_t *bytes = calloc(size, 1);
    ck_assert_ptr_nonnull(bytes);
    return later(bytes, free);
}

static void free_message(void *message)
{
    rli_message_free(message);
}

struct octets body_of(const char *items)
{
    uint8_t *bytes = allocate(strlen(items) + 1);
    size_t size = 0;
    bytes[size++] = 2;
    bytes[size++] = items[0];
    bytes[size++] = items[1];
    for (const char *item = items + 2; *item;) {
        char *equals = NULL;
        bytes[size++] = (uint8_t)strtol(item + 1, &equals, 10);
        size_t length = strcspn(equals + 1, "|");
        bytes[size++] = (uint8_t)length;
        memcpy(bytes + size, equals + 1, length);
        size += length;
        item = equals + 1 + length;
    }
    return (struct octets){bytes, size};
}

struct octets split(struct octets body, size_t portion)
{
    uint8_t *bytes = allocate(3 * body.size);
    size_t size = 0;
    for (size_t at = 0; at < body.size; at++) {
        if (at % portion == 0) {
            bytes[size++] = 99;
            bytes[size++] = (uint8_t)(body.size - at < portion ? body.size - at : portion);
        }
        bytes[size++] = body.bytes[at];
    }
    return (struct octets){bytes, size};
}

rli_message *read_option(rli_dhcp_form form, struct octets option)
{
    rli_message *message = NULL;
    OK(rli_dhcp_read(context, form, option.bytes, option.size, &message));
    return later(message, free_message);
}

struct octets write_option(rli_dhcp_form form, const rli_civic *const *addresses, size_t count)
{
    uint8_t *bytes = NULL;
    size_t size = 0;
    OK(rli_dhcp_write(context, form, RLI_DHCP_WHAT_CLIENT, addresses, count, &bytes, &size, NULL));
    return (struct octets){later(bytes, rli_free), size};
}

struct octets write_body(const rli_message *message)
{
    const rli_civic *addresses[8];
    size_t count = rli_message_civic_count(message);
    ck_assert_uint_le(count, COUNT(addresses));
    for (size_t i = 0; i < count; i++)
        addresses[i] = rli_message_civic(message, i);
    return write_option(RLI_DHCP_BODY, addresses, count);
}

rli_message *read_civic(const char *attributes, const char *content)
{
    return read_message(
        text_of("<civicAddress xmlns='urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr'"
                " xmlns:x='urn:example:x' %s>%s</civicAddress>",
                attributes, content));
}

const char *letters(size_t count)
{
    return memset(allocate(count + 1), 'a', count);
}

static const char *shown(struct octets option)
{
    char *text = (char *)allocate(option.size * 4 + 1);
    char *end = text;
    for (size_t i = 0; i < option.size; i++) {
        uint8_t octet = option.bytes[i];
        if (octet > ' ' && octet < 127 && octet != '\\') {
            *end++ = (char)octet;
        } else {
            memcpy(end, text_of("\\%03o", octet), 4);
            end += 4;
        }
    }
    return text;
}

void expect_octets(struct octets actual, struct octets expected)
{
    if (actual.size != expected.size || memcmp(actual.bytes, expected.bytes, actual.size) != 0)
        ck_abort_msg("got %.900s, not %.900s", shown(actual), shown(expected));
}
