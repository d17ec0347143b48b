/*
 * Writes indented XML. The first failure sticks, and rlip_writer_finish() returns it.
 *
 * Names are written as given, so callers declare their prefixes as attributes. Text
 * must have come from a parser or have passed rlip_check_text(). The functions
 * are inline so that the lengths of literal names are known when compiling.
 */
#ifndef RLIP_XML_WRITER_H
#define RLIP_XML_WRITER_H

#include "base/buffer.h"
#include "base/context.h"

enum rlip_position {
    RLIP_AFTER_ELEMENT,
    RLIP_IN_START_TAG,
    RLIP_AFTER_TEXT
};

struct rlip_writer {
    rli_context *context;
    struct rlip_buffer out;
    rli_status status;
    size_t depth;
    enum rlip_position position;
};

/* Starts a document, with its XML declaration. */
void rlip_writer_start(struct rlip_writer *writer, rli_context *context);

/* Starts elements for another document. Each begins on a new line, @p depth levels in. */
void rlip_writer_start_fragment(struct rlip_writer *writer, rli_context *context, size_t depth);

/* Ends the last line and hands the text over, or frees it after a failure. @p size may be NULL. */
rli_status rlip_writer_finish(struct rlip_writer *writer, char **text, size_t *size);

/* Fails with RLI_ERR_UNWRITABLE and the reason. */
void rlip_refuse(struct rlip_writer *writer, const char *format, ...) RLIP_PRINTF(2, 3);

/* Adds text with what is special in content, or in a quoted attribute, escaped. */
void rlip_escape(struct rlip_buffer *out, const char *text, bool in_attribute);

enum {
    RLIP_MAX_INDENT = 32
};

/* Ends any open start tag, and begins an indented line. */
static inline void rlip_new_line(struct rlip_writer *writer)
{
    static const char line[RLIP_MAX_INDENT + 2] = "\n                                ";
    struct rlip_buffer *out = &writer->out;
    if (!rlip_buffer_reserve(out, sizeof line + 1))
        return;
    char *at = out->bytes + out->length;
    *at = '>';
    at += writer->position == RLIP_IN_START_TAG;
    memcpy(at, line, sizeof line);
    at += 1 + (writer->depth * 2 < RLIP_MAX_INDENT ? writer->depth * 2 : RLIP_MAX_INDENT);
    out->length = (size_t)(at - out->bytes);
    writer->position = RLIP_AFTER_ELEMENT;
}

static inline void rlip_open(struct rlip_writer *writer, const char *name)
{
    rlip_new_line(writer);
    rlip_buffer_add(&writer->out, "<", 1);
    rlip_buffer_add_text(&writer->out, name);
    writer->position = RLIP_IN_START_TAG;
    writer->depth++;
}

/* Adds text that needs no escaping, such as ` xmlns="urn:x"` to an open start tag. */
static inline void rlip_put_raw(struct rlip_writer *writer, const char *text)
{
    rlip_buffer_add_text(&writer->out, text);
}

/* A NULL @p value writes nothing. */
static inline void rlip_put_attribute(struct rlip_writer *writer, const char *name,
                                      const char *value)
{
    if (!value)
        return;
    rlip_put_raw(writer, " ");
    rlip_put_raw(writer, name);
    rlip_put_raw(writer, "=\"");
    rlip_escape(&writer->out, value, true);
    rlip_put_raw(writer, "\"");
}

/* May be repeated, to write the text in pieces. */
static inline void rlip_put_text(struct rlip_writer *writer, const char *text)
{
    if (writer->position == RLIP_IN_START_TAG)
        rlip_put_raw(writer, ">");
    writer->position = RLIP_AFTER_TEXT;
    rlip_escape(&writer->out, text, false);
}

static inline void rlip_close(struct rlip_writer *writer, const char *name)
{
    writer->depth--;
    if (writer->position == RLIP_IN_START_TAG) {
        rlip_put_raw(writer, "/>");
    } else {
        if (writer->position == RLIP_AFTER_ELEMENT)
            rlip_new_line(writer);
        rlip_put_raw(writer, "</");
        rlip_put_raw(writer, name);
        rlip_put_raw(writer, ">");
    }
    writer->position = RLIP_AFTER_ELEMENT;
}

/* An element with only text. A NULL @p text writes nothing. */
static inline void rlip_put_leaf(struct rlip_writer *writer, const char *name, const char *text)
{
    if (!text)
        return;
    rlip_open(writer, name);
    rlip_put_text(writer, text);
    rlip_close(writer, name);
}

#endif
