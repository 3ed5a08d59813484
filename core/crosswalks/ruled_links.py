"""Keeps each point's ruling where the target model has no link for it, and tells a ruling only by its place."""

from __future__ import annotations

from ..cadastre.rulings import legal_class, rulings
from ..cadastre.timeline import RULED
from ..cadastre.view import View
from ..dataset.schema import FID
from ..dataset.sql import numbers, sql
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..models.roles import roles_of
from ..runtime.language import tr


def keep_rulings(source: Dataset, target: DatasetWriter) -> None:
    """Repeat a ruled point in the place of each point that refers to it, and would otherwise lose it."""
    legal, roles = legal_class(source.model), roles_of(target.model).points
    states = [state for state in View(target).present if state != RULED]
    if legal is None or not states or not source.count(legal.name):
        return
    wanted = _by_tids(source, View(source))
    found, cls = _by_tids(target, View(target, states[0])), target.model.by_name[roles.cls]
    if not (lost := {point: ruling for point, ruling in wanted.items() if found.get(point) != ruling}):
        return
    involved = {*lost, *lost.values()}
    fids = [
        fid for fid, tid in target.connection.execute(sql("SELECT fid, tid FROM $t", t=cls.name)) if tid in involved
    ]
    with target.job.part(0, 0):
        rows = {row[TID]: row for row in target.objects(cls, sql("fid IN ($fids)", fids=numbers(fids)))}
    of_the_point = (cls.geometry_column or "", roles.egid, roles.address, roles.floor, roles.place)
    copies = [
        {
            **rows[ruling],
            **{name: rows[point][name] for name in of_the_point},
            TID: f"{ruling}_{rows[point][FID]}",
            cls.identifier: cls.derived_id(rows[ruling][cls.identifier], f"_{rows[point][FID]}"),
        }
        for point, ruling in lost.items()
        if point in rows and ruling in rows
    ]
    target.add(cls.name, copies)
    text = tr("Ruled points that were repeated at a point which refers to them, as the target has no such link")
    target.job.tally(text, len(copies))


def _by_tids(dataset: Dataset, view: View) -> dict[str, str]:
    """Give the object id of each point's ruling, by that of the point."""
    found = rulings(dataset, view)
    points = dataset.rows_at(roles_of(dataset.model).points.cls, [TID], found.of_point)
    ruled = dataset.rows_at(found.cls.name, [TID], found.of_point.values())
    return {points[fid][0]: ruled[ruling][0] for fid, ruling in found.of_point.items()}
