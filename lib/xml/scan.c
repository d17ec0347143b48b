#include "xml/scan.h"
#include "base/text.h"

#include <string.h>

static bool starts_with(const char *text, size_t size, size_t at, const char *word)
{
    size_t length = strlen(word);
    return size - at >= length && memcmp(text + at, word, length) == 0;
}

static size_t find(const char *text, size_t size, size_t from, char c)
{
    const char *found = from < size ? memchr(text + from, c, size - from) : NULL;
    return found ? (size_t)(found - text) : size;
}

static size_t skip_past(const char *text, size_t size, size_t from, const char *closer)
{
    for (; (from = find(text, size, from, closer[0])) < size; from++)
        if (starts_with(text, size, from, closer))
            return from + strlen(closer);
    return size;
}

static bool declares_namespace(const char *text, size_t size, size_t name)
{
    return size - name > 5 && starts_with(text, size, name, "xmlns") &&
           (text[name + 5] == ':' || text[name + 5] == '=' || rlip_is_space(text[name + 5]));
}

static void scan_attributes(const char *text, size_t size, struct rlip_tag *tag)
{
    size_t name = tag->begin;
    size_t at = tag->begin + 1;
    for (; at < size && text[at] != '>'; at++) {
        if (text[at] == '"' || text[at] == '\'') {
            if (declares_namespace(text, size, name))
                tag->namespaces++;
            else
                tag->attributes++;
            at = find(text, size, at + 1, text[at]);
        } else if (rlip_is_space(text[at - 1]) && !rlip_is_space(text[at]) && text[at] != '=') {
            name = at;
        }
    }
    tag->end = at < size ? at + 1 : size;
    if (at < size && text[at - 1] == '/')
        tag->kind = RLIP_TAG_EMPTY;
}

bool rlip_scan_tag(const char *text, size_t size, size_t from, struct rlip_tag *tag)
{
    while ((from = find(text, size, from, '<')) < size) {
        if (starts_with(text, size, from, "<!--")) {
            from = skip_past(text, size, from + 4, "-->");
        } else if (starts_with(text, size, from, "<![CDATA[")) {
            from = skip_past(text, size, from + 9, "]]>");
        } else if (starts_with(text, size, from, "<?")) {
            from = skip_past(text, size, from + 2, "?>");
        } else {
            bool is_end = starts_with(text, size, from, "</");
            *tag = (struct rlip_tag){.kind = is_end ? RLIP_TAG_END : RLIP_TAG_START, .begin = from};
            scan_attributes(text, size, tag);
            return true;
        }
    }
    return false;
}
