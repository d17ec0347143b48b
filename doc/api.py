#!/usr/bin/env python3
"""Prints doc/api.md, made from the public headers. Fails if a declaration has no description."""

from __future__ import annotations

import re
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

HEADERS = Path(__file__).resolve().parent.parent / "include" / "rli"
ORDER = ["context", "civic", "message", "validation", "policy", "record", "matcher", "index",
         "lost", "answer", "libxml2", "dhcp", "shape", "pidf", "held", "quality"]

COMMENT = r"/\*\*(?!<)((?:(?!\*/).)*)\*/"
DECLARATION = re.compile(
    rf"(?:{COMMENT}\s*)?^(typedef enum [^{{]*\{{.*?^\}} \w+;|(?:typedef|RLI_API) [^;]*;)",
    re.S | re.M)
ENUMERATOR = re.compile(rf"(?:{COMMENT}\s*)?(RLI_\w+)\s*=\s*(-?\d+),?\s*(?:/\*\*<(.*?)\*/)?", re.S)


class Declaration(NamedTuple):
    name: str
    code: str
    comment: str


def declarations(header: Path) -> Iterator[Declaration]:
    for comment, code in DECLARATION.findall(header.read_text(encoding="utf-8")):
        name = re.search(r"(\w+);$" if "{" in code else r"(rli_\w+)\)?[(;]", code)
        if name is None:
            sys.exit(f"{header.name}: cannot find the name in {code}")
        yield Declaration(name[1], code, comment)


def prose(comment: str, owner: str) -> str:
    """A comment as Markdown."""
    text = re.sub(r"^ *\* ?", "", comment, flags=re.M).replace("@file", "")
    text = re.sub(r"@p\s+(\w+)", r"`\1`", text)
    text = re.sub(r"@return\s+(?=RLI_ERR_|The errors)", "Errors: ", text)
    text = re.sub(r"@return\s+", "Returns ", text)
    text = re.sub(r"`[^`]*`|\b(rli_\w+)\(\)|\b(RLI_\w+|rli_\w+)", mark_up, text)
    text = "\n".join(line.rstrip() for line in text.strip().splitlines())
    if not text:
        sys.exit(f"{owner} has no description")
    return text


def mark_up(match: re.Match[str]) -> str:
    if match[1]:
        return f"[`{match[0]}`](#{match[1]})"
    return f"`{match[0]}`" if match[2] else match[0]


def signature(code: str) -> str:
    """A declaration without RLI_API, broken between parameters."""
    line = " ".join(code.replace("RLI_API", "").split()).replace("( ", "(")
    unbreakable = re.sub(r"(?<!,) ", "\0", line)
    return textwrap.fill(unbreakable, 96, subsequent_indent="    ").replace("\0", " ")


def enumerators(code: str) -> str:
    rows = ["| Constant | Value | Meaning |", "|---|---|---|"]
    for before, name, value, after in ENUMERATOR.findall(code):
        meaning = " ".join(prose(after or before, name).split()).replace("|", r"\|")
        rows.append(f"| `{name}` | {value} | {meaning} |")
    return "\n".join(rows)


def section(header: Path) -> Iterator[str]:
    opening = re.match(COMMENT, header.read_text(encoding="utf-8"), re.S)
    yield f"## rli/{header.name}"
    yield prose(opening[1] if opening else "", header.name)
    for name, code, comment in declarations(header):
        yield f"### {name}"
        if "{" in code:
            yield from (prose(comment, name), enumerators(code))
        else:
            yield from (f"```c\n{signature(code)}\n```", prose(comment, name))


def manual() -> str:
    others = sorted({header.stem for header in HEADERS.glob("*.h")} - {*ORDER, "rli"})
    headers = [HEADERS / f"{name}.h" for name in ORDER + others]
    blocks = ["# API reference",
              "`<rli/rli.h>` includes every header below but `rli/libxml2.h`. This page is made "
              "from\nthe headers by `make update-api`.",
              " ·\n".join(f"[{header.stem}](#rli{header.stem}h)" for header in headers)]
    for header in headers:
        blocks += section(header)
    text = "\n\n".join(blocks) + "\n"
    unknown = set(re.findall(r"\]\(#(rli_\w+)\)", text)) - set(re.findall(r"### (\w+)", text))
    if unknown:
        sys.exit(f"the headers mention what they do not declare: {', '.join(sorted(unknown))}")
    return text


if __name__ == "__main__":
    sys.stdout.buffer.write(manual().encode())
