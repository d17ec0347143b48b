-- The tables that postgres.c reads and postgres_load.c fills.

CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE EXTENSION IF NOT EXISTS btree_gist;

-- Address points and ranges. The quoted columns are named for civic elements.
CREATE TABLE IF NOT EXISTS rli_address (
    id bigint PRIMARY KEY,
    street bigint NOT NULL,    -- rli_record_street()
    low bigint NOT NULL,       -- rli_record_low()
    high bigint NOT NULL,      -- rli_record_high()
    parity smallint,           -- an rli_parity, or NULL for a point
    effective bigint NOT NULL, -- milliseconds since 1970
    expire bigint NOT NULL,
    "country" text, "A1" text, "A2" text, "A3" text, "A4" text, "A5" text, "A6" text,
    "PRM" text, "PRD" text, "STP" text, "STPS" text, "RD" text, "STS" text, "POD" text, "POM" text,
    "RDSEC" text, "RDBR" text, "RDSUBBR" text, "DT" text,
    "HNP" text, "HNO" text, "HNS" text, "HNC" text, "MP" text, "PN" text, "LMK" text,
    "SITE" text, "SUBSITE" text, "BLD" text, "WING" text, "FLR" text,
    "UNIT" text, "UNIT_PRETYPE" text, "UNIT_VALUE" text,
    "SECTION" text, "ROW" text, "ROOM" text, "SEAT" text,
    "PCN" text, "PC" text, "PCE" text, "POBOX" text,
    "NAM" text, "LOC" text, "PLC" text, "ADDCODE" text
);
CREATE INDEX IF NOT EXISTS rli_address_low ON rli_address (street, low, high);
CREATE INDEX IF NOT EXISTS rli_address_high ON rli_address (street, high);

-- One address for each RLI_KEY_PLACE key.
CREATE TABLE IF NOT EXISTS rli_place (
    key text COLLATE "C" PRIMARY KEY,
    address bigint NOT NULL
);

-- One address for each RLI_KEY_NAME key of a street and each lifetime.
CREATE TABLE IF NOT EXISTS rli_street (
    key text COLLATE "C" NOT NULL,
    street bigint NOT NULL,
    effective bigint NOT NULL,
    expire bigint NOT NULL,
    address bigint NOT NULL,
    areas text[] NOT NULL, -- the street's RLI_KEY_AREA keys
    aliases text           -- the street's other names, one a line
);
CREATE INDEX IF NOT EXISTS rli_street_key ON rli_street (key);

-- The name keys that are searched by likeness, once for each area and once for '', anywhere.
CREATE TABLE IF NOT EXISTS rli_name (
    area text NOT NULL,
    key text NOT NULL
);
CREATE INDEX IF NOT EXISTS rli_name_likeness
    ON rli_name USING gist (area, key gist_trgm_ops (siglen = 64));
