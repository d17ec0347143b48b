#include "civic/usps.h"
#include "base/context.h"

#include <string.h>

struct word {
    char abbreviation[8];
    char long_form[16];
};

/* Each table is sorted by abbreviation. A word that is never shortened stands for itself. */

static const struct word street_types[] = {
    {"aly", "alley"},       {"anx", "anex"},        {"arc", "arcade"},     {"ave", "avenue"},
    {"bch", "beach"},       {"bg", "burg"},         {"bgs", "burgs"},      {"blf", "bluff"},
    {"blfs", "bluffs"},     {"blvd", "boulevard"},  {"bnd", "bend"},       {"br", "branch"},
    {"brg", "bridge"},      {"brk", "brook"},       {"brks", "brooks"},    {"btm", "bottom"},
    {"byp", "bypass"},      {"byu", "bayou"},       {"cir", "circle"},     {"cirs", "circles"},
    {"clb", "club"},        {"clf", "cliff"},       {"clfs", "cliffs"},    {"cmn", "common"},
    {"cmns", "commons"},    {"cor", "corner"},      {"cors", "corners"},   {"cp", "camp"},
    {"cpe", "cape"},        {"cres", "crescent"},   {"crk", "creek"},      {"crse", "course"},
    {"crst", "crest"},      {"cswy", "causeway"},   {"ct", "court"},       {"ctr", "center"},
    {"ctrs", "centers"},    {"cts", "courts"},      {"curv", "curve"},     {"cv", "cove"},
    {"cvs", "coves"},       {"cyn", "canyon"},      {"dl", "dale"},        {"dm", "dam"},
    {"dr", "drive"},        {"drs", "drives"},      {"dv", "divide"},      {"est", "estate"},
    {"ests", "estates"},    {"expy", "expressway"}, {"ext", "extension"},  {"exts", "extensions"},
    {"fall", "fall"},       {"fld", "field"},       {"flds", "fields"},    {"fls", "falls"},
    {"flt", "flat"},        {"flts", "flats"},      {"frd", "ford"},       {"frds", "fords"},
    {"frg", "forge"},       {"frgs", "forges"},     {"frk", "fork"},       {"frks", "forks"},
    {"frst", "forest"},     {"fry", "ferry"},       {"ft", "fort"},        {"fwy", "freeway"},
    {"gdn", "garden"},      {"gdns", "gardens"},    {"gln", "glen"},       {"glns", "glens"},
    {"grn", "green"},       {"grns", "greens"},     {"grv", "grove"},      {"grvs", "groves"},
    {"gtwy", "gateway"},    {"hbr", "harbor"},      {"hbrs", "harbors"},   {"hl", "hill"},
    {"hls", "hills"},       {"holw", "hollow"},     {"hts", "heights"},    {"hvn", "haven"},
    {"hwy", "highway"},     {"inlt", "inlet"},      {"is", "island"},      {"isle", "isle"},
    {"iss", "islands"},     {"jct", "junction"},    {"jcts", "junctions"}, {"knl", "knoll"},
    {"knls", "knolls"},     {"ky", "key"},          {"kys", "keys"},       {"land", "land"},
    {"lck", "lock"},        {"lcks", "locks"},      {"ldg", "lodge"},      {"lf", "loaf"},
    {"lgt", "light"},       {"lgts", "lights"},     {"lk", "lake"},        {"lks", "lakes"},
    {"ln", "lane"},         {"lndg", "landing"},    {"loop", "loop"},      {"mall", "mall"},
    {"mdw", "meadow"},      {"mdws", "meadows"},    {"mews", "mews"},      {"ml", "mill"},
    {"mls", "mills"},       {"mnr", "manor"},       {"mnrs", "manors"},    {"msn", "mission"},
    {"mt", "mount"},        {"mtn", "mountain"},    {"mtns", "mountains"}, {"mtwy", "motorway"},
    {"nck", "neck"},        {"opas", "overpass"},   {"orch", "orchard"},   {"oval", "oval"},
    {"park", "park"},       {"pass", "pass"},       {"path", "path"},      {"pike", "pike"},
    {"pkwy", "parkway"},    {"pl", "place"},        {"pln", "plain"},      {"plns", "plains"},
    {"plz", "plaza"},       {"pne", "pine"},        {"pnes", "pines"},     {"pr", "prairie"},
    {"prt", "port"},        {"prts", "ports"},      {"psge", "passage"},   {"pt", "point"},
    {"pts", "points"},      {"radl", "radial"},     {"ramp", "ramp"},      {"rd", "road"},
    {"rdg", "ridge"},       {"rdgs", "ridges"},     {"rds", "roads"},      {"riv", "river"},
    {"rnch", "ranch"},      {"row", "row"},         {"rpd", "rapid"},      {"rpds", "rapids"},
    {"rst", "rest"},        {"rte", "route"},       {"rue", "rue"},        {"run", "run"},
    {"shl", "shoal"},       {"shls", "shoals"},     {"shr", "shore"},      {"shrs", "shores"},
    {"skwy", "skyway"},     {"smt", "summit"},      {"spg", "spring"},     {"spgs", "springs"},
    {"spur", "spur"},       {"sq", "square"},       {"sqs", "squares"},    {"st", "street"},
    {"sta", "station"},     {"stra", "stravenue"},  {"strm", "stream"},    {"sts", "streets"},
    {"ter", "terrace"},     {"tpke", "turnpike"},   {"trak", "track"},     {"trce", "trace"},
    {"trfy", "trafficway"}, {"trl", "trail"},       {"trlr", "trailer"},   {"trwy", "throughway"},
    {"tunl", "tunnel"},     {"un", "union"},        {"uns", "unions"},     {"upas", "underpass"},
    {"via", "viaduct"},     {"vis", "vista"},       {"vl", "ville"},       {"vlg", "village"},
    {"vlgs", "villages"},   {"vly", "valley"},      {"vlys", "valleys"},   {"vw", "view"},
    {"vws", "views"},       {"walk", "walk"},       {"wall", "wall"},      {"way", "way"},
    {"ways", "ways"},       {"wl", "well"},         {"wls", "wells"},      {"xing", "crossing"},
    {"xrd", "crossroad"},   {"xrds", "crossroads"}};

static const struct word directionals[] = {{"e", "east"},       {"n", "north"}, {"ne", "northeast"},
                                           {"nw", "northwest"}, {"s", "south"}, {"se", "southeast"},
                                           {"sw", "southwest"}, {"w", "west"}};

static const struct word unit_types[] = {
    {"apt", "apartment"}, {"bldg", "building"}, {"bsmt", "basement"}, {"dept", "department"},
    {"fl", "floor"},      {"frnt", "front"},    {"hngr", "hangar"},   {"key", "key"},
    {"lbby", "lobby"},    {"lot", "lot"},       {"lowr", "lower"},    {"ofc", "office"},
    {"ph", "penthouse"},  {"pier", "pier"},     {"rear", "rear"},     {"rm", "room"},
    {"side", "side"},     {"slip", "slip"},     {"spc", "space"},     {"ste", "suite"},
    {"stop", "stop"},     {"trlr", "trailer"},  {"unit", "unit"},     {"uppr", "upper"}};

static const struct {
    const struct word *words;
    size_t count;
} tables[] = {
    [RLI_TABLE_STREET_TYPES] = {street_types, RLIP_COUNT(street_types)},
    [RLI_TABLE_DIRECTIONALS] = {directionals, RLIP_COUNT(directionals)},
    [RLI_TABLE_UNIT_TYPES] = {unit_types, RLIP_COUNT(unit_types)},
};

/* The first eight bytes, as a number that sorts as they do. */
static uint64_t rank_of(const char bytes[8])
{
    uint64_t rank;
    memcpy(&rank, bytes, sizeof rank);
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    rank = __builtin_bswap64(rank);
#endif
    return rank;
}

static const struct word *first_from(rli_table table, const char key[8])
{
    const struct word *first = tables[table].words;
    for (size_t count = tables[table].count; count > 0;) {
        size_t half = count / 2;
        bool before = rank_of(first[half].abbreviation) < rank_of(key);
        first += before ? half + 1 : 0;
        count = before ? count - half - 1 : half;
    }
    return first;
}

const char *rlip_usps_expand(rli_table table, const char *word, size_t length)
{
    char key[8] = {0};
    if (length >= sizeof key)
        return NULL;
    memcpy(key, word, length);
    const struct word *found = first_from(table, key);
    if (found == tables[table].words + tables[table].count)
        return NULL;
    return rank_of(found->abbreviation) == rank_of(key) ? found->long_form : NULL;
}

const char *rlip_usps_recognise(rli_table table, const char *word, size_t length)
{
    const char *long_form = rlip_usps_expand(table, word, length);
    char padded[16] = {0};
    if (long_form || length == 0 || length >= sizeof padded)
        return long_form;
    memcpy(padded, word, length);
    /* An abbreviation starts as its long form does, but for the crossings, which start with x. */
    const char key[8] = {word[0]};
    const struct word *end = tables[table].words + tables[table].count;
    for (const struct word *at = first_from(table, key); at < end; at++) {
        if (at->abbreviation[0] != word[0] && word[0] != 'c')
            break;
        if (memcmp(at->long_form, padded, sizeof padded) == 0)
            return at->long_form;
    }
    return NULL;
}
