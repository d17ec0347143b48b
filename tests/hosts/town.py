"""A made-up town with something of each kind, and questions whose answers the rules fix."""
from hosts import PLACE, POINTS, address, point

AWKWARD = "O'Hara \"Old\" {1,2} \\N %s; --"
LATER = "2990-01-01T00:00:00.000Z"
EARLIER = "2001-01-01T00:00:00.000Z"

ALL_POINTS = POINTS + [
    point(10, "Heron", "Street", Post_Code="97001"),
    point(40, "Heron", "Street", Post_Code="97001", Unit="1"),
    point(40, "Heron", "Street", Post_Code="97001", Unit="2"),
    point(48, "Heron", "Street", Post_Code="97001", AddNum_Suf="A"),
    point(5, "Mill", "Road", St_PreDir="North"),
    point(5, "Mill", "Road", St_PreDir="South"),
    point(7, "Müller", "Way"),
    point(8, AWKWARD, "Lane"),
    point(9, "NULL", "Lane"),
    point(1, "Bygone", "Court", Expire=EARLIER),
    point(1, "Planned", "Court", Effective=LATER),
    point(1, "Renewed", "Court", Expire=EARLIER),
    point(3, "Renewed", "Court", Effective=EARLIER),
    {**point(2, "Quay", "Street"), "A3": "Saltby"},
]

LINES = [{
    **{f"{name}_{side}": value for name, value in PLACE.items() for side in "LR"},
    "St_Name": "Orchard", "St_PosTyp": "Avenue",
    "FromAddr_L": 199, "ToAddr_L": 101, "Parity_L": "O",
    "FromAddr_R": 100, "ToAddr_R": 150, "Parity_R": "E",
}]

# An address, its invalid elements, and part of the first similar location.
QUESTIONS = [
    (address(12, "heron", "St"), [], None),
    (address(12, "Herron", "Street"), ["RD"], {"RD": "Heron", "HNO": "12"}),
    (address(31, "Heron", "Street"), ["HNO"], {"RD": "Heron"}),
    (address(40, "Heron", "Street", UNIT="2"), [], None),
    (address(48, "Heron", "Street"), ["HNS"], {"HNO": "48", "HNS": "A"}),
    (address(5, "Mill", "Road"), ["PRD"], {"RD": "Mill", "HNO": "5"}),
    (address(7, "Muller", "Way"), ["RD"], {"RD": "Müller"}),
    (address(8, AWKWARD, "Lane"), [], None),
    (address(9, "NULL", "Lane"), [], None),
    (address(1, "Bygone", "Court"), ["RD"], None),
    (address(1, "Planned", "Court"), ["RD"], None),
    (address(1, "Renewed", "Court"), ["HNO"], {"RD": "Renewed", "HNO": "3"}),
    (address(3, "Renewed", "Court"), [], None),
    (address(2, "Quay", "Street"), ["RD"], None),
    (address(2, "Quay", "Street", A3="Saltbie"), ["A3"], {"A3": "Saltby"}),
    (address(2, "Quay", "Street", country="CA"), ["country"], None),
    (address(177, "Orchard", "Avenue"), [], None),
    (address(120, "Orchard", "Avenue"), [], None),
    (address(178, "Orchard", "Avenue"), ["HNO"], None),
    (address(1, "Zzyzx'); DROP TABLE rli_address; --", "Road"), ["RD"], None),
]


def check_answers(case, results):
    case.assertEqual(len(results), len(QUESTIONS))
    for (sent, invalid, first), result in zip(QUESTIONS, results):
        with case.subTest(sent=sent):
            case.assertEqual(result["invalid"], invalid)
            if first:
                case.assertEqual({name: result["similar"][0].get(name) for name in first}, first)
