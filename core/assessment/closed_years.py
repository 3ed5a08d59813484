"""Keeps the headcount of past years when the basis gets the residents of today."""

from __future__ import annotations

from typing import Any

from ..cadastre.analyses import calculation_behind
from ..cadastre.basis import CLOSED_CALCULATIONS, COUNTED_CALCULATIONS, BasisWriter
from ..cadastre.delivered_results import record_analyses
from ..cadastre.succession import Continuation, opening_version
from ..cadastre.timeline import Timeline, today
from ..cadastre.working_columns import ORIGIN
from ..dataset.schema import FID
from ..models.declaration import TID
from ..runtime.language import tr


def close_past_years(basis: BasisWriter) -> None:
    """Let the analyses of the calculations that have ended stay as they are, like delivered ones.

    A counted calculation that serves for an earlier version too is continued first.
    """
    dataset = basis.dataset
    _continue_shared(basis)
    timeline = Timeline(dataset)
    ended = {one[TID]: one for one in timeline.calculations if timeline.has_ended(one)}
    behind = {fid: tid for fid, tid in _calculations_behind(basis, timeline).items() if tid in ended}
    if not (closed := set(behind.values())):
        return
    table = timeline.roles.analysis.cls
    if ORIGIN in dataset.columns(table):
        dataset.update(table, [ORIGIN], [(None, fid) for fid in behind])
    basis.set(CLOSED_CALCULATIONS, sorted({*closed, *(basis.get(CLOSED_CALCULATIONS) or ())}))
    record_analyses(dataset)
    named = [tid for tid in basis.get(COUNTED_CALCULATIONS) or () if tid not in closed]
    basis.set(COUNTED_CALCULATIONS, named or None)
    text = tr(
        "The past calculations {ids} keep the people that were counted for them. To count one with these residents, "
        "name it as the calculation."
    )
    dataset.job.note(text.format(ids=", ".join(sorted(str(ended[tid][timeline.calculation_key]) for tid in closed))))


def _calculations_behind(basis: BasisWriter, timeline: Timeline) -> dict[int, Any]:
    """Give for each analysis, by its fid, the object id of its calculation."""
    dataset = basis.dataset
    with dataset.job.part(0, 0):
        analyses = list(dataset.objects(dataset.model.by_name[timeline.roles.analysis.cls]))
    return {one[FID]: one.get(ORIGIN) or (calculation_behind(one, timeline, basis) or {}).get(TID) for one in analyses}


def _continue_shared(basis: BasisWriter) -> None:
    timeline, continuation = Timeline(basis.dataset), Continuation(basis.dataset)
    counted = set(_calculations_behind(basis, timeline).values())
    for calculation in timeline.calculations:
        if calculation[TID] in counted and opening_version(timeline, calculation, today()):
            continuation.of(calculation, today())
    basis.read_again()
