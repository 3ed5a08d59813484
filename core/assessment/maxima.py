"""The step that marks the loudest points, and a delivery that holds only one kind of them."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..cadastre.basis import BUILDINGS, MAXIMA, Basis
from ..cadastre.points import NONE, PointTable
from ..cadastre.same_object import places_of
from ..cadastre.working_columns import FACADE, MAXIMUM_OF
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..models.roles import roles_of
from ..results.maxima import loudest
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr
from .buildings import stored_buildings
from .facades import nearest_facades

ALL, DOMINANT = "all", "dominant"
KINDS = (ALL, *MAXIMUM_OF, DOMINANT)


def maxima(source: str | Path, target: Target = None, *, job: Job | None = None) -> None:
    """Mark the loudest point of each facade, floor and vertical. From then on the marks follow the levels."""
    with step("maxima", source, target, job or Job(), {}) as current:
        name_facades(current.dataset)
        current.basis.keep(MAXIMA)
        current.refresh()


def name_facades(dataset: DatasetWriter) -> None:
    """Of the points that have none, by the footprints of the basis."""
    basis, cls = Basis(dataset), dataset.model.by_name[roles_of(dataset.model).points.cls]
    if not basis.origin(BUILDINGS):
        return
    dataset.add_column(cls.name, FACADE, "INTEGER")
    with dataset.job.part(0, 0):
        batches = dataset.batches(cls, ["fid", cls.geometry_column or ""], sql("$facade IS NULL", facade=FACADE))
        parts = [(np.array([fid for fid, _ in rows]), places_of([shape for _, shape in rows])) for rows in batches]
        if parts:
            fids, places = map(np.concatenate, zip(*parts))
            found, numbers = nearest_facades(stored_buildings(basis), places, dataset.job)
            dataset.update(cls.name, [FACADE], zip(numbers[found >= 0].tolist(), fids[found >= 0].tolist()))


def kind_named(name: str | None) -> str | None:
    """None for all points."""
    if name and name.lower() not in KINDS:
        raise InputError(
            tr("{name} is no kind of points. The kinds are: {kinds}.").format(name=name, kinds=", ".join(KINDS))
        )
    return name.lower() if name and name.lower() != ALL else None


def keep_only(copy: DatasetWriter, kind: str) -> None:
    """Points that are on no building stay, and so do those whose facade or floor is not known."""
    roles, job = roles_of(copy.model), copy.job
    name_facades(copy)
    with job.part(0, 0):
        points = PointTable(copy, roles, for_maxima=True)
    if kind == DOMINANT:
        kept = np.isin(points[roles.points.place], (roles.points.dominant, roles.points.building_maximum))
        if not roles.points.dominant or not kept.any():
            raise InputError(tr("The cadastre has no dominant points."))
        usable = points.on_building & np.isin(points.calculation, points.calculation[kept])
    else:
        kept, usable = loudest(points, kind)
        if code := roles.points.maxima.get(kind):
            copy.update(roles.points.cls, [roles.points.place], ((code, fid) for fid in points.fid[kept].tolist()))
    others = ~usable & ~points.is_generated
    job.tally(
        tr("Points that are on no building, and are delivered as they are"), int((others & ~points.on_building).sum())
    )
    job.count(
        tr("Points whose group is not known, and which are delivered as they are"),
        int((others & points.on_building).sum()),
    )
    left_out = ~kept & ~others
    job.tally(
        tr("Points that are not of the chosen kind, and are left out"),
        int((left_out & (points.copy_kind == NONE)).sum()),
    )
    copy.delete(roles.points.cls, points.fid[left_out].tolist())
    copy.commit()
