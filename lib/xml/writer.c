#include "xml/writer.h"

enum {
    /* Most messages fit, and so need one allocation. */
    FIRST_ROOM = 4000,
    IN_TEXT = 1,
    IN_ATTRIBUTE = 2
};

void rlip_writer_start_fragment(struct rlip_writer *writer, rli_context *context, size_t depth)
{
    *writer = (struct rlip_writer){.context = context, .depth = depth};
    rlip_buffer_init(&writer->out, &context->memory);
    rlip_buffer_grow(&writer->out, FIRST_ROOM);
}

void rlip_writer_start(struct rlip_writer *writer, rli_context *context)
{
    rlip_writer_start_fragment(writer, context, 0);
    rlip_put_raw(writer, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
}

rli_status rlip_writer_finish(struct rlip_writer *writer, char **text, size_t *size)
{
    if (writer->status) {
        rlip_buffer_free(&writer->out);
        return writer->status;
    }
    rlip_put_raw(writer, "\n");
    return rlip_buffer_take(writer->context, &writer->out, text, size);
}

void rlip_refuse(struct rlip_writer *writer, const char *format, ...)
{
    if (writer->status)
        return;
    char sentence[RLIP_SENTENCE_SIZE];
    va_list values;
    va_start(values, format);
    rlip_sentence(sentence, format, values);
    va_end(values);
    writer->status = rlip_fail(writer->context, RLI_ERR_UNWRITABLE, "%s", sentence);
}

static const char *reference_for(char c)
{
    switch (c) {
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '&':
        return "&amp;";
    case '"':
        return "&quot;";
    case '\t':
        return "&#9;";
    case '\n':
        return "&#10;";
    default:
        return "&#13;";
    }
}

void rlip_escape(struct rlip_buffer *out, const char *text, bool in_attribute)
{
    static const uint8_t special[256] = {
        ['\0'] = IN_TEXT | IN_ATTRIBUTE, ['<'] = IN_TEXT | IN_ATTRIBUTE,
        ['>'] = IN_TEXT | IN_ATTRIBUTE,  ['&'] = IN_TEXT | IN_ATTRIBUTE,
        ['\r'] = IN_TEXT | IN_ATTRIBUTE, ['"'] = IN_ATTRIBUTE,
        ['\t'] = IN_ATTRIBUTE,           ['\n'] = IN_ATTRIBUTE,
    };
    const uint8_t place = in_attribute ? IN_ATTRIBUTE : IN_TEXT;
    /* Values are short, so copying while scanning beats two passes. */
    while (rlip_buffer_reserve(out, 1)) {
        char *to = out->bytes + out->length;
        const char *end = out->bytes + out->capacity - 1;
        while (!(special[(uint8_t)*text] & place) && to < end)
            *to++ = *text++;
        out->length = (size_t)(to - out->bytes);
        if (*text == '\0')
            return;
        if (special[(uint8_t)*text] & place)
            rlip_buffer_add_text(out, reference_for(*text++));
    }
}
