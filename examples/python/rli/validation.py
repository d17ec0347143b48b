"""Validation of an address, and the policy that it follows."""

from __future__ import annotations

import enum
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from ._native import Owned, call, each, get, make, milliseconds
from .civic import Address
from .matcher import Matcher, with_matcher


class Preset(enum.IntEnum):
    """The settings that a policy starts with."""

    DEFAULT = 0
    NENA = 1


class Check(enum.IntEnum):
    """How an element is checked."""

    IF_SENT = 0
    REQUIRED = 1
    REQUIRED_IF_HELD = 2
    NEVER = 3


class Table(enum.IntEnum):
    """The tables of abbreviations."""

    STREET_TYPES = 0
    DIRECTIONALS = 1
    UNIT_TYPES = 2


class Verdict(enum.IntEnum):
    """The three lists of a validation."""

    VALID = 1
    INVALID = 2
    UNCHECKED = 3


class Policy:
    """What validation requires, ignores, discloses and suggests. None keeps the preset's choice."""

    def __init__(self, preset: Preset = Preset.DEFAULT, *,
                 checks: Mapping[str, Check] | None = None, hidden: Iterable[str] = (),
                 max_similar: int | None = None, min_score: float | None = None,
                 abbreviations_valid: bool | None = None,
                 abbreviations: Mapping[Table, Mapping[str, str]] | None = None) -> None:
        self._native = make("policy", "policy_new", preset)
        for name, check in (checks or {}).items():
            call("policy_set_check", self._native, name, check)
        for name in hidden:
            call("policy_set_disclosed", self._native, name, False)
        if max_similar is not None:
            get("policy_set_max_similar", self._native, max_similar)
        if min_score is not None:
            call("policy_set_min_score", self._native, min_score)
        if abbreviations_valid is not None:
            get("policy_set_abbreviations_valid", self._native, abbreviations_valid)
        for table, forms in (abbreviations or {}).items():
            for short, long in forms.items():
                call("policy_add_abbreviation", self._native, table, short, long)


def native_policy(policy: Policy | None) -> Owned | None:
    if policy is not None and not isinstance(policy, Policy):
        raise TypeError(f"expected a Policy, not {policy!r}")
    return policy._native if policy else None


class Suggestion(NamedTuple):
    """A similar location. Its score runs from 0 to 1, and is None if it came over LoST."""

    address: Address
    score: float | None


@dataclass(frozen=True)
class Validation:
    """The verdict on each element, and the returned locations. It is true if none is invalid."""

    valid: tuple[str, ...]
    invalid: tuple[str, ...]
    unchecked: tuple[str, ...]
    complete: Address | None
    similar: tuple[Suggestion, ...]
    omitted: int

    def __bool__(self) -> bool:
        return not self.invalid

    @classmethod
    def _copy(cls, native: Any) -> Validation:
        valid, invalid, unchecked = (tuple(each("validation_name", native, v)) for v in Verdict)
        complete = get("validation_complete", native)
        similar = []
        for index, address in enumerate(each("validation_similar", native)):
            score = get("validation_similar_score", native, index)
            similar.append(Suggestion(Address._copy(address), None if score < 0 else score))
        return cls(valid, invalid, unchecked, Address._copy(complete) if complete else None,
                   tuple(similar), get("validation_omitted", native))


def validate(address: Mapping[str, str], matcher: Matcher, policy: Policy | None = None,
             time: datetime | None = None) -> Validation:
    """Validates an address against the records that are current at `time`, or now."""
    validation = with_matcher(matcher, lambda native: make(
        "validation", "validate", Address(address)._native, native, native_policy(policy),
        milliseconds(time)))
    return Validation._copy(validation)
