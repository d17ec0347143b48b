#include "support/support.h"

/* The seconds are those of GNU date. */
static const struct {
    const char *text;
    int64_t milliseconds;
    const char *in_utc;
} times[] = {
    {"1970-01-01T00:00:00Z", 0, "1970-01-01T00:00:00Z"},
    {"2000-02-29T12:00:00", 951825600000, "2000-02-29T12:00:00Z"},
    {"2026-03-01T01:30:00.25+02:00", 1772321400250, "2026-02-28T23:30:00.250Z"},
    {"1969-12-31T23:59:59.9999-00:00", -1, "1969-12-31T23:59:59.999Z"},
    {"2026-12-31T24:00:00Z", 1798761600000, "2027-01-01T00:00:00Z"},
    {"0001-01-01T00:00:00Z", -62135596800000, "0001-01-01T00:00:00Z"},
    {"9999-12-31T23:59:59Z", 253402300799000, "9999-12-31T23:59:59Z"},
};

TEST_LOOP(times_are_read_and_written_in_utc, COUNT(times))
{
    int64_t time;
    char *text;
    OK(rli_time_parse(context, times[_i].text, &time));
    ck_assert_int_eq(time, times[_i].milliseconds);
    OK(rli_time_format(context, time, &text));
    ck_assert_str_eq(later(text, rli_free), times[_i].in_utc);
}

static const char *const malformed[] = {"",
                                        "2026-03-01",
                                        "2026-03-01 12:00:00Z",
                                        "1900-02-29T00:00:00Z",
                                        "2026-13-01T00:00:00Z",
                                        "2026-01-01T24:00:01Z",
                                        "2026-01-01T00:60:00Z",
                                        "2026-01-01T00:00:00.Z",
                                        "2026-01-01T00:00:00+15:00",
                                        "2026-01-01T00:00:00+0100",
                                        "0001-01-01T00:00:00+01:00"};

TEST_LOOP(a_malformed_time_is_refused, COUNT(malformed))
{
    int64_t time;
    FAILS(rli_time_parse(context, malformed[_i], &time), RLI_ERR_ARGUMENT, "not a time");
}

TEST(a_time_past_the_year_9999_cannot_be_written)
{
    char *text;
    FAILS(rli_time_format(context, 253402300800000, &text), RLI_ERR_ARGUMENT, "9999");
}
