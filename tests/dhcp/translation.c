/* Elements, extensions and framing, in both directions. */
#include "dhcp/option.h"

#define EXT "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr:ext"

/* RFC 4776 section 3.4, with the names of RFC 5139. */
static const struct {
    int catype;
    const char *name;
} catypes[] = {{1, "A1"},     {2, "A2"},     {3, "A3"},       {4, "A4"},    {5, "A5"},
               {6, "A6"},     {16, "PRD"},   {17, "POD"},     {18, "STS"},  {19, "HNO"},
               {20, "HNS"},   {21, "LMK"},   {22, "LOC"},     {23, "NAM"},  {24, "PC"},
               {25, "BLD"},   {26, "UNIT"},  {27, "FLR"},     {28, "ROOM"}, {29, "PLC"},
               {30, "PCN"},   {31, "POBOX"}, {32, "ADDCODE"}, {33, "SEAT"}, {34, "RD"},
               {35, "RDSEC"}, {36, "RDBR"},  {37, "RDSUBBR"}, {38, "PRM"},  {39, "POM"}};

static void expect_both_ways(const rli_civic *civic, const char *items)
{
    expect_octets(write_option(RLI_DHCP_BODY, &civic, 1), body_of(items));
    rli_message *message = read_option(RLI_DHCP_BODY, body_of(items));
    ck_assert_uint_eq(rli_message_civic_count(message), 1);
    ck_assert_uint_eq(rli_message_departure_count(message), 0);
    ck_assert(rli_civic_equal(rli_message_civic(message, 0), civic));
}

TEST_LOOP(each_element_has_its_catype, COUNT(catypes))
{
    expect_both_ways(address(text_of("country=NZ|%s=a b", catypes[_i].name)),
                     text_of("NZ|%d=a b", catypes[_i].catype));
}
END_TEST

TEST(elements_are_written_in_the_order_of_catypes)
{
    expect_both_ways(address("country=US|A1=OR|PRM=Old|RD=Elm|STS=St|POD=|HNO=7|FLR=2|PC=97000"),
                     "US|1=OR|17=|18=St|19=7|24=97000|27=2|34=Elm|38=Old");
}
END_TEST

TEST(extensions_travel_as_catype_40)
{
    expect_both_ways(address("country=US|HNP=W|{urn:example:x}pier=North Quay 4|{urn:example:x}b="),
                     "US|40=" EXT " HNP W|40=urn:example:x pier North Quay 4|40=urn:example:x b ");
}
END_TEST

TEST(an_extension_may_be_repeated)
{
    rli_message *xml = read_civic("", "<country>US</country><x:gate>1</x:gate><x:gate>2</x:gate>");
    expect_both_ways(rli_message_civic(xml, 0),
                     "US|40=urn:example:x gate 1|40=urn:example:x gate 2");
}
END_TEST

TEST(each_form_has_its_code_and_length)
{
    const rli_civic *civic = address("country=US|A1=OR");
    const struct octets v4 = OCTETS("\143\007\002US\001\002OR");
    const struct octets v6 = OCTETS("\000\044\000\007\002US\001\002OR");
    expect_octets(write_option(RLI_DHCP_V4, &civic, 1), v4);
    expect_octets(write_option(RLI_DHCP_V6, &civic, 1), v6);
    ck_assert(rli_civic_equal(rli_message_civic(read_option(RLI_DHCP_V4, v4), 0), civic));
    ck_assert(rli_civic_equal(rli_message_civic(read_option(RLI_DHCP_V6, v6), 0), civic));
}
END_TEST

/* Bodies of 254 to 257 octets. */
TEST_LOOP(a_long_option_is_split_after_255_octets, 4)
{
    const char *value = letters(249 + _i);
    const rli_civic *civic = address(text_of("country=US|LOC=%s", value));
    struct octets option = write_option(RLI_DHCP_V4, &civic, 1);
    ck_assert_uint_eq(option.size, 254 + _i + (_i < 2 ? 2 : 4));
    expect_octets(option, split(body_of(text_of("US|22=%s", value)), 255));
    option = write_option(RLI_DHCP_V6, &civic, 1);
    ck_assert_int_eq(option.bytes[2] * 256 + option.bytes[3], 254 + _i);
}
END_TEST

TEST_LOOP(a_sender_may_split_anywhere, 16)
{
    struct octets option = split(body_of("SE|3=Åmåsund|19=12"), _i + 1);
    ck_assert_str_eq(describe(rli_message_civic(read_option(RLI_DHCP_V4, option), 0)),
                     "country=SE|A3=Åmåsund|HNO=12");
}
END_TEST

TEST(empty_portions_are_passed_over)
{
    rli_message *message =
        read_option(RLI_DHCP_V4, OCTETS("\143\000\143\003\002US\143\000\143\002\007\000\143\000"));
    ck_assert(departs(message, RLI_DEPARTURE_DROPPED, "at offset 11, CAtype 7"));
}
END_TEST

TEST_LOOP(what_is_kept, 3)
{
    const rli_civic *civic = address("country=US");
    uint8_t *bytes = NULL;
    size_t size = 0;
    OK(rli_dhcp_write(context, RLI_DHCP_BODY, _i, &civic, 1, &bytes, &size, NULL));
    ck_assert_int_eq(bytes[0], _i);
    rli_message *message =
        read_option(RLI_DHCP_BODY, (struct octets){later(bytes, rli_free), size});
    ck_assert_int_eq(rli_message_dhcp_what(message), _i);
    ck_assert_int_eq(rli_message_kind(message), RLI_KIND_DHCP);
    CONTAINS(write_message(message), "<country>US</country>");
}
END_TEST

TEST(other_messages_have_no_what)
{
    ck_assert_int_eq(rli_message_dhcp_what(read_civic("", "")), RLI_DHCP_WHAT_UNKNOWN);
    ck_assert_int_eq(rli_message_dhcp_what(NULL), RLI_DHCP_WHAT_UNKNOWN);
}
END_TEST

TEST(markup_is_left_out_and_named)
{
    const rli_civic *civic = rli_message_civic(
        read_civic("x:origin='survey'", "<country>US</country><x:site><x:gate>1</x:gate></x:site>"
                                        "<x:pier>4</x:pier><x:depth unit='m'>9</x:depth>"),
        0);
    uint8_t *bytes = NULL;
    size_t size = 0;
    char **left_out = NULL;
    FAILS(rli_dhcp_write(context, RLI_DHCP_BODY, 2, &civic, 1, &bytes, &size, NULL),
          RLI_ERR_UNWRITABLE, "{urn:example:x}site");
    OK(rli_dhcp_write(context, RLI_DHCP_BODY, 2, &civic, 1, &bytes, &size, &left_out));
    expect_octets((struct octets){later(bytes, rli_free), size},
                  body_of("US|40=urn:example:x pier 4"));
    later(left_out, rli_free);
    ck_assert_str_eq(left_out[0], "{urn:example:x}site");
    ck_assert_str_eq(left_out[1], "{urn:example:x}depth");
    ck_assert_str_eq(left_out[2], "@*");
    ck_assert_ptr_null(left_out[3]);
}
END_TEST
