#define _POSIX_C_SOURCE 200809L
#include "faults/transcript.h"
#include "faults/require.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

void print_text(FILE *out, const char *label, const char *text)
{
    if (text)
        fprintf(out, "%s=%s\n", label, text);
}

void print_number(FILE *out, const char *label, double number)
{
    uint64_t bits;
    number += 0.0; /* No negative zero. */
    memcpy(&bits, &number, sizeof bits);
    if (!isnan(number))
        fprintf(out, "%s=%" PRIx64 "\n", label, bits);
}

static void print_time(FILE *out, const char *label, int64_t time)
{
    fprintf(out, "%s=%" PRId64 "\n", label, time);
}

void print_civic(FILE *out, const rli_civic *civic)
{
    if (!civic)
        return;
    const char *language = rli_civic_language(civic, NULL);
    fprintf(out, "address[%s] ", language ? language : "");
    for (size_t i = 0; i < rli_civic_count(civic); i++) {
        language = rli_civic_language(civic, rli_civic_name(civic, i));
        fprintf(out, "%s=%s%s%s|", rli_civic_name(civic, i), rli_civic_value(civic, i),
                language ? "@" : "", language ? language : "");
    }
    fputc('\n', out);
}

void print_shape(FILE *out, const rli_shape *shape)
{
    if (!shape)
        return;
    print_text(out, "shape", rli_shape_name(shape));
    for (size_t i = 0; i < rli_shape_point_count(shape); i++)
        for (size_t axis = 0; axis < rli_shape_dimensions(shape); axis++)
            print_number(out, "coordinate", rli_shape_point(shape, i)[axis]);
    for (rli_measure measure = 0; rli_measure_name(measure); measure++)
        print_number(out, rli_measure_name(measure), rli_shape_measure(shape, measure));
}

void print_validation(FILE *out, const rli_validation *validation)
{
    static const char *const lists[] = {"", "valid:", "invalid:", "unchecked:"};
    if (!validation)
        return;
    for (rli_verdict list = RLI_VERDICT_VALID; list <= RLI_VERDICT_UNCHECKED; list++) {
        fputs(lists[list], out);
        for (size_t i = 0; i < rli_validation_count(validation, list); i++)
            fprintf(out, " %s", rli_validation_name(validation, list, i));
        fputs("; ", out);
    }
    fprintf(out, "%zu omitted\n", rli_validation_omitted(validation));
    print_civic(out, rli_validation_complete(validation));
    for (size_t i = 0; i < rli_validation_similar_count(validation); i++)
        print_civic(out, rli_validation_similar(validation, i));
}

static void print_part(FILE *out, const rli_part *part)
{
    for (rli_lost_field field = 0; field < RLI_LOST_DRAFT; field++)
        for (size_t i = 0; rli_part_get(part, field, i); i++)
            fprintf(out, "part field %d=%s\n", field, rli_part_get(part, field, i));
    for (size_t i = 0; rli_part_civic(part, i); i++)
        print_civic(out, rli_part_civic(part, i));
    for (size_t i = 0; rli_part_shape(part, i); i++)
        print_shape(out, rli_part_shape(part, i));
    for (rli_role role = 0; role <= RLI_ROLE_WARNING; role++)
        for (size_t i = 0; rli_part_child(part, role, i); i++)
            print_part(out, rli_part_child(part, role, i));
}

static void print_lost(FILE *out, const rli_message *message)
{
    for (rli_lost_field field = 0; field < RLI_LOST_DRAFT; field++)
        for (size_t i = 0; rli_lost_get(message, field, i); i++)
            fprintf(out, "field %d=%s\n", field, rli_lost_get(message, field, i));
    print_validation(out, rli_lost_validation(message));
    for (rli_role role = 0; role <= RLI_ROLE_WARNING; role++)
        for (size_t i = 0; rli_lost_part(message, role, i); i++)
            print_part(out, rli_lost_part(message, role, i));
}

static void print_geopriv(FILE *out, const rli_geopriv *geopriv)
{
    fprintf(out, "holder=%d pdf=%d\n", rli_geopriv_holder(geopriv), rli_geopriv_pdf(geopriv));
    print_number(out, "confidence", rli_geopriv_confidence(geopriv));
    for (rli_geopriv_field field = 0; rli_geopriv_field_name(field); field++)
        print_text(out, rli_geopriv_field_name(field), rli_geopriv_get(geopriv, field));
    for (size_t i = 0; i < rli_geopriv_shape_count(geopriv); i++)
        print_shape(out, rli_geopriv_shape(geopriv, i));
    for (size_t i = 0; i < rli_geopriv_civic_count(geopriv); i++)
        print_civic(out, rli_geopriv_civic(geopriv, i));
}

static void print_quality(FILE *out, const rli_quality *quality)
{
    if (!quality)
        return;
    int64_t time = 0;
    fprintf(out, "strict=%d age=%d\n", rli_quality_strict(quality),
            rli_quality_max_age(quality, &time));
    print_time(out, "since", time);
    print_number(out, "horizontal", rli_quality_limit(quality, RLI_REQUIREMENT_HORIZONTAL));
    print_number(out, "vertical", rli_quality_limit(quality, RLI_REQUIREMENT_VERTICAL));
    print_number(out, "confidence", rli_quality_confidence(quality));
    for (size_t i = 0; i < rli_quality_civic_count(quality); i++)
        print_text(out, "required", rli_quality_civic(quality, i));
    for (size_t i = 0; i < rli_quality_extension_count(quality); i++)
        print_text(out, "extension", rli_quality_extension(quality, i));
}

static void print_held(FILE *out, const rli_message *message)
{
    for (size_t i = 0; rli_held_type_at(message, i) != RLI_HELD_ANY; i++)
        fprintf(out, "type=%d exact=%d\n", rli_held_type_at(message, i), rli_held_exact(message));
    print_text(out, "response time", rli_held_response_time(message));
    for (size_t i = 0; i < rli_held_uri_count(message); i++)
        print_text(out, "uri", rli_held_uri(message, i));
    int64_t expires;
    if (rli_held_expires(message, &expires))
        print_time(out, "expires", expires);
    print_text(out, "code", rli_held_error_code(message));
    for (size_t i = 0; i < rli_held_text_count(message); i++) {
        print_text(out, "text", rli_held_text(message, i));
        print_text(out, "language", rli_held_text_language(message, i));
    }
    for (size_t i = 0; i < rli_held_extension_count(message); i++)
        print_text(out, "extension", rli_held_extension(message, i));
    if (rli_message_indication(message))
        print_text(out, "indication", rli_indication_list(rli_message_indication(message)));
}

void print_message(FILE *out, const rli_message *message)
{
    if (!message)
        return;
    print_text(out, "message", rli_message_name(message));
    for (size_t i = 0; i < rli_message_civic_count(message); i++)
        print_civic(out, rli_message_civic(message, i));
    print_shape(out, rli_message_shape(message));
    print_lost(out, message);
    print_held(out, message);
    print_text(out, "entity", rli_presence_entity(message));
    for (size_t i = 0; i < rli_presence_geopriv_count(message); i++)
        print_geopriv(out, rli_presence_geopriv(message, i));
    print_quality(out, rli_message_quality(message));
    for (size_t i = 0; i < rli_filter_count(message); i++) {
        print_text(out, "filter", rli_filter_id(message, i));
        print_text(out, "uri", rli_filter_uri(message, i));
        print_quality(out, rli_filter_quality(message, i));
    }
}

static char *transcript(const rli_message *message, const rli_validation *validation)
{
    char *text = NULL;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    REQUIRE(out, "no memory for a transcript");
    print_message(out, message);
    print_validation(out, validation);
    fclose(out);
    return text;
}

char *message_transcript(const rli_message *message)
{
    return transcript(message, NULL);
}

char *validation_transcript(const rli_validation *validation)
{
    return transcript(NULL, validation);
}
