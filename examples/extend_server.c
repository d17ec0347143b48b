/*
 * A plain RFC 5222 server gains returned locations. It keeps its parser, its
 * verdict and its response: only add_returned_locations() is new.
 */
#include <rli/answer.h>
#include <stdio.h>
#include <string.h>

/* The server as it was. These stand for its response, and for the rows that its search found. */
static const char own_response[] =
    "<findServiceResponse xmlns='urn:ietf:params:xml:ns:lost1'\n"
    "    xmlns:c='urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr'>\n"
    "  <mapping source='lost.ashby.example' sourceId='ashby' expires='NO-CACHE'\n"
    "      lastUpdated='2026-01-01T00:00:00Z'><uri>sip:sos@ashby.example</uri></mapping>\n"
    "  <locationValidation><valid>c:A3</valid><invalid>c:RD</invalid>\n"
    "    <unchecked>c:HNO</unchecked></locationValidation>\n"
    "  <path><via source='lost.ashby.example'/></path>\n"
    "</findServiceResponse>";
static const char *const columns[] = {"A3", "RD", "STS", "HNO"};
static const char *const rows[][4] = {{"Ashby", "Mill", "Street", "12"},
                                      {"Ashby", "Hill", "Road", "12"}};
enum {
    ROWS = sizeof rows / sizeof *rows,
    COLUMNS = sizeof columns / sizeof *columns
};

/* Gives the response with the rows in it, as far as the client asked for them, or NULL. */
static char *add_returned_locations(rli_context *context, const char *bytes, size_t size,
                                    const char *response)
{
    rli_message *request = NULL;
    rli_validation *found = NULL;
    rli_civic *address = NULL;
    char *text = NULL;
    bool failed = rli_message_read(context, bytes, size, &request) ||
                  rli_validation_new(context, &found) || rli_civic_new(context, &address);
    for (size_t row = 0; !failed && row < ROWS; row++) {
        for (size_t column = 0; !failed && column < COLUMNS; column++)
            failed = rli_civic_set(context, address, columns[column], rows[row][column]);
        failed = failed || rli_validation_add_candidate(context, found, address);
    }
    if (!failed)
        rli_answer_insert(context, request, found, NULL, response, strlen(response), &text, NULL);
    rli_civic_free(address);
    rli_validation_free(found);
    rli_message_free(request);
    return text;
}

int main(void)
{
    static char bytes[1 << 20];
    size_t size = fread(bytes, 1, sizeof bytes, stdin);
    rli_context *context = NULL;
    if (rli_context_new(&context))
        return 2;
    char *extended = add_returned_locations(context, bytes, size, own_response);
    if (!extended)
        (void)fprintf(stderr, "Sent as it was: %s\n", rli_context_error(context));
    puts(extended ? extended : own_response);
    rli_free(extended);
    rli_context_free(context);
    return 0;
}
