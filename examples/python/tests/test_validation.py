"""Validation with the index and with Python matchers, alone and over LoST."""

import sys
import unittest
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta, timezone
from unittest import mock

import rli
from rli import lost

NOON = datetime(2026, 3, 1, 12, tzinfo=timezone.utc)
HARBOR = {"country": "US", "A1": "OR", "A3": "Ashby", "RD": "Harbor", "STS": "Street"}
MEADOW = {**HARBOR, "RD": "Meadow"}
HOUSE = {**HARBOR, "HNO": "12"}
RECORDS = [rli.Record({**HOUSE, "PC": "97000"}, aliases=["Old Dock Road"]),
           rli.Record(MEADOW, numbers=(1, 99), parity=rli.Parity.ODD, expire=NOON)]
INDEX = rli.Index(RECORDS)
MAPPING = {"source_id": "1", "last_updated": "2026-01-01T00:00:00Z", "expires": "NO-CACHE",
           "uri": ["sip:psap@ashby.example", "xmpp:psap@ashby.example"]}


def keyed_matcher(lookup):
    """Fetches by keys and street ids, as a database would."""
    kind = rli.Key.PLACE if lookup.fetch is rli.Fetch.PLACES else rli.Key.NAME
    for record in RECORDS:
        if lookup.fetch is rli.Fetch.ADDRESSES:
            wanted = record.street in lookup.streets
        else:
            keys = set(lookup.keys[kind])
            wanted = lookup.similar or not keys or keys & set(record.lookup_keys(kind))
        if wanted:
            yield record


class Validation(unittest.TestCase):
    def test_a_valid_address_is_completed(self):
        result = rli.validate({**HOUSE, "FLR": "2"}, INDEX)
        self.assertEqual((result.valid, result.invalid, result.unchecked),
                         (tuple(HOUSE), (), ("FLR",)))
        self.assertEqual(result.complete["PC"], "97000")

    def test_a_range_holds_until_it_expires(self):
        before = NOON - timedelta(milliseconds=1)
        self.assertTrue(rli.validate({**MEADOW, "HNO": "7"}, INDEX, time=before))
        self.assertFalse(rli.validate({**MEADOW, "HNO": "8"}, INDEX, time=before))
        self.assertFalse(rli.validate({**MEADOW, "HNO": "7"}, INDEX, time=NOON))
        self.assertEqual((len(INDEX), RECORDS[1].span), (2, (1, 99)))

    def test_a_policy_is_followed(self):
        def verdict(changes, **options):
            return rli.validate({**HOUSE, **changes}, INDEX, rli.Policy(**options))
        self.assertEqual(verdict({}, checks={"PC": rli.Check.REQUIRED}).invalid, ("PC",))
        self.assertEqual(verdict({"STS": "St"}, abbreviations_valid=False).invalid, ("STS",))
        self.assertTrue(verdict({"STS": "Sx"},
                                abbreviations={rli.Table.STREET_TYPES: {"Sx": "Street"}}))
        self.assertNotIn("PC", verdict({"STS": "St"}, hidden=["PC"]).complete or {})
        self.assertEqual(verdict({"RD": "Habror"}, max_similar=0).similar, ())
        self.assertEqual(verdict({"RD": "Habror"}, min_score=1).similar, ())

    def test_bad_arguments_are_refused(self):
        self.assertRaisesRegex(rli.Error, "row 2", rli.Index, [HOUSE, {"A3": "Ashby"}])
        self.assertRaisesRegex(ValueError, "zone", rli.validate, HOUSE, INDEX,
                               time=datetime(2026, 3, 1))
        self.assertRaises(OverflowError, rli.Policy, max_similar=-1)
        self.assertRaises(OverflowError, rli.Record, MEADOW, numbers=(1, 2**64 + 9))
        self.assertRaises(TypeError, rli.validate, HOUSE, INDEX, INDEX)


class Matchers(unittest.TestCase):
    QUERIES = [HOUSE, {**HOUSE, "RD": "Habror"}, {**HOUSE, "HNO": "14"},
               {**HOUSE, "RD": "Old Dock", "STS": "Road"}]

    def test_a_function_gives_what_the_index_gives_in_any_thread(self):
        expected = [rli.validate(query, INDEX) for query in self.QUERIES]
        self.assertEqual([bool(result) for result in expected], [True, False, False, False])
        self.assertTrue(0 < expected[1].similar[0].score < 1)
        for matcher in (INDEX, keyed_matcher):
            with ThreadPoolExecutor(4) as pool:
                results = pool.map(rli.validate, self.QUERIES * 25, [matcher] * 100)
            self.assertEqual(list(results), expected * 25)

    def test_an_exception_comes_back_as_itself(self):
        for exception in (ConnectionError("down"), KeyboardInterrupt(), StopIteration(),
                          rli.Error(rli.Status.LIMIT, "its own")):
            def failing(lookup):
                raise exception
            with self.assertRaises(BaseException) as caught:
                rli.validate(HOUSE, failing)
            self.assertIs(caught.exception, exception)
        self.assertTrue(rli.validate(HOUSE, keyed_matcher))

    def test_an_interrupt_on_entering_the_callback_gives_no_verdict(self):
        def interrupt(frame, event, argument):
            if frame.f_code.co_name == "callback":
                raise KeyboardInterrupt
        self.addCleanup(sys.settrace, sys.gettrace())
        with mock.patch("sys.unraisablehook"), self.assertRaises(InterruptedError):
            sys.settrace(interrupt)
            rli.validate(HOUSE, keyed_matcher)

    def test_a_bad_row_is_an_error_and_no_verdict(self):
        self.assertRaisesRegex(rli.Error, "STREET", rli.validate, HOUSE,
                               lambda lookup: [{"STREET": "Harbor"}])
        self.assertRaises(TypeError, rli.validate, HOUSE, lambda lookup: None)

    def test_a_matcher_may_call_the_library(self):
        def nested(lookup):
            self.assertEqual(lookup.time, NOON)
            return [rli.validate(HOUSE, INDEX).complete]
        self.assertEqual(rli.validate(HOUSE, nested, time=NOON).complete["PC"], "97000")

    def test_a_truncated_answer_completes_nothing(self):
        def truncating(lookup):
            lookup.truncated = True
            return RECORDS
        self.assertIsNone(rli.validate(HOUSE, truncating).complete)


class Lost(unittest.TestCase):
    def exchange(self, address, **fields):
        request = rli.read(lost.request(address, **fields).to_xml(), strict=True)
        self.assertEqual(request.addresses, [address])
        response = lost.answer(request, keyed_matcher, source="lost.example", mappings=[MAPPING])
        response = rli.read(response.to_xml(), strict=True)
        return response, lost.decide(request, response)

    def test_suggestions_arrive_without_scores(self):
        response, decision = self.exchange({**HOUSE, "RD": "Habror"})
        self.assertEqual((decision.outcome, decision.address), (lost.Outcome.INVALID, None))
        self.assertEqual(decision.validation.similar[0], ({**HOUSE, "PC": "97000"}, None))
        self.assertEqual(response.validation, decision.validation)

    def test_fields_are_set_and_read(self):
        response, decision = self.exchange(HOUSE, service="urn:service:sos.fire",
                                           return_additional_location="none")
        self.assertEqual((decision.outcome, decision.address), (lost.Outcome.VALID, HOUSE))
        [mapping] = lost.parts(response, lost.Role.MAPPING)
        self.assertEqual((mapping["service"], mapping["uri"]),
                         ("urn:service:sos.fire", tuple(MAPPING["uri"])))
        self.assertEqual(lost.fields(response)["via"], ("lost.example",))
        self.assertRaisesRegex(ValueError, "colour", lost.request, HOUSE, colour="red")

    def test_an_error_is_an_outcome(self):
        response = lost.error("notFound", "no such town", source="lost.example")
        decision = lost.decide(lost.request(HOUSE), response)
        self.assertEqual((decision.outcome, decision.validation), (lost.Outcome.ERROR, None))
        self.assertIn("no such town", decision.text)
