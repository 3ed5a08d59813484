"""The step that marks the loudest points, and the kinds of them that a delivery can be limited to."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..cadastre.basis import BUILDINGS, MAXIMA, Basis
from ..cadastre.footprints import Footprints
from ..cadastre.same_object import places_of
from ..cadastre.working_columns import FACADE, MAXIMUM_OF
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..models.roles import roles_of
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
            found, numbers = nearest_facades(stored_buildings(basis), Footprints(basis), places)
            dataset.update(cls.name, [FACADE], zip(numbers[found >= 0].tolist(), fids[found >= 0].tolist()))


def kind_named(name: str | None) -> str | None:
    """None for all points."""
    if name and name.lower() not in KINDS:
        raise InputError(
            tr("{name} is no kind of points. The kinds are: {kinds}.").format(name=name, kinds=", ".join(KINDS))
        )
    return name.lower() if name and name.lower() != ALL else None
