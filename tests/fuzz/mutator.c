/* Mutations that keep XML well-formed, so that they reach what lies behind the parser. */
#include "faults/dice.h"

#include <libxml/parser.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t room);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *bytes, size_t size, const uint8_t *other,
                                 size_t other_size, uint8_t *result, size_t room, unsigned seed);

enum {
    MOST_ELEMENTS = 256,
    LONGEST_VALUE = 400
};

static void ignore(void *user, const char *format, ...)
{
    (void)user;
    (void)format;
}

static xmlDoc *parse(const uint8_t *bytes, size_t size)
{
    xmlSetGenericErrorFunc(NULL, ignore);
    xmlDoc *document = xmlReadMemory((const char *)bytes, (int)size, NULL, NULL,
                                     XML_PARSE_NONET | XML_PARSE_NOBLANKS);
    xmlSetGenericErrorFunc(NULL, NULL);
    if (document && !document->intSubset)
        return document;
    xmlFreeDoc(document);
    return NULL;
}

/* Frees the document. Gives 0 if it does not fit. */
static size_t save(xmlDoc *document, uint8_t *bytes, size_t room)
{
    xmlChar *text = NULL;
    int length = 0;
    xmlSetGenericErrorFunc(NULL, ignore);
    xmlDocDumpMemoryEnc(document, &text, &length, "UTF-8");
    xmlSetGenericErrorFunc(NULL, NULL);
    size_t size = text && (size_t)length <= room ? (size_t)length : 0;
    if (size > 0)
        memcpy(bytes, text, size);
    xmlFree(text);
    xmlFreeDoc(document);
    return size;
}

static size_t gather(xmlNode *node, xmlNode **elements, size_t count)
{
    for (; node && count < MOST_ELEMENTS; node = xmlNextElementSibling(node)) {
        elements[count] = node;
        count = gather(xmlFirstElementChild(node), elements, count + 1);
    }
    return count;
}

static xmlNode *any_element(struct dice *dice, xmlDoc *document)
{
    xmlNode *elements[MOST_ELEMENTS];
    size_t count = gather(xmlDocGetRootElement(document), elements, 0);
    return count > 0 ? elements[roll(dice, count)] : NULL;
}

static xmlAttr *any_attribute(struct dice *dice, const xmlNode *element)
{
    xmlAttr *attribute = element->properties;
    while (attribute && attribute->next && one_in(dice, 2))
        attribute = attribute->next;
    return attribute;
}

static void mutate_text(xmlNode *holder)
{
    xmlNode *text = holder ? holder->children : NULL;
    if (!text || text->type != XML_TEXT_NODE || xmlStrlen(text->content) >= LONGEST_VALUE)
        return;
    uint8_t value[LONGEST_VALUE + 1];
    size_t length = (size_t)xmlStrlen(text->content);
    memcpy(value, text->content, length);
    value[LLVMFuzzerMutate(value, length, LONGEST_VALUE)] = '\0';
    if (xmlCheckUTF8(value))
        xmlNodeSetContent(text, value);
}

/* Puts a copy of @p donor, or of one of its attributes, in or beside @p place. */
static void graft(struct dice *dice, xmlNode *place, xmlNode *donor)
{
    const xmlAttr *attribute = one_in(dice, 4) ? any_attribute(dice, donor) : NULL;
    if (attribute) {
        xmlChar *value = xmlNodeGetContent((const xmlNode *)attribute);
        xmlNs *space =
            attribute->ns ? xmlSearchNsByHref(place->doc, place, attribute->ns->href) : NULL;
        xmlSetNsProp(place, space, attribute->name, value);
        xmlFree(value);
        return;
    }
    xmlNode *copy = xmlDocCopyNode(donor, place->doc, 1);
    if (place->parent->type != XML_ELEMENT_NODE || one_in(dice, 3))
        xmlAddChild(place, copy);
    else
        (one_in(dice, 2) ? xmlAddPrevSibling : xmlAddNextSibling)(place, copy);
}

static void mutate_tree(struct dice *dice, xmlDoc *document)
{
    xmlNode *element = any_element(dice, document);
    if (!element)
        return;
    size_t choice = roll(dice, 12);
    if (choice < 4) {
        mutate_text(element);
    } else if (choice < 6) {
        mutate_text((xmlNode *)any_attribute(dice, element));
    } else if (choice == 6) {
        xmlRemoveProp(any_attribute(dice, element));
    } else if (choice == 7) {
        xmlNodeSetContent(element, (const xmlChar *)(one_in(dice, 2) ? "" : " 1 "));
    } else if (choice == 8 && element->parent->type == XML_ELEMENT_NODE) {
        xmlUnlinkNode(element);
        xmlFreeNode(element);
    } else {
        graft(dice, element, choice == 9 ? element : any_element(dice, document));
    }
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed)
{
    struct dice dice = {.seed = seed};
    xmlDoc *document = one_in(&dice, 4) ? NULL : parse(bytes, size);
    if (document)
        mutate_tree(&dice, document);
    size_t length = document ? save(document, bytes, room) : 0;
    return length > 0 ? length : LLVMFuzzerMutate(bytes, size, room);
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *bytes, size_t size, const uint8_t *other,
                                 size_t other_size, uint8_t *result, size_t room, unsigned seed)
{
    struct dice dice = {.seed = seed};
    xmlDoc *document = parse(bytes, size);
    xmlDoc *source = parse(other, other_size);
    xmlNode *place = any_element(&dice, document);
    xmlNode *donor = any_element(&dice, source);
    if (place && donor)
        graft(&dice, place, donor);
    xmlFreeDoc(source);
    return document ? save(document, result, room) : 0;
}
