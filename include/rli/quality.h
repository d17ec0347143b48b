/**
 * @file
 * Location quality (draft-thomson-geopriv-location-quality-08): requirements,
 * the indication of which were met, and the evaluation that leads from one to the other.
 */
#ifndef RLI_QUALITY_H
#define RLI_QUALITY_H

#include <rli/held.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What a recipient requires of a location (a `quality` element). */
typedef struct rli_quality rli_quality;

/** The requirements that a server says it met (a `qualityInd` element). */
typedef struct rli_indication rli_indication;

/** How a location measures up to requirements. */
typedef struct rli_evaluation rli_evaluation;

/** The requirements that the library understands, and the figure that evaluation gives for each. */
typedef enum rli_requirement {
    RLI_REQUIREMENT_HORIZONTAL = 0, /**< Metres of uncertainty, at the confidence asked. */
    RLI_REQUIREMENT_VERTICAL = 1,   /**< The same for the altitude. */
    RLI_REQUIREMENT_CIVIC = 2,      /**< Civic elements: the number that are missing. */
    RLI_REQUIREMENT_AGE = 3         /**< Seconds from the timestamp to the request's arrival. */
} rli_requirement;

/** The forms of `maxAge`. */
typedef enum rli_age {
    RLI_AGE_ANY = 0,   /**< No requirement. */
    RLI_AGE_SINCE = 1, /**< The location must be no older than a given time. */
    RLI_AGE_NOW = 2    /**< It must be no older than the request's arrival. */
} rli_age;

/** What became of one requirement. */
typedef enum rli_finding {
    RLI_FINDING_NOT_ASKED = 0,   /**< It was not required. */
    RLI_FINDING_MET = 1,         /**< The location meets it. */
    RLI_FINDING_NOT_MET = 2,     /**< The location's figure falls short. */
    RLI_FINDING_UNDETERMINED = 3 /**< There is no figure or no sound limit, so it is not met. */
} rli_finding;

/** A requirement's path, such as "maxUncertainty/vertical"; NULL past the last. It is static. */
RLI_API const char *rli_requirement_name(rli_requirement requirement);

/** Makes an empty set of requirements. Free it with rli_quality_free(). */
RLI_API rli_status rli_quality_new(rli_context *context, rli_quality **quality);

/** Frees requirements. */
RLI_API void rli_quality_free(rli_quality *quality);

/** Asks for an error in place of a location that falls short. */
RLI_API void rli_quality_set_strict(rli_quality *quality, bool strict);

/** Whether a location that falls short calls for an error. */
RLI_API bool rli_quality_strict(const rli_quality *quality);

/**
 * Limits the uncertainty, in metres at a confidence in percent. A limit of 0 is none.
 *
 * The draft's prose allows one limit alone but its schema does not, so a
 * server that validates may refuse that.
 *
 * @return RLI_ERR_ARGUMENT for a limit that is negative or not finite, or a
 *         confidence that is not between 0 and 100 exclusive.
 */
RLI_API rli_status rli_quality_set_uncertainty(rli_context *context, rli_quality *quality,
                                               double horizontal, double vertical,
                                               double confidence);

/** The limit in metres on RLI_REQUIREMENT_HORIZONTAL or RLI_REQUIREMENT_VERTICAL, or 0. */
RLI_API double rli_quality_limit(const rli_quality *quality, rli_requirement requirement);

/** The confidence in percent at which the limits apply: 95 by default, 0 if it was unreadable. */
RLI_API double rli_quality_confidence(const rli_quality *quality);

/**
 * Requires a civic element, named as in civic.h. A path into an extension
 * element joins names with slashes: "{urn:example}site/{urn:example}gate".
 *
 * @return RLI_ERR_ARGUMENT if @p name is no such name or path.
 */
RLI_API rli_status rli_quality_add_civic(rli_context *context, rli_quality *quality,
                                         const char *name);

/** The number of civic elements required. */
RLI_API size_t rli_quality_civic_count(const rli_quality *quality);

/** The name or path of the required civic element at @p index. */
RLI_API const char *rli_quality_civic(const rli_quality *quality, size_t index);

/**
 * Limits the age. @p time matters only for RLI_AGE_SINCE.
 *
 * @return RLI_ERR_ARGUMENT if its year is not between 1 and 9999.
 */
RLI_API rli_status rli_quality_set_max_age(rli_context *context, rli_quality *quality, rli_age age,
                                           int64_t time);

/** The limit on age. For RLI_AGE_SINCE, stores the time in @p time unless that is NULL. */
RLI_API rli_age rli_quality_max_age(const rli_quality *quality, int64_t *time);

/**
 * Adds a requirement that the library does not know.
 *
 * @return The errors of rli_held_add_extension().
 */
RLI_API rli_status rli_quality_add_extension(rli_context *context, rli_quality *quality,
                                             const char *xml);

/** The number of requirements in other namespaces, which evaluation ignores. */
RLI_API size_t rli_quality_extension_count(const rli_quality *quality);

/** The requirement in another namespace at @p index, as an XML document. */
RLI_API const char *rli_quality_extension(const rli_quality *quality, size_t index);

/**
 * Writes requirements as a `quality` document. Free @p text with rli_free(). @p size may be NULL.
 *
 * @return RLI_ERR_UNWRITABLE if one was unreadable: leaving it out would ask for less.
 */
RLI_API rli_status rli_quality_write(rli_context *context, const rli_quality *quality, char **text,
                                     size_t *size);

/** The requirements of an RLI_KIND_QUALITY message or HELD request, or a filter set's first. */
RLI_API const rli_quality *rli_message_quality(const rli_message *message);

/**
 * Sets the requirements of a HELD request, or removes them if @p quality is NULL.
 *
 * @return RLI_ERR_KIND for another kind of message.
 */
RLI_API rli_status rli_held_set_quality(rli_context *context, rli_message *request,
                                        const rli_quality *quality);

/** Makes an empty RFC 4661 filter set. Free @p filters with rli_message_free(). */
RLI_API rli_status rli_filters_new(rli_context *context, rli_message **filters);

/**
 * Adds a filter that holds requirements. @p uri, the resource it applies to, may be NULL.
 *
 * @return RLI_ERR_KIND; RLI_ERR_ARGUMENT if @p id is taken or @p uri is no URI.
 */
RLI_API rli_status rli_filter_add(rli_context *context, rli_message *filters, const char *id,
                                  const char *uri, const rli_quality *quality);

/** The number of filters in a filter set. Their other parts are kept and written back. */
RLI_API size_t rli_filter_count(const rli_message *filters);

/** The identifier of the filter at @p index. */
RLI_API const char *rli_filter_id(const rli_message *filters, size_t index);

/** The resource of the filter at @p index, or NULL if it names none. */
RLI_API const char *rli_filter_uri(const rli_message *filters, size_t index);

/** The requirements of the filter at @p index, or NULL if it has none. */
RLI_API const rli_quality *rli_filter_quality(const rli_message *filters, size_t index);

/**
 * Makes an indication for a server that judges for itself; rli_quality_evaluate()
 * makes one for any other. Free it with rli_indication_free().
 *
 * @p list is "##all", "##none", or paths between spaces. Each step of a path
 * is a name from the draft or "{namespace}name".
 *
 * @return RLI_ERR_ARGUMENT for any other text.
 */
RLI_API rli_status rli_indication_new(rli_context *context, const char *list,
                                      rli_indication **indication);

/** Frees an indication. */
RLI_API void rli_indication_free(rli_indication *indication);

/** The list, in the form that rli_indication_new() takes. An empty one is "##none". */
RLI_API const char *rli_indication_list(const rli_indication *indication);

/** Whether an indication covers a requirement: by its path, its parent's name or "##all". */
RLI_API bool rli_indication_claims(const rli_indication *indication, rli_requirement requirement);

/** Writes a `qualityInd` document. Free @p text with rli_free(). @p size may be NULL. */
RLI_API rli_status rli_indication_write(rli_context *context, const rli_indication *indication,
                                        char **text, size_t *size);

/** The indication of an RLI_KIND_QUALITY_INDICATION message, HELD response or error, or NULL. */
RLI_API const rli_indication *rli_message_indication(const rli_message *message);

/**
 * Sets the indication of a HELD response or error, or removes it if @p indication is NULL.
 *
 * @return RLI_ERR_KIND for another kind of message.
 */
RLI_API rli_status rli_held_set_indication(rli_context *context, rli_message *message,
                                           const rli_indication *indication);

/**
 * Measures a location against requirements. Free @p evaluation with rli_evaluation_free().
 *
 * @p location is a PIDF-LO document or a HELD response. Its first location in
 * order of precedence is judged. If that lacks a shape or an address, one is
 * taken from a later location with the same kind of holder, which RFC 5491
 * makes the same place. @p received is the time at which the request arrived;
 * a client that checks a server gives the time at which it sent the request.
 *
 * @return RLI_ERR_KIND if @p location is of another kind.
 */
RLI_API rli_status rli_quality_evaluate(rli_context *context, const rli_quality *quality,
                                        const rli_message *location, int64_t received,
                                        rli_evaluation **evaluation);

/** Frees an evaluation. */
RLI_API void rli_evaluation_free(rli_evaluation *evaluation);

/** What became of a requirement. */
RLI_API rli_finding rli_evaluation_finding(const rli_evaluation *evaluation,
                                           rli_requirement requirement);

/** The figure that was computed for a requirement, or NaN if it was not asked or has none. */
RLI_API double rli_evaluation_figure(const rli_evaluation *evaluation, rli_requirement requirement);

/** A sentence on why a requirement is not met, or NULL if it is met or was not asked. */
RLI_API const char *rli_evaluation_reason(const rli_evaluation *evaluation,
                                          rli_requirement requirement);

/** The number of required civic elements that the location lacks, or holds empty. */
RLI_API size_t rli_evaluation_missing_count(const rli_evaluation *evaluation);

/** The name or path of the missing civic element at @p index. */
RLI_API const char *rli_evaluation_missing(const rli_evaluation *evaluation, size_t index);

/** Whether every requirement that the library understands is met. */
RLI_API bool rli_evaluation_met(const rli_evaluation *evaluation);

/** Whether the server must send the "lowQuality" error: the requirements are strict and not met. */
RLI_API bool rli_evaluation_low_quality(const rli_evaluation *evaluation);

/** The indication to send. It is "##all" only if every requirement was understood and met. */
RLI_API const rli_indication *rli_evaluation_indication(const rli_evaluation *evaluation);

/** Whether the location bears out a server's indication: all that was asked and claimed is met. */
RLI_API bool rli_evaluation_confirms(const rli_evaluation *evaluation,
                                     const rli_indication *indication);

#ifdef __cplusplus
}
#endif

#endif
