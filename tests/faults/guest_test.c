/* The library inside a process that has its own ideas about libxml2 and the locale. */
#define _POSIX_C_SOURCE 200809L
#include "faults/inflate.h"
#include "faults/tour.h"
#include "support/support.h"

#include <libxml/globals.h>
#include <libxml/parser.h>
#include <libxml/parserInternals.h>
#include <locale.h>
#include <string.h>
#include <unistd.h>

/* Newer versions of libxml2 deprecate their global defaults. Hosts still set them. */
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

#define INPUT(text, status)                                                                        \
    {                                                                                              \
        text, sizeof(text) - 1, status                                                             \
    }
#define DECLARED(encoding) "<?xml version='1.0' encoding='" encoding "'?>"

static const struct {
    const char *bytes;
    size_t size;
    rli_status status;
} awkward[] = {
    INPUT(ADDRESS("<RD>\xc3(</RD>"), RLI_ERR_ENCODING),
    INPUT(DECLARED("UTF-8") ADDRESS("<RD>\xed\xa0\x80</RD>"), RLI_ERR_ENCODING),
    INPUT(DECLARED("Shift_JIS") ADDRESS("<RD>\x81</RD>"), RLI_ERR_ENCODING),
    INPUT("\xff\xfe<\0a\0>\0\0\xd8<\0", RLI_ERR_ENCODING),
    INPUT("\0\0\0<\0\0\0a\xff\xff\xff\xff", RLI_ERR_ENCODING),
    INPUT("\x4c\x6f\xa7\x94\x93\x40\xff", RLI_ERR_ENCODING),
    INPUT("<!DOCTYPE a SYSTEM 'absent.dtd'>" ADDRESS(""), RLI_ERR_DOCTYPE),
    INPUT("<!DOCTYPE a [<!ENTITY e SYSTEM 'absent.txt'>]>" ADDRESS("<RD>&e;</RD>"),
          RLI_ERR_DOCTYPE),
    INPUT(ADDRESS("<RD>&e;</RD>"), RLI_ERR_SYNTAX),
    INPUT(ADDRESS("<y:a/>"), RLI_ERR_SYNTAX),
    INPUT(ADDRESS("<RD>"), RLI_ERR_SYNTAX),
    INPUT("<?xml version='1.1'?>" ADDRESS("<x:a xmlns='b' c='&amp;'> <x:d/> </x:a>"), RLI_OK),
};

/* Everything that the library makes of the samples and of the awkward inputs. */
static void tour_everything(struct tour *tour, const uint8_t *bytes, size_t size)
{
    struct sample sample;
    for (size_t i = 0; (sample = sample_at("xml", i)).path; i++) {
        tour_xml(tour, sample.bytes, sample.size);
        free_sample(&sample);
    }
    for (size_t i = 0; i < COUNT(awkward); i++)
        tour_xml(tour, (const uint8_t *)awkward[i].bytes, awkward[i].size);
    tour_building(tour, bytes, size);
}

static char *results_in_a_new_context(void)
{
    struct tour tour = {.fixtures = shared_fixtures()};
    ck_assert_int_eq(rli_context_new(&tour.context), RLI_OK);
    char *results = later(take_tour(&tour, tour_everything, NULL, 0), free);
    rli_context_free(tour.context);
    return results;
}

TEST_LOOP(awkward_input_gets_its_own_status, COUNT(awkward))
{
    rli_message *message;
    FAILS(rli_message_read(context, awkward[_i].bytes, awkward[_i].size, &message),
          awkward[_i].status, NULL);
    rli_message_free(message);
}
END_TEST

TEST(nothing_is_printed)
{
    FILE *capture = tmpfile();
    ck_assert_ptr_nonnull(capture);
    fflush(NULL);
    int output = dup(STDOUT_FILENO);
    int errors = dup(STDERR_FILENO);
    dup2(fileno(capture), STDOUT_FILENO);
    dup2(fileno(capture), STDERR_FILENO);
    results_in_a_new_context();
    fflush(NULL);
    dup2(output, STDOUT_FILENO);
    dup2(errors, STDERR_FILENO);
    close(output);
    close(errors);
    ck_assert_int_eq(lseek(fileno(capture), 0, SEEK_END), 0);
    fclose(capture);
}
END_TEST

static int host_calls;

static void on_generic_error(void *user, const char *format, ...)
{
    (void)user;
    (void)format;
    host_calls++;
}

static void on_structured_error(void *user, reported_error *error)
{
    (void)user;
    (void)error;
    host_calls++;
}

static xmlParserInput *on_entity(const char *url, const char *id, xmlParserCtxt *parser)
{
    (void)url;
    (void)id;
    (void)parser;
    host_calls++;
    return NULL;
}

TEST(the_settings_of_libxml2_are_neither_used_nor_changed)
{
    const char *expected = results_in_a_new_context();
    xmlSetGenericErrorFunc(&host_calls, on_generic_error);
    xmlSetStructuredErrorFunc(&host_calls, on_structured_error);
    xmlSetExternalEntityLoader(on_entity);
    xmlSubstituteEntitiesDefault(1);
    xmlPedanticParserDefault(1);
    xmlKeepBlanksDefault(0);
    xmlLoadExtDtdDefaultValue = XML_DETECT_IDS | XML_COMPLETE_ATTRS;
    xmlDoValidityCheckingDefaultValue = 1;

    ck_assert(strcmp(results_in_a_new_context(), expected) == 0);
    ck_assert_int_eq(host_calls, 0);
    ck_assert(xmlGenericError == on_generic_error && xmlGenericErrorContext == &host_calls);
    ck_assert(xmlStructuredError == on_structured_error &&
              xmlStructuredErrorContext == &host_calls);
    ck_assert(xmlGetExternalEntityLoader() == on_entity);
    ck_assert_int_eq(xmlSubstituteEntitiesDefault(0), 1);
    ck_assert_int_eq(xmlPedanticParserDefault(0), 1);
    ck_assert_int_eq(xmlKeepBlanksDefault(1), 0);
    ck_assert_int_eq(xmlLoadExtDtdDefaultValue, XML_DETECT_IDS | XML_COMPLETE_ATTRS);
    ck_assert_int_eq(xmlDoValidityCheckingDefaultValue, 1);
    xmlLoadExtDtdDefaultValue = xmlDoValidityCheckingDefaultValue = 0;

    /* The host's handlers still get the host's errors. */
    ck_assert_ptr_null(xmlReadMemory("<", 1, NULL, NULL, 0));
    ck_assert_int_gt(host_calls, 0);
}
END_TEST

/* tests/geo/decimal_comma.sh runs this in a locale with a decimal comma. */
TEST(the_locale_is_neither_used_nor_changed)
{
    const char *locale = text_of("%s", setlocale(LC_ALL, NULL));
    const char *found = results_in_a_new_context();
    ck_assert_str_eq(setlocale(LC_ALL, NULL), locale);
    if (getenv("DECIMAL_MARK"))
        ck_assert_str_eq(localeconv()->decimal_point, getenv("DECIMAL_MARK"));
    ck_assert_ptr_nonnull(setlocale(LC_ALL, "C"));
    ck_assert(strcmp(results_in_a_new_context(), found) == 0);
    ck_assert_ptr_nonnull(setlocale(LC_ALL, locale));
}
END_TEST
