"""Thins a delivery to one kind of maxima, without losing an exceedance or a ruling."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..cadastre.arrays import NONE, Array, greatest, groups
from ..cadastre.basis import Basis
from ..cadastre.points import PointTable
from ..cadastre.rulings import legal_class, rulings
from ..cadastre.timeline import RULED
from ..cadastre.verdicts import Verdict, Verdicts
from ..cadastre.view import View
from ..dataset.writer import DatasetWriter
from ..models.roles import Use
from ..results.maxima import group_of, loudest
from ..runtime.errors import InputError
from ..runtime.language import tr
from .maxima import DOMINANT, name_facades


def keep_only(copy: DatasetWriter, kind: str) -> None:
    """Remove from a copy the points that are not of this kind.

    Points that are on no building stay, and so do those whose facade or floor is not known. So does a point that is
    worse off than the loudest of its group, a ruled point, and a point that has a ruling.
    """
    job = copy.job
    name_facades(copy)
    with job.part(0, 0):
        points = PointTable(copy, for_maxima=True)
    roles = points.roles
    if kind == DOMINANT:
        chosen = np.isin(points[roles.place], (roles.dominant, roles.building_maximum))
        if not roles.dominant:
            raise InputError(tr("Only Zürich's model has dominant points. Choose the maxima by vertical instead."))
        if not chosen.any():
            raise InputError(tr("The cadastre has no dominant points."))
        group, _ = group_of(points, "vertical")
        has_levels = ~np.isnan(points.day + points.night)
        usable = points.on_building & has_levels & np.isin(points.calculation, points.calculation[chosen])
    else:
        chosen, usable = loudest(points, kind)
        group, _ = group_of(points, kind)
    others = ~usable & ~points.is_generated
    candidates = usable & ~chosen & ~points.is_generated
    worse = candidates & _worse_off(points, Basis(copy), group, chosen, candidates)
    ruled = candidates & ~worse & _ruled(points)
    left_out = ~(chosen | others | worse | ruled)

    for text, rows in (
        (tr("Points that are on no building, and are delivered as they are"), others & ~points.on_building),
        (tr("Points that are worse off than the loudest of their group, and are delivered too"), worse),
        (tr("Points that are ruled or have a ruling, and are delivered too"), ruled),
        (tr("Points that are not of the chosen kind, and are left out"), left_out & (points.copy_kind == NONE)),
    ):
        job.tally(text, int(rows.sum()))
    text = tr("Points whose group is not known, and which are delivered as they are")
    job.count(text, int((others & points.on_building).sum()))
    if code := roles.maxima.get(kind):
        copy.update(roles.cls, [roles.place], ((code, fid) for fid in points.fid[chosen].tolist()))
    copy.delete(roles.cls, points.fid[left_out].tolist())
    copy.commit()


def _worse_off(points: PointTable, basis: Basis, group: Array, chosen: Array, candidates: Array) -> Array:
    """Pick in each group the worst point by day and by night, of all and of the dwellings, if the chosen are less so.

    A business room may be louder than the flat above it and yet within its limit. Residents count by their dwellings.
    """
    verdicts, found = Verdicts(points, basis), np.zeros(len(points), bool)
    for period in (0, 1):
        badness = verdicts.column(partial(_badness, points, period), float)
        rank = np.empty(len(points), np.int64)
        rank[np.lexsort((-points.fid, badness))] = np.arange(len(points))
        for rooms in (np.ones(len(points), bool), points.has_use(Use.DWELLING)):
            is_worst = rank == greatest(group, rank, candidates & rooms, NONE)
            found |= is_worst & (badness > greatest(group, badness, (chosen | found) & rooms, 0.0))
    # Without any dwelling, the residents of a building would count by its other rooms.
    dwellings = candidates & points.has_use(Use.DWELLING)
    keeps_one = greatest(points.house, points.has_use(Use.DWELLING), chosen | found, False)
    return found | (dwellings & ~keeps_one & (points.fid == greatest(groups(points.house), points.fid, dwellings, 0)))


def _badness(points: PointTable, period: int, verdict: Verdict) -> float:
    """Measure a point by its class, and over a limit also by its excess. It is 0 within all limits."""
    judged = verdict.periods[period]
    grade = judged.grade if judged else points.roles.classes.grades.get(verdict.codes[-period] or "", 0)
    is_over = judged.is_over if judged else verdict.is_over and grade > 0
    return float(1000 * grade + is_over * (500 + (judged.exceedance if judged else 0)))


def _ruled(points: PointTable) -> Array:
    """Tell which points are rulings, or have one in any state."""
    timeline, dataset = points.timeline, points.dataset
    is_ruling = points.are_of(one for one in points.calculations if timeline.state_of(one) == RULED)
    if not (is_ruling.any() or legal_class(dataset.model)):
        return is_ruling
    states = [state for state in View(dataset).present if state != RULED] or [""]
    fids = {fid for state in states for fid in rulings(dataset, View(dataset, state)).of_point}
    return is_ruling | np.isin(points.fid, list(fids))
