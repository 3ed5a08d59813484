"""Findings about parts of a cadastre that have lost each other: analyses, rulings, and later calculations."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..cadastre import working_columns as working
from ..cadastre.basis import Basis
from ..cadastre.delivered_classes import classes_as_number
from ..cadastre.joining import listed
from ..cadastre.timeline import CURRENT, RULED, Record, Timeline, today
from ..cadastre.view import View
from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..models.declaration import TID, Severity
from ..results.counted_twice import are_counted_elsewhere
from ..runtime.language import tr
from .findings import Finding
from .inspection import findings_about

if TYPE_CHECKING:
    from ..cadastre.missing_buildings import Missing

ANALYSIS_MISSING, RULING_UNMATCHED, BUILDING_MISSING = "analysis-missing", "ruling-unmatched", "building-missing"


def check_missing_analyses(dataset: Dataset) -> Iterator[Finding]:
    """Report today's calculations that have classes but no analysis, while another calculation has its own."""
    timeline = Timeline(dataset)
    with dataset.job.part(0, 0):
        analyses = list(dataset.objects(dataset.model.by_name[timeline.roles.analysis.cls]))
    counted = {one[FID] for one in timeline.calculations if any(_is_of(row, one, timeline) for row in analyses)}
    if not counted:
        return
    holding = timeline.calculations_holding(CURRENT, today())
    # Of the calculations that hold together for one commune and kind of roads, the latest has the analysis.
    latest = {_commune_and_roads(one, timeline): one for one in sorted(holding, key=timeline.year_of)}
    served = {(_commune_and_roads(one, timeline), timeline.year_of(one)) for one in holding if one[FID] in counted}
    lacking = [
        one for key, one in latest.items() if (key, timeline.year_of(one)) not in served and _has_classes(one, timeline)
    ]
    text = tr("It has classes, but no analysis of its affected persons. Name residents that cover its commune.")
    lacking = [one for one in lacking if timeline.commune_of(one)]
    elsewhere = are_counted_elsewhere(lacking, Basis(dataset))
    entries = [(one[FID], None, None, text) for one, is_counted in zip(lacking, elsewhere) if not is_counted]
    yield from findings_about(dataset, timeline.calculation_class, Severity.WARNING, ANALYSIS_MISSING, entries)


def _commune_and_roads(calculation: Record, timeline: Timeline) -> tuple[str, object]:
    return timeline.commune_of(calculation), calculation.get(timeline.roles.roads)


def _is_of(analysis: Record, calculation: Record, timeline: Timeline) -> bool:
    """Tell whether an analysis can be that of a calculation."""
    roles = timeline.roles.analysis
    if analysis.get(working.ORIGIN) and analysis[working.ORIGIN] == calculation[TID]:
        return True
    has_its_commune = str(analysis[roles.key[0]]) == timeline.commune_of(calculation)
    return has_its_commune and all(analysis[name] == calculation[name] for name in roles.series)


def _has_classes(calculation: Record, timeline: Timeline) -> bool:
    dataset, roles = timeline.dataset, timeline.roles.points
    query = sql(
        "SELECT 1 FROM $source WHERE $link = ? AND $classes > 0",
        source=dataset.source(dataset.model.by_name[roles.cls]),
        link=roles.calculation,
        classes=classes_as_number(roles),
    )
    return dataset.connection.execute(query, (calculation[timeline.calculation_key],)).fetchone() is not None


def check_unmatched_rulings(dataset: Dataset) -> Iterator[Finding]:
    """Report the ruled points that no longer find the points of today's building in their place."""
    view = View(dataset)
    if view.state == RULED or not _has_rulings(view):
        return
    from ..cadastre.rulings import rulings

    with dataset.job.part(0, 0):
        found = rulings(dataset, view)
    text = tr(
        "This ruled point matches no point of the current state, though one stands beside it. If it is the same "
        "building, give both the same EGID and place. Until then no level is held against the ruling."
    )
    entries = [(fid, found.cls.geometry_column, None, text) for fid in found.left_behind]
    yield from findings_about(dataset, found.cls, Severity.WARNING, RULING_UNMATCHED, entries)


def _has_rulings(view: View) -> bool:
    from ..cadastre.rulings import legal_class

    legal = legal_class(view.model)
    return bool(view.dataset.count(legal.name)) if legal else RULED in view.present


def with_missing_buildings(timeline: Timeline) -> dict[int, Missing]:
    """Give by fid the calculations that lack buildings of the one they were copied from, or their worst points."""
    if not timeline.states or len(timeline.calculations) < 2:
        return {}
    from ..cadastre.missing_buildings import missing_buildings

    return missing_buildings(timeline)


def check_missing_buildings(timeline: Timeline) -> Iterator[Finding]:
    """Report the later calculations and horizons that lack a building which got its points after they were made."""
    text = tr(
        "It lacks buildings, or their loudest points, that were added to an earlier calculation or state: "
        "{buildings}. Make their points here too."
    )
    found = with_missing_buildings(timeline).items()
    entries = [(fid, None, None, text.format(buildings=listed(missing.names))) for fid, missing in found]
    yield from findings_about(timeline.dataset, timeline.calculation_class, Severity.WARNING, BUILDING_MISSING, entries)


def points_of_incomplete_buildings(view: View) -> set[int]:
    """Find the points in a view whose building lacks what may be its worst point."""
    incomplete = with_missing_buildings(view.timeline)
    return {fid for one in view.calculations if one[FID] in incomplete for fid in incomplete[one[FID]].fids}
