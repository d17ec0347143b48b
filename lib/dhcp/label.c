#include "dhcp/label.h"

#include "base/text.h"

static bool is_letters(const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (!rlip_is_letter(text[i]))
            return false;
    }
    return true;
}

/* Whether a hyphen and a subtag of just @p length letters come next. */
static bool subtag_follows(const char *rest, size_t length)
{
    return *rest == '-' && strcspn(rest + 1, "-") == length && is_letters(rest + 1, length);
}

/* A script follows the language and its three-letter extensions (RFC 4646 section 2.1). */
static size_t script_place(const char *tag)
{
    size_t at = strcspn(tag, "-");
    if (at == 1) /* A private or grandfathered tag has no such parts. */
        return strlen(tag);
    while (subtag_follows(tag + at, 3))
        at += 4;
    return at;
}

bool rlip_label_set_script(struct rlip_label *label, const char *script, size_t length)
{
    if (length != RLIP_SCRIPT_LENGTH || !is_letters(script, length))
        return false;
    for (size_t i = 0; i < length; i++)
        label->script[i] = rlip_lower(script[i]);
    label->script[0] = rlip_upper(script[0]);
    label->script[length] = '\0';
    return true;
}

bool rlip_label_split(const char *tag, struct rlip_label *label)
{
    size_t at = script_place(tag);
    const char *rest = tag + at;
    label->script[0] = '\0';
    if (subtag_follows(rest, RLIP_SCRIPT_LENGTH)) {
        rlip_label_set_script(label, rest + 1, RLIP_SCRIPT_LENGTH);
        rest += 1 + RLIP_SCRIPT_LENGTH;
    }
    if (at + strlen(rest) > RLIP_DHCP_MAX_VALUE)
        return false;
    memcpy(label->language, tag, at);
    memcpy(label->language + at, rest, strlen(rest) + 1);
    return true;
}

bool rlip_label_join(const struct rlip_label *label, char tag[RLIP_TAG_SIZE])
{
    const char *language = label->language;
    const char *script = label->script;
    if (!*language || rlip_same_caseless(language, RLIP_DEFAULT_LANGUAGE)) {
        if (strcmp(script, RLIP_DEFAULT_SCRIPT) == 0)
            script = "";
        language = *script ? "und" : "";
    }
    memcpy(tag, language, strlen(language) + 1);
    if (!*script)
        return true;
    size_t at = script_place(language);
    if (subtag_follows(language + at, RLIP_SCRIPT_LENGTH)) {
        struct rlip_label named;
        rlip_label_set_script(&named, language + at + 1, RLIP_SCRIPT_LENGTH);
        return strcmp(named.script, script) == 0;
    }
    tag[at] = '-';
    memcpy(tag + at + 1, script, RLIP_SCRIPT_LENGTH);
    memcpy(tag + at + 1 + RLIP_SCRIPT_LENGTH, language + at, strlen(language + at) + 1);
    return true;
}
