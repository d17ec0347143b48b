/* The civic elements that the library knows, and the names of all others. */
#ifndef RLIP_CIVIC_REGISTRY_H
#define RLIP_CIVIC_REGISTRY_H

#include "base/context.h"
#include "xml/names.h"

/* In the order in which they are written. */
enum rlip_element {
    RLIP_COUNTRY,
    RLIP_A1,
    RLIP_A2,
    RLIP_A3,
    RLIP_A4,
    RLIP_A5,
    RLIP_A6,
    RLIP_PRM,
    RLIP_PRD,
    RLIP_RD,
    RLIP_STS,
    RLIP_POD,
    RLIP_POM,
    RLIP_RDSEC,
    RLIP_RDBR,
    RLIP_RDSUBBR,
    RLIP_HNO,
    RLIP_HNS,
    RLIP_LMK,
    RLIP_LOC,
    RLIP_FLR,
    RLIP_NAM,
    RLIP_PC,
    RLIP_BLD,
    RLIP_UNIT,
    RLIP_ROOM,
    RLIP_SEAT,
    RLIP_PLC,
    RLIP_PCN,
    RLIP_POBOX,
    RLIP_ADDCODE,
    RLIP_PN,
    RLIP_MP,
    RLIP_STP,
    RLIP_HNP,
    RLIP_STPS,
    RLIP_SITE,
    RLIP_SUBSITE,
    RLIP_WING,
    RLIP_UNIT_PRETYPE,
    RLIP_UNIT_VALUE,
    RLIP_SECTION,
    RLIP_ROW,
    RLIP_PCE,
    RLIP_DT,
    RLIP_HNC,
    RLIP_UNKNOWN /* Any other element, and so also the number of known ones. */
};

struct rlip_element_info {
    char name[16]; /* Padded, so that a writer can copy it in one move. */
    uint8_t length;
    uint8_t catype; /* RFC 4776's. 0 for country and for extensions, which use CAtype 40. */
    enum rlip_ns ns;
    const char *label;
};

extern const struct rlip_element_info rlip_elements[RLIP_UNKNOWN];

/* The known element with this local name, in whatever namespace. */
enum rlip_element rlip_element_by_local(const char *local);

/* The same without regard to case. */
enum rlip_element rlip_element_by_local_caseless(const char *local);

/* The known element with this name, which may be in the long form. */
enum rlip_element rlip_element_find(const char *name);

/* Whether the schema lets the element have xml:lang. */
static inline bool rlip_element_has_language(enum rlip_element element)
{
    return element != RLIP_COUNTRY && element != RLIP_PLC;
}

/* The public name: a known element's static local name, or "{uri}local" in @p arena (or NULL). */
const char *rlip_name_make(struct rlip_arena *arena, const char *uri, const char *local);

/* Splits a public name. @p uri is not terminated, and is empty for no namespace. Gives the local.
 */
const char *rlip_name_split(const char *name, const char **uri, size_t *uri_length);

/*
 * Checks a caller's name: it is known, or is an XML name in a namespace that may
 * extend an address. RLI_ERR_ARGUMENT if not; RLI_ERR_ENCODING; RLI_ERR_LIMIT.
 */
rli_status rlip_name_check(rli_context *context, const char *name, enum rlip_element *element);

#endif
