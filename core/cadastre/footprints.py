"""The footprints of the basis that stand on one day, and which of them a place belongs to."""

from __future__ import annotations

import numpy as np

from ..dataset import blobs
from ..geometry.outlines import Outlines
from .arrays import NONE, Array, first_of_each
from .basis import Basis, Box

BESIDE = 2.5
"""In metres: how far from its footprint the noise software may put a facade's point."""
_INSIDE_PENALTY = 1.0
_SAME_CENTRE = 0.05


def key_of(x: float, y: float) -> str:
    """Name a footprint by its centre. A point remembers the footprint that it was made from by this name."""
    return f"{x:.2f} {y:.2f}"


def centre_of(key: object) -> tuple[float, float]:
    """Read the centre from a footprint's name; NaN if the name is none of ours."""
    try:
        x, y = map(float, str(key).split())
    except ValueError:
        return np.nan, np.nan
    return x, y


class Footprints:
    """The arrays have a row for each footprint, and a last one that stands for none, so that NONE can index them.

    With `within`, it holds only the footprints that reach into that box.
    """

    def __init__(self, basis: Basis, day: str | None = None, within: Box | None = None) -> None:
        self.day, self.within = day, within
        rows = list(basis.footprints(("fid", "egid", "shape"), day, within))
        self.fid = np.array([*(fid for fid, _, _ in rows), NONE], np.int64)
        self.egid = np.array([*(egid if type(egid) is int else 0 for _, egid, _ in rows), 0], np.int64)
        self._outlines = Outlines([blobs.polygons(shape) for _, _, shape in rows])
        self.centres = np.vstack([self._outlines.centres, [np.nan, np.nan]])

    def __len__(self) -> int:
        return len(self.fid) - 1

    def beside(self, places: Array) -> Array:
        """Find the footprint whose facade each place stands at, or else that it lies in."""
        met = self._outlines.meet(_usable(places), BESIDE)
        # A point above a garage lies in the garage's footprint, but belongs to the wall that it stands before.
        distance = np.where(met.is_inside, np.minimum(met.gap + _INSIDE_PENALTY, BESIDE - 0.01), met.gap)
        return _chosen(len(places), met.place, met.area, distance)

    def around(self, places: Array) -> Array:
        """Find the footprint that each place lies in. Of two, it is that whose outline is farther away."""
        met = self._outlines.meet(_usable(places), 0)
        return _chosen(len(places), met.place, met.area, -met.gap)

    def touches_own(self, places: Array, egids: Array) -> Array:
        """Tell for each place whether it stands at a footprint that has its EGID."""
        met = self._outlines.meet(_usable(places), BESIDE)
        return np.isin(np.arange(len(places)), met.place[self.egid[met.area] == egids[met.place]])

    def come_near(self, places: Array, reach: float) -> Array:
        """Tell for each place whether the bounding box of any footprint comes within `reach` of it."""
        return np.isin(np.arange(len(places)), self._outlines.in_boxes(_usable(places), reach)[0])

    def with_centres(self, centres: Array, reach: float = _SAME_CENTRE) -> Array:
        """Find the footprint that has each of these centres, to within `reach`."""
        order = np.argsort(self.centres[:, 0])
        easts, found = self.centres[order, 0], np.full(len(centres), NONE)
        firsts = np.searchsorted(easts, centres[:, 0] - reach)
        lasts = np.searchsorted(easts, centres[:, 0] + reach)
        for step in range((lasts - firsts).max(initial=0)):
            candidates = order[np.minimum(firsts + step, len(order) - 1)]
            is_same = (np.abs(self.centres[candidates] - centres) <= reach).all(axis=1)
            found[is_same] = candidates[is_same]
        return found

    def with_egids(self, egids: Array) -> Array:
        """Find the first footprint that has each of these EGIDs."""
        known = dict(zip(self.egid[::-1].tolist(), range(len(self), -1, -1))) | {0: NONE}
        return np.array([known.get(egid, NONE) for egid in egids.tolist()], np.int64)


def box_around(places: Array, reach: float) -> Box:
    """Give the box that holds everything within `reach` of the places."""
    places = places[np.abs(places[:, :2]).sum(axis=1) < 1e9, :2]
    if not len(places):
        return 0.0, 0.0, 0.0, 0.0
    (west, south), (east, north) = places.min(axis=0) - reach, places.max(axis=0) + reach
    return west, east, south, north


def _usable(places: Array) -> Array:
    """Move the places without a position to the origin, where no footprint lies."""
    return np.where(np.abs(places[:, :2]).sum(axis=1, keepdims=True) < 1e9, places[:, :2], 0.0)


def _chosen(count: int, place: Array, footprint: Array, distance: Array) -> Array:
    found, nearest = np.full(count, NONE), first_of_each(place, distance, footprint)
    found[place[nearest]] = footprint[nearest]
    return found
