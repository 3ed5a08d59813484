"""Remembers the sentences that say when and where a calculation holds, as a user may overwrite its remark."""

from __future__ import annotations

from typing import Any

from ..dataset.schema import FID
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.language import tr
from . import calculation_marks as marks
from .basis import CALCULATION_MARKS, Basis, BasisWriter, calculations


def calculations_with_marks(dataset: Dataset) -> list[dict[str, Any]]:
    """Read the calculations. A remark that has lost such a sentence gets it back, in what is returned."""
    found, roles = calculations(dataset), roles_of(dataset.model)
    if roles.traffic.states and (remembered := Basis(dataset).get(CALCULATION_MARKS)):
        for calculation in found:
            if sentences := remembered.get(calculation[TID]):
                calculation[roles.remark] = marks.restored(calculation[roles.remark], sentences)
    return found


def remember_marks(dataset: DatasetWriter) -> bool:
    """Remember the sentences, and write the lost ones back where there is room. Tells whether it wrote any back."""
    roles = roles_of(dataset.model)
    if not roles.traffic.states:
        return False
    marked, column = calculations_with_marks(dataset), roles.remark
    sentences = {one[TID]: marks.lasting(one[column]) for one in marked if one[TID]}
    BasisWriter(dataset).set(CALCULATION_MARKS, {tid: text for tid, text in sentences.items() if text} or None)

    table = dataset.model.by_name[roles.points.cls].links[roles.points.calculation].parent
    room = dataset.model.by_name[table].by_name[column].room
    lost = [one for one, stored in zip(marked, calculations(dataset)) if one[column] != stored[column]]
    rows = [(one[column], one[FID]) for one in lost if len(one[column]) <= room]
    dataset.update(table, [column], rows)
    if rows:
        text = tr("Calculations whose remark got back the sentences that say when and where they hold: {count}.")
        dataset.job.note(text.format(count=len(rows)))
    return bool(rows)
