"""Addresses, XML, DHCP and quality."""

import copy
import pickle
import unittest
from datetime import datetime, timezone

import rli
from rli import dhcp, quality

CIVIC = "urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr"
NOON = datetime(2026, 3, 1, 12, tzinfo=timezone.utc)
PIDF = f"""<presence xmlns="urn:ietf:params:xml:ns:pidf" entity="pres:a@ashby.example">
 <tuple id="t"><status><geopriv xmlns="urn:ietf:params:xml:ns:pidf:geopriv10"><location-info>
  <Circle xmlns="http://www.opengis.net/pidflo/1.0" srsName="urn:ogc:def:crs:EPSG::4326">
   <pos xmlns="http://www.opengis.net/gml">42.1 -123.2</pos>
   <radius uom="urn:ogc:def:uom:EPSG::9001">80</radius></Circle>
  <civicAddress xmlns="{CIVIC}"><country>US</country></civicAddress>
 </location-info><usage-rules/></geopriv></status><timestamp>2026-03-01T11:59:00Z</timestamp>
</tuple></presence>""".encode()


def civic(content):
    return f'<civicAddress xmlns="{CIVIC}">\n{content}</civicAddress>'.encode()


class Addresses(unittest.TestCase):
    def test_an_address_is_a_mapping_in_schema_order(self):
        address = rli.Address({"{urn:x}pier": "4"}, HNO=" 12 ", RD="Åsvägen", country="se")
        self.assertEqual(list(address.items()), [("country", "SE"), ("RD", "Åsvägen"),
                                                 ("HNO", "12"), ("{urn:x}pier", "4")])
        self.assertEqual((len(address), address.get("PC"), 7 in address), (4, None, False))
        self.assertEqual(address, dict(address))

    def test_a_changed_copy_leaves_the_original(self):
        before = rli.Address(RD="Elm", STS="St", HNO="1")
        after = rli.Address(before, STS="Street", HNO=None)
        self.assertEqual(before.diff(after), [("STS", rli.Change.RESPELT, "St", "Street"),
                                              ("HNO", rli.Change.REMOVED, "1", None)])

    def test_copies_are_equal_in_their_languages_too(self):
        address = rli.Address(A1="Talgau", A3="Pont", language="de", languages={"A3": "fr"})
        copies = {copy.deepcopy(address), pickle.loads(pickle.dumps(address)),
                  eval(repr(address), vars(rli)), *rli.read(address.to_xml()).addresses}
        self.assertEqual(copies, {address})
        self.assertNotEqual(address, rli.Address(dict(address)))

    def test_bad_values_are_refused(self):
        self.assertRaisesRegex(rli.Error, "STREET", rli.Address, STREET="Elm")
        self.assertRaisesRegex(TypeError, "12", rli.Address, HNO=12)
        self.assertRaisesRegex(ValueError, "NUL", rli.Address, RD="Elm\0Oak")


class Messages(unittest.TestCase):
    def test_departures_are_listed_or_refused(self):
        xml = civic("<RD>Elm</RD><A1>OR</A1>")
        self.assertEqual([(item.code, item.line) for item in rli.read(xml).departures],
                         [(rli.DepartureCode.ORDER, 2)])
        with self.assertRaises(rli.Error) as caught:
            rli.read(xml, strict=True)
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((error.status, error.line), (rli.Status.DEPARTURE, 2))

    def test_limits_hold_for_one_call(self):
        self.assertRaises(rli.Error, rli.read, civic(""), limits={rli.Limit.MESSAGE_SIZE: 9})
        self.assertEqual(rli.read(bytearray(civic(""))).name, "civicAddress")

    def test_only_bytes_are_read(self):
        self.assertRaises(TypeError, rli.read, 5)
        self.assertRaises(TypeError, rli.Message, civic(""))

    def test_what_was_read_outlives_its_message(self):
        message = rli.read(PIDF)
        twin, addresses = copy.deepcopy(message), message.addresses
        del message
        self.assertEqual(rli.read(twin.to_xml()).addresses, [{"country": "US"}])
        del twin
        self.assertEqual(addresses, [{"country": "US"}])


class Dhcp(unittest.TestCase):
    def test_languages_go_both_ways(self):
        addresses = [rli.Address(country="CH", A3="Bruck", language="de"),
                     rli.Address(country="CH", A3="Pont", language="fr")]
        option = b"\0\x24\0\x18\x01CH\0\x02de\x03\x05Bruck\0\x02fr\x03\x04Pont"
        self.assertEqual(dhcp.write(*addresses, form=dhcp.Form.V6, what=dhcp.What.NETWORK), option)
        self.assertEqual(dhcp.read(option, dhcp.Form.V6), (addresses, dhcp.What.NETWORK, []))

    def test_a_cut_option_gives_its_offset(self):
        with self.assertRaisesRegex(rli.Error, "offset 5") as caught:
            dhcp.read(b"\x63\x06\x02US\x01\x02O")
        self.assertEqual((caught.exception.status, caught.exception.column), (rli.Status.SYNTAX, 6))

    def test_what_is_left_out_gives_a_warning(self):
        message = rli.read(civic('<country>US</country><site xmlns="urn:x"><gate/></site>'))
        with self.assertWarnsRegex(rli.LeftOutWarning, "{urn:x}site"):
            self.assertEqual(dhcp.write(*message.addresses, form=dhcp.Form.BODY), b"\x02US")


class Quality(unittest.TestCase):
    def test_each_requirement_is_measured(self):
        request = quality.request(horizontal=100, civic=["country", "PC"], since="now")
        result = quality.evaluate(rli.read(request.to_xml()), rli.read(PIDF), NOON)
        self.assertEqual([measure[:2] for measure in result.measures.values()],
                         [(quality.Finding.MET, 80), (quality.Finding.NOT_ASKED, None),
                          (quality.Finding.NOT_MET, 1), (quality.Finding.NOT_MET, 60)])
        self.assertEqual((bool(result), result.missing), (False, ("PC",)))

    def test_a_location_can_meet_them_all(self):
        request = quality.request(horizontal=100, since=NOON.replace(hour=11))
        result = quality.evaluate(request, rli.read(PIDF), NOON)
        self.assertEqual((bool(result), result.indication), (True, "##all"))
        self.assertEqual(quality.answer(request, rli.read(PIDF), NOON).name, "locationResponse")

    def test_a_strict_request_gets_an_error(self):
        response = quality.answer(quality.request(horizontal=50, strict=True), rli.read(PIDF))
        self.assertIn(b"lowQuality", response.to_xml())

    def test_a_request_needs_requirements(self):
        self.assertRaisesRegex(ValueError, "no quality", quality.evaluate, *[rli.read(PIDF)] * 2)
