"""The screening: the free field at each point, the corridors, and the sections that can bring a building over a
limit.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..cadastre.basis import Basis
from ..cadastre.receivers import Receivers
from ..cadastre.view import View
from ..capture.cells import parameter_value
from ..checks import cautions
from ..emission.free_field import as_levels, shares
from ..emission.road import Road
from ..exchange import loading
from ..geometry.planar import PointCloud, area_of
from ..geometry.segments import straight_pieces
from ..models.types import Date
from ..runtime.job import Job
from ..runtime.language import tr
from ..screening.corridors import Corridor, corridors
from ..screening.limits import CODES, IMMISSION, PLANNING, Zoning
from ..screening.sources import Sources

_NOTICEABLE = 0.1
"""Of a limit's energy. A section that gives less adds under half a decibel to it."""


class Relevant(NamedTuple):
    road: Road
    limit: int
    """The higher of those that can be exceeded."""
    is_estimated: bool


class Screening:
    def __init__(self, view: View, level: str | None = None) -> None:
        self.view, self._job, self._basis = view, view.dataset.job, Basis(view.dataset)
        self._sources, self._zoning = Sources(view, self._job), Zoning(self._basis, level, self._job)

    @cached_property
    def receivers(self) -> Receivers:
        with self._job.part(0, 0):
            return Receivers(self.view.dataset, self.view.originals)

    @cached_property
    def _energies(self) -> Any:
        return self._sources.at(self.receivers.places)

    def levels(self) -> Any:
        """At each of the receivers, by day and by night; NaN for silence."""
        return as_levels(self._energies).round(1)

    def corridors(self) -> list[Corridor]:
        return list(corridors(self._sources, self._zoning, self._job))

    def _at_buildings(self) -> tuple[Any, Any, Any]:
        """Give places, their energies, and their own sensitivity levels. Before there are points, outlines stand in."""
        points = self.receivers
        if (on_building := points.on_building & points.has_position).any():
            return points.places[on_building], self._energies[on_building], points.set_sensitivity[on_building]
        shapes = self._basis.footprints(["shape"], self.view.day_of_footprints)
        areas = filter(None, (area_of(shape) for (shape,) in shapes))
        rings = [[(x, y, 0) for x, y in part.exterior.coords] for one in areas for part in getattr(one, "geoms", [one])]
        if not rings:
            self._job.warn(tr("The cadastre has neither points nor footprints, so no section can be named."))
        places = straight_pieces(rings, 5)[1]
        return places, self._sources.at(places), None

    def sections(self) -> Iterator[Relevant]:
        """A section matters at a building where all roads together exceed a limit, if it gives a tenth of that limit's
        energy, or would exceed the limit as an endless road. The latter holds for a road that is cut into bits.
        """
        places, energies, set_levels = self._at_buildings()
        allowed = self._zoning.thresholds(places, set_levels)
        is_over = (energies[:, None, :] > allowed).any(axis=2)
        # Of a stack of floors, one that is over the most stands for all.
        rows = np.flatnonzero(is_over.any(axis=1))
        rows = rows[np.argsort(-is_over[rows].sum(axis=1), kind="stable")]
        rows = rows[np.unique(places[rows, 0] + 1j * places[rows, 1], return_index=True)[1]]
        if not len(rows):
            return
        places, allowed = (
            places[rows] * (1, 1, 0),
            np.where(energies[rows, None, :] > allowed[rows], allowed[rows], np.inf),
        )
        cloud, lowest, sources = PointCloud(places[:, 0], places[:, 1]), allowed.min(axis=(0, 1)), self._sources
        for at, (road, course, power) in enumerate(zip(sources.roads(), sources.courses, sources.powers)):
            self._job.advance(at / len(sources.courses))
            _, starts, ends = straight_pieces([[(x, y, 0) for x, y, _ in course]], np.inf)
            length, ratio = np.linalg.norm(ends - starts, axis=1).sum(), (power / lowest).max()
            farthest, found = max(math.sqrt(ratio * length / math.tau / _NOTICEABLE), min(ratio / 2, 50)), -1
            (west, south, _), (east, north, _) = np.min(course, axis=0), np.max(course, axis=0)
            for reach in (min(farthest, 25), farthest) if len(starts) else ():
                near = cloud.in_box((west - reach, east + reach, south - reach, north + reach))
                for some in np.array_split(near, 1 + len(near) * len(starts) // 100_000) if len(near) else ():
                    found = max(found, _highest(places[some], allowed[some], starts, ends, power))
                    if found == IMMISSION:
                        break
                if found == IMMISSION:
                    break
            if found >= PLANNING:
                yield Relevant(road, found, sources.is_estimated[at])


def _highest(places: Any, allowed: Any, starts: Any, ends: Any, power: Any) -> int:
    along = ends - starts
    offsets = places[:, None, :2] - starts[:, :2]
    part = np.clip((offsets * along[:, :2]).sum(axis=2) / (along * along).sum(axis=1), 0, 1)
    gaps = np.linalg.norm(offsets - part[:, :, None] * along[:, :2], axis=2).min(axis=1)
    share = np.maximum(shares(places, starts, ends).sum(axis=1) / _NOTICEABLE, (gaps <= 50) / (2 * np.maximum(gaps, 1)))
    return max(np.flatnonzero((share[:, None, None] * power > allowed).any(axis=(0, 2))).tolist(), default=-1)


@contextmanager
def screened(
    source: str | Path,
    level: str | None = None,
    state: str | None = None,
    day: str | None = None,
    job: Job | None = None,
) -> Iterator[Screening]:
    job = job or Job()
    with ExitStack() as stack:
        with job.part(0, 0.1):
            view = View(
                loading.opened(stack, Path(source), job), state, parameter_value("DAY", Date(), day)
            ).require_state()
        for caution in cautions.of_view(view, {}):
            job.warn(caution)
        view.report(job)
        job.note(tr("This is a screening without obstacles, not a rating level."))
        yield Screening(view, level)
    job.report_counts()


def screen(
    source: str | Path,
    level: str | None = None,
    *,
    state: str | None = None,
    day: str | None = None,
    job: Job | None = None,
) -> dict[str, Any]:
    """A screening without obstacles, not a rating level. `level` takes the place of the zones.

    `points` has `id`, `free_day` and `free_night`; `sections` has `id` and `limit`, PW or IGW; `corridors` has `limit`,
    `level` and `wkt`.
    """
    with screened(source, level, state, day, job) as found:
        levels = np.where(np.isnan(found.levels()), None, found.levels()).tolist()
        return {
            "points": [
                {"id": n, "free_day": d, "free_night": night} for n, (d, night) in zip(found.receivers.ids, levels)
            ],
            "sections": [{"id": one.road.name, "limit": CODES[one.limit]} for one in found.sections()],
            "corridors": [{"limit": CODES[c.limit], "level": c.level, "wkt": c.area.wkt} for c in found.corridors()],
        }
