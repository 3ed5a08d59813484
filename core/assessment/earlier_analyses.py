"""Keeps the analyses that new residents or communes are not meant for, as the basis has only one set of each.

Such an analysis stays as it is, like a delivered one. Its calculation is *closed*: it is not counted again.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from ..cadastre import basis as parts
from ..cadastre.analyses import calculation_behind
from ..cadastre.basis import (
    CLOSED_CALCULATIONS,
    COMMUNES,
    COUNTED_CALCULATIONS,
    EVERY_STATE,
    RESIDENTS,
    SHAPE,
    Basis,
    BasisWriter,
    Part,
)
from ..cadastre.delivered_analyses import record_analyses
from ..cadastre.succession import Continuation, opening_version
from ..cadastre.timeline import HORIZONS, Record, Timeline, today
from ..cadastre.working_columns import ORIGIN
from ..dataset.schema import FID
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.job import Job
from ..runtime.language import tr


class CountedWith(NamedTuple):
    """Digests of the layers that people are counted with. Each is equal for the same rows in any order."""

    residents: int | None
    """None if the basis has none."""
    communes: int | None

    @staticmethod
    def of(basis: Basis) -> CountedWith:
        def digest(part: Part, *columns: str) -> int | None:
            if not basis.origin(part):
                return None
            return sum(hash(repr(row)) for row in basis.rows(part, (*columns, *SHAPE[:4])))

        return CountedWith(digest(RESIDENTS, "people", "egid"), digest(COMMUNES, "number"))


def keep_past_analyses(basis: BasisWriter, before: CountedWith, named: Sequence[Record] = ()) -> None:
    """Close the calculations that have ended, if the residents or the communes are new. The `named` ones are counted.

    A calculation that serves for an earlier version too is continued first. Unless other residents have replaced those
    of the basis, an analysis that would stay as it is needs neither.
    """
    now = CountedWith.of(basis)
    if now.residents is None or now == before:
        return
    timeline = Timeline(basis.dataset)
    ended = {one[TID] for one in timeline.calculations if timeline.day_of_analysis(one) < today()}
    if now.residents != before.residents:
        basis.set(CLOSED_CALCULATIONS, sorted(ended.intersection(basis.get(CLOSED_CALCULATIONS) or ())) or None)
    shared = [one for one in timeline.calculations if opening_version(timeline, one, today())]
    past = (ended - {one[TID] for one in named}) | {one[TID] for one in shared}
    at_stake = {fid: tid for fid, tid in _calculations_behind(basis, timeline).items() if tid in past}
    if at_stake and before.residents in (None, now.residents):
        recounted = _would_change(basis)
        at_stake = {fid: tid for fid, tid in at_stake.items() if fid in recounted}
    if not at_stake:
        return

    continuation = Continuation(basis.dataset)
    for calculation in shared:
        if calculation[TID] in at_stake.values():
            continuation.of(calculation, today())
    basis.read_again()
    # A copy of the same year has taken over the analysis of its original.
    timeline = Timeline(basis.dataset)
    past &= {one[TID] for one in timeline.calculations if timeline.day_of_analysis(one) < today()}
    text = tr(
        "The past calculations {ids} keep the people that were counted for them. To count one with these residents, "
        "name it as the calculation."
    )
    _close(basis, timeline, past.intersection(at_stake.values()), text)


def keep_present_analyses(basis: BasisWriter, before: CountedWith, named: Sequence[Record]) -> None:
    """Close the calculations of the other states, if new residents were given for that of a horizon."""
    timeline = Timeline(basis.dataset)
    is_for_a_horizon = any(timeline.state_of(one) in HORIZONS for one in named)
    if not is_for_a_horizon or CountedWith.of(basis).residents == before.residents:
        return
    others = {one[TID] for one in timeline.calculations if timeline.state_of(one) not in HORIZONS}
    text = tr(
        "These residents are for a horizon, so the calculations {ids} keep the people that were counted for them."
    )
    _close(basis, timeline, others.intersection(_calculations_behind(basis, timeline).values()), text)


def leave_all_analyses(basis: BasisWriter) -> None:
    """Let every analysis stay until a count replaces it, and forget which calculations were counted."""
    dataset, table = basis.dataset, roles_of(basis.dataset.model).analysis.cls
    release_analyses(basis, dataset.fids_where(table))
    basis.set(COUNTED_CALCULATIONS, None)
    basis.set(parts.KEPT_RESULTS, [kept for kept in basis.get(parts.KEPT_RESULTS) or () if kept != EVERY_STATE] or None)
    dataset.job.note(tr("Earlier analyses that this one does not replace stay as they are, and are no longer updated."))


def _close(basis: BasisWriter, timeline: Timeline, tids: Collection[Any], text: str) -> None:
    """Close the calculations with these object ids, and say so in `text`."""
    if not tids:
        return
    release_analyses(basis, [fid for fid, tid in _calculations_behind(basis, timeline).items() if tid in tids])
    basis.set(CLOSED_CALCULATIONS, sorted({*tids, *(basis.get(CLOSED_CALCULATIONS) or ())}))
    basis.set(COUNTED_CALCULATIONS, [tid for tid in basis.get(COUNTED_CALCULATIONS) or () if tid not in tids] or None)
    keys = sorted(str(one[timeline.calculation_key]) for one in timeline.calculations if one[TID] in tids)
    basis.dataset.job.note(text.format(ids=", ".join(keys)))


def release_analyses(basis: BasisWriter, fids: Collection[int]) -> None:
    """Let these analyses be no longer ours, and record the classes that they were counted with."""
    dataset, table = basis.dataset, roles_of(basis.dataset.model).analysis.cls
    if ORIGIN in dataset.columns(table):
        dataset.update(table, [ORIGIN], [(None, fid) for fid in fids])
    record_analyses(dataset)


def _calculations_behind(basis: BasisWriter, timeline: Timeline) -> dict[int, Any]:
    """Give for each analysis, by its fid, the object id of its calculation."""
    dataset = basis.dataset
    with dataset.job.part(0, 0):
        analyses = list(dataset.objects(dataset.model.by_name[timeline.roles.analysis.cls]))
    return {one[FID]: one.get(ORIGIN) or (calculation_behind(one, timeline, basis) or {}).get(TID) for one in analyses}


def _would_change(basis: BasisWriter) -> set[int]:
    """Find the analyses to which an update would give other figures, or that it would remove."""
    from ..results.difference import Difference

    with basis.dataset.job.part(0, 0):
        difference = Difference(basis, Job())
    figures, analyses = set(difference.roles.analysis.figures), difference.analyses
    changed = [row for row, values in analyses.changed if figures.intersection(values)]
    return {row[FID] for row in (*changed, *analyses.surplus)}
