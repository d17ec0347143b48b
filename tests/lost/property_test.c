/* Seeded random messages lose nothing between the model and XML. */
#include "lost/samples.h"

#include <string.h>

#define PICK(seed, array) ((array)[random_below(seed, COUNT(array))])

static const char *random_text(uint64_t *seed)
{
    static const char *const pieces[] = {"a",   "Z", "7",  "&", "<",  ">",     "\"", "'",
                                         "]]>", "ß", "道", "🚒", " x", "&amp;", "%s", "<!--"};
    const char *text = "t";
    for (uint32_t i = random_below(seed, 5); i > 0; i--)
        text = text_of("%s%s", text, PICK(seed, pieces));
    return text;
}

static const char *random_name(uint64_t *seed)
{
    static const char *const names[] = {"A1",
                                        "A3",
                                        "RD",
                                        "POD",
                                        "HNO",
                                        "UNIT",
                                        "PC",
                                        "STP",
                                        "STPS",
                                        "WING",
                                        "{urn:example:a}gate",
                                        "{urn:example:b}RD",
                                        "{urn:example:a}pole"};
    return PICK(seed, names);
}

static const rli_civic *random_address(uint64_t *seed)
{
    rli_civic *civic = address("country=SE");
    for (uint32_t i = random_below(seed, 6); i > 0; i--)
        OK(rli_civic_set(context, civic, random_name(seed), random_text(seed)));
    return civic;
}

/* A value that the field can take, or NULL for one that is left to other code. */
static const char *random_value(uint64_t *seed, rli_lost_field field)
{
    static const char *const wishes[] = {"none", "similar", "complete", "any"};
    static const char *const names[] = {"notFound", "loop", "serviceSubstitution"};
    uint32_t number = random_below(seed, 1000000);
    switch (field) {
    case RLI_LOST_VALIDATE_LOCATION:
    case RLI_LOST_RECURSIVE:
        return number % 2 ? "true" : "false";
    case RLI_LOST_RETURN_ADDITIONAL_LOCATION:
        return PICK(seed, wishes);
    case RLI_LOST_SERVICE_BOUNDARY:
        return "value";
    case RLI_LOST_SERVICE:
    case RLI_LOST_SERVICE_LIST:
    case RLI_LOST_URI:
        return text_of("s%u:a?b=1&c=2", number);
    case RLI_LOST_VIA:
    case RLI_LOST_SOURCE:
    case RLI_LOST_TARGET:
        return text_of("n-%u.example", number);
    case RLI_LOST_LAST_UPDATED:
    case RLI_LOST_EXPIRES:
    case RLI_LOST_REVALIDATE_AFTER:
        return text_of("%u-02-28T23:59:59Z", 1990 + number % 200);
    case RLI_LOST_LANGUAGE:
        return number % 2 ? "sv" : "zh-Hant";
    case RLI_LOST_NAME:
        return PICK(seed, names);
    case RLI_LOST_SERVICE_NUMBER:
        return text_of("%u#", number);
    case RLI_LOST_EXTENSION:
        return text_of("<x:e xmlns:x=\"urn:example:x\" n=\"%u\">&lt;<x:f/></x:e>", number);
    case RLI_LOST_AS_OF:
    case RLI_LOST_PROFILE:
        return NULL;
    default:
        return random_text(seed);
    }
}

/* How many values to set: those that something requires always have one. */
static uint32_t random_count(uint64_t *seed, int field)
{
    bool optional = field <= RLI_LOST_REVALIDATE_AFTER || field == RLI_LOST_SERVICE_LIST ||
                    field >= RLI_LOST_URI;
    return random_below(seed, 3) + !optional;
}

/* A setter may only fail because there is no such field, or no validation to go with it. */
static void check_set(rli_status status)
{
    const char *error = rli_context_error(context);
    ck_assert_msg(!status || strstr(error, "to set") || strstr(error, "needs a"), "%s", error);
}

static bool is_list(int field)
{
    return field == RLI_LOST_VIA || field == RLI_LOST_SERVICE_LIST || field == RLI_LOST_URI ||
           field == RLI_LOST_EXTENSION;
}

static rli_part *random_part(uint64_t *seed, rli_role role)
{
    rli_part *part = new_part(role);
    for (int field = 0; field <= RLI_LOST_EXTENSION; field++)
        for (uint32_t i = random_count(seed, field); i > 0; i--)
            check_set((is_list(field) ? rli_part_append : rli_part_set)(
                context, part, (rli_lost_field)field, random_value(seed, (rli_lost_field)field)));
    if (role == RLI_ROLE_LOCATION || role == RLI_ROLE_BOUNDARY)
        OK(rli_part_add_civic(context, part, random_address(seed)));
    if (role == RLI_ROLE_MAPPING) {
        for (uint32_t i = random_below(seed, 3); i > 0; i--)
            OK(rli_part_add(context, part, random_part(seed, RLI_ROLE_DISPLAY_NAME)));
        rli_role inner = random_below(seed, 2) ? RLI_ROLE_BOUNDARY : RLI_ROLE_BOUNDARY_REFERENCE;
        OK(rli_part_add(context, part, random_part(seed, inner)));
    }
    return part;
}

static rli_message *random_validation(uint64_t *seed)
{
    rli_validation *validation = NULL;
    rli_message *message = NULL;
    OK(rli_validation_new(context, &validation));
    for (uint32_t i = random_below(seed, 8); i > 0; i--)
        OK(rli_validation_set_verdict(context, validation, random_name(seed),
                                      (rli_verdict)(1 + random_below(seed, 3))));
    for (uint32_t i = random_below(seed, 4); i > 0; i--)
        OK(rli_validation_add_candidate(context, validation, random_address(seed)));
    rli_validation_set_omitted(validation, random_below(seed, 3));
    OK(rli_answer_fragment(context, NULL, validation, NULL, &message));
    rli_validation_free(validation);
    return keep_message(message);
}

static rli_message *random_message(uint64_t *seed, rli_kind kind)
{
    rli_message *message =
        kind == RLI_KIND_LOCATION_VALIDATION ? random_validation(seed) : new_message(kind);
    for (int field = 0; field <= RLI_LOST_EXTENSION; field++)
        for (uint32_t i = random_count(seed, field); i > 0; i--)
            check_set((is_list(field) ? rli_lost_append
                                      : rli_lost_set)(context, message, (rli_lost_field)field,
                                                      random_value(seed, (rli_lost_field)field)));
    for (int role = 0; role <= RLI_ROLE_WARNING; role++)
        for (uint32_t i = role == RLI_ROLE_LOCATION ? 1 : 1 + random_below(seed, 2); i > 0; i--)
            if (rli_lost_add(context, message, random_part(seed, (rli_role)role)))
                CONTAINS(rli_context_error(context), "cannot hold");
    return message;
}

TEST_LOOP(random_messages_survive_a_round_trip, 30)
{
    uint64_t seed = 5222 + (uint64_t)_i;
    for (int kind = RLI_KIND_FIND_SERVICE; kind <= RLI_KIND_LOCATION_VALIDATION; kind++) {
        rli_message *built = random_message(&seed, (rli_kind)kind);
        rli_message *read = round_trip(built);
        ck_assert_msg(strcmp(dump(built), dump(read)) == 0, "%.1500s\n%.1500s", dump(built),
                      dump(read));
        ck_assert(strcmp(write_message(built), write_message(read)) == 0);
    }
}
END_TEST
