/* Threads that share an index, a policy and messages, for ThreadSanitizer to watch. */
#include "faults/tour.h"

#include <pthread.h>
#include <string.h>

enum {
    THREADS = 4,
    ROUNDS = 10
};

static void tour_shared(struct tour *tour, const uint8_t *bytes, size_t size)
{
    const struct fixtures *shared = tour->fixtures;
    const rli_message *messages[] = {shared->request, shared->response, shared->held_request,
                                     shared->presence};
    for (size_t i = 0; i < 4; i++) {
        print_message(tour->out, messages[i]);
        rli_message_free(send_message(tour, messages[i]));
        visit_held(tour, messages[i]);
    }
    serve_request(tour, shared->request, rli_index_matcher(shared->index), shared->policy,
                  FIXTURE_TIME);
    struct sample sample;
    for (size_t i = 0; (sample = sample_at("xml", i)).path; i++) {
        tour_xml(tour, sample.bytes, sample.size);
        free_sample(&sample);
    }
    tour_building(tour, bytes, size);
}

static char *results(void)
{
    struct tour tour = {.fixtures = shared_fixtures()};
    REQUIRE(rli_context_new(&tour.context) == RLI_OK, "no context");
    char *text = take_tour(&tour, tour_shared, NULL, 0);
    rli_context_free(tour.context);
    return text;
}

static void *work(void *unused)
{
    (void)unused;
    char *first = results();
    for (int round = 1; round < ROUNDS; round++) {
        char *again = results();
        REQUIRE(strcmp(again, first) == 0, "a thread's results changed");
        free(again);
    }
    return first;
}

/* The threads go first, so that they would race for anything that is made on first use. */
int main(void)
{
    (void)shared_fixtures();
    pthread_t threads[THREADS];
    void *found[THREADS];
    for (int i = 0; i < THREADS; i++)
        REQUIRE(pthread_create(&threads[i], NULL, work, NULL) == 0, "no thread");
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], &found[i]);
    char *expected = results();
    for (int i = 0; i < THREADS; i++) {
        REQUIRE(strcmp(found[i], expected) == 0,
                "a thread's results differ from those of one alone");
        free(found[i]);
    }
    free(expected);
    printf("%d threads, %d rounds each: the same results\n", THREADS, ROUNDS);
    return EXIT_SUCCESS;
}
