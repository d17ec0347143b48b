#include "base/time.h"
#include "base/buffer.h"
#include "base/context.h"
#include "base/text.h"

static const int64_t DAY = 86400000;
static const int64_t DAYS_BEFORE_1970 = 719162;

static int days_in_month(int year, int month)
{
    static const uint8_t days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return days[month - 1] + (month == 2 && leap);
}

static int64_t days_before_year(int year)
{
    int64_t past = year - 1;
    return past * 365 + past / 4 - past / 100 + past / 400;
}

static bool in_range(int64_t time)
{
    return time >= -DAYS_BEFORE_1970 * DAY &&
           time < (days_before_year(10000) - DAYS_BEFORE_1970) * DAY;
}

/* In a pattern, '0' stands for any digit. */
static bool has_form(const char *text, const char *pattern)
{
    for (; *pattern; pattern++, text++)
        if (*pattern == '0' ? !rlip_is_digit(*text) : *text != *pattern)
            return false;
    return true;
}

static int two_digits(const char *text)
{
    return (text[0] - '0') * 10 + text[1] - '0';
}

static bool parse_date(const char *text, int64_t *days)
{
    int year = two_digits(text) * 100 + two_digits(text + 2);
    int month = two_digits(text + 5);
    int day = two_digits(text + 8);
    if (year < 1 || month < 1 || month > 12 || day < 1 || day > days_in_month(year, month))
        return false;
    *days = days_before_year(year) - DAYS_BEFORE_1970 + day - 1;
    while (--month > 0)
        *days += days_in_month(year, month);
    return true;
}

static bool parse_zone(const char *text, int *minutes)
{
    *minutes = 0;
    if (text[0] == '\0' || strcmp(text, "Z") == 0)
        return true;
    if ((text[0] != '+' && text[0] != '-') || !has_form(text + 1, "00:00") || text[6] != '\0')
        return false;
    int size = two_digits(text + 1) * 60 + two_digits(text + 4);
    *minutes = text[0] == '-' ? -size : size;
    return two_digits(text + 4) < 60 && size <= 14 * 60;
}

bool rlip_time_parse(const char *text, int64_t *time)
{
    int64_t days;
    if (!has_form(text, "0000-00-00T00:00:00") || !parse_date(text, &days))
        return false;
    int minute = two_digits(text + 14);
    int second = two_digits(text + 17);
    int64_t clock = ((two_digits(text + 11) * 60 + minute) * 60 + second) * (int64_t)1000;
    text += 19;
    if (has_form(text, ".0"))
        for (int64_t weight = 100; rlip_is_digit(*++text); weight /= 10)
            clock += (*text - '0') * weight;
    int zone;
    if (minute > 59 || second > 59 || clock > DAY || !parse_zone(text, &zone))
        return false;
    int64_t result = days * DAY + clock - zone * (int64_t)60000;
    if (!in_range(result))
        return false;
    *time = result;
    return true;
}

static char *put_digits(char *text, int64_t value, int width, char after)
{
    for (int i = width; i-- > 0; value /= 10)
        text[i] = (char)('0' + value % 10);
    text[width] = after;
    return text + width + 1;
}

bool rlip_time_format(int64_t time, char text[RLIP_TIME_SIZE])
{
    if (!in_range(time))
        return false;
    time += DAYS_BEFORE_1970 * DAY;
    int64_t days = time / DAY;
    int64_t clock = time % DAY;
    int year = (int)(days * 400 / 146097);
    while (days_before_year(year + 1) <= days)
        year++;
    days -= days_before_year(year);
    int month = 1;
    for (; days >= days_in_month(year, month); month++)
        days -= days_in_month(year, month);
    text = put_digits(text, year, 4, '-');
    text = put_digits(text, month, 2, '-');
    text = put_digits(text, days + 1, 2, 'T');
    text = put_digits(text, clock / 3600000, 2, ':');
    text = put_digits(text, clock / 60000 % 60, 2, ':');
    text = put_digits(text, clock / 1000 % 60, 2, clock % 1000 ? '.' : 'Z');
    if (clock % 1000)
        text = put_digits(text, clock % 1000, 3, 'Z');
    *text = '\0';
    return true;
}

rli_status rli_time_parse(rli_context *context, const char *text, int64_t *time)
{
    RLIP_CLEAR(time);
    if (!context || !text || !time)
        return rlip_null_argument(context);
    if (!rlip_time_parse(text, time))
        return rlip_fail(context, RLI_ERR_ARGUMENT,
                         "\"%.80s\" is not a time of the form 2026-03-01T12:00:00Z", text);
    return RLI_OK;
}

rli_status rli_time_format(rli_context *context, int64_t time, char **text)
{
    RLIP_CLEAR(text);
    if (!context || !text)
        return rlip_null_argument(context);
    if (!in_range(time))
        return rlip_fail(context, RLI_ERR_ARGUMENT, "the time is outside the years 1 to 9999");
    *text = rlip_owned_new(&context->memory, RLIP_TIME_SIZE);
    if (!*text)
        return rlip_no_memory(context);
    rlip_time_format(time, *text);
    return RLI_OK;
}
