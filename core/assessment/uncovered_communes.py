"""Finds the communes that new residents reach only at their border, or not at all. Their analyses stay as they are."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING, Any

import numpy as np

from ..cadastre.arrays import first_of_each
from ..cadastre.basis import COMMUNES, RESIDENTS, UNCOVERED_COMMUNES, BasisWriter
from ..cadastre.houses import holding_points
from ..cadastre.joining import listed
from ..cadastre.view import View
from ..dataset.schema import FID
from ..models.roles import Grade, Use, roles_of
from ..runtime.job import Job
from ..runtime.language import tr
from .earlier_analyses import release_analyses

if TYPE_CHECKING:
    from ..cadastre.points import PointTable


def keep_uncovered_analyses(basis: BasisWriter) -> None:
    """Spare each commune that has too few residents for its stored analysis, and none in most affected buildings.

    Too few is less than half of the analysis's greatest figure. If that holds for all communes, none is spared.
    """
    dataset, roles = basis.dataset, roles_of(basis.dataset.model).analysis
    basis.set(UNCOVERED_COMMUNES, None)
    with dataset.job.part(0, 0):
        analyses = list(dataset.objects(dataset.model.by_name[roles.cls]))
    stated: dict[str, float] = {}
    for analysis in analyses:
        figures = [analysis[name] for name in roles.figures if isinstance(analysis[name], (int, float))]
        number = str(analysis[roles.key[0]])
        stated[number] = max([stated.get(number, 0), *figures])
    if not (basis.origin(RESIDENTS) and stated):
        return
    from ..results.difference import Difference
    from ..results.series import stated_communes

    if not basis.origin(COMMUNES) and len(set(stated_communes(View(dataset).timeline.calculations, basis))) < 2:
        return
    with dataset.job.part(0, 0):
        difference = Difference(basis, Job())
    people: dict[str, dict[int, float]] = {}
    affected: dict[str, set[int]] = {}
    for row in difference.analyses.counted_rows():
        people.setdefault(str(row.number), {})[row.resident] = row.people
        if max(row.day, row.night) >= Grade.ABOVE_PLANNING:
            affected.setdefault(str(row.number), set()).add(row.resident)
    buildings = _affected_buildings(difference.points, basis)
    uncovered = [
        number
        for number, figure in stated.items()
        if 2 * sum(people.get(number, {}).values()) < figure and 2 * len(affected.get(number, ())) < buildings[number]
    ]
    if not uncovered or people.keys() <= {*uncovered, "None"}:
        return
    basis.set(UNCOVERED_COMMUNES, sorted(uncovered))
    release_analyses(basis, [one[FID] for one in analyses if str(one[roles.key[0]]) in uncovered])
    text = tr(
        "The residents do not cover the communes {numbers}, so their analyses stay as they are. To count them all the "
        "same, delete those and name the residents again."
    )
    dataset.job.warn(text.format(numbers=listed(uncovered)))


def _affected_buildings(points: PointTable, basis: BasisWriter) -> Counter[Any]:
    """Count by commune number the buildings that have a dwelling above the planning value today."""
    from ..results.headcount import communes_at
    from ..results.series import stated_communes

    grades = np.maximum.reduce([points.grades(column) for column in points.roles.classes.columns])
    holds = holding_points(View(basis.dataset), points) & points.on_building
    rows = np.flatnonzero(holds & points.has_use(Use.DWELLING) & (grades >= Grade.ABOVE_PLANNING))
    rows = rows[first_of_each(points.site[rows])]
    if basis.origin(COMMUNES):
        communes = communes_at(basis, points.places[rows])
    else:
        stated = [*stated_communes(points.calculations, basis), None]
        communes = [stated[at] for at in points.calculation[rows].tolist()]
    return Counter(str(commune[0]) for commune in communes if commune)
