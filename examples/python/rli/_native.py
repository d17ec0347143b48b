"""Finds the shared library, and turns its calls, memory and failures into Python's."""

from __future__ import annotations

import ctypes
import itertools
import operator
import os
import subprocess
import sys
from collections.abc import Iterator
from datetime import datetime, timedelta, timezone
from typing import Any, NoReturn

from ._signatures import SIGNATURES
from .errors import Error, Status

SONAME = "librli.so.0"
EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
MILLISECOND = timedelta(milliseconds=1)

_TYPES: dict[str, Any] = {
    "S": ctypes.c_int, "C": ctypes.c_void_p, "p": ctypes.c_void_p, "s": ctypes.c_char_p,
    "i": ctypes.c_int, "b": ctypes.c_bool, "z": ctypes.c_size_t, "q": ctypes.c_int64,
    "d": ctypes.c_double, "v": None,
}


def _places() -> Iterator[str]:
    if os.environ.get("RLI_LIBRARY"):
        yield os.environ["RLI_LIBRARY"]
        return
    yield SONAME
    yield os.path.join(sys.prefix, "lib", SONAME)
    try:
        libdir = subprocess.check_output(["pkg-config", "--variable=libdir", "librli"],
                                         stderr=subprocess.DEVNULL, text=True)
    except (OSError, subprocess.CalledProcessError):
        return
    yield os.path.join(libdir.strip(), SONAME)


def _load() -> ctypes.CDLL:
    failures = []
    for place in _places():
        try:
            return ctypes.CDLL(place)
        except OSError as failure:
            failures.append(str(failure))
    raise ImportError("librli was not found. Install it, and if its prefix is unusual, set "
                      f"PKG_CONFIG_PATH or RLI_LIBRARY ({'; '.join(failures)})")


def _declare(library: ctypes.CDLL, name: str, signature: str) -> tuple[Any, str]:
    result, parameters = signature.split(":")
    function = library["rli_" + name]
    function.restype = _TYPES[result]
    function.argtypes = [_TYPES[code] for code in parameters]
    return function, parameters


_LIBRARY = _load()
_FUNCTIONS = {name: _declare(_LIBRARY, name, signature) for name, signature in SIGNATURES.items()}


def _convert(code: str, value: Any) -> Any:
    """Refuses what ctypes would cut short in silence."""
    if code == "s" and value is not None:
        if not isinstance(value, str):
            raise TypeError(f"expected a str, not {value!r}")
        if "\0" in value:
            raise ValueError(f"{value!r} holds a NUL character")
        return value.encode()
    if code in "izq":
        value = operator.index(value)
        if _TYPES[code](value).value != value:
            raise OverflowError(f"{value} is out of range")
    return float(value) if code == "d" else value


def get(name: str, *arguments: Any) -> Any:
    """Calls a function as it is. A string comes back as a str."""
    function, parameters = _FUNCTIONS[name]
    result = function(*map(_convert, parameters, arguments))
    return result.decode(errors="replace") if isinstance(result, bytes) else result


def each(name: str, *arguments: Any) -> Iterator[Any]:
    """Calls a getter with the indexes from 0 until it gives NULL."""
    values = (get(name, *arguments, index) for index in itertools.count())
    return itertools.takewhile(lambda value: value is not None, values)


class Owned:
    """An object of the library, which is freed with the last reference to it."""

    def __init__(self, kind: str | None = None) -> None:
        self._as_parameter_ = ctypes.c_void_p()
        self._free = _FUNCTIONS[f"{kind}_free" if kind else "free"][0]

    @property
    def out(self) -> Any:
        """The argument through which a function hands the object over."""
        return ctypes.byref(self._as_parameter_)

    def __del__(self) -> None:
        self._free(self._as_parameter_)

    def __deepcopy__(self, memo: object) -> Owned:
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("an object of librli cannot be pickled")


def new_context() -> Owned:
    context = Owned("context")
    if get("context_new", context.out):
        raise MemoryError
    return context


# Each call borrows a context, so that threads and callbacks never share one.
_idle_contexts: list[Owned] = []


def call(name: str, *arguments: Any, context: Owned | None = None) -> None:
    """Calls a function that takes a context, and raises its failure."""
    if context is None:
        try:
            context = _idle_contexts.pop()
        except IndexError:
            context = new_context()
        try:
            return call(name, *arguments, context=context)
        finally:
            _idle_contexts.append(context)
    status = get(name, context, *arguments)
    if status == Status.MEMORY:
        raise MemoryError
    if status:
        raise Error(Status(status), get("context_error", context),
                    get("context_error_line", context), get("context_error_column", context))


def make(kind: str | None, name: str, *arguments: Any, context: Owned | None = None) -> Owned:
    """Calls a function whose last parameter hands over an object of `kind`, or plain memory."""
    result = Owned(kind)
    call(name, *arguments, result.out, context=context)
    return result


def write(name: str, source: Owned) -> bytes:
    """Calls a function that hands over a document and its size."""
    text, size = Owned(), ctypes.c_size_t()
    call(name, source, text.out, ctypes.byref(size))
    return ctypes.string_at(text._as_parameter_, size.value)


def strings(pointer: Any) -> tuple[str, ...]:
    """Copies a list of strings that ends with NULL."""
    items = ctypes.cast(pointer, ctypes.POINTER(ctypes.c_char_p))
    values = (items[index] for index in itertools.count())
    return tuple(value.decode() for value in itertools.takewhile(lambda v: v is not None, values))


def milliseconds(time: datetime | None) -> int:
    """A time as the library takes it. None stands for now."""
    if time is None:
        time = datetime.now(timezone.utc)
    if time.utcoffset() is None:
        raise ValueError(f"{time} has no time zone")
    return (time - EPOCH) // MILLISECOND
