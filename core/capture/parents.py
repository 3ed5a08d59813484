"""The version or the calculation that a step works on."""

from __future__ import annotations

from typing import Any

from ..cadastre.timeline import Record, Timeline, today
from ..cadastre.view import View, shown_day
from ..checks.cautions import as_caution
from ..dataset.store import Dataset
from ..models.declaration import TID
from ..runtime.errors import InputError
from ..runtime.language import tr


def chosen_parent(
    dataset: Dataset, child: str, column: str, wanted: str | None, day: str | None = None
) -> dict[str, Any]:
    """Find the parent record that `wanted` names, or else the only one that holds on the day, by default today."""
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
        return found[0]
    if not records:
        raise InputError(tr("The dataset has no {table} yet. Add one first.").format(table=parent.name))
    names = ", ".join(str(record[parent.identifier] or record[TID]) for record in records)
    raise InputError(
        tr("Name one {table} to work on. The dataset has: {names}.").format(table=parent.name, names=names)
    )


def continued_since(key: Any, later_key: Any) -> str:
    """Say why a row that names a calculation is not taken."""
    text = tr("It belongs to {id}, which {later} has continued since. Name the one that is meant.")
    return text.format(id=key, later=later_key)


def warn_if_ended(timeline: Timeline, version: Record) -> None:
    """Say that rows which name a version change only the past."""
    if timeline.last_day(version) < today():
        text = tr(
            "Rows name the version {id}, which ended on {day}. They change the past, and nothing for today. If they "
            "are meant for today, undo this and remove their column of versions."
        )
        names = {"id": version[timeline.version_key], "day": shown_day(timeline.last_day(version))}
        timeline.dataset.job.warn(as_caution(text.format(**names)))
