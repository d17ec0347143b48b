/* HELD messages, and answering a request. */
#include "held/documents.h"

#define EXACT(types) "<locationType exact='true'>" types "</locationType>"
#define URIS                                                                                       \
    "<locationUriSet "                                                                             \
    "expires='2030-01-01T12:00:00Z'><locationURI>https://example.org/1</locationURI></"            \
    "locationUriSet>"
#define IDENTITY "<device xmlns='" URN "geopriv:held:id'><uri>tel:+15555550100</uri></device>"
#define BOTH LOCATED(CIRCLE("1 2", "30") CIVIC(""))

TEST(a_request_is_built_and_read)
{
    rli_message *built;
    OK(rli_held_request_new(context, &built));
    OK(rli_held_set_exact(context, keep_message(built), true));
    ck_assert(!rli_held_exact(built));
    OK(rli_held_add_type(context, built, RLI_HELD_LOCATION_URI));
    OK(rli_held_add_type(context, built, RLI_HELD_CIVIC));
    OK(rli_held_add_type(context, built, RLI_HELD_CIVIC));
    OK(rli_held_set_response_time(context, built, "emergencyRouting"));
    OK(rli_held_add_extension(context, built, IDENTITY));
    OK(rli_held_set_quality(context, built,
                            rli_message_quality(read_message(STRICT(MAX_AGE("now"))))));
    const rli_message *request = rewritten(built);
    CONTAINS(write_message(request), "<locationType exact=\"true\">locationURI civic<");
    ck_assert_uint_eq(rli_held_type_count(request), 2);
    ck_assert_int_eq(rli_held_type_at(request, 1), RLI_HELD_CIVIC);
    ck_assert_int_eq(rli_held_type_at(request, 2), RLI_HELD_ANY);
    ck_assert_str_eq(rli_held_response_time(request), "emergencyRouting");
    ck_assert_uint_eq(rli_held_extension_count(request), 1);
    CONTAINS(rli_held_extension(request, 0), "<uri>tel:+15555550100</uri>");
    ck_assert(rli_quality_strict(rli_message_quality(request)));
}
END_TEST

TEST(a_response_is_built_and_read)
{
    rli_message *built;
    int64_t expires = 0;
    OK(rli_held_response_new(context, NULL, &built));
    check_unwritable(keep_message(built), "needs a PIDF-LO document or a location URI");
    OK(rli_held_add_uri(context, built, "https://example.org/1?a&b", NOON));
    OK(rli_held_add_uri(context, built, "sips:1@example.org", NOON + 1000));
    OK(rli_held_set_indication(context, built, new_indication("maxAge")));
    const rli_message *response = rewritten(built);
    ck_assert_uint_eq(rli_held_uri_count(response), 2);
    ck_assert_str_eq(rli_held_uri(response, 0), "https://example.org/1?a&b");
    ck_assert(rli_held_expires(response, &expires));
    ck_assert_int_eq(expires, NOON);
    ck_assert_str_eq(rli_indication_list(rli_message_indication(response)), "maxAge");
}
END_TEST

TEST(an_error_is_built_and_is_never_a_location)
{
    rli_message *built;
    rli_evaluation *evaluation;
    OK(rli_held_error_new(context, "notLocatable", &built));
    OK(rli_held_add_text(context, keep_message(built), "Hors <réseau>", "fr"));
    OK(rli_held_add_text(context, built, "Outside", NULL));
    const rli_message *error = rewritten(built);
    ck_assert_str_eq(rli_held_error_code(error), "notLocatable");
    ck_assert_uint_eq(rli_held_text_count(error), 2);
    ck_assert_str_eq(rli_held_text(error, 0), "Hors <réseau>");
    ck_assert_str_eq(rli_held_text_language(error, 0), "fr");
    ck_assert_ptr_null(rli_held_text_language(error, 1));
    ck_assert_uint_eq(rli_presence_geopriv_count(error), 0);
    FAILS(rli_quality_evaluate(context, new_quality(), error, NOON, &evaluation), RLI_ERR_KIND,
          "no location");
}
END_TEST

TEST(foreign_attributes_are_written_back)
{
    CONTAINS(write_message(read_message(HELD("locationRequest", "xmlns:x='urn:x' x:a='1'", ""))),
             ":a=\"1\"");
    CONTAINS(write_message(
                 read_message(HELD("error", "code='timeout'", "<message b='2'>Late</message>"))),
             " b=\"2\"");
}
END_TEST

TEST(building_names_what_is_wrong)
{
    rli_message *request = read_message(REQUEST(""));
    rli_message *other;
    FAILS(rli_held_set_response_time(context, request, "-1"), RLI_ERR_ARGUMENT, "milliseconds");
    FAILS(rli_held_add_type(context, request, RLI_HELD_ANY), RLI_ERR_ARGUMENT, "form of location");
    FAILS(rli_held_add_extension(context, request, "<plain/>"), RLI_ERR_ARGUMENT, "namespace");
    FAILS(rli_held_add_extension(context, request, "<a xmlns='urn:x'>" POINT("1 2") "</a>"),
          RLI_ERR_ARGUMENT, "could not be written");
    FAILS(rli_held_add_extension(context, request, "<a"), RLI_ERR_SYNTAX, NULL);
    FAILS(rli_held_add_uri(context, request, "urn:a:b", NOON), RLI_ERR_KIND, "location URIs");
    FAILS(rli_held_add_type(context, read_message(POINT("1 2")), RLI_HELD_CIVIC), RLI_ERR_KIND,
          "Point");
    FAILS(rli_held_error_new(context, "low quality", &other), RLI_ERR_ARGUMENT, "one word");
    FAILS(rli_held_response_new(context, request, &other), RLI_ERR_KIND, "no PIDF-LO");
    ck_assert_uint_eq(rli_held_extension_count(request), 0);
}
END_TEST

TEST_LOOP(a_message_without_its_meaning_is_read_but_not_written, 4)
{
    static const char *const cases[][2] = {
        {REQUEST(EXACT("postal")), "locationType"},
        {HELD("error", "", ""), "code"},
        {HELD("locationResponse", "", ""), "location URI"},
        {HELD("locationResponse", "",
              "<locationUriSet><locationURI>urn:a:b</locationURI></locationUriSet>"),
         "expire"}};
    const rli_message *message = read_message(cases[_i][0]);
    ck_assert(mentions(message, cases[_i][1]));
    check_unwritable(message, cases[_i][1]);
}
END_TEST

static const struct {
    const char *request;
    const char *known;
    const char *outline;
} answers[] = {
    {REQUEST(""), BOTH, "shape civic"},
    {REQUEST("<locationType>locationURI</locationType>"), BOTH, "shape civic"},
    {REQUEST(EXACT("any")), BOTH, "shape civic"},
    {REQUEST(EXACT("civic")), HELD("locationResponse", "", URIS BOTH), "civic"},
    {REQUEST(EXACT("geodetic locationURI")), HELD("locationResponse", "", URIS BOTH), "shape uri"},
    {REQUEST(EXACT("locationURI") STRICT(REQUIRED("ca:country"))),
     HELD("locationResponse", "", URIS BOTH), "uri ##all"},
    {REQUEST(EXACT("civic locationURI")), BOTH, "cannotProvideLiType"},
    {REQUEST(EXACT("postal")), BOTH, "cannotProvideLiType"},
    {REQUEST(STRICT(MAX_AGE("now"))), NULL, "locationUnknown ##none"},
    {REQUEST(""), PRESENCE(""), "locationUnknown"},
    {REQUEST(QUALITY(LIMITS("30", "5"))), BOTH, "shape civic maxUncertainty/horizontal"},
    {REQUEST(STRICT(REQUIRED("ca:country"))), BOTH, "shape civic ##all"},
    {REQUEST(STRICT(REQUIRED("ca:PC"))), BOTH, "lowQuality ##none"},
    {REQUEST(STRICT(LIMITS("30", "5"))), LOCATED(SPHERE("1 2 3", "-1")), "lowQuality ##none"},
    {REQUEST(EXACT("geodetic") QUALITY(REQUIRED("ca:country"))), BOTH, "shape ##none"},
};

static const char *outline(const rli_message *answer)
{
    const rli_geopriv *geopriv = rli_presence_geopriv(answer, 0);
    const char *words[] = {rli_held_error_code(answer),
                           rli_geopriv_shape_count(geopriv) ? "shape" : NULL,
                           rli_geopriv_civic_count(geopriv) ? "civic" : NULL,
                           rli_held_uri_count(answer) ? "uri" : NULL,
                           rli_indication_list(rli_message_indication(answer))};
    const char *text = "";
    for (size_t i = 0; i < COUNT(words); i++)
        text = words[i] ? text_of("%s%s%s", text, *text ? " " : "", words[i]) : text;
    return text;
}

TEST_LOOP(an_answer_has_the_forms_the_error_and_the_indication_that_are_due, COUNT(answers))
{
    const rli_message *known = answers[_i].known ? read_message(answers[_i].known) : NULL;
    rli_message *answer;
    OK(rli_held_answer(context, read_message(answers[_i].request), known, NOON, &answer));
    ck_assert_str_eq(outline(rewritten(keep_message(answer))), answers[_i].outline);
}
END_TEST

TEST(an_answer_keeps_the_uncertainty_confidence_and_timestamp)
{
    rli_message *answer;
    OK(rli_held_answer(context, read_message(REQUEST(QUALITY(LIMITS("99", "99")))),
                       read_message(LOCATED(SPHERE("1 2 3", "30") CONFIDENCE("normal", "68"))),
                       NOON, &answer));
    const rli_geopriv *geopriv = rli_presence_geopriv(rewritten(keep_message(answer)), 0);
    check_same_shape(rli_geopriv_shape(geopriv, 0), read_shape(SPHERE("1 2 3", "30")));
    ck_assert_double_eq(rli_geopriv_confidence(geopriv), 68);
    ck_assert_str_eq(rli_geopriv_get(geopriv, RLI_GEOPRIV_TIMESTAMP), "2030-01-01T11:59:00Z");
}
END_TEST
