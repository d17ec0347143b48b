#include "lost/samples.h"

#include <string.h>

const char *document(const char *root, const char *attributes, const char *content)
{
    return text_of("<%s" NAMESPACES " %s>%s</%s>", root, attributes, content, root);
}

rli_message *request_for(const char *wish)
{
    const char *asks = wish ? text_of("r:returnAdditionalLocation='%s'", wish) : "";
    return read_message(document("findService", text_of("validateLocation='true' %s", asks),
                                 HOME "<service>urn:service:sos</service>"));
}

const char *response_with(const char *attributes, const char *content)
{
    return document("findServiceResponse", "",
                    text_of(MAPPING "<locationValidation %s>%s</locationValidation>" PATH USED,
                            attributes, content));
}

static void free_message(void *message)
{
    rli_message_free(message);
}

static void free_part(void *part)
{
    rli_part_free(part);
}

rli_message *keep_message(rli_message *message)
{
    return later(message, free_message);
}

rli_message *new_message(rli_kind kind)
{
    rli_message *message = NULL;
    OK(rli_lost_new(context, kind, &message));
    return keep_message(message);
}

rli_part *new_part(rli_role role)
{
    rli_part *part = NULL;
    OK(rli_part_new(context, role, &part));
    return later(part, free_part);
}

rli_part *sample_mapping(void)
{
    rli_part *mapping = new_part(RLI_ROLE_MAPPING);
    OK(rli_part_set(context, mapping, RLI_LOST_SOURCE, SOURCE));
    OK(rli_part_set(context, mapping, RLI_LOST_SOURCE_ID, "m1"));
    OK(rli_part_set(context, mapping, RLI_LOST_LAST_UPDATED, "2026-01-02T03:04:05Z"));
    OK(rli_part_set(context, mapping, RLI_LOST_EXPIRES, "NO-EXPIRATION"));
    OK(rli_part_set(context, mapping, RLI_LOST_URI, "sip:sos@ashby.example"));
    return mapping;
}

rli_message *round_trip(const rli_message *message)
{
    const char *text = write_message(message);
    rli_message *again = read_message(text);
    ck_assert_msg(rli_message_departure_count(again) == 0, "%s in %.1500s",
                  rli_message_departure_text(again, 0), text);
    return again;
}

void expect_refusal(const rli_message *message, const char *words)
{
    char *text = NULL;
    FAILS(rli_message_write(context, message, &text, NULL), RLI_ERR_UNWRITABLE, words);
    ck_assert_ptr_null(text);
}

static const char *dump_part(const rli_part *part, int role)
{
    const char *text = text_of("{%d", role);
    const char *value = NULL;
    for (int field = 0; field <= RLI_LOST_EXTENSION; field++)
        for (size_t i = 0; (value = rli_part_get(part, (rli_lost_field)field, i)); i++)
            text = text_of("%s %d=%s", text, field, value);
    for (size_t i = 0; rli_part_civic(part, i); i++)
        text = text_of("%s (%s)", text, describe(rli_part_civic(part, i)));
    const rli_shape *shape = NULL;
    for (size_t i = 0; (shape = rli_part_shape(part, i)); i++) {
        char *latitude = text_of("%.9g", rli_shape_point(shape, 0)[0]);
        char *comma = strchr(latitude, ','); /* The suites also run in such locales. */
        if (comma)
            *comma = '.';
        text = text_of("%s %s(%s)", text, rli_shape_name(shape), latitude);
    }
    for (int inner = 0; inner <= RLI_ROLE_WARNING; inner++)
        for (size_t i = 0; rli_part_child(part, (rli_role)inner, i); i++)
            text =
                text_of("%s %s", text, dump_part(rli_part_child(part, (rli_role)inner, i), inner));
    return text_of("%s}", text);
}

static const char *dump_validation(const rli_validation *validation)
{
    if (!validation)
        return "";
    const char *text =
        text_of(" [%s/%s/%s] %s +%zu", listed(validation, RLI_VERDICT_VALID),
                listed(validation, RLI_VERDICT_INVALID), listed(validation, RLI_VERDICT_UNCHECKED),
                describe(rli_validation_complete(validation)), rli_validation_omitted(validation));
    for (size_t i = 0; i < rli_validation_similar_count(validation); i++)
        text = text_of("%s (%s)", text, describe(rli_validation_similar(validation, i)));
    return text;
}

const char *dump(const rli_message *message)
{
    const char *text = rli_message_name(message);
    const char *value = NULL;
    for (int field = 0; field <= RLI_LOST_EXTENSION; field++)
        for (size_t i = 0; (value = rli_lost_get(message, (rli_lost_field)field, i)); i++)
            text = text_of("%s %d=%s", text, field, value);
    for (int role = 0; role <= RLI_ROLE_WARNING; role++)
        for (size_t i = 0; rli_lost_part(message, (rli_role)role, i); i++)
            text =
                text_of("%s %s", text, dump_part(rli_lost_part(message, (rli_role)role, i), role));
    return text_of("%s%s", text, dump_validation(rli_lost_validation(message)));
}
