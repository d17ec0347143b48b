"""LoST location validation, civic addresses and HELD location quality, through librli."""

from . import dhcp, lost, quality
from ._native import get as _get
from .civic import Address, Change, Difference
from .errors import Error, LeftOutWarning, Status
from .matcher import Fetch, Index, Key, Lookup, Matcher, Parity, Record
from .message import Departure, DepartureCode, Limit, Message, read
from .validation import Check, Policy, Preset, Suggestion, Table, Validation, validate

library_version: str = _get("version")

__all__ = [
    "Address", "Change", "Check", "Departure", "DepartureCode", "Difference", "Error", "Fetch",
    "Index", "Key", "LeftOutWarning", "Limit", "Lookup", "Matcher", "Message", "Parity", "Policy",
    "Preset", "Record", "Status", "Suggestion", "Table", "Validation", "dhcp", "library_version",
    "lost", "quality", "read", "validate",
]
