/* A server's side: answer the findService on standard input from a town of one address. */
#include <rli/answer.h>
#include <rli/index.h>
#include <stdio.h>
#include <time.h>

#define SOURCE "lost.ashby.example"

static bool set_up(rli_context *context, rli_index **index, rli_part **mapping)
{
    static const char *const address[][2] = {{"country", "US"}, {"A1", "OR"},      {"A3", "Ashby"},
                                             {"RD", "Mill"},    {"STS", "Street"}, {"HNO", "12"}};
    rli_record *record = NULL;
    bool failed = rli_index_new(context, index) || rli_record_new(context, &record);
    for (size_t i = 0; !failed && i < sizeof address / sizeof *address; i++)
        failed = rli_record_set(context, record, address[i][0], address[i][1]);
    failed = failed || rli_index_add(context, *index, record) ||
             rli_index_finish(context, *index) ||
             rli_part_new(context, RLI_ROLE_MAPPING, mapping) ||
             rli_part_set(context, *mapping, RLI_LOST_SOURCE, SOURCE) ||
             rli_part_set(context, *mapping, RLI_LOST_SOURCE_ID, "ashby") ||
             rli_part_set(context, *mapping, RLI_LOST_LAST_UPDATED, "2026-01-01T00:00:00Z") ||
             rli_part_set(context, *mapping, RLI_LOST_EXPIRES, "NO-CACHE") ||
             rli_part_set(context, *mapping, RLI_LOST_URI, "sip:sos@ashby.example");
    rli_record_free(record);
    return !failed;
}

static rli_status answer(rli_context *context, const rli_matcher *matcher, const rli_part *mapping,
                         const char *bytes, size_t size, rli_message **response)
{
    int64_t now = (int64_t)time(NULL) * 1000;
    rli_message *request = NULL;
    rli_validation *validation = NULL;
    rli_status status = rli_message_read(context, bytes, size, &request);
    if (!status)
        status = rli_answer_validate(context, request, matcher, NULL, now, &validation);
    if (!status)
        status = rli_answer_respond(context, request, validation, NULL, SOURCE, now, response);
    rli_validation_free(validation);
    rli_message_free(request);
    return status ? rli_answer_failure(context, status, SOURCE, response)
                  : rli_lost_add(context, *response, mapping);
}

int main(void)
{
    static char bytes[1 << 20];
    size_t size = fread(bytes, 1, sizeof bytes, stdin);
    rli_context *context = NULL;
    rli_index *index = NULL;
    rli_part *mapping = NULL;
    rli_message *response = NULL;
    char *text = NULL;

    if (rli_context_new(&context))
        return 2;
    bool failed = !set_up(context, &index, &mapping) ||
                  answer(context, rli_index_matcher(index), mapping, bytes, size, &response) ||
                  rli_message_write(context, response, &text, NULL);
    puts(failed ? rli_context_error(context) : text);
    rli_free(text);
    rli_message_free(response);
    rli_part_free(mapping);
    rli_index_free(index);
    rli_context_free(context);
    return failed ? 2 : 0;
}
