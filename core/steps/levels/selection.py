"""What the steps on stale levels share."""

from __future__ import annotations

from collections.abc import Collection

from ...checks.inspection import shown
from ...dataset.schema import FID
from ...dataset.store import Dataset
from ...models.attribute_roles import Role
from ...models.declaration import TID
from ...models.roles import roles_of
from ...runtime.errors import InputError
from ...runtime.language import tr


def chosen_objects(dataset: Dataset, selected: Collection[str] | None) -> dict[str, set[int]] | None:
    """Find the sections and points that have these object ids. Gives their fids by class; None stands for all."""
    if selected is None:
        return None
    roles, unknown, found = roles_of(dataset.model), set(selected), {}
    for table in (roles.traffic.lines, roles.points.cls):
        with dataset.job.part(0, 0):
            batches = dataset.batches(dataset.model.by_name[table], [FID, TID])
            known = {fid: tid for rows in batches for fid, tid in rows if tid in unknown}
        found[table] = set(known)
        unknown -= set(known.values())
    if unknown:
        text = tr("No object has {attribute} {value}.")
        raise InputError(text.format(attribute=TID, value=shown(min(map(str, unknown)))))
    return found


def say_which_stay_unfit(dataset: Dataset, fids: Collection[int]) -> None:
    """Count those of some sections that are no longer stale, but still marked as unfit for permits."""
    cls = dataset.model.by_name[roles_of(dataset.model).traffic.lines]
    if column := cls.column(Role.LEVELS_FIT):
        unfit = sum(code == "Nein" for (code,) in dataset.rows_at(cls.name, [column], fids).values())
        dataset.job.count(tr("Sections that were out of date and still have {name} = Nein").format(name=column), unfit)
