/* Writes locationValidation and its returned locations, in any of the three drafts. */
#include "lost/write.h"

#include "base/text.h"
#include "civic/validation.h"
#include "civic/xml.h"

enum {
    MOST_SIMILAR_04 = 9
};

/* The name of an element in a list, in the pieces that are written. */
struct qname {
    const char *uri; /* Not terminated. NULL for RFC 5139's namespace, whose prefix is "ca". */
    size_t uri_length;
    const char *local;
};

static const char *const element_names = rlip_elements[0].name;

/* Readers and rli_validate() list a known element by its name in the registry. */
static enum rlip_element known_element(const char *name)
{
    uintptr_t offset = (uintptr_t)name - (uintptr_t)element_names;
    return offset < RLIP_UNKNOWN * sizeof *rlip_elements
               ? (enum rlip_element)(offset / sizeof *rlip_elements)
               : rlip_element_by_local(name);
}

/* A name without a namespace has a `uri_length` of 0. */
static struct qname split(const char *name)
{
    struct qname qname = {"", 0, name};
    enum rlip_element element = *name == '{' ? RLIP_UNKNOWN : known_element(name);
    if (element != RLIP_UNKNOWN && rlip_elements[element].ns == RLIP_NS_CIVIC)
        qname.uri = NULL;
    else if (element != RLIP_UNKNOWN || *name == '{')
        qname.local = rlip_name_split(name, &qname.uri, &qname.uri_length);
    return qname;
}

static bool has_uri(const struct qname *qname, const char *uri, size_t length)
{
    return qname->uri && qname->uri_length == length && memcmp(qname->uri, uri, length) == 0;
}

/* The prefix of a namespace is "n" and the index of the first name in the list that has it. */
static size_t first_with_uri(const struct rlip_names *list, const struct qname *qname)
{
    size_t index = 0;
    for (;; index++) {
        struct qname other = split(list->names[index]);
        if (has_uri(&other, qname->uri, qname->uri_length))
            return index;
    }
}

static void put_prefix(struct rlip_writer *writer, size_t index)
{
    char prefix[1 + RLIP_COUNT_SIZE] = "n";
    rlip_format_count(index, prefix + 1);
    rlip_put_raw(writer, prefix);
}

static bool is_in_xml_namespace(const struct qname *qname)
{
    return has_uri(qname, RLIP_URI_XML, strlen(RLIP_URI_XML));
}

static void declare(struct rlip_writer *writer, const struct rlip_names *list, size_t index)
{
    struct qname qname = split(list->names[index]);
    if (!qname.uri_length || is_in_xml_namespace(&qname) || first_with_uri(list, &qname) != index)
        return;
    rlip_put_raw(writer, " xmlns:");
    put_prefix(writer, index);
    rlip_put_raw(writer, "=\"");
    for (size_t i = 0; i < qname.uri_length; i++)
        rlip_escape(&writer->out, (char[]){qname.uri[i], '\0'}, true);
    rlip_put_raw(writer, "\"");
}

static void put_name(struct rlip_writer *writer, const struct rlip_names *list,
                     const struct qname *qname)
{
    if (!qname->uri) {
        rlip_put_raw(writer, "ca:");
    } else if (is_in_xml_namespace(qname)) {
        rlip_put_raw(writer, "xml:");
    } else {
        put_prefix(writer, first_with_uri(list, qname));
        rlip_put_raw(writer, ":");
    }
    rlip_put_raw(writer, qname->local);
}

static void put_list(struct rlip_writer *writer, const rli_validation *validation,
                     rli_verdict verdict)
{
    const struct rlip_names *list = &validation->lists[verdict];
    const char *element = rlip_list_name(verdict);
    if (!list->count)
        return;
    rlip_open(writer, element);
    for (size_t i = 0; i < list->count; i++)
        declare(writer, list, i);
    rlip_put_text(writer, "");
    bool first = true;
    for (size_t i = 0; i < list->count; i++) {
        struct qname qname = split(list->names[i]);
        if (!qname.uri || qname.uri_length) {
            rlip_buffer_add(&writer->out, " ", !first);
            put_name(writer, list, &qname);
            first = false;
        } else if (verdict != RLI_VERDICT_UNCHECKED || *list->names[i] == '?') {
            /* A client's stray element is unchecked, and must not cost it the response. */
            rlip_refuse(writer, "\"%.100s\" in <%s> has no namespace to qualify it with",
                        list->names[i], element);
        }
    }
    rlip_close(writer, element);
}

static void put_returned(struct rlip_writer *writer, const char *name, const rli_civic *civic)
{
    rlip_open(writer, name);
    rlip_put_raw(writer, " profile=\"civic\"");
    rlip_put_civic(writer, civic);
    rlip_close(writer, name);
}

/* What follows the lists, as the draft to write allows it. */
struct returned {
    const rli_civic *complete;
    size_t similar_count;
    char omitted[RLIP_COUNT_SIZE]; /* Empty for none. */
    const char *attribute;         /* The one for the count; NULL in -04, which has an element. */
};

static struct returned choose(const rli_validation *validation, const char *draft)
{
    struct returned returned = {rli_validation_complete(validation),
                                rli_validation_similar_count(validation), "",
                                "rli:similarLocationsOmitted"};
    uint64_t omitted = validation->lists[RLI_VERDICT_INVALID].count ? validation->omitted : 0;
    omitted = omitted < INT32_MAX ? omitted : INT32_MAX; /* A lower bound that any peer can hold. */
    if (draft && strcmp(draft, "15") == 0)
        returned.attribute = "rli:similarLocationsLimited";
    if (draft && strcmp(draft, "04") == 0) {
        returned.attribute = NULL;
        if (returned.similar_count > MOST_SIMILAR_04) {
            omitted += returned.similar_count - MOST_SIMILAR_04;
            returned.similar_count = MOST_SIMILAR_04;
        }
    }
    if (omitted)
        rlip_format_count(omitted, returned.omitted);
    return returned;
}

static void put_extensions(struct rlip_writer *writer, const rli_part *root)
{
    const struct rlip_slot *after = rlip_held(root, RLI_LOST_REVALIDATE_AFTER);
    if (after->text) {
        rlip_refuse_malformed(writer, RLI_LOST_REVALIDATE_AFTER, after, false);
        rlip_put_foreign_leaf(writer, "revalidateAfter", " xmlns=\"" RLIP_URI_PLANNED "\"",
                              after->text);
    }
    const struct rlip_slot *extensions = rlip_held(root, rlip_validation_extensions(root));
    for (size_t i = 0; i < extensions->count; i++)
        rlip_put_extension(writer, extensions->items[i]);
}

void rlip_put_validation(struct rlip_writer *writer, const rli_part *root, bool alone)
{
    static const rli_validation empty;
    const rli_validation *validation = rlip_item(root, RLIP_KEY_VALIDATION, 0);
    validation = validation ? validation : &empty;
    struct returned returned = choose(validation, rlip_text(root, RLI_LOST_DRAFT));
    rlip_open(writer, "locationValidation");
    if (alone)
        rlip_put_raw(writer, " xmlns=\"" RLIP_URI_LOST "\"");
    rlip_put_raw(writer, " xmlns:ca=\"" RLIP_URI_CIVIC "\"");
    if (returned.complete || returned.similar_count || *returned.omitted)
        rlip_put_raw(writer, " xmlns:rli=\"" RLIP_URI_RLI "\"");
    if (*returned.omitted && returned.attribute)
        rlip_put_attribute(writer, returned.attribute, returned.omitted);
    for (int list = RLI_VERDICT_VALID; list <= RLI_VERDICT_UNCHECKED; list++)
        put_list(writer, validation, (rli_verdict)list);
    if (returned.complete)
        put_returned(writer, "rli:completeLocation", returned.complete);
    for (size_t i = 0; i < returned.similar_count; i++)
        put_returned(writer, "rli:similarLocation", rli_validation_similar(validation, i));
    if (*returned.omitted && !returned.attribute)
        rlip_put_leaf(writer, "rli:similarLocationsLimited", returned.omitted);
    put_extensions(writer, root);
    rlip_close(writer, "locationValidation");
}
