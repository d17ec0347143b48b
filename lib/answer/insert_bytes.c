/* Splices a validation into the bytes of a host's response. */
#include "answer/insertion.h"

#include "base/text.h"
#include "xml/scan.h"

struct span {
    size_t begin;
    size_t end;
};

/* The bytes of the root's child element at @p place, in a document that is well-formed. */
static struct span find_child(const char *bytes, size_t size, size_t place)
{
    struct span span = {0, 0};
    struct rlip_tag tag = {.end = 0};
    size_t depth = 0;
    while (place && rlip_scan_tag(bytes, size, tag.end, &tag)) {
        if (depth == 1)
            span.begin = tag.begin;
        depth += tag.kind == RLIP_TAG_START;
        depth -= tag.kind == RLIP_TAG_END;
        place -= depth == 1 && tag.kind != RLIP_TAG_START;
        span.end = tag.end;
    }
    return span;
}

/* Adds XML to a document that is not in UTF-8. False if a name is not ASCII. */
static bool add_as_ascii(struct rlip_buffer *out, const char *xml)
{
    bool in_tag = false;
    bool quoted = false;
    for (size_t size = strlen(xml), at = 0; at < size;) {
        uint32_t character = 0;
        size_t length = rlip_utf8_decode(xml + at, size - at, &character);
        if (length == 1) {
            quoted ^= in_tag && character == '"';
            in_tag = character == '<' || (in_tag && (quoted || character != '>'));
            rlip_buffer_add(out, xml + at, 1);
        } else if (!length || (in_tag && !quoted)) {
            return false;
        } else {
            char digits[RLIP_COUNT_SIZE];
            rlip_format_count(character, digits);
            rlip_buffer_add_text(out, "&#");
            rlip_buffer_add_text(out, digits);
            rlip_buffer_add_text(out, ";");
        }
        at += length;
    }
    return true;
}

/* Adds the bytes from @p begin to @p end, without those of @p old. */
static void add_except(struct rlip_buffer *out, const char *bytes, size_t begin, size_t end,
                       struct span old)
{
    if (old.end && old.begin >= begin && old.end <= end) {
        rlip_buffer_add(out, bytes + begin, old.begin - begin);
        begin = old.end;
    }
    rlip_buffer_add(out, bytes + begin, end - begin);
}

static bool splice(struct rlip_buffer *out, const char *bytes, size_t size,
                   const struct rlip_insertion *insertion, bool is_utf8)
{
    struct span old = find_child(bytes, size, insertion->old);
    bool in_place = insertion->old == insertion->last_mapping + 1;
    size_t at = in_place ? old.begin : find_child(bytes, size, insertion->last_mapping).end;
    const char *xml = in_place ? strchr(insertion->text, '<') : insertion->text;
    add_except(out, bytes, 0, at, old);
    if (is_utf8)
        rlip_buffer_add_text(out, xml);
    else if (!add_as_ascii(out, xml))
        return false;
    add_except(out, bytes, at, size, old);
    return true;
}

rli_status rli_answer_insert(rli_context *context, const rli_message *request,
                             const rli_validation *validation, const rli_policy *policy,
                             const void *response, size_t size, char **text, size_t *text_size)
{
    RLIP_CLEAR(text);
    RLIP_CLEAR(text_size);
    if (!context || !request || !response || !text)
        return rlip_null_argument(context);
    struct rlip_document document;
    struct rlip_insertion insertion = {NULL, 0, 0};
    rli_status status = rlip_parse(context, response, size, &document);
    enum rlip_encoding encoding = status ? RLIP_UTF8 : document.encoding;
    if (encoding == RLIP_UTF16_LE || encoding == RLIP_UTF16_BE)
        status = rlip_fail(context, RLI_ERR_ENCODING,
                           "the response is in UTF-16: insert before converting it");
    if (!status)
        status = rlip_plan_insertion(context, request, validation, policy, &document, &insertion);
    rlip_document_free(context, &document);
    if (status)
        return status;

    struct rlip_buffer out;
    bool spliced = true;
    rlip_buffer_init(&out, &context->memory);
    if (insertion.text)
        spliced = splice(&out, response, size, &insertion, encoding == RLIP_UTF8);
    else
        rlip_buffer_add(&out, response, size);
    rli_free(insertion.text);
    if (spliced)
        return rlip_buffer_take(context, &out, text, text_size);
    rlip_buffer_free(&out);
    return rlip_fail(context, RLI_ERR_ENCODING,
                     "an element's name is not ASCII, and the response is not in UTF-8");
}
