/* Messages that are nothing but addresses. */
#include "civic/xml.h"
#include "message/message.h"

static void *read_address(struct rlip_reader *reader, const struct rlip_node *root)
{
    struct rlip_addresses *addresses = rlip_reader_alloc(reader, sizeof *addresses);
    if (!addresses || !(addresses->items = rlip_reader_alloc(reader, sizeof(rli_civic *))))
        return NULL;
    addresses->items[addresses->count++] = rlip_read_civic(reader, root);
    return addresses;
}

void rlip_put_addresses(struct rlip_writer *writer, const void *body)
{
    const struct rlip_addresses *addresses = body;
    if (addresses->count == 1)
        rlip_put_civic(writer, addresses->items[0]);
    else
        rlip_refuse(writer,
                    "the message has %zu addresses, and a civicAddress document holds only one",
                    addresses->count);
}

const struct rlip_format *rlip_civic_format(const struct rlip_node *root)
{
    static const struct rlip_format format = {RLI_KIND_CIVIC_ADDRESS, "civicAddress", read_address,
                                              rlip_put_addresses};
    return rlip_is_civic(root) ? &format : NULL;
}

size_t rli_message_civic_count(const rli_message *message)
{
    rli_kind kind = rli_message_kind(message);
    if (kind != RLI_KIND_CIVIC_ADDRESS && kind != RLI_KIND_DHCP)
        return 0;
    return ((const struct rlip_addresses *)message->body)->count;
}

const rli_civic *rli_message_civic(const rli_message *message, size_t index)
{
    if (index >= rli_message_civic_count(message))
        return NULL;
    return ((const struct rlip_addresses *)message->body)->items[index];
}
