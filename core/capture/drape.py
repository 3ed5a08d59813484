"""Gives axes their heights from a terrain model, and the gradient from those heights."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..cadastre.timeline import RULED, Timeline, today
from ..cadastre.view import states_of
from ..checks.geometry import stored_vertices
from ..checks.inspection import shown
from ..checks.values import judge
from ..dataset import blobs
from ..dataset.blobs import Vertex
from ..dataset.rounding import half_up
from ..dataset.schema import FID
from ..dataset.sql import literal, sql
from ..dataset.writer import DatasetWriter
from ..formats.tables.source import LayerSource
from ..formats.values import Unfit, lenient
from ..models.attribute_roles import Role
from ..models.declaration import TID, Attribute, FeatureClass
from ..models.roles import roles_of
from ..models.types import LINE, POINT, Boolean, Geometry, Number
from ..results.steps import Target, step
from ..runtime.job import Job
from ..runtime.language import mark, tr
from .terrain import Terrain

_LOGGED_GAPS = 20


@dataclass
class Outcome:
    draped: int = 0
    without_data: list[str] = field(default_factory=list)
    """The objects that the terrain model does not cover, each as its class and its id."""


def drape(
    dataset_path: str | Path,
    target_path: Target,
    terrain: str | Path | LayerSource,
    *,
    replace: bool = False,
    gradient: bool = True,
    point_height: float | None = None,
    job: Job | None = None,
) -> Outcome:
    """Lay the axes on the terrain, a raster: in a copy at `target_path`, or in place if that is None.

    Only vertices without a height (or with 0) get one, unless `replace` is set. Points get `point_height`
    above the terrain, if it is given. Bridges, tunnels and heights that are marked as captured always stay.
    A version that has ended, or is ruled, only gets the heights that it lacks.
    """
    job, outcome = job or Job(), Outcome()
    given = {"DEM": terrain, "REPLACE": replace, "GRADIENT": gradient, "POINT_HEIGHT": point_height}
    with step("drape", dataset_path, target_path, job, given, [LayerSource.of(terrain).path]) as current:
        dataset = current.dataset
        dataset.index_links()
        ground = Terrain(LayerSource.of(terrain), dataset.epsg, job)
        classes = [(cls, cls.geometry) for cls in dataset.model.classes if cls.geometry and cls.geometry.has_z]
        for position, (cls, kind) in enumerate(classes):
            # Where the model prescribes no height for want of one, the object is not on the ground.
            above = 0.0 if kind.default_z is not None else point_height if kind.kind == POINT else None
            with job.part(position / len(classes), (position + 1) / len(classes)):
                _Draping(dataset, cls, kind, outcome).run(
                    ground, above, replace and kind.default_z is not None, gradient
                )
        for name in outcome.without_data[:_LOGGED_GAPS]:
            job.warn(tr("{name}: the terrain model has no data here.").format(name=name))
        job.note(tr("Objects that were given heights: {count}.").format(count=outcome.draped))
    return outcome


def _playing(cls: FeatureClass, *roles: Role) -> list[Attribute]:
    return [attribute for role in roles for attribute in cls.playing(role)]


def _is_not_no(value: Any) -> bool:
    try:
        return bool(lenient(Boolean())(value))
    except Unfit:
        return True


def _lacks_height(vertex: Vertex) -> bool:
    return math.isnan(vertex[2]) or vertex[2] == 0


def _settled_sections(dataset: DatasetWriter, cls: FeatureClass) -> set[int]:
    """Find the sections of the versions that have ended or are ruled, if this is their class."""
    if not states_of(dataset.model) or cls.name != roles_of(dataset.model).traffic.lines:
        return set()
    timeline = Timeline(dataset)
    settled = [one for one in timeline.versions if timeline.last_day(one) < today() or timeline.state_of(one) == RULED]
    keys = [literal(str(one[timeline.version_key])) for one in settled]
    return set(dataset.fids_where(cls.name, sql("$link IN ($keys)", link=timeline.version_link, keys=keys)))


class _Draping:
    def __init__(self, dataset: DatasetWriter, cls: FeatureClass, kind: Geometry, outcome: Outcome) -> None:
        self._dataset, self._cls, self._kind, self._outcome = dataset, cls, kind, outcome
        self._column = cls.geometry_column or ""

    def run(self, ground: Terrain, above: float | None, replace: bool, gradient: bool) -> None:
        settled = _settled_sections(self._dataset, self._cls)
        for values in self._dataset.objects(self._cls):
            self._dataset.job.advance()
            may_change = values[FID] not in settled
            found = stored_vertices(values[self._column], self._kind) or []
            wanted = [(replace and may_change) or _lacks_height(vertex) for vertex in found]
            if above is None:
                if any(wanted):
                    self._count(tr("objects lack heights that the terrain does not give"))
            elif reason := self._left_alone(values, found, wanted):
                self._count(tr(reason))
            elif moved := self._on_ground(values, found, wanted, ground, above):
                self._store(values, moved)
                if gradient and may_change and self._kind.kind == LINE:
                    self._set_gradient(values, moved)

    def _left_alone(self, values: Mapping[str, Any], found: Sequence[Vertex], wanted: Sequence[bool]) -> str:
        if not found:
            return mark("objects without a usable geometry were left alone")
        if any(_is_not_no(values[a.name]) for a in _playing(self._cls, Role.BRIDGE, Role.TUNNEL)):
            return mark("bridges and tunnels were left alone")
        is_marked = any(_is_not_no(values[a.name]) for a in _playing(self._cls, Role.SURVEYED, Role.ABSOLUTE))
        if (
            is_marked
            or not any(wanted)
            or any(values[a.name] is not None for a in _playing(self._cls, Role.OWN_HEIGHT))
        ):
            return mark("objects with heights of their own were left alone")
        return ""

    def _on_ground(
        self, values: Mapping[str, Any], found: Sequence[Vertex], wanted: Sequence[bool], ground: Terrain, above: float
    ) -> list[Vertex] | None:
        """None unless every vertex gets a height: half a line on the terrain and half at 0 helps nobody."""
        moved = []
        for (x, y, z), is_wanted in zip(found, wanted):
            height = ground.height(x, y) if is_wanted else z
            if height is None:
                self._count(tr("objects on cells without data were left alone"))
                self._outcome.without_data.append(self._name(values))
                return None
            moved.append((x, y, round(height + above, 3) if is_wanted else z))
        return moved

    def _store(self, values: Mapping[str, Any], moved: list[Vertex]) -> None:
        srs = self._dataset.epsg
        blob = blobs.point(srs, *moved[0]) if self._kind.kind == POINT else blobs.line(srs, moved)
        changes = {self._column: blob, **{a.name: 1 for a in _playing(self._cls, Role.ABSOLUTE)}}
        self._dataset.update(self._cls.name, list(changes), [[*changes.values(), values[FID]]])
        self._outcome.draped += 1

    def _set_gradient(self, values: Mapping[str, Any], line: list[Vertex]) -> None:
        """From the first vertex to the last, so uphill in the digitising direction is positive."""
        length = sum(math.dist(start[:2], end[:2]) for start, end in zip(line, line[1:]))
        children = self._dataset.model.children_of(self._cls.name)
        holders = [(self._cls, FID, values[FID]), *((child, name, values[link.key]) for child, name, link in children)]
        for cls, column, key in holders if length else ():
            for attribute in _playing(cls, Role.GRADIENT):
                decimals = attribute.type.decimals if isinstance(attribute.type, Number) else None
                percent = half_up(100 * (line[-1][2] - line[0][2]) / length, 2 if decimals is None else decimals)
                query = sql(
                    "SELECT fid, $name FROM $table WHERE $key = ?", name=attribute.name, table=cls.name, key=column
                )
                for fid, before in self._dataset.connection.execute(query, (key,)).fetchall():
                    if faults := judge(attribute, percent):
                        self._dataset.job.warn(f"{self._name(values)}: {faults[0].text} {tr('It was not stored.')}")
                        continue
                    self._dataset.update(cls.name, [attribute.name], [(percent, fid)])
                    if before not in (None, percent):
                        self._count(tr("values of {attribute} were replaced").format(attribute=attribute.name))

    def _name(self, values: Mapping[str, Any]) -> str:
        return f"{self._cls.name} {shown(values[self._cls.identifier or TID] or values[TID])}"

    def _count(self, what: str) -> None:
        self._dataset.job.count(f"{self._cls.name}: {what}")
