/* A vendor's own request tree and response, as bytes and as a tree. */
#include "answer/verdicts.h"

#include <libxml/parser.h>
#include <rli/libxml2.h>
#include <string.h>

/* LoST has a prefix here, and "ca" and "rli" mean something else. */
#define HEAD                                                                                       \
    "<?xml version='1.0'?>\r\n<!-- <l:mapping> --><l:findServiceResponse xmlns:l='" LOST_URI "'"   \
    " xmlns='urn:example:own' xmlns:ca='urn:example:a' xmlns:rli='urn:example:b'>\r\n"
#define OWN_MAPPING                                                                                \
    "<l:mapping source='a.example' sourceId='1>2' expires='NO-CACHE'\t"                            \
    "lastUpdated='2026-01-02T03:04:05Z'><note><![CDATA[</l:mapping>]]><l/></note></l:mapping >"
#define OWN_VALIDATION                                                                             \
    "<l:locationValidation xmlns:k='" CIVIC_URI                                                    \
    "'><l:valid>k:A3</l:valid><l:invalid>k:RD</l:invalid>"                                         \
    "<l:unchecked>k:HNO</l:unchecked><score ca:by='me' xml:lang='en'>7<b xmlns=''/>!</score>"      \
    "</l:locationValidation>"
#define OWN_PATH "<?pi <a>?> <l:path><l:via source='a.example'/></l:path>"
#define TAIL "<l:locationUsed id='home'/></l:findServiceResponse><!-- end -->"

static void free_tree(void *tree)
{
    xmlFreeDoc(tree);
}

static xmlNode *parse(const char *xml)
{
    xmlDoc *tree = xmlReadMemory(xml, (int)strlen(xml), NULL, NULL, XML_PARSE_NONET);
    ck_assert_ptr_nonnull(tree);
    return xmlDocGetRootElement(later(tree, free_tree));
}

static const char *serialise(const xmlNode *node)
{
    xmlChar *bytes = NULL;
    int size = 0;
    xmlDocDumpMemory(node->doc, &bytes, &size);
    const char *text = text_of("%s", (const char *)bytes);
    xmlFree(bytes);
    return text;
}

/* Inserts both ways, checks that they agree, and returns the bytes. */
static const char *insert(const rli_message *request, const rli_validation *validation,
                          const char *response)
{
    char *text = NULL;
    size_t size = 0;
    OK(rli_answer_insert(context, request, validation, NULL, response, strlen(response), &text,
                         &size));
    later(text, rli_free);
    ck_assert_uint_eq(size, strlen(text));
    xmlNode *root = parse(response);
    rli_message *from_tree = NULL;
    OK(rli_libxml2_insert(context, request, validation, NULL, root));
    OK(rli_libxml2_read(context, root, &from_tree));
    const char *expected = write_message(read_message(text));
    ck_assert(strcmp(write_message(keep_message(from_tree)), expected) == 0);
    ck_assert(strcmp(write_message(read_message(serialise(root))), expected) == 0);
    return text;
}

static void expect_around(const char *text, const char *before, const char *after)
{
    const char *end = strstr(text, "</locationValidation>");
    ck_assert_ptr_nonnull(end);
    ck_assert_str_eq(text_of("%.*s", (int)(strstr(text, "<locationValidation") - text), text),
                     before);
    ck_assert_str_eq(end + strlen("</locationValidation>"), after);
    ck_assert_uint_eq(rli_message_departure_count(read_message(text)), 0);
}

TEST(a_validation_goes_after_the_last_mapping_and_the_rest_stays)
{
    const char *text =
        insert(request_for("any"), valid_verdict(), HEAD OWN_MAPPING OWN_MAPPING OWN_PATH TAIL);
    expect_around(text, HEAD OWN_MAPPING OWN_MAPPING "\n  ", OWN_PATH TAIL);
    CONTAINS(dump(read_message(text)), "[A3 RD HNO//] A3=Ashby|RD=Mill|HNO=12|PC=97000");
}
END_TEST

TEST(the_hosts_own_lists_and_extensions_are_kept)
{
    const char *response = HEAD OWN_MAPPING "<!-- ours -->" OWN_VALIDATION OWN_PATH TAIL;
    const char *text =
        insert(request_for("any"), candidate_only("A3=Ashby|RD=Hill|HNO=12"), response);
    expect_around(text, HEAD OWN_MAPPING "<!-- ours -->", OWN_PATH TAIL);
    CONTAINS(dump(read_message(text)), "[A3/RD/HNO] (none) +0 (A3=Ashby|RD=Hill|HNO=12)");
    CONTAINS(text, "!</score>");
    CONTAINS(dump(read_message(insert(request_for("any"), valid_verdict(), response))),
             "[A3 RD HNO//]");
}
END_TEST

TEST(a_misplaced_validation_moves_to_its_place)
{
    rli_message *request = request_for("any");
    expect_around(insert(request, valid_verdict(), HEAD OWN_VALIDATION OWN_MAPPING OWN_PATH TAIL),
                  HEAD OWN_MAPPING "\n  ", OWN_PATH TAIL);
    expect_around(
        insert(request, valid_verdict(), HEAD OWN_MAPPING OWN_PATH "<l:locationValidation/>" TAIL),
        HEAD OWN_MAPPING "\n  ", OWN_PATH TAIL);
}
END_TEST

TEST(insertion_obeys_the_request)
{
    const char *response = HEAD OWN_MAPPING OWN_PATH TAIL;
    LACKS(insert(request_for("similar"), valid_verdict(), response), "completeLocation");
    ck_assert_str_eq(
        insert(read_message(document("findService", "", HOME)), valid_verdict(), response),
        response);
    ck_assert_str_eq(insert(request_for("any"), NULL, response), response);
    rli_message *request = read_message(
        document("findService", "validateLocation='true' r:returnAdditionalLocation='any'",
                 "<location id='home' profile='x-a'><x:a/></location>"
                 "<location id='b' profile='civic'>" CIVIC(MILL_STREET) "</location>"));
    LACKS(insert(request, valid_verdict(), response), "completeLocation");
}
END_TEST

#define LATIN_1                                                                                    \
    "<?xml version='1.0' encoding='ISO-8859-1'?><findServiceResponse xmlns='" LOST_URI "'>"        \
    "<!-- \xe9 -->" MAPPING PATH USED "</findServiceResponse>"

TEST(insertion_respects_the_encoding_of_the_response)
{
    const char *text = insert(request_for("any"), candidate_only("RD=M\xc3\xbchle"),
                              response_with("", RD_INVALID));
    CONTAINS(text, "M\xc3\xbchle");
    rli_validation *validation = invalid_verdict();
    OK(rli_validation_add_candidate(context, validation, address("RD=M\xc3\xbchle")));
    text = insert(request_for("any"), validation, LATIN_1);
    CONTAINS(text, "<!-- \xe9 -->");
    CONTAINS(text, "M&#252;hle");
    char *none = NULL;
    OK(rli_validation_add_candidate(context, validation,
                                    address("RD=a|{urn:example:x}t\xc3\xbcr=1")));
    FAILS(rli_answer_insert(context, request_for("any"), validation, NULL, LATIN_1, strlen(LATIN_1),
                            &none, NULL),
          RLI_ERR_ENCODING, "not ASCII");
    FAILS(rli_answer_insert(context, request_for("any"), validation, NULL, "\xff\xfe<\0a\0/\0>\0",
                            10, &none, NULL),
          RLI_ERR_ENCODING, "UTF-16");
}
END_TEST

static const struct {
    const char *response;
    rli_status status;
    const char *words;
} refusals[] = {
    {"<errors xmlns='" LOST_URI "'/>", RLI_ERR_KIND, "<errors>"},
    {HEAD OWN_PATH TAIL, RLI_ERR_CONTENT, "no mapping"},
    {HEAD OWN_MAPPING OWN_VALIDATION OWN_VALIDATION TAIL, RLI_ERR_CONTENT, "two validations"},
    {HEAD OWN_MAPPING OWN_PATH TAIL, RLI_ERR_ARGUMENT, "verdict on any element"}};

TEST_LOOP(a_failed_insertion_changes_nothing, COUNT(refusals))
{
    const char *response = refusals[_i].response;
    rli_validation *validation = candidate_only("RD=Hill");
    char *text = NULL;
    FAILS(rli_answer_insert(context, request_for("any"), validation, NULL, response,
                            strlen(response), &text, NULL),
          refusals[_i].status, refusals[_i].words);
    xmlNode *root = parse(response);
    const char *before = serialise(root);
    FAILS(rli_libxml2_insert(context, request_for("any"), validation, NULL, root),
          refusals[_i].status, refusals[_i].words);
    ck_assert_str_eq(serialise(root), before);
}
END_TEST

TEST(a_request_is_read_from_inside_an_envelope)
{
    const char *attributes = "validateLocation='true' r:returnAdditionalLocation='any'";
    xmlNode *envelope = parse(
        document("x:envelope", "", text_of("<findService %s>" HOME "</findService>", attributes)));
    rli_message *request = NULL;
    OK(rli_libxml2_read(context, envelope->children, &request));
    ck_assert_str_eq(dump(keep_message(request)),
                     dump(read_message(document("findService", attributes, HOME))));
    FAILS(rli_libxml2_read(context, envelope, &request), RLI_ERR_KIND, "envelope");
    FAILS(rli_libxml2_read(context, (xmlNode *)envelope->doc, &request), RLI_ERR_ARGUMENT,
          "not an element");
}
END_TEST

/* Every allocation of a vendor's and a client's work fails in turn. */
static rli_status serve_and_decide(const char *bytes, const rli_validation *validation,
                                   const rli_part *mapping, xmlNode *tree)
{
    const char *own = HEAD OWN_MAPPING OWN_VALIDATION OWN_PATH TAIL;
    rli_message *request = NULL;
    rli_message *response = NULL;
    rli_decision *decision = NULL;
    char *text = NULL;
    rli_status status = rli_message_read(context, bytes, strlen(bytes), &request);
    if (!status)
        status =
            rli_answer_insert(context, request, validation, NULL, own, strlen(own), &text, NULL);
    if (!status)
        status = rli_libxml2_insert(context, request, validation, NULL, tree);
    if (!status)
        status = rli_answer_respond(context, request, validation, NULL, SOURCE, NOW, &response);
    if (!status)
        status = rli_lost_add(context, response, mapping);
    if (!status)
        status = rli_lost_decide(context, request, response, &decision);
    ck_assert(status || rli_decision_outcome(decision) == RLI_OUTCOME_COMPLETE);
    rli_decision_free(decision);
    rli_free(text);
    rli_message_free(response);
    rli_message_free(request);
    return status;
}

TEST(a_failed_allocation_is_a_clean_error)
{
    const char *bytes = write_message(request_for("any"));
    const rli_validation *validation = valid_verdict();
    const rli_part *mapping = sample_mapping();
    xmlNode *tree = parse(HEAD OWN_MAPPING OWN_PATH TAIL);
    long count = 0;
    for (bool failed = true; failed; count++) {
        fail_allocation_after(count);
        rli_status status = serve_and_decide(bytes, validation, mapping, tree);
        failed = allocation_failed();
        ck_assert_int_eq(status, failed ? RLI_ERR_MEMORY : RLI_OK);
    }
    fail_allocation_after(-1);
    ck_assert_int_gt(count, 5);
}
END_TEST
