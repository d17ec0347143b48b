"""rli answer."""
from harness import DATA, LOST, TOWN, ToolTest, addresses, lists, local

VALID = (TOWN / "request-valid.xml").read_text()
MISSPELT = (TOWN / "request-misspelt.xml").read_text()
LOCATION = VALID[VALID.index("<location"):VALID.index("<service>")]
POINT = """<location id="p" profile="geodetic-2d">
  <Point xmlns="http://www.opengis.net/gml" srsName="urn:ogc:def:crs:EPSG::4326">
    <pos>44.5 -123.25</pos></Point></location>"""


def lost(name, content="", attributes=""):
    return f'<{name} xmlns="{LOST}" {attributes}>{content}</{name}>'


class Answer(ToolTest):
    def answer(self, request, *options):
        """The response, which must have no departure itself."""
        run = self.rli("answer", *DATA, *options, "-", stdin=request)
        self.rli("lint", "-", stdin=run.out)
        return run.xml

    def test_complete(self):
        response = self.answer(VALID)
        self.assertEqual(lists(response)["valid"], {"country", "A1", "A3", "RD", "STS", "HNO"})
        self.assertEqual(addresses(response.find(".//{*}completeLocation"))[0]["PC"], "97990")
        self.assertEqual(response.find("{*}locationUsed").get("id"), "office")

    def test_similar(self):
        response = self.answer(MISSPELT)
        self.assertEqual(lists(response)["invalid"], {"RD"})
        self.assertEqual(addresses(response.find(".//{*}similarLocation"))[0]["RD"], "Orchard")

    def test_only_what_was_asked_for(self):
        self.assertEqual(addresses(self.answer(MISSPELT.replace('"any"', '"complete"'))), [])
        plain = self.answer(VALID.replace('"true"', '"false"'))
        self.assertEqual([local(part) for part in plain], ["mapping", "path", "locationUsed"])

    def test_draft_04_returns_locations_unasked(self):
        silent = VALID.replace('rli:returnAdditionalLocation="any"', "")
        self.assertEqual(addresses(self.answer(silent)), [])
        self.assertEqual(len(addresses(self.answer(silent, "--draft", "04"))), 1)

    def test_mapping(self):
        mapping = self.answer(
            VALID, "--source", "lost.wren.example", "--source-id", "w1", "--uri", "sip:a@x.example",
            "--uri", "xmpp:b@x.example", "--display-name", "Fire & <Rescue>", "--language", "en-US",
            "--service-number", "911", "--expires", "2040-01-01T00:00:00Z",
            "--last-updated", "2020-01-01T00:00:00Z",
        ).find("{*}mapping")
        self.assertEqual(mapping.attrib, {
            "source": "lost.wren.example", "sourceId": "w1",
            "expires": "2040-01-01T00:00:00Z", "lastUpdated": "2020-01-01T00:00:00Z"})
        self.assertEqual([part.text for part in mapping], [
            "Fire & <Rescue>", "urn:service:sos", "sip:a@x.example", "xmpp:b@x.example", "911"])

    def test_a_bad_mapping_is_refused(self):
        for option, value in (("--source", "nodots"), ("--expires", "never"), ("--draft", "7"),
                              ("--service-number", "nine")):
            self.refused(option, "answer", *DATA, option, value, "-", stdin=VALID)

    def test_a_parent_service_stands_in(self):
        fire = VALID.replace(":sos", ":sos.fire")
        response = self.answer(fire)
        self.assertEqual(response.findtext("{*}mapping/{*}service"), "urn:service:sos")
        self.assertIsNotNone(response.find("{*}warnings/{*}serviceSubstitution"))
        own = self.answer(fire, "--service=urn:service:sos", "--service=urn:service:sos.fire")
        self.assertEqual(own.findtext("{*}mapping/{*}service"), "urn:service:sos.fire")
        self.assertIsNone(own.find("{*}warnings"))

    def test_list_services(self):
        offered = [f"--service=urn:service:{name}"
                   for name in ("sos", "sos.fire", "sos.police.river", "counseling.children")]
        for asked, listed in (
            ("", "sos counseling"),
            ("<service>urn:service:sos</service>", "sos.fire sos.police"),
            ("<service>urn:service:sos.fire</service>", ""),
        ):
            response = self.answer(lost("listServices", asked), *offered)
            self.assertEqual(response.findtext("{*}serviceList").split(),
                             ["urn:service:" + name for name in listed.split()])

    def test_errors(self):
        looped = '<path><via source="lost.example"/></path><service>'
        for error, request, *options in [
            ("badRequest", ""),
            ("badRequest", VALID[:300]),
            ("badRequest", "<!DOCTYPE a><a/>"),
            ("badRequest", "<html/>"),
            ("badRequest", VALID.encode().replace(b"Main", b"\xff\x81")),
            ("badRequest", lost("errors", "<notFound/>", 'source="a.example"')),
            ("badRequest", VALID.replace(LOCATION, "")),
            ("badRequest", VALID.replace(">US<", ">us<"), "--strict"),
            ("locationProfileUnrecognized", VALID.replace(LOCATION, POINT)),
            ("serviceNotImplemented", VALID.replace(":sos", ":sosa")),
            ("loop", VALID.replace("<service>", looped)),
            ("notFound", lost("getServiceBoundary", attributes='key="k"')),
            ("notFound", lost("listServicesByLocation", LOCATION)),
        ]:
            with self.subTest(request):
                response = self.answer(request, *options)
                self.assertEqual([local(response), *map(local, response)], ["errors", error])

    def test_time_of_arrival(self):
        data = ["--addresses", self.file("new.csv", "RD,HNO,Effective\nNew,12,2031-01-25\n")]
        request = VALID.replace("Main", "New").replace("<STS>St</STS>", "")
        for now, valid in (("2031-01-24", False), ("2031-01-25", True)):
            run = self.rli("answer", *data, "--now", now, "-", stdin=request)
            self.assertEqual(not lists(run.xml)["invalid"], valid)
