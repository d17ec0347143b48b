"""The binding's copies of the C declarations, against the headers; and the README's examples."""

import doctest
import enum
import re
import runpy
import unittest
from pathlib import Path

import rli
from rli._signatures import SIGNATURES

PACKAGE = Path(__file__).resolve().parent.parent
API = runpy.run_path(str(PACKAGE.parent.parent / "doc" / "api.py"))
DECLARED = {declaration.name: declaration.code for header in API["HEADERS"].glob("*.h")
            for declaration in API["declarations"](header)}
CODES = {"rli_status": "S", "rli_context *": "C", "const rli_context *": "C", "const char *": "s",
         "bool": "b", "size_t": "z", "int64_t": "q", "double": "d", "void": "v",
         "rli_fetcher": "p"}
PREFIXES = {"Status": "ERR", "DepartureCode": "DEPARTURE", "Field": "LOST", "Form": "DHCP",
            "What": "DHCP_WHAT"}


def code_of(declarator):
    kind = re.sub(r"\w+$", "", declarator).strip()
    if kind in CODES:
        return CODES[kind]
    return "i" if DECLARED.get(kind, "").startswith("typedef enum") else "p" * ("*" in kind)


class Declarations(unittest.TestCase):
    def test_signatures_are_those_of_the_headers(self):
        for name, signature in SIGNATURES.items():
            result, parameters = " ".join(DECLARED["rli_" + name].split()[1:])[:-2].split("(")
            codes = [code_of(item.strip()) for item in parameters.split(",") if item != "void"]
            self.assertEqual(signature, f"{code_of(result)}:{''.join(codes)}", name)

    def test_constants_are_those_of_the_headers(self):
        values = dict(re.findall(r"RLI_(\w+) =\s+(\d+)", " ".join(DECLARED.values())))
        modules = (rli, rli.dhcp, rli.lost, rli.quality, rli.validation)
        members = {(kind.__name__, member.name, member.value) for module in modules
                   for kind in vars(module).values() if isinstance(kind, enum.EnumMeta)
                   for member in kind}
        self.assertGreater(len(members), 100)
        for kind, name, value in members:
            constant = f"{PREFIXES.get(kind, kind.upper())}_{name}"
            self.assertEqual(values.get(constant), str(value), constant)

    def test_the_readme_is_true(self):
        result = doctest.testfile(str(PACKAGE / "README.md"), module_relative=False)
        self.assertEqual(result.failed, 0)
        self.assertGreater(result.attempted, 10)
