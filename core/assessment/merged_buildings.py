"""The buildings that several of the merged datasets have calculated."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..cadastre.arrays import Array
from ..cadastre.basis import MERGED_FROM, Basis, BasisWriter
from ..cadastre.joining import Merging, listed
from ..cadastre.marking import mark_as_disputed
from ..cadastre.overruled import overruling_points
from ..cadastre.points import PointTable
from ..cadastre.shared_buildings import shared_buildings, with_several_owners
from ..cadastre.timeline import Timeline
from ..cadastre.view import View, states_of
from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from ..emission.change import NOTICEABLE
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.language import as_caution, tr


def keep_main_sources(merged: DatasetWriter) -> dict[str, list[str]]:
    """Keep at each building the points of its main source's owner, if the points agree on that (Zürich 4.3.5).

    Returns the names of the buildings, by what the log is to say of them.
    """
    reports: dict[str, list[str]] = defaultdict(list)
    if not (states_of(merged.model) and with_several_owners(Timeline(merged))):
        return reports
    points, owner, disputed = PointTable(merged), roles_of(merged.model).owner, list[int]()
    for rows in shared_buildings(points):
        sources = set(points[points.roles.main_source][rows]) - {None}
        calculations = dict.fromkeys(points.calculation[rows].tolist())
        main = [at for at in calculations if {points.calculations[at][owner]} == sources]
        if len(main) == 1:
            kept, dropped = rows[points.calculation[rows] == main[0]], rows[points.calculation[rows] != main[0]]
            merged.delete(points.cls.name, points.fid[dropped].tolist())
            if _were_louder(points, dropped, kept):
                disputed += points.fid[kept].tolist()
                reports[tr("Buildings at which the main source's owner has lower levels, and no later ones")] += (
                    points.names(rows[:1])
                )
            text = tr("Buildings that keep only the points of their main source's owner")
        else:
            text = tr("Buildings with points of several owners and no clear main source; all are kept")
        reports[text] += points.names(rows[:1])
    mark_as_disputed(merged, disputed)
    return reports


def _were_louder(points: PointTable, dropped: Array, kept: Array) -> bool:
    """Tell whether points of a building that are not older than the kept ones have a noticeably higher level."""
    years = np.array([points.timeline.year_of(one) for one in points.calculations])
    dropped = dropped[years[points.calculation[dropped]] >= years[points.calculation[kept[0]]]]
    highest = [
        [np.nan_to_num(level[rows]).max(initial=0) for level in (points.day, points.night)] for rows in (dropped, kept)
    ]
    return any(theirs >= ours + NOTICEABLE for theirs, ours in zip(*highest))


def report_overruled(merging: Merging) -> None:
    """Warn where one dataset's later calculation replaces the higher levels of another's."""
    merged = merging.dataset
    if not states_of(merged.model):
        _remember_sources(merging)
    if buildings := overruling_points(View(merged)).values():
        text = tr("A later calculation replaces the higher levels of another dataset at these buildings: {buildings}.")
        merged.job.warn(as_caution(text.format(buildings=listed(buildings))))


def _remember_sources(merging: Merging) -> None:
    """Note which dataset each federal calculation came from, also through an earlier merge."""
    timeline, sources = Timeline(merging.dataset), {}
    tids = {one[FID]: one[TID] for one in timeline.calculations}
    for source in merging.sources:
        earlier = Basis(source.dataset).get(MERGED_FROM) or {}
        for calculation in Timeline(source.dataset).calculations:
            tid = tids[source.fids[timeline.calculation_class.name][calculation[FID]]]
            sources[tid] = f"{source.number} {earlier.get(calculation[TID], '')}".strip()
    BasisWriter(merging.dataset).set(MERGED_FROM, sources)
