"""Receivers in front of building facades, floor by floor (Zürich 3.3.3.2 and 4.4.3)."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..dataset import blobs, shapes
from ..dataset.output import changed_copy
from ..dataset.writer import DatasetWriter
from ..errors import InputError
from ..formats import values
from ..formats.tables.layers import GEOMETRY
from ..formats.tables.source import LayerSource, features, field_named
from ..job import Job
from ..language import tr
from ..models.declaration import TID
from ..models.roles import Points, roles_of
from ..models.types import POLYGON, Number, ValueType
from ..planar import PointCloud, area_of
from .working_columns import BUILDING, chosen_parent

OFFSET = 0.05
SHARED_WALL = 0.3
"""A wall counts as shared if another footprint lies this close in front of it."""
SHORTEST_FACADE = 1.0
_SAME_FACADE = math.radians(15)
_METRES = Number(-500, 5000, None)


@dataclass(frozen=True)
class FacadeOptions:
    """Each `…_field` names a field of the buildings. The constant of the same name applies where that is empty."""

    spacing: float = 5.0
    first_height: float = 2.5
    floor_height: float = 2.8
    height_field: str | None = None
    height: float | None = None
    ground_field: str | None = None
    ground: float | None = None
    terrain: Path | None = None
    egid_field: str | None = None
    address_field: str | None = None
    use_field: str | None = None
    calculation: str | None = None


class _Building(NamedTuple):
    area: Any
    ground: float | None
    height: float | None
    values: dict[str, Any]


def facade_points(
    source: str | Path,
    target: str | Path,
    buildings: str | Path | LayerSource,
    *,
    job: Job | None = None,
    **options: Any,
) -> None:
    """Write a copy of the dataset `source` with the new points, whose levels are empty. See `FacadeOptions`."""
    job, chosen = job or Job(), FacadeOptions(**options)
    if min(chosen.spacing, chosen.floor_height) < 0.5:
        raise InputError(tr("The spacing and the floor height must be at least 0.5 m."))
    layer = LayerSource.of(buildings)
    with changed_copy(Path(source), Path(target), job, [layer.path]) as dataset:
        roles = roles_of(dataset.model).points
        calculation = chosen_parent(dataset, roles.cls, roles.calculation, chosen.calculation)
        with job.part(0, 0.3):
            found = list(_read_buildings(dataset, roles, layer, chosen))
        if found and all(building.ground is None for building in found):
            message = tr(
                "The ground height is not known. Give a terrain raster, a field, a constant, or footprints with Z."
            )
            raise InputError(message)
        with job.part(0.3, 0.6):
            positions = _free_positions(found, chosen.spacing, job)
        key = calculation[dataset.model.by_name[roles.cls].links[roles.calculation].key]
        dataset.add_column(roles.cls, BUILDING)
        before = dataset.count(roles.cls)
        with job.part(0.6, 1):
            dataset.add(roles.cls, _points(dataset, roles, key, zip(found, positions), chosen, len(found)))
        job.note(
            tr("Facade points added: {count}. Their levels are empty.").format(count=dataset.count(roles.cls) - before)
        )


def _read_buildings(
    dataset: DatasetWriter, roles: Points, source: LayerSource, chosen: FacadeOptions
) -> Iterator[_Building]:
    layer, cls = source.open(dataset), dataset.model.by_name[roles.cls]
    if layer.kind != POLYGON:
        raise InputError(tr("{layer} must be a layer of areas.").format(layer=layer.name))
    egid = chosen.egid_field or next((name for name in layer.fields if name.lower() in ("egid", "gwr_egid")), None)

    def reader(name: str | None, kind: ValueType) -> Any:
        field, parse = name and field_named(layer, name), values.lenient(kind)

        def read(feature: dict[str, Any]) -> Any:
            try:
                return parse(feature[field]) if field else None
            except values.Unfit:
                dataset.job.count(
                    tr("{layer}: values of {field} that cannot be read").format(layer=layer.name, field=field)
                )
                return None

        return read

    height, ground = reader(chosen.height_field, _METRES), reader(chosen.ground_field, _METRES)
    copied = {roles.egid: egid, roles.address: chosen.address_field, roles.use: chosen.use_field}
    readers = {column: reader(name, cls.by_name[column].type) for column, name in copied.items()}
    terrain = _terrain(chosen.terrain, dataset) if chosen.terrain else None
    for feature in features(layer, dataset):
        area = area_of(feature[GEOMETRY])
        if area is None:
            dataset.job.count(tr("Buildings without a usable footprint"))
            continue
        lowest = _first_known(ground(feature), terrain and terrain(area), chosen.ground, _lowest_z(feature[GEOMETRY]))
        taken = {column: read(feature) for column, read in readers.items()}
        taken = {**taken, **{column: value for column, value in roles.unassessed.items() if taken.get(column) is None}}
        yield _Building(area, lowest, _first_known(height(feature), chosen.height), taken)


def _first_known(*candidates: float | None) -> float | None:
    return next((value for value in candidates if value is not None), None)


def _lowest_z(blob: bytes) -> float | None:
    """Footprints that were made 3D without heights lie at 0, which no Swiss ground does."""
    if blobs.type_code(blob) < 1000:
        return None
    lowest = shapes.to_ogr(blob).GetEnvelope3D()[4]
    return lowest if lowest > 0 else None


def _terrain(path: Path, dataset: DatasetWriter) -> Any:
    from ..capture.terrain import Terrain

    terrain = Terrain(path, dataset.epsg, dataset.job)

    def lowest(area: Any) -> float | None:
        outline = area.boundary
        steps = np.linspace(0, 1, min(400, max(4, math.ceil(outline.length / 2))), endpoint=False)
        places = [corner for ring in _rings(area) for corner in ring]
        places += [outline.interpolate(step, normalized=True).coords[0] for step in steps]
        heights = terrain.heights(places)
        return None if None in heights else min(heights)

    return lowest


def _rings(area: Any) -> Iterator[list[tuple[float, float]]]:
    """Each running with the building on its left, from its south-western vertex, however it was digitised."""
    for polygon in getattr(area, "geoms", [area]):
        for ring, is_outer in ((polygon.exterior, True), *((hole, False) for hole in polygon.interiors)):
            corners = list(ring.coords)[:: 1 if ring.is_ccw == is_outer else -1]
            corners = [corner for corner, following in zip(corners, corners[1:]) if corner != following]
            start = corners.index(min(corners))
            yield corners[start:] + corners[:start]


def _facades(corners: Sequence[tuple[float, float]]) -> list[list[tuple[Any, Any]]]:
    """Runs of edges that turn only slightly, so that a vertex in a straight or curved wall does not split it."""
    edges = list(zip(corners, [*corners[1:], corners[0]]))
    bearings = [math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in edges]
    turns = [abs(math.remainder(bearing - bearings[at - 1], math.tau)) for at, bearing in enumerate(bearings)]
    starts = [at for at, turn in enumerate(turns) if turn > _SAME_FACADE] or [0]
    return [(edges + edges)[start:end] for start, end in zip(starts, [*starts[1:], starts[0] + len(edges)])]


def _candidates(area: Any, spacing: float) -> Iterator[tuple[float, float, float, float]]:
    """Places on the walls, each with the direction that points outward."""
    for facade in (facade for ring in _rings(area) for facade in _facades(ring)):
        lengths = [math.dist(a, b) for a, b in facade]
        total = sum(lengths)
        count = math.ceil(total / spacing - 1e-6) if total >= SHORTEST_FACADE else 0
        at, walked = 0, 0.0
        for distance in ((number + 0.5) * total / count for number in range(count)):
            while walked + lengths[at] < distance:
                walked, at = walked + lengths[at], at + 1
            (ax, ay), (bx, by) = facade[at]
            dx, dy = (bx - ax) / lengths[at], (by - ay) / lengths[at]
            yield ax + dx * (distance - walked), ay + dy * (distance - walked), dy, -dx


def _free_positions(buildings: list[_Building], spacing: float, job: Job) -> list[list[list[float]]]:
    """For each building, the positions in front of the walls that it does not share."""
    by_building = []
    for building in buildings:
        job.advance()
        by_building.append(list(_candidates(building.area, spacing)))
    walls = np.array([wall for walls in by_building for wall in walls]).reshape(-1, 4)
    points, probes = (walls[:, :2] + distance * walls[:, 2:] for distance in (OFFSET, SHARED_WALL))
    cloud = PointCloud(*np.concatenate([points, probes]).T)
    free = np.ones(len(walls), bool)
    for done, building in enumerate(buildings):
        job.advance(done / len(buildings))
        free[cloud.inside(building.area) % max(len(walls), 1)] = False
    ends = np.cumsum([len(walls) for walls in by_building]).tolist()
    return [points[start:end][free[start:end]].round(3).tolist() for start, end in zip([0, *ends], ends)]


def _points(
    dataset: DatasetWriter, roles: Points, calculation: Any, buildings: Any, chosen: FacadeOptions, total: int
) -> Iterator[dict[str, Any]]:
    cls, job = dataset.model.by_name[roles.cls], dataset.job
    with job.part(0, 0):
        batches = dataset.batches(cls, [cls.identifier], f'"{roles.calculation}" = ?', [calculation])
        taken = {row[0] for rows in batches for row in rows}
    prefix = hashlib.sha256(str(calculation).encode()).hexdigest()[:6]
    for done, (building, positions) in enumerate(buildings):
        job.advance(done / total)
        floors = _floors(building, chosen, job) if positions else 0
        job.count(tr("Buildings without a free facade of 1 m or more"), not positions)
        centre = building.area.centroid
        common = {roles.calculation: calculation, roles.place: roles.facade, BUILDING: f"{centre.x:.2f} {centre.y:.2f}"}
        for x, y in positions:
            for floor in range(floors):
                # From the place alone, so that it survives a new order of the buildings and never names another place.
                name = f"{round(x * 100)}_{round(y * 100)}_{floor}"
                if name in taken:
                    job.count(tr("Points that exist already and are left as they are"))
                    continue
                taken.add(name)
                z = round(building.ground + chosen.first_height + floor * chosen.floor_height, 3)
                yield {
                    TID: f"p{prefix}_{name}",
                    cls.identifier: name,
                    cls.geometry_column or "": blobs.point(dataset.epsg, x, y, z),
                    roles.floor: roles.floor_name(floor),
                    **common,
                    **building.values,
                }


def _floors(building: _Building, chosen: FacadeOptions, job: Job) -> int:
    if building.ground is None:
        job.count(tr("Buildings without points, as their ground height is not known"))
        return 0
    if building.height is None:
        job.count(tr("Buildings of unknown height, which get the lowest floor only"))
        return 1
    if not chosen.first_height <= building.height <= 300:
        job.count(tr("Buildings without points, as they are lower than the first point or higher than 300 m"))
        return 0
    return math.floor((building.height - chosen.first_height) / chosen.floor_height + 1e-6) + 1
