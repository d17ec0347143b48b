"""Reading and writing the XML messages that the library knows."""

from __future__ import annotations

import enum
from collections.abc import Mapping
from typing import NamedTuple

from ._native import Owned, call, each, get, make, new_context, write
from .civic import Address
from .validation import Validation


class Limit(enum.IntEnum):
    """The bounds on input. rli/context.h has their defaults."""

    MESSAGE_SIZE = 0
    DEPTH = 1
    ATTRIBUTES = 2
    NAMESPACES = 3
    NODES = 4
    NAMES = 5
    ADDRESS_ELEMENTS = 6
    VALUE_LENGTH = 7
    POLYGON_POINTS = 8


class DepartureCode(enum.Enum):
    """The ways in which a message departs from its specification."""

    ENCODING = 1
    NAMESPACE = 2
    ORDER = 3
    MISSING = 4
    UNEXPECTED = 5
    REPEATED = 6
    VALUE = 7
    OBSOLETE = 8
    CONFLICT = 9
    DROPPED = 10
    MORE = 11


class Departure(NamedTuple):
    """Something that generous reading accepted. `line` is 0 if the input has no lines."""

    code: DepartureCode
    text: str
    line: int


class Message:
    """An immutable message, from read() or from a function of rli.lost or rli.quality."""

    def __init__(self, native: Owned) -> None:
        if not isinstance(native, Owned):
            raise TypeError("use rli.read() to make a Message from XML")
        self._message = native

    @property
    def name(self) -> str:
        """The name of the root element, such as "findService"."""
        return str(get("message_name", self._message))

    @property
    def departures(self) -> list[Departure]:
        """The departures from the specifications that reading recorded."""
        return [Departure(DepartureCode(get("message_departure", self._message, index)),
                          get("message_departure_text", self._message, index),
                          get("message_departure_line", self._message, index))
                for index in range(get("message_departure_count", self._message))]

    @property
    def addresses(self) -> list[Address]:
        """Those of a `civicAddress` or PIDF-LO document, or the one that a LoST request gives."""
        pointers = [*each("message_civic", self._message), get("lost_civic", self._message)]
        for geopriv in each("presence_geopriv", self._message):
            pointers += each("geopriv_civic", geopriv)
        return [Address._copy(pointer) for pointer in pointers if pointer]

    @property
    def validation(self) -> Validation | None:
        """The validation in a LoST response, as it was sent. rli.lost.decide() checks it."""
        pointer = get("lost_validation", self._message)
        return Validation._copy(pointer) if pointer else None

    def to_xml(self) -> bytes:
        """The message in UTF-8. Raises Error if that would break a specification."""
        return write("message_write", self._message)

    def __repr__(self) -> str:
        return f"<rli.Message {self.name}>"


def reading_context(strict: bool, limits: Mapping[Limit, int] | None = None) -> Owned | None:
    """A context with these settings, or None if any will do."""
    if not strict and not limits:
        return None
    context = new_context()
    get("context_set_strict", context, strict)
    for limit, value in (limits or {}).items():
        call("context_set_limit", limit, value, context=context)
    return context


def read(data: bytes, *, strict: bool = False,
         limits: Mapping[Limit, int] | None = None) -> Message:
    """Reads XML, which is bytes because it names its own encoding. `strict` refuses departures."""
    data = bytes(memoryview(data))
    return Message(make("message", "message_read", data, len(data),
                        context=reading_context(strict, limits)))
