/* A host's smallest program, in the common subset of C and C++: it completes an address. */
#include <rli/rli.h>

#include <stdio.h>

int main(void)
{
    static const char xml[] =
        "<civicAddress xmlns='urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr'>"
        "<A3>Ashby</A3><RD>Elm</RD><HNO>12</HNO></civicAddress>";
    static const char *const row[][2] = {
        {"A3", "Ashby"}, {"RD", "Elm"}, {"HNO", "12"}, {"PC", "97000"}};
    rli_context *context = NULL;
    rli_record *record = NULL;
    rli_index *index = NULL;
    rli_message *message = NULL;
    rli_validation *validation = NULL;

    if (rli_context_new(&context))
        return 1;
    bool failed = rli_record_new(context, &record) || rli_index_new(context, &index);
    for (size_t i = 0; i < sizeof row / sizeof row[0] && !failed; i++)
        failed = rli_record_set(context, record, row[i][0], row[i][1]);
    failed = failed || rli_index_add(context, index, record) || rli_index_finish(context, index) ||
             rli_message_read(context, xml, sizeof xml - 1, &message) ||
             rli_validate(context, rli_message_civic(message, 0), rli_index_matcher(index), NULL, 0,
                          &validation);
    const char *postcode = failed ? NULL : rli_civic_get(rli_validation_complete(validation), "PC");
    printf("%s %s\n", rli_version(), postcode ? postcode : rli_context_error(context));

    rli_validation_free(validation);
    rli_message_free(message);
    rli_index_free(index);
    rli_record_free(record);
    rli_context_free(context);
    return postcode == NULL;
}
