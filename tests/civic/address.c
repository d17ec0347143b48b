/* Building, comparing and showing addresses. */
#include "support/support.h"

#include <string.h>

#define CIVIC "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"

TEST(elements_are_kept_in_the_schemas_order_with_extensions_last)
{
    const rli_civic *civic =
        address("{urn:x}b=1|WING=E|STP=Rue|PCN=P|{urn:x}a=2|HNO=1|RD=R|PRM=Old|country=us");
    ck_assert_str_eq(describe(civic),
                     "country=US|PRM=Old|RD=R|HNO=1|PCN=P|STP=Rue|WING=E|{urn:x}b=1|{urn:x}a=2");
    ck_assert(!rli_civic_name(civic, 9) && !rli_civic_value(civic, 9));
}

TEST(an_element_is_replaced_emptied_and_removed)
{
    rli_civic *civic = address("RD=Mill|HNO=1|{urn:x}RD=other");
    OK(rli_civic_set(context, civic, "{" CIVIC "}RD", " Old \t Mill\n"));
    OK(rli_civic_set(context, civic, "POD", " "));
    OK(rli_civic_set(context, civic, "HNO", NULL));
    OK(rli_civic_set(context, civic, "HNS", NULL));
    ck_assert_str_eq(describe(civic), "RD=Old Mill|POD=|{urn:x}RD=other");
    ck_assert_str_eq(rli_civic_get(civic, "{" CIVIC "}RD"), "Old Mill");
}

TEST(an_address_that_is_edited_without_end_stays_small)
{
    rli_civic *civic = address("RD=Mill|{urn:x}a=1");
    OK(rli_civic_set_language(context, civic, "RD", "en"));
    for (int i = 0; i < 20000; i++)
        if (rli_civic_set(context, civic, "A6", rli_civic_get(civic, "RD")))
            ck_abort();
    ck_assert_str_eq(describe(civic), "A6=Mill|RD=Mill|{urn:x}a=1");
    ck_assert_str_eq(rli_civic_language(civic, "RD"), "en");
    ck_assert_uint_lt(allocated_bytes(), 50000);
}

TEST(the_registry_has_rfc_5139_rfc_6848_and_nena)
{
    size_t count = 0;
    for (const char *name; (name = rli_element_name(count)) != NULL; count++) {
        ck_assert_ptr_nonnull(rli_element_label(text_of("%s", name)));
        ck_assert_str_eq(
            rli_civic_name(address(text_of("{%s}%s=AB", rli_element_namespace(name), name)), 0),
            name);
    }
    ck_assert_uint_eq(count, 31 + 4 + 11);
    ck_assert_str_eq(rli_element_namespace("HNP"), CIVIC ":ext");
    ck_assert_str_eq(rli_element_namespace("STPS"), "urn:nena:xml:ns:pidf:nenaCivicAddr");
    ck_assert_ptr_null(rli_element_namespace("{urn:x}RD"));
}

static const char *const bad_names[][2] = {{"rd", "did you mean RD"},
                                           {"Street", "no namespace"},
                                           {"", "no namespace"},
                                           {"{}a", "no namespace"},
                                           {"{urn:x}a b", "not an XML name"},
                                           {"{a b}c", "not a URI"},
                                           {"{http://[x}c", "not a URI"},
                                           {"{" CIVIC "}ELIN", "standard namespace"},
                                           {"{" CIVIC ":ext}PRM", "standard namespace"},
                                           {"{http://www.w3.org/2000/xmlns/}a", "not a URI"}};

TEST_LOOP(a_name_that_could_not_be_written_is_refused, COUNT(bad_names))
{
    FAILS(rli_civic_set(context, address(""), bad_names[_i][0], "x"), RLI_ERR_ARGUMENT,
          bad_names[_i][1]);
}

TEST(text_that_xml_cannot_hold_and_bad_languages_are_refused)
{
    rli_civic *civic = address("country=US|RD=Mill");
    FAILS(rli_civic_set(context, civic, "RD", "a\x07"), RLI_ERR_ARGUMENT, "U+0007");
    FAILS(rli_civic_set(context, civic, "RD", "\xef\xbf\xbf"), RLI_ERR_ARGUMENT, "U+FFFF");
    FAILS(rli_civic_set(context, civic, "RD", "\xe2\x82"), RLI_ERR_ENCODING, "RD is not UTF-8");
    FAILS(rli_civic_set_language(context, civic, NULL, "en_US"), RLI_ERR_ARGUMENT, "language tag");
    FAILS(rli_civic_set_language(context, civic, "country", "en"), RLI_ERR_ARGUMENT, "country");
    FAILS(rli_civic_set_language(context, civic, "HNO", "en"), RLI_ERR_ARGUMENT, "no element HNO");
    ck_assert_str_eq(describe(civic), "country=US|RD=Mill");
}

TEST(equality_counts_values_and_languages_but_not_the_order_of_extensions)
{
    rli_civic *civic = address("RD=Mill|{urn:x}a=1|{urn:x}b=2");
    ck_assert(rli_civic_equal(civic, address("{urn:x}b=2|{urn:x}a=1|RD=Mill")));
    ck_assert(!rli_civic_equal(civic, address("RD=MILL|{urn:x}a=1|{urn:x}b=2")));
    ck_assert(!rli_civic_equal(civic, address("RD=Mill")));
    rli_civic *copy;
    OK(rli_civic_set_language(context, civic, "RD", "en-GB"));
    OK(rli_civic_copy(context, civic, &copy));
    ck_assert(rli_civic_equal(civic, copy));
    OK(rli_civic_set_language(context, copy, "RD", NULL));
    ck_assert(!rli_civic_equal(civic, copy));
    rli_civic_free(copy);
}

static const char *const lines[][2] = {
    {"country=US|A1=OR|A3=Ashby|PRD=N|RD=Main|STS=St|HNO=12|UNIT=4|PC=97000|PCN=ASHBY",
     "12 N Main St, Unit 4, Ashby, OR 97000, US"},
    {"STP=Rue|STPS=de la|RD=Paix|HNO=3|HNS=bis|UNIT=Apt 2|POD=", "3 bis Rue de la Paix, Apt 2"},
    {"LMK=Zoo|MP=14|PLC=park|{urn:x}gate=B", "Zoo, Milepost 14 (PLC: park) (gate: B)"},
    {"", ""}};

TEST_LOOP(an_address_goes_on_one_line, COUNT(lines))
{
    char *text;
    OK(rli_civic_format(context, address(lines[_i][0]), &text));
    ck_assert_str_eq(later(text, rli_free), lines[_i][1]);
}

TEST(no_element_is_missing_from_the_line)
{
    for (size_t i = 0; rli_element_name(i); i++) {
        char *text;
        OK(rli_civic_format(context, address(text_of("%s=QX", rli_element_name(i))), &text));
        CONTAINS(later(text, rli_free), "QX");
    }
}

TEST(a_difference_tells_changes_from_respellings)
{
    rli_diff *diff;
    OK(rli_civic_diff(
        context, address("A3=Ashby|RD=Mil|STS=St|POD=|HNO=012|FLR=2|{urn:x}a=1|{urn:x}b=1"),
        address("A2=Lake|A3=Ashby|RD=Mill|STS=STREET|HNO=12|{urn:x}c=1|{urn:x}a=1"), &diff));
    static const struct {
        const char *name;
        rli_change change;
    } expected[] = {{"A2", RLI_CHANGE_ADDED},      {"RD", RLI_CHANGE_CHANGED},
                    {"STS", RLI_CHANGE_RESPELT},   {"HNO", RLI_CHANGE_RESPELT},
                    {"FLR", RLI_CHANGE_REMOVED},   {"{urn:x}b", RLI_CHANGE_REMOVED},
                    {"{urn:x}c", RLI_CHANGE_ADDED}};
    ck_assert_uint_eq(rli_diff_count(diff), COUNT(expected));
    for (size_t i = 0; i < COUNT(expected); i++) {
        ck_assert_str_eq(rli_diff_name(diff, i), expected[i].name);
        ck_assert_int_eq(rli_diff_change(diff, i), expected[i].change);
    }
    ck_assert(!rli_diff_before(diff, 0) && strcmp(rli_diff_after(diff, 0), "Lake") == 0);
    ck_assert_int_eq(rli_diff_change(diff, COUNT(expected)), RLI_CHANGE_NONE);
    rli_diff_free(diff);
}
