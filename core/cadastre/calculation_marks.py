"""The sentences in a calculation's remark that say what no attribute can. They are data, and in Zürich's language.

Unlike a working column, they survive a delivery.
"""

from __future__ import annotations

import math
import re
from typing import Any

from ..emission.marks import SHORT
from .basis import Box

_OF_VERSION = "Zur Emissionsversion "
_VERSION = re.compile(rf"{_OF_VERSION}«([^»]*)»\. ?")
PARTIAL = "Teilberechnung: Frühere gelten für die übrigen Gebäude."
_STALE = re.compile(r"Pegel veraltet: \d+ Punkte? im Bereich (-?\d+)/(-?\d+) bis (-?\d+)/(-?\d+)\. ?")


def version_in(remark: Any) -> str | None:
    """Read the id of the emission version with which the calculation begins."""
    found = _VERSION.search(str(remark or ""))
    return found[1] if found else None


def with_version(remark: Any, version: Any) -> str | None:
    """Name the version at the start of the remark, in the place of another. None only removes that."""
    mark = "" if version is None else f"{_OF_VERSION}«{version}». "
    return (mark + _VERSION.sub("", str(remark or ""))).strip() or None


def is_partial(remark: Any) -> bool:
    """Tell whether the calculation replaces earlier ones only at its own buildings."""
    return PARTIAL in str(remark or "")


def with_partial(remark: Any, applies: bool = True) -> str | None:
    """Say so at the end of the remark, or no longer."""
    rest = str(remark or "").replace(PARTIAL, "").strip()
    return (f"{rest} {PARTIAL}".strip() if applies else rest) or None


def stale_area(remark: Any) -> Box | None:
    """Read where a delivery says that its levels are stale."""
    if found := _STALE.search(str(remark or "")):
        west, south, east, north = map(float, found.groups())
        return west, east, south, north
    return (-math.inf, math.inf, -math.inf, math.inf) if SHORT in str(remark or "") else None


def with_stale_area(remark: Any, count: int = 0, area: Box | None = None, room: float = math.inf) -> str | None:
    """Say how many levels are stale, and where, in the place of an earlier such sentence. No area only removes it.

    Without `room` for that, a short form says it of all the calculation's levels.
    """
    rest = _STALE.sub("", str(remark or "")).replace(f"{SHORT} ", "").replace(SHORT, "").strip()
    if area is None:
        return rest or None
    west, east, south, north = (f"{side:.0f}" for side in area)
    points = "1 Punkt" if count == 1 else f"{count} Punkte"
    full, short = (
        with_version(f"{mark} {with_version(rest, None) or ''}", version_in(rest))
        for mark in (f"Pegel veraltet: {points} im Bereich {west}/{south} bis {east}/{north}.", SHORT)
    )
    return full if len(full or "") <= room else short
