#include "faults/loads.h"
#include "faults/inflate.h"

#define LOST(name, attributes, parts) ROOT(name, "lost1", attributes, parts)
#define PATH "<path><via source='a.example'/></path>"
#define REQUEST_WITH(attributes, locations, rest)                                                  \
    LOST("findService", " validateLocation='true' rli:returnAdditionalLocation='any'" attributes,  \
         locations "<service>urn:service:sos</service>" rest)
#define PLACE(address) "<location id='l#' profile='civic'>" address "</location>"
#define REQUEST(rest) REQUEST_WITH("", PLACE(HOME), rest)
#define MAPPING(boundary, uris)                                                                    \
    "<mapping source='a.example' sourceId='m#' lastUpdated='2026-01-01T00:00:00Z' "                \
    "expires='NO-CACHE'><service>urn:service:sos</service>" boundary uris "</mapping>"
#define RESPONSE_WITH(attributes, parts)                                                           \
    LOST("findServiceResponse", attributes, parts PATH "<locationUsed id='home'/>")
#define RESPONSE(parts) RESPONSE_WITH("", parts)
#define VALIDATED(attributes, parts)                                                               \
    RESPONSE_WITH(attributes, MAPPING("", "") "<locationValidation>" parts "</"                    \
                                              "locationValidation>")
#define BOUNDARY(profile, parts)                                                                   \
    "<serviceBoundary profile='" profile "'>" parts "</serviceBoundary>"
#define PRESENCE_WITH(attributes, parts)                                                           \
    ROOT("presence", "pidf", " entity='pres:a@a.example'" attributes, parts)
#define PRESENCE(parts) PRESENCE_WITH("", parts)
#define TUPLE(location)                                                                            \
    "<tuple id='t#'><status><gp:geopriv><gp:location-info>" location                               \
    "</gp:location-info><gp:usage-rules/></gp:geopriv></status></tuple>"
#define HELD(name, attributes, parts) ROOT(name, "geopriv:held", attributes, parts)
#define QUALITY(attributes, parts) ROOT("quality", "geopriv:lq", attributes, parts)
#define TOO_LONG "<ca:civicAddress><ca:RD>{2000:m}</ca:RD></ca:civicAddress>"
#define LONG_URI " xmlns:y='urn:{1000:y}'"
#define HUGE_URI " xmlns:y='urn:{100000:y}'"
#define MANY_URIS "{100: xmlns:n#='urn:{200:n}#'}"

const struct load refusals[] = {
    {"200 MB of text", ADDRESS("{{1000:m}}"), 200000},
    {"300,000 attributes on a tag", ADDRESS_WITH("{ a#=''}", ""), 300000},
    {"300,000 namespaces on a tag", ADDRESS_WITH("{ xmlns:n#='urn:n'}", ""), 300000},
    {"1,000,000 levels", ADDRESS("{<x:a>}{</x:a>}"), 1000000},
    {"4,000,000 elements", ADDRESS("{<a/>}"), 4000000},
    {"500,000 names", ADDRESS("{<x:e#/>}"), 500000},
    {"500,000 elements in an address", ADDRESS("{<x:e@>1</x:e@>}"), 500000},
    {"a value of 16 MB", ADDRESS("<RD>{m}</RD>"), 16000000},
    {"a value of 3,000,000 entities", ADDRESS("<RD>{&amp;}</RD>"), 3000000},
    {"a polygon of 800,000 points", RING, 800000},
    {"late, after 590,000 mappings",
     RESPONSE("{<mapping/>}" MAPPING(BOUNDARY("civic", TOO_LONG), "")), 590000},
    {"late, after 590,000 addresses",
     RESPONSE(MAPPING(BOUNDARY("civic", "{<ca:civicAddress/>}" TOO_LONG), "")), 590000},
    {"late, after 590,000 tuples", PRESENCE("{<tuple/>}" TUPLE(TOO_LONG)), 590000},
    {"late, after 590,000 locations",
     PRESENCE("<tuple><status>{<gp:geopriv/>}</status></tuple>" TUPLE(TOO_LONG)), 590000},
    {"late, after 290,000 roads",
     RESPONSE(
         MAPPING(BOUNDARY("civic", "{<ca:civicAddress><ca:RD/></ca:civicAddress>}" TOO_LONG), "")),
     290000},
    {"late, after 590,000 warnings",
     RESPONSE("<warnings>{<loop/>}</warnings>" MAPPING(BOUNDARY("civic", TOO_LONG), "")), 590000},
    {"late, after 390,000 extensions",
     RESPONSE(
         "<warnings>{<a xmlns='b'/><x:a/>}</warnings>" MAPPING(BOUNDARY("civic", TOO_LONG), "")),
     195000},
    {"4,000,000 short points", POLYGON("<posList>{2 3 }2 3</posList>"), 4000000},
    {"response: list of names", VALIDATED("", "<valid>{x:e# }</valid>"), 1000000},
    {"response: list of one name", VALIDATED(LONG_URI, "<valid>{y:e }</valid>"), 4000000},
    {"quality: civic elements", QUALITY("", "<requiredCivic>{x:e# }</requiredCivic>"), 1000000},
    {"quality: one long path", QUALITY(LONG_URI, "<requiredCivic>{y:e/}y:e</requiredCivic>"),
     200000},
    {"indication", ROOT("qualityInd", "geopriv:lq", LONG_URI, "{y:e# }"), 200000},
    {"extensions in a long namespace", REQUEST_WITH(LONG_URI, PLACE(HOME), "{<y:a/>}"), 200000},
    {"extensions in a huge namespace", REQUEST_WITH(HUGE_URI, PLACE(HOME), "{<y:a/>}"), 5000},
    {"extensions among many namespaces", REQUEST_WITH(MANY_URIS, PLACE(HOME), "{<x:a>n@:b</x:a>}"),
     200000},
    {"addresses in a long namespace",
     PRESENCE_WITH(LONG_URI, TUPLE("{<ca:civicAddress>{100:<y:e#/>}</ca:civicAddress>}")), 2000},
    {"presence in a long namespace", PRESENCE_WITH(LONG_URI, "{<y:a/>}"), 200000},
    {"response: one long source",
     RESPONSE(MAPPING("", "") "<warnings source='{a}.example'>{<x:a/>}</warnings>"), 200000},
    {NULL, NULL, 0},
};

const struct load loads[] = {
    {"request: locations", REQUEST_WITH("", "{" PLACE(HOME) "}", ""), 50000},
    {"request: profiles",
     REQUEST_WITH("", "{<location id='l#' profile='p#'><x:a/></location>}", ""), 100000},
    {"request: path", REQUEST("<path>{<via source='s#.example'/>}</path>"), 250000},
    {"request: extensions", REQUEST("{<x:a/>}"), 400000},
    {"request: faults", REQUEST("{<a/>}"), 500000},
    {"response: mappings", RESPONSE("{" MAPPING("", "<uri>sip:a@a.example</uri>") "}"), 50000},
    {"response: empty mappings", RESPONSE("{<mapping/>}"), 150000},
    {"response: URIs", RESPONSE(MAPPING("", "{<uri>s#:a</uri>}")), 500000},
    {"response: polygon", RESPONSE(MAPPING(BOUNDARY("geodetic-2d", RING), "")), 490000},
    {"response: polygon of pos",
     RESPONSE(MAPPING(BOUNDARY("geodetic-2d", POLYGON("{<pos>$</pos>}{1:<pos>$</pos>}")), "")),
     490000},
    {"response: small polygons",
     RESPONSE(
         MAPPING(BOUNDARY("geodetic-2d", "{" POLYGON("<posList>{64:$ }{1:$}</posList>") "}"), "")),
     10000},
    {"response: civic boundary", RESPONSE(MAPPING(BOUNDARY("civic", "{" HOME "}"), "")), 150000},
    {"response: empty addresses", RESPONSE(MAPPING(BOUNDARY("civic", "{<ca:civicAddress/>}"), "")),
     250000},
    {"response: similar locations",
     VALIDATED("", "<invalid>ca:RD</invalid>{<rli:similarLocation profile='civic'>" HOME
                   "</rli:similarLocation>}"),
     100000},
    {"response: warnings",
     RESPONSE(MAPPING("", "") "{<warnings source='s#.example'><forbidden/></warnings>}"), 150000},
    {"errors", LOST("errors", " source='a.example'", "{<notFound/>}"), 500000},
    {"services",
     LOST("listServicesResponse", "", "<serviceList>{urn:service:s# }</serviceList>" PATH), 500000},
    {"short services", LOST("listServicesResponse", "", "<serviceList>{a }</serviceList>" PATH),
     500000},
    {"presence: tuples", PRESENCE("{" TUPLE(HOME) "}"), 50000},
    {"presence: tuples with one id", PRESENCE("{{1:" TUPLE(HOME) "}}"), 50000},
    {"presence: empty tuples", PRESENCE("{<tuple/>}"), 200000},
    {"presence: addresses", PRESENCE(TUPLE("{" HOME "}")), 150000},
    {"presence: notes", PRESENCE(TUPLE(HOME) "{<note>#</note>}"), 500000},
    {"HELD request: types", HELD("locationRequest", "", "<locationType>{civic }</locationType>"),
     2000000},
    {"HELD response: URIs",
     HELD("locationResponse", "",
          "<locationUriSet "
          "expires='2027-01-01T00:00:00Z'>{<locationURI>s:#</locationURI>}</locationUriSet>"),
     400000},
    {"HELD error: texts", HELD("error", " code='a'", "{<message>#</message>}"), 500000},
    {"filters", ROOT("filter-set", "simple-filter", "", "{<filter id='f#'/>}"), 250000},
    {"tags full of attributes", REQUEST("{<x:a{64: x:a#=''}/>}"), 9000},
    {"a long attribute", REQUEST("<x:a b='{&gt;}'/>"), 4000000},
    {"a long name", REQUEST("<x:{a}/>"), 4000000},
    {"a long comment", REQUEST("<!--{ ->}-->"), 5000000},
    {"a long CDATA section", REQUEST("<x:a><![CDATA[{]>}]]></x:a>"), 3000000},
    {"response: one long language",
     RESPONSE(MAPPING("<serviceBoundary profile='civic' "
                      "xml:lang='en{-abc}'>{<ca:civicAddress/>}</serviceBoundary>",
                      "")),
     200000},
    {"response: display names",
     RESPONSE(MAPPING("{<displayName xml:lang='x-#'>a</displayName>}", "")), 250000},
    {"response: boundaries", RESPONSE(MAPPING("{" BOUNDARY("p#", "<x:a/>") "}", "")), 150000},
    {"response: validations",
     RESPONSE(MAPPING("", "") "{<locationValidation><valid>ca:RD</valid></locationValidation>}"),
     200000},
    {"response: warnings of one source",
     RESPONSE(MAPPING("", "") "{<warnings source='a.example'><forbidden/></warnings>}"), 150000},
    {"presence: one full tuple",
     PRESENCE("<tuple id='t{a}'><status>{<gp:geopriv><gp:location-info>" HOME
              "</gp:location-info><gp:usage-rules/></gp:geopriv>}</status>{<note/>}</tuple>"),
     50000},
    {"presence: one long language", PRESENCE_WITH(" xml:lang='en{-abc}'", "{" TUPLE(HOME) "}"),
     50000},
    {"presence: shapes", PRESENCE(TUPLE("{" POLYGON("<posList>1 1 2 2 1 2 1 1</posList>") "}")),
     80000},
    {"presence: ids that writing makes", PRESENCE("{<tuple id='loc#'/>}{{1:" TUPLE(HOME) "}}"),
     50000},
    {"filters with one id", ROOT("filter-set", "simple-filter", "", "{<filter id='f'/>}"), 250000},
    {"extensions among short namespaces",
     REQUEST_WITH("{120: xmlns:n#='u:#'}", PLACE(HOME), "{<x:a/>}"), 400000},
    {"extensions beside a long prefix", REQUEST_WITH(" xmlns:{n}='u:n'", PLACE(HOME), "{<x:a/>}"),
     400000},
    {"prefixes in text", REQUEST_WITH("{120: xmlns:n#='u:#'}", PLACE(HOME), "<x:a>{n:}</x:a>"),
     7000000},
    {"a long number", POLYGON("<posList>1 1 2 2 1 2.{3} 1 1</posList>"), 15000000},
    {"a long time", REQUEST("<asOf>2030-01-01T00:00:00.{1}Z</asOf>"), 15000000},
    {"tree: mappings", RESPONSE("{" MAPPING("", "<uri>sip:a@a.example</uri>") "}"), 50000},
    {"tree: a long namespace",
     REQUEST_WITH(" xmlns:y='urn:{y}'", PLACE(HOME), "<y:a>{<y:a/>}</y:a>"), 200000},
    {"DHCP: repeats", "\2US{\1\2OR}", 4000000},
    {"DHCP: languages", "\2US{{10:~\3x-#\1\2OR}}", 150000},
    {"many comments", REQUEST("<x:a>{a<!---->}</x:a>"), 2000000},
    {NULL, NULL, 0},
};
