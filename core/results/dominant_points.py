"""The dominant point of each vertical stack and the maximum of each building (Zürich 4.4.3)."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..cadastre.arrays import NONE, as_number, each, greatest, groups
from ..cadastre.basis import DOMINANT, Basis
from ..cadastre.points import PointTable
from ..cadastre.working_columns import EXCEEDANCE
from ..models.roles import Grade
from ..runtime.job import Job
from ..runtime.language import tr


class Chosen(NamedTuple):
    """Each is true or false for every point."""

    covered: Any
    """In a calculation whose generated points are ours to keep."""
    originals: tuple[Any, Any]
    """To be copied as a dominant point, and as a building's maximum."""
    hides_alarm: Any
    """The maximum of a building that has another point at the alarm value, and is not there itself."""


def dominant_points(points: PointTable, basis: Basis, log: Job) -> Chosen:
    """A stack or building that has such a point of the user's own gets no other."""
    roles, nowhere = points.roles, np.zeros(len(points), bool)
    # Classes that we derive would contradict the copies that came with a delivery, so those are made anew too.
    delivered = np.isin(points.calculation, points.calculation[points.copy_kind != NONE]) & basis.gives_sensitivity
    covered = (delivered | basis.keeps(DOMINANT)) & bool(roles.dominant) & ~points.are_unzoned(basis)
    if not covered.any():
        return Chosen(covered, (nowhere, nowhere), nowhere)
    own = covered & ~points.is_generated
    usable = own & points.on_building & points.has_position & ~np.isnan(points.day + points.night)
    housed = usable & (points.building != NONE)
    grades = points.grades(roles.classes.columns[0])
    rank = _ranks(points, grades)

    def worst(group: Any, among: Any, code: str) -> tuple[Any, Any]:
        by_user = among & (points[roles.place] == code)
        return among & (rank == greatest(group, rank, among, NONE)) & ~greatest(group, by_user, among, False), by_user

    dominant, _ = worst(groups(points.spot, points.calculation), usable, roles.dominant)
    maximum, own_maximum = worst(points.house, housed, roles.building_maximum)
    drawn = maximum | own_maximum
    is_alarm, shows_alarm = (greatest(points.house, grades == Grade.ALARM, rows, False) for rows in (housed, drawn))
    chosen = Chosen(covered, (dominant, maximum), drawn & is_alarm & ~shows_alarm)
    _report(points, chosen, own, usable, log)
    return chosen


def _ranks(points: PointTable, grades: Any) -> Any:
    """Greater is worse, by exceedance of the immission limit. Points without one come last; the earlier wins a tie."""
    exceedance = np.nan_to_num(each(as_number, points[EXCEEDANCE], kind=float), nan=-np.inf)
    ranks = np.empty(len(points), np.int64)
    ranks[np.lexsort((-points.fid, points.night, points.day, grades, exceedance))] = np.arange(len(points))
    return ranks


def _report(points: PointTable, chosen: Chosen, own: Any, usable: Any, log: Job) -> None:
    stacks, buildings = (int(rows.sum()) for rows in chosen.originals)
    log.note(tr("Dominant points: {stacks}. Building maxima: {buildings}.").format(stacks=stacks, buildings=buildings))
    alone = own & (points.copy_kind != NONE)
    log.tally(tr("Generated points whose original is not in the dataset, which stand for themselves"), int(alone.sum()))
    log.tally(
        tr("Points that are not on a building, and so have no dominant point"), int((own & ~points.on_building).sum())
    )
    passed_over, nameless = own & points.on_building & ~usable, usable & (points.building == NONE)
    log.count(tr("Points without a position or a level, which were passed over"), int(passed_over.sum()))
    log.count(tr("Points that name no building, and so count for no building maximum"), int(nameless.sum()))
    if len(hidden := np.flatnonzero(chosen.hides_alarm)):
        text = tr(
            "Buildings at the alarm value that the map draws in a lower class, as their maximum is chosen by "
            "exceedance: {count}, such as {examples}."
        )
        log.warn(text.format(count=len(hidden), examples=", ".join(points.names(hidden[:10]))))
