"""Receivers in front of building facades, floor by floor (Zürich 3.3.3.2 and 4.4.3)."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..capture.parents import chosen_parent
from ..dataset import blobs
from ..dataset.writer import DatasetWriter
from ..errors import InputError
from ..job import Job
from ..language import tr
from ..models.declaration import TID
from ..models.roles import Points, roles_of
from ..planar import PointCloud
from ..results.basis import BUILDINGS, BasisWriter
from ..results.steps import Target, step
from ..results.working_columns import BUILDING
from .basis_layers import Source, paths_of, require
from .buildings import Building, rings, stored_buildings, take_buildings
from .register_join import join_registers

OFFSET = 0.05
SHARED_WALL = 0.3
"""A wall counts as shared if another footprint lies this close in front of it."""
SHORTEST_FACADE = 1.0
_SAME_FACADE = math.radians(15)
_MEASURES = ("spacing", "first_height", "floor_height", "height", "ground")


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
    terrain: Source | None = None
    egid_field: str | None = None
    address_field: str | None = None
    use_field: str | None = None
    calculation: str | None = None
    register: Source | None = None
    """The building register, for the EGID and the storeys."""
    addresses: Source | None = None


def facade_points(
    source: str | Path,
    target: Target = None,
    buildings: Source | None = None,
    *,
    job: Job | None = None,
    **options: Any,
) -> None:
    """Add points whose levels are empty, in place or in a copy at `target`. See `FacadeOptions`.

    The dataset remembers the buildings and the measures. Without `buildings` it takes the remembered ones, and keeps
    each remembered measure that is not given.
    """
    job, chosen = job or Job(), FacadeOptions(**options)
    parameters = {"BUILDINGS": buildings, **{name.upper(): value for name, value in options.items()}}
    with step(
        "facadepoints", source, target, job, parameters, paths_of(buildings, chosen.register, chosen.addresses)
    ) as current:
        dataset, basis, roles = current.dataset, current.basis, roles_of(current.dataset.model).points
        calculation = chosen_parent(dataset, roles.cls, roles.calculation, chosen.calculation)
        with job.part(0, 0.2):
            if buildings:
                take_buildings(basis, buildings, parameters)
        require(basis, BUILDINGS)
        join_registers(basis, chosen.register, chosen.addresses)
        chosen = _remembered(basis, chosen, keeps_earlier=not buildings)
        found = stored_buildings(basis, chosen.terrain, chosen.ground, chosen.height)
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


def _remembered(basis: BasisWriter, chosen: FacadeOptions, keeps_earlier: bool) -> FacadeOptions:
    for name in _MEASURES:
        value, earlier = getattr(chosen, name), basis.get(name.upper())
        if keeps_earlier and earlier is not None and value == getattr(FacadeOptions, name):
            chosen = replace(chosen, **{name: earlier})
        basis.set(name.upper(), getattr(chosen, name))
    if min(chosen.spacing, chosen.floor_height) < 0.5:
        raise InputError(tr("The spacing and the floor height must be at least 0.5 m."))
    return chosen


def _facades(corners: Sequence[tuple[float, float]]) -> list[list[tuple[Any, Any]]]:
    """Runs of edges that turn only slightly, so that a vertex in a straight or curved wall does not split it."""
    edges = list(zip(corners, [*corners[1:], corners[0]]))
    bearings = [math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in edges]
    turns = [abs(math.remainder(bearing - bearings[at - 1], math.tau)) for at, bearing in enumerate(bearings)]
    starts = [at for at, turn in enumerate(turns) if turn > _SAME_FACADE] or [0]
    return [(edges + edges)[start:end] for start, end in zip(starts, [*starts[1:], starts[0] + len(edges)])]


def _candidates(area: Any, spacing: float) -> Iterator[tuple[float, float, float, float]]:
    """Places on the walls, each with the direction that points outward."""
    for facade in (facade for ring in rings(area) for facade in _facades(ring)):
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


def _free_positions(buildings: list[Building], spacing: float, job: Job) -> list[list[list[float]]]:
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
                    job.tally(tr("Points that exist already and are left as they are"))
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


def _floors(building: Building, chosen: FacadeOptions, job: Job) -> int:
    if building.ground is None:
        job.count(tr("Buildings without points, as their ground height is not known"))
        return 0
    if building.height is None and building.storeys:
        job.tally(tr("Buildings that get a floor for each storey in the register"))
        return min(building.storeys, 100)
    if building.height is None:
        job.count(tr("Buildings of unknown height, which get the lowest floor only"))
        return 1
    if not chosen.first_height <= building.height <= 300:
        job.count(tr("Buildings without points, as they are lower than the first point or higher than 300 m"))
        return 0
    return math.floor((building.height - chosen.first_height) / chosen.floor_height + 1e-6) + 1
