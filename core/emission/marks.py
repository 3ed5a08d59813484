"""The words in a line's remark that say what became of its levels. They are data, and in Zürich's language."""

from __future__ import annotations

import re
from typing import Any

_OUTDATED, _SCALED = "Pegel veraltet: Verkehr auf {year} hochgerechnet.", "Pegel mit Verkehr auf {year} hochgerechnet."
_CHANGED = "Pegel veraltet: Eingabedaten geändert."
SHORT = "Pegel veraltet."
"""For a remark that has no room for more."""
_ANY = re.compile(
    rf"(Pegel (veraltet:|mit) Verkehr auf \d+ hochgerechnet\.|{re.escape(_CHANGED)}|{re.escape(SHORT)}) ?"
)


def mark_in(remark: Any) -> str:
    found = _ANY.search(str(remark or ""))
    return found[0].strip() if found else ""


def is_outdated(remark: Any) -> bool:
    return "veraltet" in mark_in(remark)


def unmarked(remark: Any) -> str | None:
    return _ANY.sub("", str(remark or "")).strip() or None


def marked(remark: Any, year: int, is_scaled: bool) -> str:
    """In the place of an earlier mark."""
    return f"{(_SCALED if is_scaled else _OUTDATED).format(year=year)} {unmarked(remark) or ''}".strip()


def marked_stale(remark: Any, room: float) -> str:
    """Say that the levels are out of date, unless the remark does so already. Even the short form may exceed `room`."""
    if is_outdated(remark):
        return str(remark)
    full, short = (f"{mark} {unmarked(remark) or ''}".strip() for mark in (_CHANGED, SHORT))
    return full if len(full) <= room else short
