#include "support/support.h"

#include <locale.h>
#include <stdlib.h>

/* decimal_comma.sh names the mark, so that its run cannot pass in the C locale unnoticed. */
TEST(the_locale_is_the_one_asked_for_and_is_left_alone)
{
    const char *mark = getenv("DECIMAL_MARK");
    mark = mark ? mark : text_of("%s", localeconv()->decimal_point);
    write_message(
        read_message("<Point xmlns='http://www.opengis.net/gml'><pos>1.5 2</pos></Point>"));
    ck_assert_str_eq(text_of("%.1f", 1.5), text_of("1%s5", mark));
}
END_TEST
