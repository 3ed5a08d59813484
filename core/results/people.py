"""The people above the immission limit in one state."""

from __future__ import annotations

from ..cadastre.basis import RESIDENTS, Basis
from ..cadastre.view import View
from ..dataset.sql import Sql, sql
from ..models.roles import Grade, roles_of


def analysed(view: View) -> list[tuple[int, tuple[float, ...]]]:
    """As the analyses in the view say: for each series its year, and a figure for each of the class's columns."""
    analysis = roles_of(view.model).analysis
    cls = view.model.by_name[analysis.cls]
    sums = [Sql(" + ".join(sql("total($name)", name=name) for name in names)) for names in analysis.above_limit]
    template = "SELECT $year, $sums FROM $source WHERE $where GROUP BY $series ORDER BY $year"
    query = sql(
        template,
        year=analysis.key[-1],
        sums=sums,
        source=view.dataset.source(cls),
        where=view.where(cls),
        series=analysis.key[1:],
    )
    return [(year, tuple(figures)) for year, *figures in view.dataset.connection.execute(query)]


def people_above_limit(view: View) -> tuple[float, ...] | None:
    """Counted afresh if the dataset has its residents, as two states of one year share one analysis."""
    if not (basis := Basis(view.dataset)).origin(RESIDENTS):
        found = analysed(view)
        return found[-1][1] if found else None
    import numpy as np

    from ..cadastre.points import PointTable
    from .headcount import Buildings, Residents, Rooms, count
    from .main_source import other_sources

    roles = roles_of(view.model)
    with view.dataset.job.part(0, 0):
        points = PointTable(view.dataset, roles)
    hidden = view.hidden.get(points.cls.links[roles.points.calculation].parent, ())
    rows = np.isin(points.calculation, [at for at, one in enumerate(points.calculations) if one not in hidden])
    if not (points.grades(roles.points.classes.columns[0])[rows] >= 0).any():
        return None
    buildings = Buildings(points, rows, np.not_equal(other_sources(points, roles.owner), None), basis)
    everywhere = (0, "")
    counted, _ = count(
        buildings, Residents.read(basis, None), basis, [everywhere] * len(points.calculations), everywhere
    )
    affected = [
        (people, grades)
        for _, people, number, _, rooms, *grades in counted
        if rooms >= Rooms.SENSITIVE and number is not None
    ]
    periods = range(len(roles.points.classes.columns))
    return tuple(
        round(sum(people for people, grades in affected if grades[at] >= Grade.ABOVE_LIMIT), 1) for at in periods
    )
