/* Builds options by hand, so that no expectation comes from the library's own writer. */
#ifndef TESTS_DHCP_OPTION_H
#define TESTS_DHCP_OPTION_H

#include "support/support.h"

#include <rli/dhcp.h>

struct octets {
    const uint8_t *bytes;
    size_t size;
};

#define OCTETS(literal) ((struct octets){(const uint8_t *)(literal), sizeof(literal) - 1})

/* All of these results are freed when the test ends. */

/* A body for the client, from a country and elements: "US|1=OR|34=Elm". */
struct octets body_of(const char *items);

/* A DHCPv4 option in portions of at most @p portion octets. */
struct octets split(struct octets body, size_t portion);

/* An option that must read, and addresses that must write. */
rli_message *read_option(rli_dhcp_form form, struct octets option);
struct octets write_option(rli_dhcp_form form, const rli_civic *const *addresses, size_t count);

/* The body that the addresses of a message give. */
struct octets write_body(const rli_message *message);

/* A `civicAddress` document, in which the prefix x stands for urn:example:x. */
rli_message *read_civic(const char *attributes, const char *content);

/* @p count times one letter. */
const char *letters(size_t count);

void expect_octets(struct octets actual, struct octets expected);

#endif
