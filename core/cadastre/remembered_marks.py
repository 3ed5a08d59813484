"""Remembers when and where each calculation holds, as a user may overwrite its remark or bring its year up to date.

`timeline.calculations_with_marks` reads what is remembered.
"""

from __future__ import annotations

from functools import partial

from ..dataset.schema import FID
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..runtime.language import tr
from . import calculation_marks as marks
from .basis import CALCULATION_MARKS, SHARED_CALCULATIONS, BasisWriter, calculations
from .succession import has_levels
from .timeline import CURRENT, RULED, Record, Timeline


def remember_marks(dataset: DatasetWriter) -> bool:
    """Remember the sentences, and write the lost ones back where there is room. Tells whether it wrote any back."""
    timeline = Timeline(dataset)
    if not timeline.states:
        return False
    basis, column, head = BasisWriter(dataset), timeline.roles.remark, timeline.calculation_class
    named = [one for one in timeline.calculations if one[TID]]
    sentences = {one[TID]: marks.lasting(one[column]) for one in named}
    basis.set(CALCULATION_MARKS, {tid: text for tid, text in sentences.items() if text} or None)
    earlier, shared = basis.get(SHARED_CALCULATIONS) or {}, {}
    for one in filter(partial(_is_shared, timeline), named):
        first_year = earlier[one[TID]][0] if one[TID] in earlier else timeline.year_of(one)
        shared[one[TID]] = [min(first_year, timeline.year_of(one)), _beginning(timeline, one)]
    basis.set(SHARED_CALCULATIONS, shared or None)

    lost = [one for one, stored in zip(timeline.calculations, calculations(dataset)) if one[column] != stored[column]]
    rows = [(one[column], one[FID]) for one in lost if len(one[column]) <= head.by_name[column].room]
    dataset.update(head.name, [column], rows)
    if rows:
        text = tr("Calculations whose remark got back the sentences that say when and where they hold: {count}.")
        dataset.job.note(text.format(count=len(rows)))
    return bool(rows)


def _is_shared(timeline: Timeline, calculation: Record) -> bool:
    """Tell whether the levels of a current calculation or a ruling serve for a later version too, of any owner."""
    state, start = timeline.state_of(calculation), timeline.start_of(calculation)
    if state not in (CURRENT, RULED) or timeline.has_ended(calculation):
        return False
    if state == RULED and timeline.later_than(calculation):
        return False
    later = (one for one in timeline.versions if timeline.state_of(one) == state and timeline.first_day(one) > start)
    days = {timeline.first_day(one) for one in later if state == RULED or timeline.is_successor(one)}
    return any(timeline.holds(calculation, day) for day in days) and has_levels(timeline, calculation)


def _beginning(timeline: Timeline, calculation: Record) -> str | None:
    """Word the sentence that keeps a calculation's first day, whatever its year."""
    if version := timeline.version_of(calculation):
        return marks.with_version(None, version[timeline.version_key])
    return marks.with_start(None, timeline.start_of(calculation))
