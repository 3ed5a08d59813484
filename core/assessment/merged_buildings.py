"""The buildings that several of the merged datasets have calculated."""

from __future__ import annotations

from collections import defaultdict

from ..cadastre.basis import MERGED_FROM, Basis, BasisWriter
from ..cadastre.joining import Merging, listed
from ..cadastre.overruled import overruling_points
from ..cadastre.points import PointTable
from ..cadastre.shared_buildings import shared_buildings, with_several_owners
from ..cadastre.timeline import Timeline
from ..cadastre.view import View, states_of
from ..checks.cautions import as_caution
from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.language import tr


def keep_main_sources(merged: DatasetWriter) -> dict[str, list[str]]:
    """Keep at each building the points of its main source's owner, if the points agree on that (Zürich 4.3.5).

    Returns the names of the buildings, by what the log is to say of them.
    """
    reports: dict[str, list[str]] = defaultdict(list)
    if not (states_of(merged.model) and with_several_owners(Timeline(merged))):
        return reports
    points, owner = PointTable(merged), roles_of(merged.model).owner
    for rows in shared_buildings(points):
        sources = set(points[points.roles.main_source][rows]) - {None}
        calculations = dict.fromkeys(points.calculation[rows].tolist())
        main = [at for at in calculations if {points.calculations[at][owner]} == sources]
        if len(main) == 1:
            merged.delete(points.cls.name, points.fid[rows[points.calculation[rows] != main[0]]].tolist())
            text = tr("Buildings that keep only the points of their main source's owner")
        else:
            text = tr("Buildings with points of several owners and no clear main source; all are kept")
        reports[text] += points.names(rows[:1])
    return reports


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
