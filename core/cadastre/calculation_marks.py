"""The sentences in a calculation's remark that say what no attribute can. They are data, and in Zürich's language.

Unlike a working column, they survive a delivery.
"""

from __future__ import annotations

import math
import re
from typing import Any

from .basis import Box

_OF_VERSION = "Zur Emissionsversion "
_VERSION = re.compile(rf"{_OF_VERSION}«([^»]*)»\. ?")
_START = re.compile(r"Gilt ab (\d{4}-\d\d-\d\d)\. ?")
_STALE_FROM = re.compile(r"Pegel veraltet ab (\d{4}-\d\d-\d\d)[^.]*\. ?")
PARTIAL = "Teilberechnung: Frühere gelten für die übrigen Gebäude."
_PARTIAL = re.compile(rf"{re.escape(PARTIAL)}|\bTeilberechnung\b[:.,]? ?")
"""Our sentence, or the word alone as a user writes it."""
_WHOLE = "Gesamtberechnung"
_MENTIONED = re.compile(r"\b(?:die|der|keine|nicht|ersetzt|statt)\s+(?:\w+\s+)?Teilberechnung\b", re.IGNORECASE)
"""The word where it speaks of another calculation, or is denied."""
OUTLIVED_ANALYSIS = "Betroffene veraltet."


def version_in(remark: Any) -> str | None:
    """Read the id of the emission version with which the calculation begins."""
    found = _VERSION.search(str(remark or ""))
    return found[1] if found else None


def with_version(remark: Any, version: Any) -> str | None:
    """Name the version at the start of the remark, in the place of another. None only removes that."""
    mark = "" if version is None else f"{_OF_VERSION}«{version}». "
    return (mark + _VERSION.sub("", str(remark or ""))).strip() or None


def start_in(remark: Any) -> str | None:
    """Read the first day of a calculation that began before the version of its year."""
    found = _START.search(str(remark or ""))
    return found[1] if found else None


def with_start(remark: Any, day: str | None) -> str | None:
    """Name the first day at the start of the remark, in the place of another. None only removes that."""
    mark = "" if day is None else f"Gilt ab {day}. "
    return (mark + _START.sub("", str(remark or ""))).strip() or None


def is_partial(remark: Any) -> bool:
    """Tell whether the calculation replaces earlier ones only at its own buildings."""
    text = str(remark or "")
    return PARTIAL in text or bool(_PARTIAL.search(_MENTIONED.sub("", text)))


def with_partial(remark: Any, applies: bool = True) -> str | None:
    """Say so at the end of the remark, or no longer."""
    rest = str(remark or "")
    if is_partial(rest):
        rest = _PARTIAL.sub("", rest).strip()
    return (f"{rest} {PARTIAL}".strip() if applies else rest) or None


def lasting(remark: Any) -> str | None:
    """Pick our sentences that say when and where the calculation holds."""
    partial = PARTIAL if PARTIAL in str(remark or "") else None
    return with_version(with_start(partial, start_in(remark)), version_in(remark))


def restored(remark: Any, sentences: str) -> Any:
    """Put back those of its `lasting` sentences that a remark has lost, unless it now says something else."""
    if not (version_in(remark) or start_in(remark)) and (version_in(sentences) or start_in(sentences)):
        remark = with_version(with_start(remark, start_in(sentences)), version_in(sentences))
    if is_partial(sentences) and not is_partial(remark) and _WHOLE not in str(remark or ""):
        remark = with_partial(remark)
    return remark


class AreaMark:
    """Says how many points are in doubt, and where. Its short form says it of all the calculation's points."""

    def __init__(self, words: str) -> None:
        self.short, self._words = f"{words}.", words
        self.pattern = re.compile(rf"{words}(?:: \d+ Punkte? im Bereich (-?\d+)/(-?\d+) bis (-?\d+)/(-?\d+))?\. ?")

    def area_in(self, remark: Any) -> Box | None:
        """Read where a delivery says that its points are in doubt."""
        if not (found := self.pattern.search(str(remark or ""))):
            return None
        if found[1] is None:
            return -math.inf, math.inf, -math.inf, math.inf
        west, south, east, north = map(float, found.groups())
        return west, east, south, north

    def full(self, count: int, area: Box) -> str:
        west, east, south, north = (f"{side:.0f}" for side in area)
        points = "1 Punkt" if count == 1 else f"{count} Punkte"
        return f"{self._words}: {points} im Bereich {west}/{south} bis {east}/{north}."

    def added_to(self, remark: Any, count: int, area: Box) -> str:
        """Put the mark at the start of a remark. If that has it already, the area covers both."""
        text = str(remark or "")
        if earlier := self.area_in(text):
            if math.isinf(earlier[0]):
                return text
            west, east, south, north = zip(area, earlier)
            area, text = (min(west), max(east), min(south), max(north)), self.pattern.sub("", text)
        return f"{self.full(count, area)} {text}".strip()


STALE_LEVELS, OUTLIVED_CLASSES = AreaMark("Pegel veraltet"), AreaMark("Beurteilung veraltet")
OVERRULING_LEVELS = AreaMark("Pegel strittig")
"""A conversion or a merge leaves out the higher levels that these replace. It stays until the user deletes it."""


def stale_from(day: str) -> AreaMark:
    """Make the mark for levels that are stale from the first day of a version to come."""
    return AreaMark(f"Pegel veraltet ab {day}")


def stale_area_in(remark: Any, day: str) -> Box | None:
    """Read where a delivery says that its levels are stale on a day."""
    coming = _STALE_FROM.search(str(remark or ""))
    later = stale_from(coming[1]).area_in(remark) if coming and coming[1] <= day else None
    return later or STALE_LEVELS.area_in(remark)


def without_doubts(remark: Any) -> str | None:
    """Remove what a delivery has said of stale levels, classes and analyses."""
    text = str(remark or "")
    for pattern in (STALE_LEVELS.pattern, _STALE_FROM, OUTLIVED_CLASSES.pattern):
        text = pattern.sub("", text)
    return text.replace(f"{OUTLIVED_ANALYSIS} ", "").replace(OUTLIVED_ANALYSIS, "").strip() or None


def with_doubts(remark: Any, sentences: list[str]) -> str | None:
    """Put these sentences in the place of the earlier doubts. They stand first, after the name of the version."""
    rest = with_version(without_doubts(remark), None) or ""
    return with_version(" ".join([*sentences, rest]), version_in(remark))
