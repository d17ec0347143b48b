#define _POSIX_C_SOURCE 200809L

#include "country.h"
#include "timing.h"

#include <string.h>

enum {
    SHARED_NAMES = 400,
    TOWNS_IN_COUNTY = 8,
    COUNTIES_IN_STATE = 10,
    NAME_SIZE = 40
};

enum field {
    COUNTRY,
    STATE,
    TOWN,
    STREET,
    TYPE,
    POSTCODE,
    NUMBER,
    UNIT,
    COUNTY,
    POSTAL_TOWN,
    FIELDS
};

static const char *const elements[FIELDS] = {"country", "A1",  "A3",   "RD", "STS",
                                             "PC",      "HNO", "UNIT", "A2", "PCN"};

uint32_t scramble(uint32_t number, uint32_t seed)
{
    uint64_t value = ((uint64_t)seed << 32 | number) * 0x9e3779b97f4a7c15U;
    value = (value ^ value >> 32) * 0xd6e8feb86659fd93U;
    return (uint32_t)(value >> 32);
}

static void make_name(char *name, uint32_t number, uint32_t seed, uint32_t syllables)
{
    static const char *const starts[] = {"B", "BR", "C", "CH", "D", "F", "G",  "GR", "H", "K",
                                         "L", "M",  "N", "P",  "R", "S", "ST", "T",  "V", "W"};
    static const char *const ends[] = {"A", "AL",  "AN", "AR", "E",  "EL", "EN", "ER",
                                       "I", "ING", "O",  "ON", "OR", "OW", "U",  "Y"};
    for (uint32_t i = 0; i < syllables; i++) {
        uint32_t choice = scramble(number, seed * 8 + i);
        name += sprintf(name, "%s%s", starts[choice % 20], ends[choice / 20 % 16]);
    }
}

static void make_street(uint32_t street, char values[FIELDS][NAME_SIZE])
{
    static const char *const types[] = {"STREET", "AVENUE", "ROAD", "LANE", "DRIVE", "COURT"};
    uint32_t town = street / STREETS_IN_TOWN;
    uint32_t state = town / TOWNS_IN_COUNTY / COUNTIES_IN_STATE;
    uint32_t name =
        scramble(street, 1) % 5 < 2 ? scramble(street, 2) % SHARED_NAMES : SHARED_NAMES + street;
    snprintf(values[COUNTRY], NAME_SIZE, "US");
    snprintf(values[STATE], NAME_SIZE, "%c%c", 'A' + state / 26 % 26, 'A' + state % 26);
    make_name(values[COUNTY], town / TOWNS_IN_COUNTY, 3, 3);
    make_name(values[TOWN], town, 4, 4);
    make_name(values[POSTAL_TOWN], town, 4, 4);
    make_name(values[STREET], name, 5, 2 + scramble(name, 6) % 3);
    if (street % STREETS_IN_TOWN == 0)
        snprintf(values[STREET], NAME_SIZE, "MAIN");
    snprintf(values[TYPE], NAME_SIZE, "%s", types[scramble(street, 7) % 6]);
    snprintf(values[POSTCODE], NAME_SIZE, "%05u", 10000 + town * 2 + street % 2);
}

static void make_door(uint32_t address, char values[FIELDS][NAME_SIZE])
{
    uint32_t first = 100 * (scramble(address / ADDRESSES_ON_STREET, 8) % 12);
    snprintf(values[NUMBER], NAME_SIZE, "%u", first + 1 + address % ADDRESSES_ON_STREET * 7);
    values[UNIT][0] = '\0';
    if (scramble(address, 9) % 8 == 0)
        snprintf(values[UNIT], NAME_SIZE, "%u", 1 + scramble(address, 10) % 300);
}

rli_index *country_index(rli_context *context, uint32_t addresses)
{
    rli_index *index;
    rli_record *record;
    char values[FIELDS][NAME_SIZE];
    must(context, rli_index_new(context, &index));
    must(context, rli_record_new(context, &record));
    for (uint32_t address = 0; address < addresses; address++) {
        if (address % ADDRESSES_ON_STREET == 0)
            make_street(address / ADDRESSES_ON_STREET, values);
        make_door(address, values);
        rli_record_clear(record);
        for (size_t field = 0; field < FIELDS; field++)
            must(context, rli_record_set(context, record, elements[field], values[field]));
        must(context, rli_index_add(context, index, record));
    }
    rli_record_free(record);
    must(context, rli_index_finish(context, index));
    return index;
}

rli_civic *country_address(rli_context *context, uint32_t address)
{
    rli_civic *civic;
    char values[FIELDS][NAME_SIZE];
    make_street(address / ADDRESSES_ON_STREET, values);
    make_door(address, values);
    must(context, rli_civic_new(context, &civic));
    for (size_t field = 0; field <= NUMBER; field++)
        must(context, rli_civic_set(context, civic, elements[field], values[field]));
    return civic;
}
