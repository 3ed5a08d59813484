"""Finds the delivered analyses of communes that are gone, as after a fusion, and whose people we count too."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..cadastre.analyses import calculation_behind
from ..cadastre.basis import CLOSED_CALCULATIONS, COMMUNES, RESIDENTS, Basis
from ..cadastre.timeline import Record, Timeline
from ..cadastre.working_columns import ORIGIN
from ..dataset.schema import FID
from ..dataset.store import Dataset
from ..models.declaration import TID

if TYPE_CHECKING:
    from ..cadastre.points import PointTable


def counted_twice(dataset: Dataset) -> dict[int, list[Record]]:
    """Give by fid each such analysis, with the calculations that it may be of."""
    basis = Basis(dataset)
    if not (basis.origin(RESIDENTS) and basis.origin(COMMUNES)):
        return {}
    timeline = Timeline(dataset)
    commune = timeline.roles.analysis.key[0]
    with dataset.job.part(0, 0):
        analyses = list(dataset.objects(dataset.model.by_name[timeline.roles.analysis.cls]))
    strangers = [one for one in analyses if not one.get(ORIGIN) and basis.is_former_commune(one[commune])]
    if not strangers:
        return {}
    from ..cadastre.points import PointTable

    with dataset.job.part(0, 0):
        points = PointTable(dataset, only_sites=True)
    counted, found = {str(one[commune]) for one in analyses if one.get(ORIGIN)}, {}
    for analysis in strangers:
        calculations = _open_calculations(analysis, timeline, basis)
        share = share_in(counted, points, calculations, basis)
        # A calculation that is not the commune's own may have points elsewhere, so all of them must be counted.
        is_its_own = bool(timeline.states) and all(one[commune] == analysis[commune] for one in calculations)
        if share == 1 or (is_its_own and share > 0.5):
            found[analysis[FID]] = calculations
    return found


def are_counted_elsewhere(calculations: list[Record], basis: Basis) -> list[bool]:
    """Tell for each calculation whether its commune is gone, and most of its points lie in one that we count."""
    timeline = Timeline(basis.dataset)
    are_former = [basis.is_former_commune(timeline.commune_of(one)) for one in calculations]
    if not (any(are_former) and basis.origin(RESIDENTS)):
        return [False] * len(calculations)
    from ..cadastre.points import PointTable

    dataset, roles = basis.dataset, timeline.roles.analysis
    with dataset.job.part(0, 0):
        points = PointTable(dataset, only_sites=True)
        analyses = list(dataset.objects(dataset.model.by_name[roles.cls]))
    counted = {str(one[roles.key[0]]) for one in analyses if one.get(ORIGIN)}
    return [
        is_former and share_in(counted, points, [one], basis) > 0.5 for one, is_former in zip(calculations, are_former)
    ]


def _open_calculations(analysis: Record, timeline: Timeline, basis: Basis) -> list[Record]:
    """List those that an analysis may be of, and that we count. A federal one names none."""
    if not timeline.states:
        return list(timeline.calculations)
    calculation = calculation_behind(analysis, timeline, basis)
    if calculation is None or calculation[TID] in (basis.get(CLOSED_CALCULATIONS) or ()):
        return []
    return [calculation]


def share_in(communes: set[str], points: PointTable, calculations: list[Record], basis: Basis) -> float:
    """Measure how many of some calculations' points on buildings lie in the communes with these numbers."""
    from .headcount import communes_at

    theirs = points.are_of(calculations) & points.on_building & points.has_position
    found = communes_at(basis, points.places[theirs])
    return sum(one is not None and str(one[0]) in communes for one in found) / max(len(found), 1)
