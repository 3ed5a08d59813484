"""The people above the immission limit in one state, and those who have no class."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, NamedTuple

from ..cadastre.basis import CLOSED_CALCULATIONS, COMMUNES, COUNTED_CALCULATIONS, RESIDENTS, UNCOVERED_COMMUNES, Basis
from ..cadastre.view import View
from ..cadastre.working_columns import ORIGIN
from ..dataset.schema import COUNTED, FID
from ..models.declaration import TID
from ..models.roles import Grade
from ..runtime.job import Job
from .series import Series, all_series

Figures = tuple[float, ...]
"""One for each of the class's columns."""


class People(NamedTuple):
    year: Any
    above_limit: Figures


def _analyses(view: View) -> list[dict[str, Any]]:
    cls = view.model.by_name[view.timeline.roles.analysis.cls]
    with view.dataset.job.part(0, 0):
        return list(view.dataset.objects(cls, view.where(cls)))


def _total(view: View, analyses: list[dict[str, Any]]) -> Figures:
    """Add up the people above the immission limit."""
    return tuple(
        round(sum(row[name] for row in analyses for name in names if isinstance(row[name], (int, float))), 1)
        for names in view.timeline.roles.analysis.above_limit
    )


def _latest(view: View, analyses: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Pick for each commune and kind of roads the analyses of the latest year."""
    *kind, year = view.timeline.roles.analysis.key
    years: dict[Any, str] = defaultdict(str)
    for row in analyses:
        key = tuple(row[name] for name in kind)
        years[key] = max(years[key], str(row[year]))
    return [row for row in analyses if str(row[year]) == years[tuple(row[name] for name in kind)]]


def people_by_year(view: View) -> list[People]:
    """Sum the view's analyses by year and kind of roads. If it lacks some of them, count its residents afresh.

    It does where two states or two versions share a year, and so one analysis.
    """
    basis, timeline, analyses = Basis(view.dataset), view.timeline, _latest(view, _analyses(view))
    if view.state and basis.origin(RESIDENTS) and any(view.hidden.values()):
        givers = {one[FID] for series in all_series(timeline, basis, Job()) for one in series.givers}
        served = {timeline.lineage(one) for one in view.calculations if one[FID] in givers}
        is_shared = any(timeline.lineage(one) not in served for one in view.calculations)
        if is_shared or not analyses:
            return [People(view.state_caption, figures) for figures in [people_above_limit(view)] if figures]
    by_series = defaultdict(list)
    for row in analyses:
        by_series[tuple(row[name] for name in timeline.roles.analysis.key[:0:-1])].append(row)
    has_several_roads = len({key[1:] for key in by_series}) > 1
    return [
        People(", ".join(map(str, key)) if has_several_roads else key[0], _total(view, by_series[key]))
        for key in sorted(by_series, key=str)
    ]


def people_above_limit(view: View) -> Figures | None:
    """Count the residents afresh, each once. A commune whose residents the basis lacks gives its delivered figures."""
    analyses, counted = _latest(view, _analyses(view)), _counted_afresh(view)
    if not any(max(row.day, row.night) >= 0 for row in counted):
        return _total(view, analyses) if analyses else None
    basis, number = Basis(view.dataset), view.timeline.roles.analysis.key[0]
    matched = [row for row in counted if row.rooms and str(row.number) not in (basis.get(UNCOVERED_COMMUNES) or ())]
    communes = {str(row.number) for row in matched}
    delivered = [row for row in analyses if str(row[number]) not in communes and not row.get(ORIGIN)]
    if any(row.number is None for row in matched) and not basis.origin(COMMUNES):
        # It is not known which communes were counted.
        delivered = []
    affected = [row for row in matched if row.counts and (row.number is not None or not basis.origin(COMMUNES))]
    return tuple(
        round(figure + sum(row.people for row in affected if (row.day, row.night)[at] >= Grade.ABOVE_LIMIT), 1)
        for at, figure in enumerate(_total(view, delivered))
    )


def _counted_afresh(view: View) -> list[Any]:
    basis = Basis(view.dataset)
    closed = set(basis.get(CLOSED_CALCULATIONS) or ()) - set(basis.get(COUNTED_CALCULATIONS) or ())
    # An earlier calculation that is closed still has the buildings which a partial one leaves out.
    counted = {view.timeline.lineage(one) for one in view.calculations if one[TID] not in closed}
    calculations = [one for one in view.calculations if view.timeline.lineage(one) in counted]
    if not (basis.origin(RESIDENTS) and calculations):
        return []
    from ..cadastre.points import PointTable
    from .headcount import Headcount
    from .homes import Residents

    def count() -> list[Any]:
        with view.dataset.job.part(0, 0):
            points = PointTable(view.dataset)
        return Headcount(points, calculations, view.day, Residents.read(basis, None), basis).rows

    return view.dataset.remembered(("counted", view.state, view.day), count)


def unassessed_people(view: View) -> float:
    """Count the residents who have no point or no class in the view."""
    basis, dataset = Basis(view.dataset), view.dataset
    held = [one[FID] for one in view.calculations]
    same = [one for one in all_series(view.timeline, basis, Job()) if [member[FID] for member in one.members] == held]
    if same and was_counted(basis, same):
        from .headcount import Counted

        query = "SELECT 0, total(people), 0, '', rooms, day, night FROM nc_counted WHERE series = ? GROUP BY 5, 6, 7"
        rows = [Counted(*row) for row in dataset.connection.execute(query, (same[0].key,))]
    else:
        rows = _counted_afresh(view)
    return float(round(sum(row.people for row in rows if row.is_unassessed), 6))


def was_counted(basis: Basis, series: list[Series]) -> bool:
    """Tell whether `nc_counted` says how the residents were counted for each series."""
    if not basis.dataset.columns(COUNTED):
        return not series
    query = "SELECT 1 FROM nc_counted WHERE series = ?"
    return all(basis.dataset.connection.execute(query, (one.key,)).fetchone() for one in series)
