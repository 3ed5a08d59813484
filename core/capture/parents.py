"""The version or the calculation that a step works on."""

from __future__ import annotations

from typing import Any

from ..cadastre.timeline import Record, Timeline, today
from ..cadastre.view import View, shown_day
from ..dataset.schema import FID
from ..dataset.store import Dataset
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.errors import InputError
from ..runtime.language import as_caution, tr


def chosen_parent(
    dataset: Dataset, child: str, column: str, wanted: str | None, day: str | None = None, *, exactly: bool = False
) -> dict[str, Any]:
    """Find the parent record that `wanted` names, or else the only one that holds on the day, by default today.

    A calculation's id stands for its copy on that day, unless it is meant `exactly`. An object id always is.
    """
    parent = dataset.model.by_name[dataset.model.by_name[child].links[column].parent]
    with dataset.job.part(0, 0):
        records = list(dataset.objects(parent))
    found = [record for record in records if wanted is None or wanted in (record[TID], record[parent.identifier])]
    if wanted is None and len(found) > 1:
        found = View(dataset, None, day).shown(parent.name)
        if len(found) == 1 and day in (None, today()):
            text = tr("{table} {id} is used, which holds today.")
            dataset.job.note(text.format(table=parent.name, id=found[0][parent.identifier]))
    if len(found) == 1:
        is_exact = exactly or wanted in (None, found[0][TID]) or child != roles_of(dataset.model).points.cls
        return found[0] if is_exact else _on_the_day(dataset, found[0], day)
    if not records:
        raise InputError(tr("The dataset has no {table} yet. Add one first.").format(table=parent.name))
    names = ", ".join(str(record[parent.identifier] or record[TID]) for record in records)
    raise InputError(
        tr("Name one {table} to work on. The dataset has: {names}.").format(table=parent.name, names=names)
    )


def _on_the_day(dataset: Dataset, named: dict[str, Any], day: str | None) -> dict[str, Any]:
    timeline = Timeline(dataset)
    calculation = next(one for one in timeline.calculations if one[FID] == named[FID])
    meant = in_its_place(timeline, calculation, day)
    return named if meant is calculation else dict(meant)


def in_its_place(timeline: Timeline, calculation: Record, day: str | None = None) -> Record:
    """Give the copy that a new version has of a calculation on a day, and say so, or else the calculation.

    Its id thus means the same before and after that copy is made.
    """
    if not (timeline.states and (copy := timeline.copy_of(calculation, day or today()))):
        return calculation
    text = tr("The calculation {id} goes on as {later}, so that is changed. To correct the past, give a past day.")
    key = timeline.calculation_key
    timeline.dataset.job.warn(as_caution(text.format(id=calculation[key], later=copy[key])))
    return copy


def warn_if_ended(timeline: Timeline, version: Record) -> None:
    """Say that a step on a version changes only the past."""
    if timeline.last_day(version) < today():
        text = tr(
            "The version {id} ended on {day}, so this changes the past and nothing for today. If today is meant, undo "
            "this and name the version that holds."
        )
        names = {"id": version[timeline.version_key], "day": shown_day(timeline.last_day(version))}
        timeline.dataset.job.warn(as_caution(text.format(**names)))
