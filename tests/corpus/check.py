"""Reads and writes back every message of the corpus, and judges the results.

Usage: check.py REWRITE CORPUS, where REWRITE is the program built from rewrite.c.
"""

import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import content

WRITTEN, NOT_READ, NOT_WRITTEN, NO_TREE = 0, 3, 4, 5
ENCODING_DEPARTURE = "1 "
LEAST_WRITTEN = 0.9


class Result(NamedTuple):
    status: int
    output: bytes
    remarks: list[str]


class Checker:
    def __init__(self, program: str, corpus: Path) -> None:
        self.program = program
        self.corpus = corpus
        self.counts: Counter[str] = Counter()
        self.faults: list[str] = []

    def run(self, mode: str, path: Path, given: bytes = b"") -> Result:
        done = subprocess.run([self.program, mode, str(path)], input=given,
                              capture_output=True, timeout=60, check=False)
        return Result(done.returncode, done.stdout, done.stderr.decode().splitlines())

    def expect(self, holds: object, path: Path, fault: object) -> None:
        if not holds:
            self.faults.append(f"{path.relative_to(self.corpus)}: {fault}")

    def schema_errors(self, message: bytes) -> list[str]:
        schema = str(self.corpus / "schemas/all.xsd")
        done = subprocess.run(["xmllint", "--nonet", "--noout", "--schema", schema, "-"],
                              input=message, capture_output=True, check=False)
        errors = done.stderr.decode().splitlines()[:-1] or ["xmllint failed"]
        # The prose of the quality draft allows either uncertainty alone; its schema does not.
        return [error for error in errors if done.returncode
                and "maxUncertainty': Missing child" not in error]

    def check_written(self, path: Path, result: Result, folder: str) -> None:
        errors = self.schema_errors(result.output)
        self.expect(not errors, path, f"is written invalid: {errors}")
        again = self.run("bytes", Path("/dev/stdin"), result.output)
        self.expect(again.output == result.output, path, "changes when written a second time")
        changes = content.changes(path.read_bytes(), result.output)
        silent = [change for change in changes if not change.is_reported(result.remarks)]
        self.expect(not silent, path, f"changes without a report: {silent}")
        self.counts[folder + " written"] += 1
        if changes:
            self.counts[folder + " written with a reported change"] += 1
            print(f"changed: {path.name}: {sorted({change.name for change in changes})}")

    def check_tree(self, path: Path, result: Result) -> None:
        tree = self.run("tree", path)
        if tree.status == NO_TREE:
            return
        remarks = [line for line in result.remarks if not line.startswith(ENCODING_DEPARTURE)]
        self.expect(tree == result._replace(remarks=remarks), path, "differs as an xmlNode")
        self.counts["compared as an xmlNode"] += 1

    def check(self, path: Path, folder: str) -> None:
        result = self.run("bytes", path)
        if not content.is_well_formed(path.read_bytes()):
            self.expect(result.status == NOT_READ, path, "is read, though not well-formed")
            self.counts[folder + " not well-formed"] += 1
            return
        self.counts[folder + " well-formed"] += 1
        self.check_tree(path, result)
        strict = self.run("strict", path)
        if folder == "wrong":
            self.expect(strict.status == NOT_READ, path, "passes strict reading")
            self.counts["wrong refused when strict"] += strict.status == NOT_READ
        else:
            self.expect(result.status in (WRITTEN, NOT_WRITTEN), path,
                        f"is not read: {result.remarks}")
        if strict.status != NOT_READ:
            self.expect(strict == result, path, "differs when read strictly")
        if result.status == WRITTEN:
            self.check_written(path, result, folder)
        elif result.status == NOT_WRITTEN:
            self.expect(len(result.remarks) > 1, path, "has no departure, yet cannot be written")
            self.counts[folder + " refused for writing"] += 1
            print(f"refused: {path.name}: {result.remarks[-1][2:]}")


def main() -> int:
    checker = Checker(sys.argv[1], Path(sys.argv[2]))
    for folder in ("spec", "field", "wrong"):
        paths = sorted((checker.corpus / "messages" / folder).rglob("*.xml"))
        if not paths:
            checker.faults.append(f"{checker.corpus} has no messages/{folder}")
        for path in paths:
            checker.check(path, folder)
    counts = checker.counts
    if counts["field written"] < LEAST_WRITTEN * counts["field well-formed"]:
        checker.faults.append("less than 90% of the field messages are written back")
    for name, count in sorted(counts.items()):
        print(f"{count:4} {name}")
    for fault in checker.faults:
        print("FAIL:", fault)
    return 1 if checker.faults else 0


if __name__ == "__main__":
    sys.exit(main())
