"""Is it the same object? An id counts within its owner and state, while place, height and EGID do not contradict it.

Objects that were renumbered are the same if they are in the same place.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ..dataset import blobs
from ..dataset.spatial_index import boxes_of
from ..dataset.sql import Sql, sql
from ..dataset.store import BATCH, Dataset
from ..geometry.segments import spread
from ..models.declaration import FeatureClass
from ..models.types import POINT
from .arrays import NONE, first_of_each

SAME_PLACE = 0.5
"""In metres, in plan and in height: Zürich's accuracy of capture (2.3.2.1), and less than a storey."""
ELSEWHERE, OTHER_FLOOR = 3.0, 1.4
"""In metres: how far a point may lie from the one with its id in plan, and in height, which is half a storey."""
_REDRAWN = 2.0
"""In metres: how far the facade of a house may shift when it is surveyed anew."""
_LINES_APART = 25.0
_CHUNK = 40_000


class Side(NamedTuple):
    """The objects of one side, a column at a time. The integers are hashes."""

    fid: Any
    name: Any
    """0 for none."""
    scope: Any
    """Only objects that agree in this can be the same."""
    kind: Any
    """Of two objects in one place, this tells which is which."""
    place: Any
    """East, north, and the height of a point or the size of anything else."""
    egid: Any = None
    """0 for none. Only points have this array."""


def contradict(places: Any, others: Any, egids: Any, other_egids: Any) -> Any:
    """Tell for each pair of points whether they cannot be one. An unknown position, height or EGID (0) says nothing."""
    is_elsewhere = np.abs(places[:, :2] - others[:, :2]).max(axis=1, initial=0) > ELSEWHERE
    have_heights = (places[:, 2] > 0) & (others[:, 2] > 0)
    is_other_floor = have_heights & (np.abs(places[:, 2] - others[:, 2]) > OTHER_FLOOR)
    return is_elsewhere | is_other_floor | ((egids != other_egids) & (egids != 0) & (other_egids != 0))


def read_side(
    dataset: Dataset,
    cls: FeatureClass,
    where: str,
    scope: Callable[[Any], Any],
    names: Sequence[str] = (),
    kind: str = "",
) -> Side:
    """`scope` takes the link to the parent. `names` are the columns that identify an object."""
    link, named = (
        next(iter(cls.links), Sql("NULL")),
        Sql(" || '|' || ".join(sql("trim($n)", n=n) for n in names) or "NULL"),
    )
    is_point = cls.geometry is not None and cls.geometry.kind == POINT
    egid = Sql("CASE WHEN typeof(EGID) = 'integer' THEN EGID ELSE 0 END" if "EGID" in cls.by_name else "0")
    columns = ["fid", named, link, kind or Sql("NULL"), egid, cls.geometry_column or Sql("NULL")]
    cursor = dataset.connection.execute(
        sql(
            "SELECT $all FROM $source WHERE $where ORDER BY fid",
            all=columns,
            source=dataset.source(cls),
            where=Sql(where),
        )
    )
    parts: list[list[Any]] = [[np.empty(0, np.int64)] for _ in range(5)] + [[np.empty((0, 3))]]
    while rows := cursor.fetchmany(BATCH):
        dataset.job.advance()
        fids, ids, links, kinds, egids, shapes = zip(*rows)
        scopes = {key: hash(scope(key)) for key in set(links)}
        integers = (
            fids,
            [hash(name) if name else 0 for name in ids],
            list(map(scopes.__getitem__, links)),
            list(map(hash, kinds)),
            egids,
        )
        for part, values in zip(parts, (*(np.array(values, np.int64) for values in integers), places_of(shapes))):
            part.append(values)
    fid, name, scopes, kinds, egids, places = map(np.concatenate, parts)
    return Side(fid, name, scopes, kinds, places, egids if is_point else None)


def places_of(shapes: Sequence[Any]) -> Any:
    """As `Side.place`; NaN without a position."""
    if not shapes:
        return np.empty((0, 3))
    if all(type(shape) is bytes for shape in shapes) and (axes := blobs.joined_points(b"".join(shapes), len(shapes))):
        found = np.array(axes).T
    else:
        found = np.array(list(map(_place, shapes, boxes_of(shapes).tolist())))
    found[:, 2] = np.nan_to_num(found[:, 2])
    return np.where(np.abs(found) < 1e9, found, np.nan)


def _place(shape: Any, box: Sequence[float]) -> tuple[float, float, float]:
    west, east, south, north = box
    found = blobs.vertices(shape) or []
    return (
        found[0]
        if len(found) == 1
        else ((west + east) / 2, (south + north) / 2, math.hypot(east - west, north - south))
    )


def _by_key(old: Any, new: Any) -> tuple[Any, Any]:
    """The positions of the keys that each side has once."""
    singles = []
    for keys in (old, new):
        _, first, counts = np.unique(keys, return_index=True, return_counts=True)
        singles.append(first[counts == 1])
    _, ours, theirs = np.intersect1d(old[singles[0]], new[singles[1]], assume_unique=True, return_indices=True)
    return singles[0][ours], singles[1][theirs]


def _mixed(*hashes: Any) -> Any:
    total = np.zeros(len(hashes[0]), np.int64)
    for one in hashes:
        total = (total * 1_000_003) ^ one
    return total


class Pairs:
    """`partner` has for each old object the position of the new one, or -1."""

    def __init__(self, old: Side, new: Side) -> None:
        self.old, self.new = old, new
        self.partner, self.is_taken = np.full(len(old.fid), -1), np.zeros(len(new.fid), bool)
        # Position goes before an identifier that is elsewhere, as renumbering gives old numbers to other objects.
        self._by_name(only_in_place=True)
        for with_kind in (True, False):
            while self._by_place(with_kind):
                pass
        self._by_name(only_in_place=False)

    def free(self) -> tuple[Any, Any]:
        return np.flatnonzero(self.partner < 0), np.flatnonzero(~self.is_taken)

    def join(self, ours: Any, theirs: Any) -> None:
        self.partner[ours], self.is_taken[theirs] = theirs, True

    def _by_name(self, only_in_place: bool) -> None:
        old, new = self.old, self.new
        ours, theirs = (free[side.name[free] != 0] for free, side in zip(self.free(), (old, new)))
        first, second = _by_key(_mixed(old.name[ours], old.scope[ours]), _mixed(new.name[theirs], new.scope[theirs]))
        ours, theirs = ours[first], theirs[second]
        here, there = old.place[ours], new.place[theirs]
        if only_in_place:
            is_other = np.abs(here - there).max(axis=1, initial=0) > SAME_PLACE
        elif old.egid is not None:
            is_other = contradict(here, there, old.egid[ours], new.egid[theirs])
        else:
            is_other = np.hypot(*(here - there)[:, :2].T) > (here[:, 2] + there[:, 2]) / 2 + _LINES_APART
        self.join(ours[~is_other], theirs[~is_other])

    def _by_place(self, with_kind: bool) -> bool:
        """Each old object asks for the nearest new one, which takes the nearest that asks."""
        old, new = self.old, self.new
        ours, theirs = (free[~np.isnan(side.place[free].sum(axis=1))] for free, side in zip(self.free(), (old, new)))
        if not (len(ours) and len(theirs)):
            return False

        def keys(side: Side, rows: Any, across: float = 0, up: float = 0) -> Any:
            cells = np.floor((side.place[rows, :2] + (across, up)) / (2 * SAME_PLACE)).astype(np.int64)
            return _mixed(side.scope[rows], side.kind[rows] * with_kind, cells[:, 0], cells[:, 1] * 7_919)

        theirs = theirs[np.argsort(keys(new, theirs), kind="stable")]
        known, asked = keys(new, theirs), []
        for start in range(0, len(ours), _CHUNK):
            some, pairs = ours[start : start + _CHUNK], []
            for shift in product((-SAME_PLACE, SAME_PLACE), repeat=2):
                first = np.searchsorted(known, wanted := keys(old, some, *shift))
                asking, position = spread(np.searchsorted(known, wanted, "right") - first)
                pairs.append((some[asking], theirs[first[asking] + position]))
            one, other = map(np.concatenate, zip(*pairs))
            gap = np.abs(old.place[one] - new.place[other]).max(axis=1, initial=0)
            gap = np.where((gap <= SAME_PLACE) & (old.scope[one] == new.scope[other]), gap, np.inf)
            # Among objects in one very place, the same identifier wins, and else the order.
            gap += 0.002 * (old.name[one] != new.name[other])
            asked.append(_nearest(one, other, gap, by=one))
        one, other, gap = map(np.concatenate, zip(*asked))
        self.join(*_nearest(one, other, gap, by=other)[:2])
        return bool(len(one))


def _nearest(one: Any, other: Any, gap: Any, by: Any) -> tuple[Any, Any, Any]:
    order = np.lexsort((other, one, gap, by))
    order = order[np.isfinite(gap[order])]
    first = order[np.unique(by[order], return_index=True)[1]]
    return one[first], other[first], gap[first]


def same_points(ours: Side, theirs: Side) -> Any:
    """Find for each of our points the one of theirs that is the same, or NONE. Several of ours may have one.

    It is the nearest with its id, or else the nearest in its place, that nothing contradicts. Where a house was
    redrawn, one of theirs that is left over goes to the nearest with its EGID, which has moved a little.
    """
    found = np.full(len(ours.fid), NONE)
    for start in range(0, len(found), _CHUNK):
        one, other = _within(ours.place[start : start + _CHUNK], theirs.place, ELSEWHERE)
        one += start
        here, there = ours.place[one], theirs.place[other]
        gap = np.abs(here - there).max(axis=1, initial=0)
        has_id = (ours.name[one] == theirs.name[other]) & (ours.name[one] != 0)
        fits = (has_id | (gap <= SAME_PLACE)) & ~contradict(here, there, ours.egid[one], theirs.egid[other])
        # Its place goes before its id, as renumbering gives old numbers to other points.
        best = first_of_each(one[fits], gap[fits] > SAME_PLACE, ~has_id[fits], gap[fits])
        found[one[fits][best]] = other[fits][best]
    one, other, gap = unmatched_neighbours(ours, theirs, found)
    has_moved = (ours.egid[one] == theirs.egid[other]) & (ours.egid[one] != 0) & (gap <= _REDRAWN)
    one, other, gap = _nearest(one[has_moved], other[has_moved], gap[has_moved], by=other[has_moved])
    one, other, _ = _nearest(one, other, gap, by=one)
    found[one] = other
    return found


def unmatched_neighbours(ours: Side, theirs: Side, partner: Any) -> tuple[Any, Any, Any]:
    """Pair the points of both sides that have no partner, and stand near each other on one floor. Gives their gaps."""
    our_free, their_free = np.flatnonzero(partner == NONE), np.setdiff1d(np.arange(len(theirs.fid)), partner)
    other, one = pairs_within(theirs.place[their_free], ours.place[our_free], ELSEWHERE)
    one, other = our_free[one], their_free[other]
    here, there = ours.place[one], theirs.place[other]
    is_near = ~contradict(here, there, 0, 0)
    return one[is_near], other[is_near], np.hypot(*(here - there)[is_near, :2].T)


def pairs_within(places: Any, others: Any, reach: float) -> tuple[Any, Any]:
    """Pair the positions of all places and all others that are at most `reach` apart in plan."""
    one, other = _within(places, others, reach)
    is_near = np.hypot(*(places[one, :2] - others[other, :2]).T) <= reach
    return one[is_near], other[is_near]


def _within(places: Any, others: Any, reach: float) -> tuple[Any, Any]:
    """Pair each place with the others in its own and the neighbouring cells of a grid."""
    ours, theirs = (np.floor(np.nan_to_num(side[:, :2]) / reach).astype(np.int64) for side in (places, others))
    placed = np.flatnonzero(~np.isnan(others[:, :2]).any(axis=1))
    order = placed[np.argsort(theirs[placed, 0] * 2**31 + theirs[placed, 1], kind="stable")]
    known, pairs = theirs[order, 0] * 2**31 + theirs[order, 1], []
    for across in (-1, 0, 1):
        wanted = (ours[:, 0] + across) * 2**31 + ours[:, 1]
        first = np.searchsorted(known, wanted - 1)
        one, position = spread(np.searchsorted(known, wanted + 1, "right") - first)
        pairs.append((one, order[first[one] + position]))
    one, other = map(np.concatenate, zip(*pairs))
    return one, other
