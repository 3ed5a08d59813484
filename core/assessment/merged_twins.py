"""Keeps a building once that two merged datasets have with the very same points, as when one is merged again."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from ..cadastre.joining import Merging
from ..cadastre.points import PointTable
from ..cadastre.stale_levels import stale_on_their_day
from ..dataset.editor import batched
from ..runtime.language import tr


def drop_twin_points(merging: Merging) -> None:
    """Remove the points of a building that an earlier dataset has brought into the same calculation already."""
    dataset = merging.dataset
    points = PointTable(dataset)
    by_building: dict[tuple[int, int], dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for fid, calculation, site in zip(points.fid.tolist(), points.calculation.tolist(), points.site.tolist()):
        by_building[calculation, site][merging.origin(points.cls.name, fid)].append(fid)
    shared = [list(by_source.values()) for by_source in by_building.values() if len(by_source) > 1]
    if not shared:
        return

    contents = _contents(points, [fid for building in shared for fids in building for fid in fids])
    twins = []
    for building in shared:
        seen = set()
        for fids in building:
            content = frozenset(contents[fid] for fid in fids)
            if content in seen:
                twins += fids
            seen.add(content)
    dataset.delete(points.cls.name, twins)
    dataset.job.count(tr("Points that two datasets have with the same values, kept once"), len(twins))


def _contents(points: PointTable, fids: list[int]) -> dict[int, tuple[Any, ...]]:
    """Give all attributes of each of some points, and whether its levels are stale."""
    dataset, stale = points.dataset, stale_on_their_day(points.dataset)
    columns = [one.name for one in points.cls.attributes if one.name in dataset.columns(points.cls.name)]
    batches = (dataset.rows_at(points.cls.name, columns, some) for some in batched(fids))
    return {fid: (*row, fid in stale) for rows in batches for fid, row in rows.items()}
