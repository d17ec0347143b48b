/* The time and memory that hostile and large messages take. Each is measured in its own process. */
#define _POSIX_C_SOURCE 200809L
#include "faults/fixtures.h"
#include "faults/inflate.h"
#include "faults/loads.h"
#include "faults/meter.h"
#include "faults/require.h"

#include <libxml/parser.h>
#include <rli/libxml2.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    MIB = 1 << 20,
    MOST_SECONDS = 20,
    RUNS = 3
};

struct cost {
    double megabytes; /* Of input. */
    double seconds;
    double peak; /* MiB, with libxml2's. */
    rli_status status;
};

static void write_and_free(rli_context *context, rli_message *message)
{
    char *text;
    (void)rli_message_write(context, message, &text, NULL);
    rli_free(text);
    rli_message_free(message);
}

/* What its recipient does with a message. A refusal here is a result like any other. */
static void handle(rli_context *context, const rli_message *message)
{
    const struct fixtures *fixtures = shared_fixtures();
    rli_validation *validation;
    rli_decision *decision;
    rli_evaluation *evaluation;
    rli_message *answer;
    (void)rli_answer_validate(context, message, rli_index_matcher(fixtures->index), NULL,
                              FIXTURE_TIME, &validation);
    (void)rli_answer_respond(context, message, validation, NULL, "a.example", 0, &answer);
    if (answer)
        (void)rli_lost_add(context, answer, fixtures->mapping);
    write_and_free(context, answer);
    rli_validation_free(validation);
    (void)rli_lost_decide(context, fixtures->request, message, &decision);
    rli_decision_free(decision);
    (void)rli_quality_evaluate(context, rli_message_quality(message), fixtures->presence,
                               FIXTURE_TIME, &evaluation);
    rli_evaluation_free(evaluation);
    (void)rli_held_answer(context, fixtures->held_request, message, FIXTURE_TIME, &answer);
    write_and_free(context, answer);
}

static double processor_seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

static bool is_for(const struct load *load, const char *reader)
{
    return strncmp(load->name, reader, strlen(reader)) == 0;
}

static struct cost measure(const struct load *load, size_t count)
{
    size_t size;
    char *text = inflate(load->pattern, count, &size);
    xmlDoc *tree =
        is_for(load, "tree:") ? xmlReadMemory(text, (int)size, NULL, NULL, XML_PARSE_HUGE) : NULL;
    struct cost cost = {.megabytes = (double)size / 1e6, .seconds = MOST_SECONDS};
    alarm(MOST_SECONDS);
    start_meter();
    for (int run = 0; run < RUNS; run++) {
        rli_context *context;
        rli_message *message;
        REQUIRE(rli_context_new_with_allocator(metered_allocator, NULL, &context) == RLI_OK,
                "no context");
        double start = processor_seconds();
        cost.status = tree ? rli_libxml2_read(context, xmlDocGetRootElement(tree), &message)
                      : is_for(load, "DHCP:")
                          ? rli_dhcp_read(context, RLI_DHCP_BODY, text, size, &message)
                          : rli_message_read(context, text, size, &message);
        if (message)
            handle(context, message);
        write_and_free(context, message);
        double seconds = processor_seconds() - start;
        cost.seconds = seconds < cost.seconds ? seconds : cost.seconds;
        rli_context_free(context);
    }
    cost.peak = (double)metered_peak() / MIB;
    xmlFreeDoc(tree);
    free(text);
    return cost;
}

static const char *outcome(rli_status status)
{
    return status == RLI_OK           ? "read"
           : status == RLI_ERR_LIMIT  ? "past a limit"
           : status == RLI_ERR_MEMORY ? "OUT OF MEMORY"
                                      : "refused";
}

static bool report_refusal(const struct load *load)
{
    struct cost cost = measure(load, load->count);
    printf("%-34s %7.1f %8.3f %8.1f  %s\n", load->name, cost.megabytes, cost.seconds, cost.peak,
           outcome(cost.status));
    return cost.status == RLI_ERR_LIMIT;
}

static bool report_growth(const struct load *load)
{
    struct cost small = measure(load, load->count / 10);
    struct cost large = measure(load, load->count);
    printf("%-34s %7.1f %8.3f %8.1f %7.1f %7.1f  %s\n", load->name, large.megabytes, large.seconds,
           large.peak, large.seconds / small.seconds, large.peak / small.peak,
           outcome(large.status));
    return large.status != RLI_ERR_MEMORY && large.status != RLI_ERR_LIMIT;
}

static bool report_each(const struct load *load, bool (*report)(const struct load *),
                        const char *filter)
{
    bool passed = true;
    for (; load->name; load++) {
        if (!strstr(load->name, filter))
            continue;
        fflush(stdout);
        pid_t child = fork();
        if (child == 0)
            exit(report(load) ? EXIT_SUCCESS : EXIT_FAILURE);
        int status;
        REQUIRE(child > 0 && waitpid(child, &status, 0) == child, "cannot start a process");
        if (WIFSIGNALED(status))
            printf("%-34s crashed, or took more than %d s\n", load->name, MOST_SECONDS);
        passed = passed && status == 0;
    }
    return passed;
}

/* An argument selects the rows whose names contain it. */
int main(int argc, char **argv)
{
    const char *filter = argc > 1 ? argv[1] : "";
    (void)shared_fixtures();
    printf("%-34s %7s %8s %8s\n", "Refusal", "MB", "seconds", "peak MiB");
    bool passed = report_each(refusals, report_refusal, filter);
    printf("\n%-34s %7s %8s %8s %15s\n", "Read, handle and write", "MB", "seconds", "peak MiB",
           "against a tenth");
    passed &= report_each(loads, report_growth, filter);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
