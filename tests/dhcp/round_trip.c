/* Seeded properties: XML to DHCP and back, damaged options, and failing allocations. */
#include "dhcp/option.h"

#include <string.h>

#define PICK(seed, choices) (choices)[random_below(seed, COUNT(choices))]

static const rli_dhcp_form forms[] = {RLI_DHCP_BODY, RLI_DHCP_V4, RLI_DHCP_V6};
static const char *const tags[] = {NULL,         "en",      "en-US", "de-Latn",
                                   "sr-Cyrl-RS", "ja-Jpan", "x-town"};
static const char *const words[] = {"", "Elm", "12 1/2", "a & <b>", "Åmåsund", "橋", "\"𐐷'", "c"};

static void set_at_random(uint64_t *seed, rli_civic *civic, const char *name)
{
    const char *value = "";
    for (uint32_t count = random_below(seed, 12); count > 0; count--)
        value = text_of("%s %s", value, PICK(seed, words));
    OK(rli_civic_set(context, civic, name, value));
    const char *tag = PICK(seed, tags);
    const char *own = rli_civic_language(civic, NULL);
    /* DHCP cannot say that an element repeats the language of its address. */
    if (random_below(seed, 4) == 0 && strcmp(name, "PLC") != 0 && tag &&
        (!own || strcmp(tag, own) != 0))
        OK(rli_civic_set_language(context, civic, name, tag));
}

static rli_civic *random_address(uint64_t *seed)
{
    rli_civic *civic = address(
        text_of("country=%c%c", 'A' + random_below(seed, 26), 'A' + random_below(seed, 26)));
    OK(rli_civic_set_language(context, civic, NULL, PICK(seed, tags)));
    uint32_t sparseness = 1 + random_below(seed, 30);
    for (size_t i = 1; rli_element_name(i); i++) {
        if (random_below(seed, sparseness) == 0)
            set_at_random(seed, civic, rli_element_name(i));
    }
    for (uint32_t count = random_below(seed, 5); count > 0; count--)
        set_at_random(seed, civic,
                      text_of("{http://example.com/%u?a&b}é%u", random_below(seed, 3), count));
    return civic;
}

static const char *xml_of(const rli_civic *civic)
{
    char *text = NULL;
    OK(rli_civic_write(context, civic, &text, NULL));
    return later(text, rli_free);
}

TEST_LOOP(xml_to_dhcp_and_back_loses_nothing, 10)
{
    uint64_t seed = 4776 + _i;
    rli_context_set_strict(context, true);
    for (int round = 0; round < 100; round++) {
        const rli_civic *civic = random_address(&seed);
        const char *xml = xml_of(civic);
        const rli_civic *read = rli_message_civic(read_message(xml), 0);
        rli_dhcp_form form = PICK(&seed, forms);
        rli_message *option = read_option(form, write_option(form, &read, 1));
        ck_assert_str_eq(write_message(option), xml);
        ck_assert(rli_civic_equal(rli_message_civic(option, 0), civic));
    }
}
END_TEST

TEST(a_damaged_option_is_refused_at_an_offset_or_read_into_sound_xml)
{
    uint64_t seed = 6848;
    struct octets whole =
        split(body_of("RS|0=sr|128=Cyrl|3=Мост|29=bar|40=u:x g 1|0=en|3=Bridge"), 20);
    size_t accepted = 0;
    for (int round = 0; round < 3000; round++) {
        uint8_t bytes[128];
        memcpy(bytes, whole.bytes, whole.size);
        bytes[random_below(&seed, (uint32_t)whole.size)] = (uint8_t)random_below(&seed, 256);
        size_t size = round % 8 ? whole.size : random_below(&seed, (uint32_t)whole.size);
        rli_message *message = NULL;
        if (rli_dhcp_read(context, RLI_DHCP_V4, bytes, size, &message) != RLI_OK) {
            ck_assert(rli_context_error_column(context) - 1 <= size);
            continue;
        }
        accepted++;
        bool writable = !departs(message, RLI_DEPARTURE_REPEATED, "both were kept");
        for (size_t i = 0; writable && i < rli_message_civic_count(message); i++) {
            const rli_civic *civic = rli_message_civic(message, i);
            ck_assert(rli_civic_equal(rli_message_civic(read_message(xml_of(civic)), 0), civic));
        }
        rli_message_free(message);
    }
    ck_assert_uint_gt(accepted, 100);
}
END_TEST

TEST(every_allocation_may_fail)
{
    const char *items = "CH|0=de|7=?";
    for (int i = 0; i < 60; i++)
        items = text_of("%s|40=u:x g%d %s", items, i, letters(200));
    struct octets option = split(body_of(text_of("%s|3=Bruck|0=fr|3=Pont", items)), 255);
    for (long count = 0;; count++) {
        rli_message *message = NULL;
        uint8_t *bytes = NULL;
        size_t size = 0;
        char **left_out = NULL;
        fail_allocation_after(count);
        rli_status status =
            rli_dhcp_read(context, RLI_DHCP_V4, option.bytes, option.size, &message);
        const rli_civic *civic = rli_message_civic(message, 1);
        if (status == RLI_OK)
            status = rli_dhcp_write(context, RLI_DHCP_V4, 2, &civic, 1, &bytes, &size, &left_out);
        rli_free(bytes);
        rli_free(left_out);
        rli_message_free(message);
        ck_assert_int_eq(status, allocation_failed() ? RLI_ERR_MEMORY : RLI_OK);
        if (status == RLI_OK)
            break;
    }
    fail_allocation_after(-1);
}
END_TEST
