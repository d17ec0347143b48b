/* Each allocation fails in turn, and nothing leaks or is lost in silence. */
#include "held/documents.h"

#include <string.h>

/* Repeats make the arenas take new chunks at many different places. */
static const char *location_with(int count)
{
    const char *tuples = "";
    for (int i = 0; i < count; i++)
        tuples = text_of(
            "%s" TUPLE("t%d", GEOPRIV(CIRCLE("1,2", "3") CIVIC("<x:a><x:b>1</x:b></x:a>")) "<x:c/>",
                       "<note>%0*d</note>" STAMP("12:00:00")),
            tuples, i / 2, count * 40, 0);
    return text_of(PRESENCE("%s"), tuples);
}

static rli_status serve(const char *asked, const char *known, char **text)
{
    rli_message *request = NULL;
    rli_message *location = NULL;
    rli_message *answer = NULL;
    rli_status status = rli_message_read(context, asked, strlen(asked), &request);
    if (!status)
        status = rli_message_read(context, known, strlen(known), &location);
    if (!status)
        status = rli_held_answer(context, request, location, NOON, &answer);
    if (!status)
        status = rli_message_write(context, answer, text, NULL);
    rli_message_free(answer);
    rli_message_free(location);
    rli_message_free(request);
    return status;
}

TEST_LOOP(answering_fails_cleanly_or_gives_the_same_answer, 16)
{
    const char *request =
        REQUEST(QUALITY(LIMITS("5", "5") REQUIRED("x:a/x:b ca:country") MAX_AGE("now")));
    const char *location = location_with(_i + 1);
    char *expected = NULL;
    OK(serve(request, location, &expected));
    CONTAINS(later(expected, rli_free), ">maxUncertainty/horizontal requiredCivic maxAge<");
    for (long count = 0;; count++) {
        char *text = NULL;
        fail_allocation_after(count);
        rli_status status = serve(request, location, &text);
        bool failed = allocation_failed();
        fail_allocation_after(-1);
        if (status == RLI_OK)
            ck_assert_str_eq(later(text, rli_free), expected);
        else
            ck_assert(failed && status == RLI_ERR_MEMORY);
        if (!failed)
            break;
    }
}
END_TEST
