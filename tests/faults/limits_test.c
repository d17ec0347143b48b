/* Each limit lets through just what it says, and is named when it refuses. */
#include "faults/fixtures.h"
#include "faults/inflate.h"
#include "support/support.h"

#include <libxml/parser.h>
#include <rli/libxml2.h>
#include <stdlib.h>
#include <string.h>

#define LIMIT(name) RLI_LIMIT_##name, "RLI_LIMIT_" #name
#define SITE(parts) ADDRESS("<x:site>" parts "</x:site>")

/* The rest of a pattern uses up `besides` of the limit. */
static const struct {
    rli_limit limit;
    const char *name;
    size_t initial;
    const char *pattern;
    size_t besides;
} limits[] = {
    {LIMIT(DEPTH), 64, SITE("{<x:a>}{</x:a>}"), 2},
    {LIMIT(ATTRIBUTES), 64, SITE("<x:a{ a#=''}/>"), 0},
    {LIMIT(ATTRIBUTES), 64, SITE("<x:a{ a#='>'}/>{20000: }"), 0},
    {LIMIT(NAMESPACES), 128, SITE("<x:a{ xmlns:n#='urn:example:n'}/>"), 5},
    {LIMIT(NODES), 600000, SITE("{<x:a/>}"), 7},
    {LIMIT(ADDRESS_ELEMENTS), 128, ADDRESS("{<x:e#>1</x:e#>}"), 0},
    {LIMIT(VALUE_LENGTH), 1024, ADDRESS("<RD>{m}</RD>"), 0},
    {LIMIT(VALUE_LENGTH), 1024, ADDRESS("<x:e>{m}</x:e>"), 0},
    {LIMIT(POLYGON_POINTS), 500000, RING, 0},
};

static rli_status read_bytes(const char *text, size_t size, rli_message **message)
{
    return rli_message_read(context, text, size, message);
}

static rli_status read_tree(const char *text, size_t size, rli_message **message)
{
    xmlDoc *document = xmlReadMemory(text, (int)size, NULL, NULL, XML_PARSE_HUGE);
    ck_assert_ptr_nonnull(document);
    rli_status status = rli_libxml2_read(context, xmlDocGetRootElement(document), message);
    xmlFreeDoc(document);
    return status;
}

static rli_status read_pattern(rli_status (*reader)(const char *, size_t, rli_message **),
                               const char *pattern, size_t count)
{
    size_t size;
    char *text = inflate(pattern, count, &size);
    rli_message *message;
    rli_status status = reader(text, size, &message);
    ck_assert((status == RLI_OK) == (message != NULL));
    rli_message_free(message);
    free(text);
    return status;
}

TEST_LOOP(a_default_limit_is_exact_and_can_be_raised, COUNT(limits))
{
    size_t most = limits[_i].initial - limits[_i].besides;
    ck_assert_uint_eq(rli_context_limit(context, limits[_i].limit), limits[_i].initial);
    FAILS(read_pattern(read_bytes, limits[_i].pattern, most + 1), RLI_ERR_LIMIT, limits[_i].name);
    CONTAINS(rli_context_error(context), text_of("%zu", limits[_i].initial));
    ck_assert_uint_eq(rli_context_error_line(context), 1);
    OK(read_pattern(read_bytes, limits[_i].pattern, most));
    OK(rli_context_set_limit(context, limits[_i].limit, limits[_i].initial + 1));
    OK(read_pattern(read_bytes, limits[_i].pattern, most + 1));
}
END_TEST

TEST_LOOP(a_lowered_limit_holds_for_a_tree_too, COUNT(limits))
{
    OK(rli_context_set_limit(context, limits[_i].limit, 30 + limits[_i].besides));
    FAILS(read_pattern(read_tree, limits[_i].pattern, 31), RLI_ERR_LIMIT, limits[_i].name);
    OK(read_pattern(read_tree, limits[_i].pattern, 30));
}
END_TEST

TEST(the_size_limit_is_exact)
{
    size_t most = ((size_t)16 << 20) - strlen(ADDRESS(""));
    FAILS(read_pattern(read_bytes, ADDRESS("{ }"), most + 1), RLI_ERR_LIMIT,
          "RLI_LIMIT_MESSAGE_SIZE");
    OK(read_pattern(read_bytes, ADDRESS("{ }"), most));
}
END_TEST

TEST_LOOP(names_are_counted_wherever_they_stand, 3)
{
    static const char *const patterns[] = {SITE("{<x:e#/>}"), SITE("{<x:e a#=''/>}"),
                                           SITE("{<?p#?>}")};
    FAILS(read_pattern(read_bytes, patterns[_i], 10001), RLI_ERR_LIMIT, "RLI_LIMIT_NAMES");
    OK(read_pattern(read_bytes, patterns[_i], 9980));
}
END_TEST

TEST(limits_hold_for_what_a_host_builds)
{
    static const double corners[] = {0, 0, 0, 1, 1, 1, 1, 0};
    rli_civic *civic = address("RD=Mill|HNO=12");
    rli_shape *shape;
    OK(rli_context_set_limit(context, RLI_LIMIT_VALUE_LENGTH, 4));
    OK(rli_context_set_limit(context, RLI_LIMIT_ADDRESS_ELEMENTS, 2));
    OK(rli_context_set_limit(context, RLI_LIMIT_POLYGON_POINTS, 3));
    FAILS(rli_civic_set(context, civic, "RD", "Ferry"), RLI_ERR_LIMIT, "RLI_LIMIT_VALUE_LENGTH");
    FAILS(rli_civic_set(context, civic, "FLR", "1"), RLI_ERR_LIMIT, "RLI_LIMIT_ADDRESS_ELEMENTS");
    OK(rli_civic_set(context, civic, "RD", "Dock"));
    FAILS(rli_shape_new(context, RLI_GEOMETRY_POLYGON, corners, 4, 2, NULL, 0, &shape),
          RLI_ERR_LIMIT, "RLI_LIMIT_POLYGON_POINTS");
}
END_TEST

TEST_LOOP(limits_hold_for_dhcp, 3)
{
    static const rli_limit kinds[] = {RLI_LIMIT_MESSAGE_SIZE, RLI_LIMIT_ADDRESS_ELEMENTS,
                                      RLI_LIMIT_VALUE_LENGTH};
    static const char *const names[] = {"MESSAGE_SIZE", "ADDRESS_ELEMENTS", "VALUE_LENGTH"};
    static const char body[] = "\2US\1\2OR\3\5Ashby\42\4Mill";
    rli_message *message;
    OK(rli_context_set_limit(context, kinds[_i], 3));
    FAILS(rli_dhcp_read(context, RLI_DHCP_BODY, body, sizeof body - 1, &message), RLI_ERR_LIMIT,
          names[_i]);
}
END_TEST

TEST(a_long_source_is_not_multiplied_by_its_warnings)
{
    static const char pattern[] = ROOT("findServiceResponse", "lost1", "",
                                       "<warnings source='{10000:a}.example'>{<x:a/>}</warnings>");
    FAILS(read_pattern(read_bytes, pattern, 2000), RLI_ERR_LIMIT, "RLI_LIMIT_MESSAGE_SIZE");
    OK(read_pattern(read_bytes, pattern, 1000));
}
END_TEST

TEST_LOOP(empty_elements_count_for_the_memory_that_they_take, 3)
{
    static const char *const patterns[] = {
        ROOT("findServiceResponse", "lost1", "", "{<mapping/>}"),
        ROOT("presence", "pidf", "", "{<tuple/>}"),
        ROOT("findService", "lost1", "", "<location>{<ca:civicAddress/>}</location>")};
    OK(rli_context_set_limit(context, RLI_LIMIT_MESSAGE_SIZE, 20000));
    FAILS(read_pattern(read_bytes, patterns[_i], 1000), RLI_ERR_LIMIT, "expands");
    OK(read_pattern(read_bytes, patterns[_i], 100));
}
END_TEST
