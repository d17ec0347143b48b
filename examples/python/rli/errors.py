"""The exceptions that failures of the library become."""

from __future__ import annotations

import enum


class Status(enum.IntEnum):
    """The cause of a failure."""

    MEMORY = 1
    ARGUMENT = 2
    ENCODING = 3
    SYNTAX = 4
    DOCTYPE = 5
    KIND = 6
    CONTENT = 7
    DEPARTURE = 8
    LIMIT = 9
    UNWRITABLE = 10
    MATCHER = 11


class Error(ValueError):
    """Input that the library refused. `line` and `column` count from 1, and are 0 if unknown."""

    def __init__(self, status: Status, text: str, line: int = 0, column: int = 0) -> None:
        super().__init__(status, text, line, column)
        self.status = status
        self.text = text
        self.line = line
        self.column = column

    def __str__(self) -> str:
        return f"line {self.line}: {self.text}" if self.line else self.text


class LeftOutWarning(UserWarning):
    """Elements of an address could not be written in DHCP."""
