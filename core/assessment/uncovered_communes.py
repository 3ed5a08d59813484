"""Finds the communes that new residents reach only at their border, or not at all. Their analyses stay as they are."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..cadastre.arrays import Array, first_of_each
from ..cadastre.basis import COMMUNES, RESIDENTS, UNCOVERED_COMMUNES, Basis, BasisWriter, calculations
from ..cadastre.houses import holding_points
from ..cadastre.joining import listed
from ..cadastre.view import View
from ..dataset.schema import FID
from ..models.roles import Grade, Use, roles_of
from ..results.series import stated_communes
from ..runtime.job import Job
from ..runtime.language import tr
from .earlier_analyses import release_analyses

if TYPE_CHECKING:
    from ..cadastre.points import PointTable
    from ..results.difference import Difference


def keep_uncovered_analyses(basis: BasisWriter) -> None:
    """Spare each commune whose stored figures would fall because the residents do not cover it.

    They do not if the share of its dwelling houses that have residents is at most half that of another commune,
    and at most half of its affected ones have any.
    """
    dataset, roles = basis.dataset, roles_of(basis.dataset.model).analysis
    basis.set(UNCOVERED_COMMUNES, None)
    has_several = basis.origin(COMMUNES) or len(set(stated_communes(calculations(dataset), basis))) > 1
    if not (basis.origin(RESIDENTS) and has_several and dataset.count(roles.cls)):
        return
    from ..results.difference import Difference

    with dataset.job.part(0, 0):
        difference = Difference(basis, Job())
        analyses = list(dataset.objects(dataset.model.by_name[roles.cls]))
    if not (falling := _with_falling_figures(difference)):
        return
    shares, of_affected = _inhabited_shares(difference.points, basis)
    uncovered = [
        number
        for number in sorted(falling & shares.keys())
        if 2 * shares[number] <= max(shares.values()) and 2 * of_affected.get(number, 0) <= 1
    ]
    if not (uncovered and any(shares.values())):
        return
    basis.set(UNCOVERED_COMMUNES, uncovered)
    release_analyses(basis, [one[FID] for one in analyses if str(one[roles.key[0]]) in uncovered])
    text = tr(
        "The residents do not cover the communes {numbers}, so their analyses stay as they are. To count them all the "
        "same, delete those and name the residents again."
    )
    dataset.job.warn(text.format(numbers=listed(uncovered)))


def _with_falling_figures(difference: Difference) -> set[str]:
    """Give the numbers of the communes that an update would leave with a lower figure, or without an analysis."""
    roles, analyses = difference.roles.analysis, difference.analyses
    commune, *_, year = roles.key
    pairs = list(analyses.changed)
    # An analysis of another year does not replace the stored one, but follows it.
    for new in analyses.added:
        earlier = [one for one in analyses.stored if all(one[name] == new[name] for name in roles.key[:-1])]
        if earlier:
            pairs.append((max(earlier, key=lambda one: str(one[year])), new))
    falling = {str(one[commune]) for one in analyses.surplus}
    for stored, derived in pairs:
        known = [name for name in roles.figures if name in derived and isinstance(stored[name], (int, float))]
        if any(derived[name] < stored[name] for name in known):
            falling.add(str(stored[commune]))
    return falling


def _inhabited_shares(points: PointTable, basis: Basis) -> tuple[dict[str, float], dict[str, float]]:
    """Give by commune number the share of today's dwelling houses that have residents, and of the affected ones."""
    from ..results.headcount import communes_at
    from ..results.homes import Homes, Residents

    view = View(basis.dataset)
    holds = holding_points(view, points) & points.on_building
    homes = Homes(points, np.flatnonzero(holds), Residents.read(basis, None), basis, view.day_of_footprints)
    rows = np.flatnonzero(holds & points.has_use(Use.DWELLING))
    grades = np.maximum.reduce([points.grades(column) for column in points.roles.classes.columns])
    rows = rows[first_of_each(points.site[rows], -grades[rows])]
    is_inhabited = np.isin(points.site[rows], points.site[[row for found in homes.points for row in found]])
    if basis.origin(COMMUNES):
        communes = communes_at(basis, points.places[rows])
    else:
        stated = [*stated_communes(points.calculations, basis), None]
        communes = [stated[at] for at in points.calculation[rows].tolist()]
    numbers = np.array([str(commune[0]) if commune else "" for commune in communes])
    is_affected = grades[rows] >= Grade.ABOVE_PLANNING
    return _shares(numbers, is_inhabited), _shares(numbers[is_affected], is_inhabited[is_affected])


def _shares(numbers: Array, is_inhabited: Array) -> dict[str, float]:
    return {number: float(is_inhabited[numbers == number].mean()) for number in set(numbers.tolist()) - {""}}
