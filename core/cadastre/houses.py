"""The buildings of one view, each with its points."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from .arrays import NONE, Array, greatest
from .buildings import Identity, by_address
from .latest import replaced_points
from .points import PointTable
from .timeline import Record
from .view import View


class House(NamedTuple):
    egid: int | None
    addresses: tuple[str, ...]
    centre: tuple[float, float]
    """Of the box around its points."""
    fids: tuple[int, ...]
    """Of its points, without the generated ones."""
    calculation: int
    """That of its first point, as a position among all calculations."""

    @property
    def name(self) -> str:
        return " / ".join(self.addresses) or (f"EGID {self.egid}" if self.egid else "")

    @property
    def identity(self) -> Identity:
        return Identity(self.egid or 0, self.addresses, self.centre)


def holding_points(view: View, points: PointTable) -> Array:
    """Tell which points are in the view and copy no other."""
    holds = points.are_of(view.calculations) | (points.calculation == NONE)
    return holds & ~points.is_generated & ~replaced_points(points, view.calculations, view.day)


def points_of_both(view: View, pairs: Sequence[tuple[Record, Record]], fids: Collection[int] | None) -> list[int]:
    """List the points in the view at whose building both calculations of any pair have some, or those among `fids`."""
    with view.dataset.job.part(0, 0):
        points = PointTable(view.dataset, fids, only_sites=True)
    holds, is_shared = holding_points(view, points), np.zeros(len(points), bool)
    for pair in pairs:
        first, second = (holds & points.are_of([one]) for one in pair)
        is_shared |= greatest(points.site, first, first, False) & greatest(points.site, second, second, False)
    return list(points.fid[holds & is_shared].tolist())


def houses_in(view: View) -> list[House]:
    """List the buildings of a view."""
    return _read(view)[0]


def named_places_in(view: View) -> list[House]:
    """List the points on building lines and in the free field that have an address, gathered by it.

    They are no buildings.
    """
    return _read(view)[1]


def _read(view: View) -> tuple[list[House], list[House]]:
    """Read the buildings and the named places. They are kept until the file changes."""

    def read() -> tuple[list[House], list[House]]:
        with view.dataset.job.part(0, 0):
            points = PointTable(view.dataset, only_sites=True)
        holds = holding_points(view, points)
        places = []
        if (holds & ~points.on_building).any():
            places = _gathered(points, holds, by_address(points.sites, holds & ~points.on_building))
        return [house for house, _ in houses_of(points, holds)], [place for place, _ in places]

    return view.dataset.remembered(("houses", view.state, view.day), read)


def houses_of(points: PointTable, among: Array) -> list[tuple[House, Array]]:
    """Gather some points by their buildings. Gives each building with its rows."""
    return _gathered(points, among, points.building)


def _gathered(points: PointTable, among: Array, group: Array) -> list[tuple[House, Array]]:
    rows = np.flatnonzero(among & (group != NONE))
    if not len(rows):
        return []
    rows = rows[np.argsort(group[rows], kind="stable")]
    firsts = np.unique(group[rows], return_index=True)[1]
    places = np.where(points.has_position[rows, None], points.places[rows], np.nan)
    centres = np.nan_to_num((np.fmin.reduceat(places, firsts) + np.fmax.reduceat(places, firsts)) / 2).tolist()
    fids, addresses = points.fid[rows].tolist(), points[points.roles.address][rows].tolist()
    egids, calculations = (
        np.maximum.reduceat(points.egid[rows], firsts).tolist(),
        points.calculation[rows[firsts]].tolist(),
    )

    found = []
    for at, (start, end) in enumerate(zip(firsts.tolist(), [*firsts[1:].tolist(), len(rows)])):
        names = tuple(str(address) for address in dict.fromkeys(addresses[start:end]) if address)
        house = House(egids[at] or None, names, tuple(centres[at]), tuple(fids[start:end]), calculations[at])
        found.append((house, rows[start:end]))
    return found
