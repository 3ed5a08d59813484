"""What a facade point took from its footprint, and at which houses that is no longer what the footprint has."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..dataset.sql import sql, with_fids
from .arrays import NONE, Array, each
from .basis import Basis
from .footprints import Footprints, centre_of
from .points import PointTable
from .same_object import SAME_PLACE
from .working_columns import BUILDING, FOOTPRINT_MARK


class Taken(NamedTuple):
    """A point remembers this, to tell a change of its footprint from an edit."""

    egid: Any
    address: Any
    use: Any
    altitude: float
    spacing: float
    measures: Sequence[Any] = ()
    """The ground, the height and the storeys of the house."""

    @property
    def mark(self) -> str:
        return json.dumps(self, ensure_ascii=False, separators=(",", ":"))

    @staticmethod
    def read(mark: Any) -> Taken | None:
        try:
            return Taken(*json.loads(mark or ""))
        except (TypeError, ValueError):
            return None


def lag_behind(points: PointTable, rows: Array, footprints: Footprints, basis: Basis) -> Array:
    """Tell for each of some points whether its footprint has got another EGID, use or height since it was made."""
    links = points[points.roles.calculation][rows]
    wanted = set(links.tolist())
    kinds = [kind for kind in _kinds_of_points(points) if kind[0] in wanted]
    if not kinds:
        return np.zeros(len(rows), bool)
    found = footprints.with_centres(np.array([centre_of(kind[1]) for kind in kinds]))
    columns = ("fid", "egid", "use", "ground_use", "ground", "height", "storeys")
    houses = {row[0]: row[1:] for row in basis.footprints(columns, footprints.day, footprints.within)}
    changed = {
        (link, name)
        for (link, name, egid, use, mark), fid in zip(kinds, footprints.fid[found].tolist())
        if fid != NONE and (taken := Taken.read(mark)) and _has_changed(basis, houses[fid], taken, egid, use)
    }
    return each(lambda *house: house in changed, links, points[BUILDING][rows], kind=bool)


def _kinds_of_points(points: PointTable) -> Iterator[tuple[Any, ...]]:
    """Give the calculation, the footprint's name, the EGID, the use and a mark, once for all points that share them."""
    dataset, roles = points.dataset, points.roles
    if FOOTPRINT_MARK not in dataset.columns(roles.cls):
        return iter(())
    query = sql(
        "SELECT $key, min($mark) FROM $table WHERE $mark NOT NULL AND $among GROUP BY $key",
        key=(roles.calculation, BUILDING, roles.egid, roles.use),
        mark=FOOTPRINT_MARK,
        table=roles.cls,
        among=with_fids(points.fid if points.is_part else None),
    )
    return iter(dataset.connection.execute(query))


def _has_changed(basis: Basis, house: Sequence[Any], taken: Taken, stored_egid: Any, stored_use: Any) -> bool:
    """Compare what both know. A value that the user has already given to the point is no change."""
    egid, use, ground_use, ground, height, storeys = house
    measures = (*basis.ground_and_height(ground, height, storeys), storeys)
    has_other_egid = egid is not None and egid not in (taken.egid, stored_egid)
    has_other_use = use is not None and {taken.use, stored_use}.isdisjoint({use, ground_use} - {None})
    known = [(then, now) for then, now in zip(taken.measures, measures) if None not in (then, now)]
    return has_other_egid or has_other_use or any(abs(then - now) > SAME_PLACE for then, now in known)
