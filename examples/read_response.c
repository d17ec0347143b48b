/* A LIS's side: what does the response on standard input say about our address? */
#include <rli/lost.h>
#include <stdio.h>

static void print_address(rli_context *context, const char *label, const rli_civic *civic)
{
    char *line = NULL;
    if (civic && rli_civic_format(context, civic, &line) == RLI_OK)
        printf("%s: %s\n", label, line);
    rli_free(line);
}

int main(void)
{
    static char bytes[1 << 20];
    size_t size = fread(bytes, 1, sizeof bytes, stdin);
    rli_context *context = NULL;
    rli_civic *address = NULL;
    rli_message *request = NULL;
    rli_message *response = NULL;
    rli_decision *decision = NULL;
    rli_civic *merged = NULL;

    if (rli_context_new(&context))
        return 2;
    bool failed =
        rli_civic_new(context, &address) || rli_civic_set(context, address, "A3", "Ashby") ||
        rli_civic_set(context, address, "RD", "Mill") ||
        rli_civic_set(context, address, "HNO", "12") ||
        rli_lost_request_new(context, address, NULL, &request) || /* This is what we sent. */
        rli_message_read(context, bytes, size, &response) ||
        rli_lost_decide(context, request, response, &decision);

    puts(failed ? rli_context_error(context) : rli_decision_text(decision));
    const rli_validation *validation = rli_decision_validation(decision);
    if (rli_validation_complete(validation))
        failed = rli_validation_merge(context, validation, address, &merged);
    print_address(context, "Store", merged);
    for (size_t i = 0; i < rli_validation_similar_count(validation); i++)
        print_address(context, "Did you mean", rli_validation_similar(validation, i));
    rli_civic_free(merged);
    rli_decision_free(decision);
    rli_message_free(response);
    rli_message_free(request);
    rli_civic_free(address);
    rli_context_free(context);
    return failed ? 2 : 0;
}
