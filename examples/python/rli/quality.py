"""Location quality in HELD."""

from __future__ import annotations

import enum
import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NamedTuple

from ._native import call, each, get, make, milliseconds
from .message import Message


class Requirement(enum.IntEnum):
    """What a recipient can require of a location."""

    HORIZONTAL = 0
    VERTICAL = 1
    CIVIC = 2
    AGE = 3


class Age(enum.IntEnum):
    """The forms of `maxAge`."""

    SINCE = 1
    NOW = 2


class Finding(enum.Enum):
    """What became of one requirement."""

    NOT_ASKED = 0
    MET = 1
    NOT_MET = 2
    UNDETERMINED = 3


class Measure(NamedTuple):
    """One requirement's result. The figure is in metres, missing elements or seconds."""

    finding: Finding
    figure: float | None
    reason: str | None


@dataclass(frozen=True)
class Evaluation:
    """How a location measures up. It is true if every requirement is met."""

    met: bool
    measures: dict[Requirement, Measure]
    missing: tuple[str, ...]
    indication: str

    def __bool__(self) -> bool:
        return self.met


def request(*, horizontal: float = 0, vertical: float = 0, confidence: float = 95,
            civic: Iterable[str] = (), since: datetime | Literal["now"] | None = None,
            strict: bool = False) -> Message:
    """A HELD request with limits in metres (0 is none), civic elements and an earliest time."""
    quality = make("quality", "quality_new")
    get("quality_set_strict", quality, strict)
    call("quality_set_uncertainty", quality, horizontal, vertical, confidence)
    for name in civic:
        call("quality_add_civic", quality, name)
    if isinstance(since, datetime):
        call("quality_set_max_age", quality, Age.SINCE, milliseconds(since))
    elif since == "now":
        call("quality_set_max_age", quality, Age.NOW, 0)
    elif since is not None:
        raise TypeError(f'since is a datetime or "now", not {since!r}')
    native = make("message", "held_request_new")
    call("held_set_quality", native, quality)
    return Message(native)


def evaluate(request: Message, location: Message, received: datetime | None = None) -> Evaluation:
    """Measures a PIDF-LO document or HELD response against the requirements in `request`."""
    quality = get("message_quality", request._message)
    if not quality:
        raise ValueError(f"the {request.name} has no quality requirements")
    native = make("evaluation", "quality_evaluate", quality, location._message,
                  milliseconds(received))
    measures = {}
    for requirement in Requirement:
        figure = get("evaluation_figure", native, requirement)
        measures[requirement] = Measure(Finding(get("evaluation_finding", native, requirement)),
                                        None if math.isnan(figure) else figure,
                                        get("evaluation_reason", native, requirement))
    return Evaluation(get("evaluation_met", native), measures,
                      tuple(each("evaluation_missing", native)),
                      get("indication_list", get("evaluation_indication", native)))


def answer(request: Message, known: Message | None, received: datetime | None = None) -> Message:
    """A server's `locationResponse` or `error`, given the PIDF-LO document that it has."""
    return Message(make("message", "held_answer", request._message,
                        None if known is None else known._message, milliseconds(received)))
