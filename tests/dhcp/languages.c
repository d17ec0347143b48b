/* CAtypes 0 and 128, and options in several languages. */
#include "dhcp/option.h"

/* The addresses of an option, as "de: A3=Bruck A1(fr)=Val; it: ...". */
static const char *languages_of(const char *items)
{
    rli_message *message = read_option(RLI_DHCP_BODY, body_of(items));
    const char *text = "";
    ck_assert_uint_eq(rli_message_departure_count(message), 0);
    for (size_t i = 0; i < rli_message_civic_count(message); i++) {
        const rli_civic *civic = rli_message_civic(message, i);
        const char *language = rli_civic_language(civic, NULL);
        text = text_of("%s%s%s:", text, i ? "; " : "", language ? language : "");
        for (size_t j = 1; j < rli_civic_count(civic); j++) {
            language = rli_civic_language(civic, rli_civic_name(civic, j));
            text = text_of("%s %s%s=%s", text, rli_civic_name(civic, j),
                           language ? text_of("(%s)", language) : "", rli_civic_value(civic, j));
        }
    }
    return text;
}

static const struct {
    const char *items;
    const char *addresses;
    bool canonical; /* Writing the addresses gives the same option. */
} cases[] = {
    {"CH|0=de|128=Latn|1=Talgau|3=Bruck|19=8|29=office|0=fr|1=Valois|3=Pont|0=it|3=Ponte",
     "de-Latn: A1=Talgau A3=Bruck HNO=8 PLC=office; "
     "fr: A1=Valois A3=Pont HNO(de-Latn)=8 PLC=office; "
     "it: A1(de-Latn)=Talgau A3=Ponte HNO(de-Latn)=8 PLC=office",
     true},
    {"CH|0=de|3=Bruck|0=fr|1=Valois", "de: A1(fr)=Valois A3=Bruck", true},
    {"CH|3=Bruck|0=fr|1=Valois", ": A1(fr)=Valois A3=Bruck", true},
    {"CH|3=Bruck|0=fr|3=Pont", ": A3=Bruck; fr: A3=Pont", true},
    {"CH|0=fr|3=Pont|0=i-default|3=Bruck", "fr: A3=Pont; : A3=Bruck", true},
    {"CH|0=fr|3=Pont|0=i-default|19=8", "fr: A3=Pont HNO()=8", true},
    {"CH|0=i-default|0=fr|3=Pont", ": A3(fr)=Pont", true},
    {"CH|0=de|0=fr|3=Pont", "de: A3(fr)=Pont", true},
    {"CH|0=de", "de:", true},
    {"CH|0=rm|0=de|3=Bruck|0=fr|3=Pont", "de: A3=Bruck; fr: A3=Pont", false},
    {"CH|29=office|0=de|3=Bruck", "de: A3=Bruck PLC=office", false},
    {"CH|0=de|1=Talgau|0=fr|3=Pont|0=DE|3=Bruck",
     "de: A1=Talgau A3=Bruck; fr: A1(de)=Talgau A3=Pont", false},
    {"CH|0=de|3=Bruck|40=u:x g 1|40=u:x g 2|0=fr|3=Pont",
     "de: A3=Bruck {u:x}g=1 {u:x}g=2; fr: A3=Pont {u:x}g(de)=1 {u:x}g(de)=2", true},
    {"RS|0=sr-RS|128=Cyrl|3=Мост|0=sr-RS|128=Latn|3=Most",
     "sr-Cyrl-RS: A3=Мост; sr-Latn-RS: A3=Most", true},
    {"RS|0=sr|128=Cyrl|3=Мост|128=Latn|3=Most", "sr-Cyrl: A3=Мост; sr-Latn: A3=Most", false},
    {"RS|0=sr|128=Cyrl|3=Мост|128=Latn|0=en|3=Bridge", "sr-Cyrl: A3=Мост; en: A3=Bridge", true},
    {"RS|0=sr|128=Cyrl|3=Мост|0=en|3=Bridge", "sr-Cyrl: A3=Мост; en: A3=Bridge", false},
    {"RS|0=en|3=Bridge|128=Cyrl|0=sr|3=Мост", "en: A3=Bridge; sr-Cyrl: A3=Мост", false},
    {"RS|128=Cyrl|0=sr|3=Мост", "sr-Cyrl: A3=Мост", false},
    {"RS|0=sr-Cyrl|128=Cyrl|3=Мост", "sr-Cyrl: A3=Мост", false},
    {"RS|128=Cyrl|3=Мост", "und-Cyrl: A3=Мост", false},
    {"RS|128=Latn|3=Most", ": A3=Most", false},
    {"HK|0=zh-yue-HK|128=Hant|19=8", "zh-yue-Hant-HK: HNO=8", true},
    {"DE|0=de-1996|19=8", "de-1996: HNO=8", true},
    {"DE|0=x-town|19=8", "x-town: HNO=8", true},
};

TEST_LOOP(languages_and_scripts_become_tags, COUNT(cases))
{
    ck_assert_str_eq(languages_of(cases[_i].items), cases[_i].addresses);
    struct octets body = body_of(cases[_i].items);
    if (cases[_i].canonical)
        expect_octets(write_body(read_option(RLI_DHCP_BODY, body)), body);
}
END_TEST

TEST(several_addresses_are_no_single_document)
{
    rli_message *message = read_option(RLI_DHCP_BODY, body_of("CH|3=Bruck|0=fr|3=Pont"));
    char *text = NULL;
    FAILS(rli_message_write(context, message, &text, NULL), RLI_ERR_UNWRITABLE, "address");
}
END_TEST

static const char *const contradictions[][3] = {
    {"country=CH|A3=Bruck", "country=CH|A3=Pont", "A3 is 'Bruck' and 'Pont'"},
    {"country=CH", "country=FR", "country is 'CH' and 'FR'"},
    {"country=CH|PLC=office", "PLC=bank", "PLC is 'office' and 'bank'"},
};

TEST_LOOP(addresses_may_not_contradict_each_other, COUNT(contradictions))
{
    rli_civic *second = address(contradictions[_i][1]);
    if (_i > 0) /* Another language excuses neither the country nor the type of place. */
        OK(rli_civic_set_language(context, second, NULL, "fr"));
    const rli_civic *addresses[] = {address(contradictions[_i][0]), second};
    uint8_t *bytes = NULL;
    size_t size = 0;
    FAILS(rli_dhcp_write(context, RLI_DHCP_V4, 2, addresses, 2, &bytes, &size, NULL),
          RLI_ERR_UNWRITABLE, contradictions[_i][2]);
}
END_TEST
