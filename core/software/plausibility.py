"""What looks wrong in the levels that came back."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.view import View
from ..emission.free_field import as_levels
from ..runtime.job import Job
from ..runtime.language import mark, tr
from ..screening.sources import Sources

ABOVE_FREE_FIELD = 6.0
_AT_ONCE = 60_000
_MARGIN = 0.2
"""In decibels, for the free field's error and rounding."""
_NO_LEVEL, _SWAPPED = mark("It got no level."), mark("It is louder by night than by day.")
_LOUD = mark("It is more than 6 dB above the free field.")


class Suspect(NamedTuple):
    name: str
    reason: str
    place: Any


def suspects(names: Any, places: Any, levels: Any, lacking: Any, view: View | None, job: Job) -> Iterator[Suspect]:
    """`levels` are those that came back, and `lacking` says which should have. Without `view` they are emissions."""
    is_swapped, given = levels[:, 1] > levels[:, 0], ~np.isnan(levels).all(axis=1)
    is_loud = np.zeros(len(levels), bool)
    if view is not None and given.any():
        # Swapped levels have their own explanation.
        sources, due = Sources(view, Job()), np.flatnonzero(given & ~is_swapped)
        parts = np.array_split(due[np.argsort(places[due, 0])], 1 + len(due) // _AT_ONCE)
        for at, some in enumerate(parts):
            enough = np.nan_to_num(10 ** ((levels[some] - ABOVE_FREE_FIELD + _MARGIN) / 10))
            with job.part(at / len(parts), (at + 1) / len(parts)):
                free = as_levels(sources.at(places[some], enough)).round(1)
            is_loud[some] = (levels[some] > free + ABOVE_FREE_FIELD).any(axis=1)
    for rows, reason, text in (
        (lacking, _NO_LEVEL, tr("Without a level in these results: {count}, such as {examples}.")),
        (
            is_swapped,
            _SWAPPED,
            tr("Day and night seem to be swapped. Louder by night: {count}, such as {examples}.")
            if 2 * is_swapped.sum() > given.sum()
            else tr("Louder by night than by day: {count}, such as {examples}."),
        ),
        (
            is_loud,
            _LOUD,
            tr(
                "More than 6 dB above the free field of this cadastre's roads: {count}, such as {examples}. Roads of "
                "other owners can explain that."
            ),
        ),
    ):
        if found := np.flatnonzero(rows).tolist():
            job.warn(text.format(count=len(found), examples=", ".join(str(names[at]) for at in found[:5])))
            yield from (Suspect(str(names[at]), tr(reason), places[at]) for at in found)
