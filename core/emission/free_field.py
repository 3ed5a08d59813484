"""The sound of roads over hard ground, without obstacles and without air.

A straight piece with the power Lw' per metre, seen under the angle θ from the distance d to its line, gives
Lw' + 10 lg(θ / (2π d)). Pieces add by energy. Those far away are gathered by the cells of a quadtree.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..geometry.segments import spread, straight_pieces
from ..models.attribute_roles import Role
from ..runtime.job import Job
from .levels import energy, estimate
from .road import Road
from .traffic import PERIODS

NEAREST = 0.5
"""In metres. On the axis itself the formula has no value."""
_CELL, _FAR = 16.0, 4.0
"""A cell counts as one source from this many times its side. That errs by less than 0.07 dB."""
_PAIRS = 60_000
_AS_PRESSURE = -3


def power(road: Road, period: str) -> tuple[float | None, bool]:
    """The sound power per metre as an energy, and whether it is estimated from the traffic.

    The level of an unknown emission model is taken for the pressure at 1 m, which gives more.
    """
    if road.is_yes(Role.TUNNEL):
        return 0.0, False
    level = road.number(Role.EMISSION, period)
    if level is not None and 0 <= level <= 120:
        return energy(level - road.roles.offsets.get(road.emission_model, _AS_PRESSURE)) if level else 0.0, False
    level = estimate(road, period)
    return (None, False) if level is None else (energy(level), True)


def as_levels(energies: Any) -> Any:
    """NaN for silence."""
    return 10 * np.log10(np.where(energies > 0, energies, np.nan))


def shares(places: Any, starts: Any, ends: Any) -> Any:
    """θ / (2π d), for each place and each piece."""
    lengths = np.linalg.norm(ends - starts, axis=1)
    headings, origin = (ends - starts) / lengths[:, None], places[0]
    places, starts = places - origin, starts - origin
    along = (starts * headings).sum(axis=1) - places @ headings.T
    across = np.sqrt(np.maximum(_squares(places, starts) - along * along, NEAREST**2))
    angles = np.arctan2(across * lengths, across * across + along * (along + lengths))
    return angles / (math.tau * across)


def _squares(ours: Any, theirs: Any) -> Any:
    """Of the distances, as one product of matrices."""
    left = np.column_stack([-2 * ours, (ours * ours).sum(axis=1), np.ones(len(ours))])
    return left @ np.column_stack([theirs, np.ones(len(theirs)), (theirs * theirs).sum(axis=1)]).T


class _Level(NamedTuple):
    side: float
    middles: Any
    centres: Any
    """By period, where each cell's sound comes from."""
    powers: Any
    first: Any
    """Each cell's first part in the level below, or its first piece; and one more for the end."""
    keys: Any
    scatter: Any
    """By period, the mean square of the distance between each cell's sound and its centre."""


class FreeField:
    """`powers` has a row for each line, by period. Heights count only `in_space`."""

    def __init__(self, lines: Sequence[Any], powers: Any, in_space: bool) -> None:
        owner, starts, ends = straight_pieces(lines, _CELL)
        self._axes = np.array([1.0, 1.0, in_space])
        powers = np.asarray(powers, float).reshape(-1, len(PERIODS))[owner]
        starts, ends = (np.nan_to_num(side) * self._axes for side in (starts, ends))
        middles = (starts + ends) / 2
        self._corner = corner = middles[:, :2].min(axis=0, initial=np.inf)
        cells = ((middles[:, :2] - corner) // _CELL).astype(np.int64)
        keys = _z_order(cells)
        order = np.argsort(keys, kind="stable")
        self._starts, self._ends, self._powers = starts[order], ends[order], powers[order]
        self._levels: list[_Level] = []
        keys, cells = np.asarray(keys)[order], cells[order]
        lengths, middles = np.linalg.norm(self._ends - self._starts, axis=1), middles[order]
        totals = self._powers * lengths[:, None] + 1e-30
        moments = middles[:, None, :] * totals[:, :, None]
        seconds = (((middles - middles[:1]) ** 2).sum(axis=1) + lengths**2 / 12)[:, None] * totals
        while len(keys) > (1 if self._levels else 0):
            keys, first = np.unique(keys, return_index=True)
            side, cells = _CELL * 2 ** len(self._levels), cells[first]
            totals, moments, seconds = (np.add.reduceat(values, first) for values in (totals, moments, seconds))
            centres = moments / totals[:, :, None]
            scatter = seconds / totals - ((centres - middles[0]) ** 2).sum(axis=2)
            ends_at = np.append(first, len(self._levels[-1].powers) if self._levels else len(order))
            self._levels.append(
                _Level(side, corner + (cells + 0.5) * side, centres, totals / math.tau, ends_at, keys, scatter)
            )
            keys, cells = keys >> 2, cells >> 1

    def at(self, places: Any, job: Job, enough: Any = None) -> Any:
        """The energy at each place, by period. Where it certainly reaches `enough`, it is given as infinite."""
        places, found = np.nan_to_num(places) * self._axes, np.zeros((len(places), len(PERIODS)))
        if enough is not None and self._levels:
            found[self._certainly(places, enough)] = np.inf
        rows = np.flatnonzero(found[:, 0] == 0)
        waiting = [(rows, len(self._levels) - 1, np.zeros(1, int))] if self._levels and len(rows) else []
        done = len(places) - len(rows)
        while waiting:
            rows, depth, cells = waiting.pop()
            some = places[rows]
            low, high = some[:, :2].min(axis=0), some[:, :2].max(axis=0)
            size = (high - low).max()
            while len(cells):
                level = self._levels[depth]
                gaps = np.hypot(*np.maximum(np.abs(level.middles[cells] - (low + high) / 2) - (high - low) / 2, 0).T)
                is_far = gaps >= (_FAR + 1) * level.side
                found[rows] += self._from_afar(some, level, cells[is_far])
                cells = cells[~is_far]
                if not depth or (level.side * _FAR < size and len(rows) * len(cells) > _PAIRS / 30):
                    break
                cells, depth = _parts(level, cells), depth - 1
            pieces = _parts(self._levels[0], cells) if not depth else cells
            if len(cells) and (depth or (len(rows) * len(pieces) > _PAIRS and len(rows) > 1)):
                halves = np.argpartition(some[:, (high - low).argmax()], len(rows) // 2)
                waiting += [(rows[half], depth, cells) for half in np.array_split(halves, 2) if len(half)]
                continue
            if len(cells):
                found[rows] += shares(some, self._starts[pieces], self._ends[pieces]) @ self._powers[pieces]
            done += len(rows)
            job.advance(done / len(places))
        return np.where(found > 1e-20, found, 0)

    def _certainly(self, places: Any, enough: Any) -> Any:
        """As 1 / x is convex, a cell gives at least its power over the mean square of its distance."""
        keys = _z_order(np.clip((places[:, :2] - self._corner) // _CELL, 0, 2**24 - 1).astype(np.int64))
        is_reached, rows = np.zeros(len(places), bool), np.arange(len(places))
        for depth, level in enumerate(self._levels):
            cells = np.minimum(np.searchsorted(level.keys, keys[rows] >> 2 * depth), len(level.keys) - 1)
            squares = ((places[rows, None] - level.centres[cells]) ** 2).sum(axis=2) + level.scatter[cells]
            is_reached[rows] = (level.powers[cells] / (squares + NEAREST**2) >= enough[rows]).all(axis=1)
            rows = rows[~is_reached[rows]]
        return is_reached

    @staticmethod
    def _from_afar(places: Any, level: _Level, cells: Any) -> Any:
        found = np.zeros((len(places), len(PERIODS)))
        for period in range(len(PERIODS)) if len(cells) else ():
            centres, step = level.centres[cells, period] - places[0], 1 + _PAIRS // len(cells)
            for start in range(0, len(places), step):
                squares = _squares(places[start : start + step] - places[0], centres)
                found[start : start + step, period] = np.reciprocal(squares, squares) @ level.powers[cells, period]
        return found


def _z_order(cells: Any) -> Any:
    """Along this curve, the parts of every cell lie in a row."""
    return sum(((cells[:, axis] >> bit) & 1) << (2 * bit + axis) for bit in range(24) for axis in (0, 1))


def _parts(level: _Level, cells: Any) -> Any:
    cell, position = spread(level.first[cells + 1] - level.first[cells])
    return level.first[cells][cell] + position
