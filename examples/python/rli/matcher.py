"""The address data to validate against: in an index, or behind a function."""

from __future__ import annotations

import ctypes
import enum
import functools
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Union

from ._native import EPOCH, MILLISECOND, Owned, call, get, make, milliseconds, strings
from .errors import Error, Status


class Parity(enum.IntEnum):
    """The numbers that a range covers."""

    BOTH = 0
    ODD = 1
    EVEN = 2


class Key(enum.IntEnum):
    """The kinds of key by which a back end finds records."""

    PLACE = 0
    NAME = 1
    AREA = 2


class Fetch(enum.IntEnum):
    """The three lookups. rli/matcher.h says what each asks for."""

    PLACES = 0
    STREETS = 1
    ADDRESSES = 2


class Record:
    """An address point, or with `numbers`, a range from one house number to another."""

    def __init__(self, elements: Mapping[str, str | None], *,
                 numbers: tuple[int, int] | None = None, parity: Parity = Parity.BOTH,
                 effective: datetime | None = None, expire: datetime | None = None,
                 aliases: Iterable[str] = ()) -> None:
        self._native = make("record", "record_new")
        for name, value in elements.items():
            call("record_set", self._native, name, value)
        if numbers is not None:
            first, last = numbers
            call("record_set_range", self._native, first, last, parity)
        get("record_set_lifetime", self._native, milliseconds(effective) if effective else -2**63,
            milliseconds(expire) if expire else 2**63 - 1)
        for alias in [aliases] if isinstance(aliases, str) else aliases:
            call("record_add_alias", self._native, alias)

    @property
    def street(self) -> int:
        """The id of the record's street, to store with the record."""
        return int(get("record_street", self._native))

    @property
    def span(self) -> tuple[int, int]:
        """The lowest and highest house number; -1 if there is none."""
        return get("record_low", self._native), get("record_high", self._native)

    def lookup_keys(self, kind: Key) -> tuple[str, ...]:
        """The keys to file the record's street under."""
        keys = make(None, "record_keys", self._native, kind)
        return strings(keys._as_parameter_)


Row = Union[Record, Mapping[str, str]]


def _record(row: Row) -> Record:
    return row if isinstance(row, Record) else Record(row)


class Index:
    """Records in memory. Threads may share an index."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self._native = make("index", "index_new")
        for number, row in enumerate(rows, 1):
            try:
                call("index_add", self._native, _record(row)._native)
            except Error as error:
                raise Error(error.status, f"row {number}: {error.text}") from None
        call("index_finish", self._native)

    def __len__(self) -> int:
        return int(get("index_count", self._native))


@dataclass
class Lookup:
    """One question to a matcher, which sets `truncated` if it leaves out exact matches."""

    fetch: Fetch
    keys: dict[Key, tuple[str, ...]]
    similar: bool
    streets: tuple[int, ...]
    numbers: tuple[int, ...]
    neighbours: int
    time: datetime
    truncated: bool = False


Matcher = Union[Index, Callable[[Lookup], Iterable[Row]]]

_FETCHER = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p)


def _integers(name: str, native: int) -> tuple[int, ...]:
    count = ctypes.c_size_t()
    items = ctypes.cast(get(name, native, ctypes.byref(count)), ctypes.POINTER(ctypes.c_int64))
    return tuple(items[index] for index in range(count.value))


def _answer(function: Callable[[Lookup], Iterable[Row]], fetch: Fetch, context: Any,
            native: int) -> None:
    lookup = Lookup(fetch, {kind: strings(get("lookup_keys", native, kind)) for kind in Key},
                    get("lookup_similar", native), _integers("lookup_streets", native),
                    _integers("lookup_numbers", native), get("lookup_neighbours", native),
                    EPOCH + get("lookup_time", native) * MILLISECOND)
    for row in function(lookup):
        call("lookup_add", native, _record(row)._native, context=context)
    if lookup.truncated:
        get("lookup_set_truncated", native)


class _Fetcher:
    """A function as the callback for one lookup."""

    def __init__(self, function: Callable[[Lookup], Iterable[Row]], fetch: Fetch) -> None:
        # What each call raised, or None.
        self.outcomes: list[BaseException | None] = []
        outcomes = self.outcomes

        # A signal's exception can strike before `try`, and ctypes swallows it. A cache of size 0
        # counts the calls in C, which shows that one was cut short.
        @functools.lru_cache(maxsize=0)
        def callback(context: int, lookup: int, _user: None) -> int:
            try:
                _answer(function, fetch, context, lookup)
            except BaseException as exception:  # It must not unwind through C.
                outcomes.append(exception)
                return Status.MATCHER
            outcomes.append(None)
            return 0

        self.callback = callback
        self.pointer = _FETCHER(callback)

    def raise_failure(self) -> None:
        if self.callback.cache_info().misses != len(self.outcomes):
            raise InterruptedError("a signal interrupted the matcher")
        while self.outcomes:
            exception = self.outcomes.pop()
            if exception is not None:
                raise exception


def with_matcher(matcher: Matcher, use: Callable[[Any], Owned]) -> Owned:
    """Lends a matcher to one call. What a function raised is raised again when the call ends."""
    if isinstance(matcher, Index):
        return use(get("index_matcher", matcher._native))
    native = make("matcher", "matcher_new", None)
    fetchers = [_Fetcher(matcher, fetch) for fetch in Fetch]
    for fetch, fetcher in zip(Fetch, fetchers):
        get("matcher_set_fetcher", native, fetch, fetcher.pointer)
    result: Owned | Exception
    try:
        result = use(native)
    except (ValueError, MemoryError) as error:
        result = error
    for fetcher in fetchers:
        fetcher.raise_failure()
    if isinstance(result, Exception):
        raise result
    return result
