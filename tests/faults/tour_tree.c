/* The route of a host that has parsed the message itself. */
#include "faults/tour.h"

#include <libxml/parser.h>
#include <rli/libxml2.h>
#include <string.h>

/*
 * libxml2 prints a fault of encoding whatever its options say, so only ASCII is given to it.
 * The library has read the bytes already, so they have no DOCTYPE.
 */
static xmlDoc *parse(const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        if (bytes[i] == 0 || bytes[i] > 127)
            return NULL;
    xmlParserCtxt *parser = xmlNewParserCtxt();
    REQUIRE(parser, "no memory for a parser");
    xmlDoc *document = xmlCtxtReadMemory(parser, (const char *)bytes, (int)size, NULL, "UTF-8",
                                         XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_NOERROR |
                                             XML_PARSE_NOWARNING | XML_PARSE_IGNORE_ENC);
    xmlFreeParserCtxt(parser);
    return document;
}

static xmlChar *text_of_tree(xmlDoc *document)
{
    xmlChar *text;
    int size;
    xmlDocDumpMemory(document, &text, &size);
    REQUIRE(text, "no memory for a document");
    return text;
}

static void insert(struct tour *tour, xmlDoc *document)
{
    const struct fixtures *fixtures = tour->fixtures;
    xmlChar *before = text_of_tree(document);
    bool inserted =
        attempt(tour, rli_libxml2_insert(tour->context, fixtures->request, fixtures->validation,
                                         NULL, xmlDocGetRootElement(document)));
    xmlChar *after = text_of_tree(document);
    REQUIRE(inserted || xmlStrEqual(before, after), "a failure changed the tree:\n%s", after);
    rli_message *result = NULL;
    if (inserted &&
        attempt(tour, rli_message_read(tour->context, after, (size_t)xmlStrlen(after), &result)))
        REQUIRE(rli_validation_similar_count(rli_lost_validation(result)) ==
                    rli_validation_similar_count(fixtures->validation),
                "the validation is not in:\n%s", after);
    print_message(tour->out, result);
    rli_message_free(result);
    xmlFree(before);
    xmlFree(after);
}

static void remove_spaces(char *text)
{
    char *end = text;
    for (; *text; text++) {
        if (strncmp(text, "&#13;", 5) == 0)
            text += 4;
        else if (!strchr(" \t\n", *text))
            *end++ = *text;
    }
    *end = '\0';
}

static void compare(struct tour *tour, const rli_message *from_bytes, xmlDoc *document)
{
    rli_message *from_tree = UNSET;
    if (STEP(rli_libxml2_read(tour->context, xmlDocGetRootElement(document), &from_tree))) {
        char *expected = message_transcript(from_bytes);
        char *found = message_transcript(from_tree);
        /* How much of the indentation before stray text is kept depends on the parser's pieces. */
        if (rli_message_departure_count(from_bytes) > 0) {
            remove_spaces(expected);
            remove_spaces(found);
        }
        REQUIRE(strcmp(expected, found) == 0, "bytes give\n%s\nand the tree\n%s", expected, found);
        fputs(found, tour->out);
        print_departures(tour, from_tree);
        free(expected);
        free(found);
    }
    rli_message_free(from_tree);
}

void tour_tree(struct tour *tour, const uint8_t *bytes, size_t size)
{
    rli_message *message = UNSET;
    bool read = attempt(tour, rli_message_read(tour->context, bytes, size, &message));
    xmlDoc *document = read ? parse(bytes, size) : NULL;
    if (document)
        compare(tour, message, document);
    if (document && rli_message_kind(message) == RLI_KIND_FIND_SERVICE_RESPONSE)
        insert(tour, document);
    xmlFreeDoc(document);
    rli_message_free(message);
}
